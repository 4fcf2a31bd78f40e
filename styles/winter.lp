% Deep midwinter: log walls under snow, frozen water, skis for wheels, a fir tree and a snowman.

legoGroup(runners, piece(skis), kit).  focusGroup(runners, runners).
styleReplace(wheel, runners).
styleRemove(flower).

guest(snowman, snowman, 3; fir, fir_small, 0).
legoGroup(Kit, piece(Entry), kit) :- guest(Kit, Entry, _).
focusGroup(Kit, Kit)              :- guest(Kit, _, _).
styleAdd(Kit, standsOn, volume, fixed)            :- guest(Kit, _, _).
styleAdd(Kit, displayedOn(Ahead), volume, prefer) :- guest(Kit, _, Ahead).
styleAdd(Kit, onTopOf, role(deck), prefer)        :- guest(Kit, _, _).
styleAdd(Kit, atFront(8), role(ground), prefer)   :- guest(Kit, _, _).
facing(snowman, (front; right)).

% Snow lies on every top, and rounds its edges off.
patternStep(snow, paint(white, exposed(2))).
patternStep(snow, cap(slope, rim)).
styleSurface(role(wall; body), logs).
styleSurface(role(wall; body; trim; plant), snow).
styleSurface(role(ground), cap(tile, patches(60))).
styleSurface(role(water), tiled).

stylePalette(role(wall; body), (dark_red, tan, reddish_brown, medium_nougat, dark_bluish_grey, red, dark_brown)).
stylePalette(role(roof), (white, light_bluish_grey, dark_bluish_grey, dark_blue, blue)).
stylePalette(role(trim), (white, light_bluish_grey, dark_bluish_grey, dark_blue)).
stylePalette(role(ground), (white, light_aqua, light_bluish_grey, sand_blue)).
stylePalette(role(deck), (white, light_bluish_grey, sand_blue)).
stylePalette(role(paving), (light_bluish_grey, sand_blue, dark_bluish_grey)).
stylePalette(role(water), (bright_light_blue, medium_blue, light_aqua)).
styleColor((battlements; runner), white).
styleColor(role(glass), trans_yellow).
styleColor((fir_small; door_panes; role(shutter)), dark_green).
styleColor((door_plain; fence), reddish_brown).

styleColor(bark, dark_brown).  styleColor(foliage, white).
styleColor(polyp_stem, bright_light_blue).  styleColor(polyp, white).

% No notes about what a model has no use for.
forAnyModel.
