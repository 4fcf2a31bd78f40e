% Trees, flowers, leaves and a snowman. The top of vehicles.lp explains an entry.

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

% A shoot grows from one stud, at stalk(Entry, X, Z). Shape rules stand it upright on the nearest limb.
pieceClass(S, shoot)               :- stalk(S, _, _).
pieceSockets(S, patch(X, Z, 1, 1)) :- stalk(S, X, Z).

% Leaves for the twigs of a tree.
pieceClass((canopy; bough; twin_fronds; broad_leaves; frond; leaf_tuft; leaf_sprig), foliage).
pieceColor(F, green) :- pieceClass(F, foliage).

pieceSize(canopy, 7, 5, 5).  stalk(canopy, 3, 2).
piecePart(canopy, "2417", at(70,8,50), front, main).
piecePart(canopy, "24866", at(70,16,50), front, main).
piecePart(canopy, "2417", at(70,24,50), rear, main).
piecePart(canopy, "32607", at(70,32,50), right, main).

pieceSize(twin_fronds, 7, 2, 3).  stalk(twin_fronds, 3, 1).
piecePart(twin_fronds, "2423", at(70,8,30), front, main).
piecePart(twin_fronds, "2423", at(70,16,30), rear, main).

pieceSize(bough, 6, 3, 5).  stalk(bough, 2, 2).
piecePart(bough, "2417", at(50,8,50), front, main).
piecePart(bough, "24866", at(70,16,70), front, main).
piecePart(bough, "2423", at(70,24,70), rear, main).

pieceSize(broad_leaves, 6, 1, 5).  stalk(broad_leaves, 2, 2).
piecePart(broad_leaves, "2417", at(50,8,50), front, main).

pieceSize(frond, 4, 1, 3).  stalk(frond, 0, 1).
piecePart(frond, "2423", at(10,8,30), front, main).

pieceSize(leaf_tuft, 3, 3, 3).  stalk(leaf_tuft, 1, 1).
piecePart(leaf_tuft, "32607", at(30,8,30), left, main).
piecePart(leaf_tuft, "32607", at(30,16,30), right, main).

pieceSize(leaf_sprig, 2, 2, 2).  stalk(leaf_sprig, 0, 0).
piecePart(leaf_sprig, "32607", at(10,8,10), right, main).

% Blooms for the tips of coral.
pieceClass((polyp_star; polyp_fan; polyp_bud), polyp).

pieceSize(polyp_star, 3, 3, 3).  stalk(polyp_star, 1, 1).  pieceColor(polyp_star, bright_pink).
piecePart(polyp_star, "32607", at(30,8,30), left, main).
piecePart(polyp_star, "32607", at(30,16,30), right, main).
piecePart(polyp_star, "24866", at(30,24,30), front, white).

pieceSize(polyp_fan, 2, 2, 2).  stalk(polyp_fan, 0, 0).  pieceColor(polyp_fan, bright_light_orange).
piecePart(polyp_fan, "32607", at(10,8,10), right, main).
piecePart(polyp_fan, "24866", at(10,16,10), front, white).

pieceSize(polyp_bud, 1, 2, 1).  stalk(polyp_bud, 0, 0).  pieceColor(polyp_bud, yellow).  pieceSymmetry(polyp_bud, 4).
piecePart(polyp_bud, "24866", at(10,(8;16),10), front, main).
