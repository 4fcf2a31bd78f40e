% Long abandoned: broken walls under fallen roofs, empty windows, moss and rubble.

% Each hole takes its size from what was set in it.
legoGroup(hole, volume(opening), kit).  focusGroup(hole, hole).
styleReplace((window; door), hole).

legoGroup(stump, volume(hollow(1)), kit).  focusGroup(stump, stump).  size(stump, y, 6).  tag(stump, wall).
styleReplace(spire, stump).
legoGroup(remnant, volume(solid), kit).  focusGroup(remnant, remnant).  size(remnant, y, 12).  tag(remnant, wall).
styleReplace(role(parapet), remnant).
styleRemove(flag; flower; shutter; chimney_pots; antenna).

% A broken column, and the weeds that grow around it.
legoGroup(column, volume(cylinder), kit).  focusGroup(column, column).  size(column, (x; z), 2).  size(column, y, 9).
legoGroup(weeds, piece(shrub), kit).       focusGroup(weeds, weeds).
styleAdd((column; weeds), standsOn, role(dry), fixed).
styleAdd((column; weeds), displayedOn(0), volume, prefer).
styleAdd((column; weeds), onTopOf, role(ground), prefer).

patternStep(weathered, mottled).
patternStep(weathered, paint(olive_green, both(bricks, both(patches(22), chance(70))))).
patternStep(weathered, masonry(25)).
styleSurface(role(wall), weathered).
styleSurface(role(body; roof), mottled).
styleSurface(role(wall; trim; roof; glass), ragged(42)).
styleSurface(role(body; deck), ragged(12)).
styleSurface(remnant, ragged(21)).
styleSurface(role(ground; paving), paint(darker, patches(30))).

stylePalette(role(wall), (light_bluish_grey, dark_tan, dark_bluish_grey, tan, sand_green, medium_nougat, sand_blue)).
stylePalette(role(body), (dark_orange, reddish_brown, dark_bluish_grey, dark_red, black)).
stylePalette(role(trim), (dark_bluish_grey, black, dark_red, tan)).
stylePalette(role(roof), (dark_bluish_grey, black, dark_red, tan, dark_blue)).
stylePalette(role(deck; shutter), (dark_tan, reddish_brown, dark_brown)).
stylePalette(role(ground), (olive_green, dark_tan, dark_green, dark_brown)).
stylePalette(role(paving), (light_bluish_grey, dark_tan, dark_bluish_grey)).
styleColor(role(glass), trans_black).
styleColor(fence, reddish_brown).
styleColor(sail, tan).

styleColor(bark, dark_brown).  styleColor(foliage, dark_green).
styleColor(polyp_stem, light_bluish_grey).  styleColor(polyp, white).

% No notes about what a model has no use for.
forAnyModel.
