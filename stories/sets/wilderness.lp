% Sand and bare rock.

anchor(sand).
legoGroup(sand, volume(solid), root).  tag(sand, ground).  color(sand, tan).
size(sand, x, 14; sand, y, 2; sand, z, 30).

% crag(X, Z, Width, Height)
crag(0, 1, 8, 27; 1, 11, 6, 15; 0, 19, 10, 21; 9, 4, 4, 6; 10, 16, 4, 9).
legoGroup(rock(X,Z), volume(cone(2)), root)                  :- crag(X, Z, _, _).
size(rock(X,Z), (x; z), W; rock(X,Z), y, H)                  :- crag(X, Z, W, H).
color(rock(X,Z), dark_tan)                                   :- crag(X, Z, _, _).
constraint((onTopOf; relativePos(X,any,Z)), rock(X,Z), sand) :- crag(X, Z, _, _).
