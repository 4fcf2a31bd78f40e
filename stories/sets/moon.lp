% Grey dust, with craters, boulders and a dish.

anchor(dust).
legoGroup(dust, volume(solid), root).  color(dust, dark_bluish_grey).  pinColor(dust).
size(dust, x, 16; dust, y, 2; dust, z, 32).
tag(dust, ground).

% feature(Shape, X, Z, Width, Height)
feature(tube(1), 1, 1, 10, 3; tube(1), 8, 22, 6, 3; cone(2), 0, 13, 8, 21; dome, 1, 24, 6, 9; cone(2), 10, 14, 4, 6).
legoGroup(rock(X,Z), volume(Shape), root)                    :- feature(Shape, X, Z, _, _).
size(rock(X,Z), (x; z), W; rock(X,Z), y, H)                  :- feature(_, X, Z, W, H).
color(rock(X,Z), light_bluish_grey)                          :- feature(_, X, Z, _, _).
tag(rock(X,Z), ground)                                       :- feature(_, X, Z, _, _).
constraint((onTopOf; relativePos(X,any,Z)), rock(X,Z), dust) :- feature(_, X, Z, _, _).

legoGroup(receiver, piece(dish), root).
constraint((standsOn; relativePos(12,any,4)), receiver, dust).
