% Ready for a siege: battlements for roofs, arches for windows, barred doors and torches.

% A fighting platform takes the footprint of each pitched roof.
node(rampart, kit).  focusGroup(rampart, platform).
legoGroup(platform, volume(solid), rampart).       size(platform, y, 2).
legoGroup(merlons, volume(battlements), rampart).  size(merlons, y, 6).
constraint((onTopOf; relativePos(0,any,0); relativeSize(0,any,0)), merlons, platform).
styleReplace((gableRoof; openRoof; hipRoof; spire), rampart).
styleRemove(gable; slope; flower).

legoGroup(embrasure, piece(arch_window), kit).  focusGroup(embrasure, embrasure).
styleReplace(broad_window, embrasure).

legoGroup(bars, piece(door_barred), kit).  focusGroup(bars, bars).
styleReplace(door, bars).

legoGroup(palisade, piece(railing), kit).  focusGroup(palisade, palisade).
styleReplace(picket_fence, palisade).

% A watch turret, with a torch on one corner and a pennant on the opposite one.
node(watch, kit).  focusGroup(watch, shaft).
legoGroup(shaft, volume(solid), watch).        size(shaft, (x; z), 4).  size(shaft, y, (6; 9)).
legoGroup(corbels, volume(corbelled), watch).  size(corbels, y, 4).
legoGroup(crenels, volume(battlements), watch).  size(crenels, y, 4).
legoGroup(beacon, piece(torch), watch).
legoGroup(standard, piece(pennant), watch).    facing(standard, front).
constraint((onTopOf; relativePos(-1,any,-1); relativeSize(2,any,2)), corbels, shaft).
constraint((onTopOf; relativePos(0,any,0); relativeSize(0,any,0)), crenels, corbels).
constraint((onTopOf; relativePos(5,any,5)), beacon, crenels).
constraint((onTopOf; relativePos(-3,any,0)), standard, crenels).
styleAdd(watch, standsOn, volume, fixed).
styleAdd(watch, displayedOn(0), volume, prefer).

styleColor(volume, light_bluish_grey).
styleColor((body; wall; wheel), light_bluish_grey).
styleColor((deck; fence; shutter), reddish_brown).
styleColor((trim; roof; archway; corbelled), dark_bluish_grey).
styleColor(ground, dark_tan).
styleColor(paving, dark_bluish_grey).
styleColor((glass; grating), black).
styleColor((sail; flag), dark_red).
styleColor(merlons, light_bluish_grey).

styleColor(bark, reddish_brown).  styleColor(foliage, dark_green).
styleColor(polyp_stem, dark_tan).  styleColor(polyp, orange).

% No notes about what a model has no use for.
forAnyModel.
