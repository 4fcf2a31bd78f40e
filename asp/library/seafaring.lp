% Masts, sails, flags and plunder. The top of vehicles.lp explains an entry.

pieceSize(cannon, 8, 9, 4).  pieceColor(cannon, reddish_brown).  pieceSockets(cannon, patch(1,1,4,2)).
piecePart(cannon, "2527", at(60,8,40), front, main).
piecePart(cannon, "518", at(89,36,40), tilt(front,-15,0), dark_grey).

% The box leaves room for the handles.
pieceSize(treasure_chest, 2, 7, 6).  pieceClass(treasure_chest, chest).  pieceColor(treasure_chest, reddish_brown).
pieceSockets(treasure_chest, patch(0,1,2,4)).
piecePart(treasure_chest, "4738a", at(20,32,60), front, main).
piecePart(treasure_chest, "4739a", at(20,47,60), front, main).
piecePart(treasure_chest, "98138", at(20,55,(30;50;70;90)), front, pearl_gold).

pieceSize(barrel, 2, 6, 2).  pieceColor(barrel, reddish_brown).  pieceSymmetry(barrel, 4).
piecePart(barrel, "2489", at(20,40,20), front, main).

% A flag stands on the front cell of its box, and streams out behind.
pieceClass((pennant; banner; jolly_roger; small_jolly_roger), flag).
pieceColor(pennant, red; banner, red; (jolly_roger; small_jolly_roger), black).

pieceSize(pennant, 4, 15, 1).  pieceSockets(pennant, patch(3,0,1,1)).
piecePart(pennant, "3062b", at(70,24,10), front, black).
piecePart(pennant, "3957a", at(70,32,10), front, black).
piecePart(pennant, "4495b", at(71,112,10), front, main).

% smallCloth(Entry, Part): a flag of two by two. A Jolly Roger is made only in white, under a black print.
smallCloth(banner, "2335"; small_jolly_roger, "2335p30").
pieceSize(F, 3, 18, 1)            :- smallCloth(F, _).
pieceSockets(F, patch(2,0,1,1))   :- smallCloth(F, _).
piecePart(F, "3062b", at(50,(24;48),10), front, reddish_brown) :- smallCloth(F, _).
piecePart(F, "3957a", at(50,56,10), front, black)              :- smallCloth(F, _).
piecePart(F, Cloth, at(50,136,10), front, main)                :- smallCloth(F, Cloth), F = banner.
piecePart(F, Cloth, at(50,136,10), front, white)               :- smallCloth(F, Cloth), F != banner.

pieceSize(jolly_roger, 7, 25, 1).  pieceSockets(jolly_roger, patch(6,0,1,1)).
piecePart(jolly_roger, "3062b", at(130,24*(1..3),10), front, reddish_brown).
piecePart(jolly_roger, "4095", at(130,78,10), front, black).
piecePart(jolly_roger, "2525p31", at(130,192,10), front, white).

% mastCourses(Entry, Bricks): lengths of mast, to stack with yards between them.
mastCourses(mast_foot, 5; mast_lower, 7; mast_upper, 6; mast_head, 2).
pieceSize(M, 2, 3*N, 2)      :- mastCourses(M, N).
pieceClass(M, mast)          :- mastCourses(M, _).
pieceColor(M, reddish_brown) :- mastCourses(M, _).
pieceSymmetry(M, 4)          :- mastCourses(M, _).
pieceStuds(M, all)           :- mastCourses(M, _).
piecePart(M, "3941", at(20,24*(1..N),20), front, main) :- mastCourses(M, N).

% Square sails that billow forward: steep slopes above, the same inverted below.
pieceClass((mainsail; topsail), sail).  pieceColor((mainsail; topsail), white).

pieceSize(mainsail, 2, 21, 12).  pieceStuds(mainsail, patch(0,0,1,12)).  pieceSockets(mainsail, patch(0,0,1,12)).
piecePart(mainsail, "2449", at(10,72,10+20*(0..11)), front, main).
piecePart(mainsail, "3003", at(20,96,(20;220)), front, main).
piecePart(mainsail, "3007", at(20,96,120), front, main).
piecePart(mainsail, "3684c", at(10,168,40+40*(0..4)), front, main).
piecePart(mainsail, "4460b", at(10,168,(10;230)), front, main).

pieceSize(topsail, 2, 18, 8).  pieceStuds(topsail, patch(0,0,1,8)).  pieceSockets(topsail, patch(0,0,1,8)).
piecePart(topsail, "2449", at(10,72,10+20*(0..7)), front, main).
piecePart(topsail, "3034", at(20,80,80), front, main).
piecePart(topsail, "3678b", at(10,128,20+40*(0..3)), front, main).
piecePart(topsail, "3460", at(10,(136;144),80), front, main).

pieceSize(helm, 2, 10, 4).  pieceColor(helm, reddish_brown).  pieceSockets(helm, patch(1,1,1,2)).
piecePart(helm, "3004", at(30,24,40), front, main).
piecePart(helm, "11211", at(30,48,40), rear, main).
piecePart(helm, "3069b", at(30,56,40), front, main).
piecePart(helm, "4032a", at(12,48,40), tilt(rear,90,0), pearl_gold).
