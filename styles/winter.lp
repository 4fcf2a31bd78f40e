% Deep midwinter: snow on roofs and ground, skis for wheels, a fir tree and a snowman.

legoGroup(runners, piece(skis), kit).  focusGroup(runners, runners).
styleReplace(wheel, runners).
styleRemove(flower).

guest(snowman, snowman, 3; fir, fir_small, 0).
legoGroup(Kit, piece(Entry), kit) :- guest(Kit, Entry, _).
focusGroup(Kit, Kit)              :- guest(Kit, _, _).
styleAdd(Kit, standsOn, volume, fixed)            :- guest(Kit, _, _).
styleAdd(Kit, displayedOn(Ahead), volume, prefer) :- guest(Kit, _, Ahead).
styleAdd(Kit, onTopOf, deck, prefer)              :- guest(Kit, _, _).
styleAdd(Kit, atFront(8), ground, prefer)         :- guest(Kit, _, _).
facing(snowman, (front; right)).

styleColor(volume, dark_red).
styleColor((body; wall), dark_red).
styleColor((gableRoof; hipRoof; battlements; roof; ground; deck; trim; runner), white).
styleColor(paving, bright_light_blue).
styleColor(glass, trans_yellow).
styleColor((fir_small; door_panes; shutter), dark_green).
styleColor((door_plain; fence), reddish_brown).

styleColor(bark, dark_brown).  styleColor(foliage, white).
styleColor(polyp_stem, bright_light_blue).  styleColor(polyp, white).

% No notes about what a model has no use for.
forAnyModel.
