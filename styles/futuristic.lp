% White, blue and smooth, with domes for roofs, thrusters for wheels, glass for windows, and antennas.

legoGroup(thruster, piece(thruster_pod), kit).  focusGroup(thruster, thruster).
styleReplace(wheel, thruster).

% A model without wheels gets its two thrusters on top.
hasWheels :- legoGroup(_, piece(C), _), pieceClass(C, wheel).
hasWheels :- legoGroup(_, piece(wheel), _).

legoGroup(jets, piece(twin_jets), kit).  focusGroup(jets, jets).  facing(jets, front).
styleAdd(jets, standsOn, role(dry), fixed)        :- not hasWheels.
styleAdd(jets, displayedOn(2), volume, prefer)    :- not hasWheels.
styleAdd(jets, atFront(8), role(ground), prefer)  :- not hasWheels.

% The volume takes its size from the window that it replaces.
legoGroup(pane, volume(solid), kit).  focusGroup(pane, pane).  tag(pane, glass).
styleReplace(window, pane).

% A slab takes the footprint of each pointed roof, with the largest dome that suits it in the middle.
node(cupola, kit).  focusGroup(cupola, slab).
legoGroup(slab, volume(solid), cupola).   size(slab, y, 3).
legoGroup(bubble, volume(dome), cupola).  size(bubble, y, 10).  size(bubble, (x; z), (2..6; 8; 9)).  tag(bubble, radome).
constraint((onTopOf; centered(x; z); within(x; z)), bubble, slab).
:- groupSize(copy(slab,R), A, Span), groupSize(copy(bubble,R), A, Width), A != y, Width < 8, Width < Span, (Span, Width) != (7, 5).
styleReplace((gableRoof; openRoof; hipRoof; role(peak)), cupola).
styleRemove(gable).

legoGroup(beacon, piece(antenna_short), kit).  focusGroup(beacon, beacon).
styleReplace(flag, beacon).

legoGroup(radar, piece(dish), kit).  focusGroup(radar, radar).
styleAdd(radar, standsOn, role(dry), fixed).
styleAdd(radar, displayedOn(0), volume, prefer).
styleAdd(radar, onTopOf, role(deck), prefer).

% No stud shows, and a band of vents runs around every storey.
patternStep(sleek, (emboss(none, all); cap(tile, all))).
patternStep(vented, emboss(grille, rows(3,3,12))).
styleSurface(role(wall; body; trim; roof; deck; ground; paving; water), sleek).
styleSurface(role(wall; body), vented).

stylePalette(piece, white).
stylePalette(role(wall; body), (white, light_bluish_grey, dark_blue, orange, sand_blue, dark_bluish_grey, black)).
stylePalette(role(deck), (light_bluish_grey, dark_bluish_grey, white)).
stylePalette(role(trim; shutter), (blue, dark_blue, orange, black)).
stylePalette(role(roof), (blue, dark_blue, white, dark_bluish_grey, black, red)).
stylePalette(role(ground), (dark_bluish_grey, light_bluish_grey, black, sand_blue)).
stylePalette(role(paving), (medium_azure, white, dark_azure)).
styleColor(sail, blue).  styleColor(radome, white).
styleColor(plant, bright_light_blue).
styleColor((tree; shrub), green).
styleColor(role(glass), trans_light_blue).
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
