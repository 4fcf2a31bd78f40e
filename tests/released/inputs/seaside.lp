% A style that uses all five operations.
#const planter_height = 3.

styleColor(ground, tan).
styleColor(roof, (blue; dark_turquoise)).
styleRemove(post(left)).

legoGroup(planter, volume(tiled), kit).  focusGroup(planter, planter).
size(planter, (x; z), 1).  size(planter, y, planter_height).  color(planter, green).
styleReplace(street_furniture, planter).

legoGroup(crate, volume(solid), kit).  focusGroup(crate, crate).
size(crate, (x; z), 2).  size(crate, y, 3).  color(crate, reddish_brown).
styleAdd(crate, both(standsOn, both(atLeft(0), atFront(1))), ground, fixed).

styleRelate(atRight(0), mascot, flat).
