% Wood and stone, with a cannon, a treasure chest and the Jolly Roger.

% Each piece of plunder needs a firm footing, and would like to be seen.
plunder(cannon, cannon, 12; chest, chest, 1; pirate_flag, jolly_roger, 0).

legoGroup(Kit, piece(Entry), kit) :- plunder(Kit, Entry, _).
focusGroup(Kit, Kit)              :- plunder(Kit, _, _).

styleAdd(cannon, standsOn, role(dry), fixed).
styleAdd(chest, both(standsOn, atRear(12)), role(dry), opt).
styleAdd(chest, both(inside, centered(x)), hollow, opt).
styleAdd(pirate_flag, onTopOf, role(dry), fixed).
styleAdd(Kit, displayedOn(Ahead), volume, prefer) :- plunder(Kit, _, Ahead).
styleAdd((cannon; chest), onTopOf, role(deck), prefer).
styleAdd((cannon; chest), distanceApart(3), door, prefer).
styleAdd(Kit, atFront(8), role(ground), prefer)   :- plunder(Kit, _, _).

facing(pirate_flag, (front; right)).
styleRelate(distanceApart(2), pirate_flag, windscreen).

% Where there is no room for them, a roof becomes a gun deck. If that is not enough, the house gets a beach.
node(gun_deck, kit).  focusGroup(gun_deck, joists).
legoGroup((joists; boards), volume(solid), gun_deck).  size(joists, y, 1).  size(boards, y, 2).
constraint((onTopOf; relativePos(-1,any,-1); relativeSize(2,any,2)), boards, joists).
tag(gun_deck, deck).
styleReplace(role(roof), gun_deck).

legoGroup(beach, volume(solid), kit).  focusGroup(beach, beach).  size(beach, y, 2).  tag(beach, (ground; dry)).
styleAdd(beach, both(below, both(relativePos(-3,any,-5), relativeSize(12,any,10))), role((ground; deck; wall)), opt).

styleMakeRoom(gun_deck).
styleMakeRoom(beach).

% Any flag that the model flies is struck.
legoGroup(colours, piece(small_jolly_roger), kit).  focusGroup(colours, colours).
styleReplace(flag, colours).

% Nothing sleek.
styleRemove(slope).

% Patched stone, planks, and a stockade for a parapet.
legoGroup(stockade, volume(solid), kit).  focusGroup(stockade, stockade).  size(stockade, y, 6).
surface(stockade, logs).
styleReplace(role(parapet), stockade).
patternStep(planks, paint(darker, rows(3,1,4))).
styleSurface(role(wall), (mottled; masonry(15))).
styleSurface(role(body), planks).

stylePalette(role(wall), (dark_bluish_grey, tan, dark_red, white, dark_tan, light_bluish_grey, medium_nougat)).
stylePalette(role(body), (reddish_brown, black, dark_red, dark_brown, tan, dark_blue)).
stylePalette(role(trim), (light_bluish_grey, black, yellow, dark_red)).
stylePalette(role(roof), (reddish_brown, black, dark_red, tan, dark_bluish_grey)).
stylePalette(role(ground), (tan, dark_tan, olive_green, dark_brown)).
stylePalette(role(deck), (tan, medium_nougat, reddish_brown)).
stylePalette(role(paving), (dark_tan, reddish_brown, dark_bluish_grey)).
styleColor((wheel; door; fence; stockade), reddish_brown).
styleColor((role(shutter); spire), black).
styleColor(role(glass), trans_black).
styleColor((sail; flag), black).

styleColor(bark, reddish_brown).  styleColor(foliage, dark_green).
styleColor(polyp_stem, white).  styleColor(polyp, red).

% No notes about what a model has no use for.
forAnyModel.
