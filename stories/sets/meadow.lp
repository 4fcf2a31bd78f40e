% Grass, flowers and a fence.

anchor(grass).
legoGroup(grass, volume(solid), root).  tag(grass, ground).  color(grass, green).
size(grass, x, 10; grass, y, 2; grass, z, 28).

% spot(Entry, X, Z)
spot(fruit_tree, 1, (0; 22); picket_fence, 0, (6; 10; 14; 18); flower_bed, (3; 6), (8; 15); shrub, 8, (1; 25)).
legoGroup(growth(X,Z), piece(Entry), root)                       :- spot(Entry, X, Z).
facing(growth(X,Z), front)                                       :- spot(_, X, Z).
constraint((standsOn; relativePos(X,any,Z)), growth(X,Z), grass) :- spot(_, X, Z).
