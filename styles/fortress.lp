% Ready for a siege: masonry, battlements for roofs, arches for windows, barred doors and torches.

% A fighting platform takes the footprint of each pitched roof.
node(rampart, kit).  focusGroup(rampart, platform).
legoGroup(platform, volume(solid), rampart).       size(platform, y, 2).
legoGroup(merlons, volume(battlements), rampart).  size(merlons, y, 6).
constraint((onTopOf; relativePos(0,any,0); relativeSize(0,any,0)), merlons, platform).
styleReplace((gableRoof; openRoof; hipRoof; role(peak)), rampart).
styleRemove(gable; slope; flower).

legoGroup(breastwork, volume(battlements), kit).  focusGroup(breastwork, breastwork).  size(breastwork, y, 6).
styleReplace(role(parapet), breastwork).

legoGroup(embrasure, piece(arch_window), kit).  focusGroup(embrasure, embrasure).
styleReplace(broad_window, embrasure).

legoGroup(bars, piece(door_barred), kit).  focusGroup(bars, bars).
styleReplace(door, bars).

legoGroup(palisade, piece(railing), kit).  focusGroup(palisade, palisade).
styleReplace(picket_fence, palisade).

% A watch turret, with a torch on one corner and a pennant on the opposite one.
node(watch, kit).  focusGroup(watch, shaft).
legoGroup(shaft, volume(cylinder), watch).     size(shaft, (x; z), 4).  size(shaft, y, (6; 9)).
legoGroup(corbels, volume(corbelled), watch).  size(corbels, y, 4).
legoGroup(crenels, volume(battlements), watch).  size(crenels, y, 4).
legoGroup(beacon, piece(torch), watch).
legoGroup(standard, piece(pennant), watch).    facing(standard, front).
constraint((onTopOf; relativePos(-1,any,-1); relativeSize(2,any,2)), corbels, shaft).
constraint((onTopOf; relativePos(0,any,0); relativeSize(0,any,0)), crenels, corbels).
constraint((onTopOf; relativePos(5,any,5)), beacon, crenels).
constraint((onTopOf; relativePos(-3,any,0)), standard, crenels).
tag((shaft; crenels; merlons), wall; corbels, trim).
styleAdd(watch, standsOn, role(dry), fixed).
styleAdd(watch, displayedOn(0), volume, prefer).

styleSurface(role(wall; body), masonry(70)).
styleSurface(role(wall), quoins).
styleSurface(role(wall), crenellated).
styleSurface(battlements, plain).
styleSurface(battlements, masonry(70)).

stylePalette(role(trim), (dark_bluish_grey, black, dark_red, dark_blue)).
stylePalette(role(roof), (dark_bluish_grey, black, dark_red, dark_blue, tan, white)).
stylePalette(role(wall; body), (light_bluish_grey, dark_tan, dark_bluish_grey, tan, sand_blue, olive_green, medium_nougat)).
stylePalette(role(deck; shutter), (reddish_brown, dark_brown, medium_nougat, dark_orange)).
stylePalette(role(ground), (dark_tan, olive_green, tan, dark_brown)).
stylePalette(role(paving), (dark_bluish_grey, light_bluish_grey, black)).
styleColor((battlements; wheel), light_bluish_grey).
styleColor(fence, reddish_brown).
styleColor(archway, dark_bluish_grey).
styleColor((role(glass); grating), black).
styleColor((sail; flag), dark_red).

styleColor(bark, reddish_brown).  styleColor(foliage, dark_green).
styleColor(polyp_stem, dark_tan).  styleColor(polyp, orange).

% No notes about what a model has no use for.
forAnyModel.
