% Trees, flowers and a snowman. The top of vehicles.lp explains an entry.

% moulded(Entry, Part, Width, Height): a tree in one part, on a trunk of two by two.
moulded(fir_small, "2435", 4, 13; fir, "3471", 6, 20; fruit_tree, "3470", 6, 18).
pieceSize(T, W, H, W)        :- moulded(T, _, W, H).
pieceClass(T, (plant; tree)) :- moulded(T, _, _, _).
pieceColor(T, green)         :- moulded(T, _, _, _).
pieceSymmetry(T, 4)          :- moulded(T, _, _, _).
pieceSockets(T, patch(W/2-1, W/2-1, 2, 2))     :- moulded(T, _, W, _).
piecePart(T, Part, at(10*W,8,10*W), front, main) :- moulded(T, Part, W, _).

pieceSize(shrub, 2, 5, 2).  pieceClass(shrub, plant).  pieceColor(shrub, dark_green).  pieceSymmetry(shrub, 4).
piecePart(shrub, "4032a", at(20,8,20), front, reddish_brown).
piecePart(shrub, "30367c", at(20,32,20), front, main).
piecePart(shrub, "24866", at(20,40,20), front, bright_pink).

pieceSize(flower_bed, 1, 3, 4).  pieceClass(flower_bed, (plant; flower)).  pieceColor(flower_bed, red).
piecePart(flower_bed, "3710", at(10,8,40), front, reddish_brown).
piecePart(flower_bed, "6141", at(10,16,(10;30;50;70)), front, bright_green).
piecePart(flower_bed, "24866", at(10,24,(10;50)), front, main).
piecePart(flower_bed, "24866", at(10,24,(30;70)), front, yellow).

pieceSize(snowman, 3, 15, 2).  pieceColor(snowman, white).  pieceSockets(snowman, patch(0,0,2,2)).
piecePart(snowman, "3941", at(20,(24;48),20), front, main).
piecePart(snowman, "18674", at(20,56,20), front, red).
piecePart(snowman, "87087", at(20,80,20), front, main).
piecePart(snowman, "4589", at(54,70,20), tilt(front,90,0), orange).
piecePart(snowman, "4740", at(20,88,20), front, black).
piecePart(snowman, "3062b", at(20,112,20), front, black).
piecePart(snowman, "98138", at(20,120,20), front, black).
