% Still water, with trees on the far shore.

anchor(shore).
legoGroup(shore, volume(solid), root).  tag(shore, ground).  color(shore, green).
size(shore, x, 18; shore, y, 2; shore, z, 28).

legoGroup(water, volume(tiled), root).  tag(water, water).  color(water, medium_azure).
size(water, x, 10; water, y, 1; water, z, 20).
constraint((onTopOf; relativePos(7,any,4)), water, shore).

% spot(Entry, X, Z)
spot(fir, 0, (1; 21); fruit_tree, 0, 11; shrub, (9; 14), (1; 25)).
legoGroup(growth(X,Z), piece(Entry), root)                       :- spot(Entry, X, Z).
constraint((standsOn; relativePos(X,any,Z)), growth(X,Z), shore) :- spot(_, X, Z).
