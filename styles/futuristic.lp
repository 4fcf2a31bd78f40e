% White and blue, with thrusters for wheels, glass for windows, and antennas.

legoGroup(thruster, piece(thruster_pod), kit).  focusGroup(thruster, thruster).
styleReplace(wheel, thruster).

% A model without wheels gets its two thrusters on top.
hasWheels :- legoGroup(_, piece(C), _), pieceClass(C, wheel).
hasWheels :- legoGroup(_, piece(wheel), _).

legoGroup(jets, piece(twin_jets), kit).  focusGroup(jets, jets).  facing(jets, front).
styleAdd(jets, standsOn, volume, fixed)        :- not hasWheels.
styleAdd(jets, displayedOn(2), volume, prefer) :- not hasWheels.
styleAdd(jets, atFront(8), ground, prefer)     :- not hasWheels.

% The volume takes its size from the window that it replaces.
legoGroup(pane, volume(solid), kit).  focusGroup(pane, pane).  tag(pane, glass).
styleReplace(window, pane).

legoGroup(beacon, piece(antenna_short), kit).  focusGroup(beacon, beacon).
styleReplace(flag, beacon).

legoGroup(radar, piece(dish), kit).  focusGroup(radar, radar).
styleAdd(radar, standsOn, volume, fixed).
styleAdd(radar, displayedOn(0), volume, prefer).
styleAdd(radar, onTopOf, deck, prefer).

styleColor(any, white).
styleColor(deck, light_bluish_grey).
styleColor((trim; shutter), blue).
styleColor((gableRoof; hipRoof; roof; sail), blue).
styleColor(ground, dark_bluish_grey).
styleColor(paving, medium_azure).
styleColor(plant, bright_light_blue).
styleColor((tree; shrub), green).
styleColor(glass, trans_light_blue).
styleColor((thruster; door), blue).

% These are made in few colours.
styleColor((antenna; fence), white).
styleColor(twin_jets, light_bluish_grey).
styleColor(seat, sand_blue).
styleColor((grating; chest), black).

styleColor(bark, white).  styleColor(foliage, dark_blue).
styleColor(polyp_stem, white).  styleColor(polyp, dark_blue).

% No notes about what a model has no use for.
forAnyModel.
