% What a train runs on. The top of vehicles.lp explains an entry.

pieceClass((driving_wheels; bogie), wheel).  pieceColor((driving_wheels; bogie), black).
pieceSize((driving_wheels; bogie), 4, 9, 8).  pieceSymmetry((driving_wheels; bogie), 2).
pieceSockets((driving_wheels; bogie), none).

% axle(Entry, Wheel, Colour, X, Top): two wheel holders back to back, with their tops so high.
axle(driving_wheels, "2470", red, 40, 40; bogie, "50254", black, (20; 60), 24).
piecePart(E, "4488", at(X,Top,100), rear, black; E, "4488", at(X,Top,60), front, black) :- axle(E, _, _, X, Top).
piecePart(E, Wheel, at(X,Top-5,130), right, C; E, Wheel, at(X,Top-5,30), left, C) :- axle(E, Wheel, C, X, Top).

pieceStuds(driving_wheels, patch(1,2,2,4)).
piecePart(driving_wheels, "3001", at(40,64,80), front, black).
piecePart(driving_wheels, "3020", at(40,72,80), front, main).

pieceStuds(bogie, patch(0,2,4,4)).
piecePart(bogie, "3001", at((20;60),48,80), front, black).
piecePart(bogie, "3001", at(40,72,(60;100)), right, main).
