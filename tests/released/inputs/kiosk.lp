% A kiosk on a square, with a choice of roof, a mascot from voxels and a piece of its own.
#include "bollard.lp".
#const span = 6.

anchor(square).
legoGroup(square, volume(solid), root).  tag(square, ground).  color(square, dark_bluish_grey).
size(square, x, span + 5).  size(square, z, span + 2).  size(square, y, 2).

node(booth, root).  tag(booth, wall).  color(booth, (tan; white)).
legoGroup(walls, volume(hollow(1)), booth).
size(walls, (x; z), span).  size(walls, y, (18; 21)).
constraint((onTopOf; atRear(0); centered(z)), walls, square).

legoGroup(way_in, piece(door_plain), root).
constraint((insetIn(front); centered(z)), way_in, walls).
constraint(onTopOf, way_in, square).

node(top, root).  tag(top, roof).  color(top, red).
legoGroup(flat, volume(solid), branch(top, flat)).  size(flat, y, 2).
legoGroup(hipped, volume(hipRoof), branch(top, hipped)).
constraint((onTopOf; centered(x); centered(z); relativeSize(0,any,0)), top, walls).

legoGroup(mascot, volume(vox("mascot.vox")), branch(top, flat)).
constraint((onTopOf; atFront(1); atLeft(0)), mascot, flat).

corner(left, atLeft(0); right, atRight(0)).
legoGroup(post(Side), piece(bollard), root) :- corner(Side, _).
constraint((standsOn; atFront(0); Edge), post(Side), square) :- corner(Side, Edge).
