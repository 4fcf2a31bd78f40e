% A clearing among tall trees.

anchor(floor).
legoGroup(floor, volume(solid), root).  tag(floor, ground).  color(floor, dark_green).
size(floor, x, 16; floor, y, 2; floor, z, 32).

% spot(Entry, X, Z)
spot(fir, 0, (0; 13; 26); fruit_tree, 1, (7; 20); fir, 7, 3; fir, 8, 23; fir_small, 8, 14; shrub, 13, (1; 11; 19; 29)).
legoGroup(growth(X,Z), piece(Entry), root)                   :- spot(Entry, X, Z).
constraint((standsOn; relativePos(X,any,Z)), growth(X,Z), floor) :- spot(_, X, Z).
