% Wood and stone, with a cannon, a treasure chest and the Jolly Roger.

% Each piece of plunder needs a firm footing, and would like to be seen.
plunder(cannon, cannon, 12; chest, chest, 1; pirate_flag, jolly_roger, 0).

legoGroup(Kit, piece(Entry), kit) :- plunder(Kit, Entry, _).
focusGroup(Kit, Kit)              :- plunder(Kit, _, _).

styleAdd(cannon, standsOn, volume, fixed).
styleAdd(chest, both(standsOn, atRear(12)), volume, opt).
styleAdd(chest, both(inside, centered(x)), hollow, opt).
styleAdd(pirate_flag, onTopOf, volume, fixed).
styleAdd(Kit, displayedOn(Ahead), volume, prefer) :- plunder(Kit, _, Ahead).
styleAdd((cannon; chest), onTopOf, deck, prefer).
styleAdd(Kit, atFront(8), ground, prefer)         :- plunder(Kit, _, _).

facing(pirate_flag, front).
styleRelate(distanceApart(2), pirate_flag, windscreen).

% Any flag that the model flies is struck.
legoGroup(colours, piece(small_jolly_roger), kit).  focusGroup(colours, colours).
styleReplace(flag, colours).

% Nothing sleek.
styleRemove(slope).

styleColor(volume, reddish_brown).
styleColor((hollow; battlements; wall), dark_bluish_grey).
styleColor((body; wheel), reddish_brown).
styleColor(shutter, black).
styleColor(trim, light_bluish_grey).
styleColor((gableRoof; hipRoof; roof; door; fence), reddish_brown).
styleColor(spire, black).
styleColor((ground; deck), tan).
styleColor(paving, dark_tan).
styleColor(glass, trans_black).
styleColor((sail; flag), black).

styleColor(bark, reddish_brown).  styleColor(foliage, dark_green).
styleColor(polyp_stem, white).  styleColor(polyp, red).

% No notes about what a model has no use for.
forAnyModel.
