% A cart with room for a chest and a flag: the space that range.rs times.

anchor(deck).
legoGroup(deck, volume(solid), root).  size(deck, x, 8..12).  size(deck, y, 1).  size(deck, z, 6).
legoGroup(cab, volume(solid), root).   size(cab, x, 2..4).  size(cab, y, (3;6)).  size(cab, z, 6).
legoGroup(axle(front; rear), piece(arched_wheels), root).  facing(axle(front; rear), front).
color(deck, red).  color(cab, (blue; yellow)).
constraint((onTopOf; atFront(2); centered(z)), cab, deck).
constraint((below; centered(z); atFront(0)), axle(front), deck).
constraint((below; centered(z); atRear(0)), axle(rear), deck).
