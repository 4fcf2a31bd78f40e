% Thrusters and antennas. The top of vehicles.lp explains an entry.

% A jet on either side of a hover pad, to hang where wheels would.
pieceSize(thruster_pod, 4, 9, 10).  pieceClass(thruster_pod, thruster).  pieceColor(thruster_pod, blue).
pieceStuds(thruster_pod, patch(0,2,4,6)).  pieceSockets(thruster_pod, none).
piecePart(thruster_pod, "3960", at(40,16,100), front, trans_light_blue).
piecePart(thruster_pod, "3941", at(40,40,100), front, light_bluish_grey).
piecePart(thruster_pod, "4032a", at(40,(48;56),100), front, light_bluish_grey).
piecePart(thruster_pod, "3832", at(40,64,100), front, main).
piecePart(thruster_pod, "4229", at(40,56,(20;180)), front, main).
piecePart(thruster_pod, "98138", at((30;50),72,(10;190)), front, trans_orange).
piecePart(thruster_pod, "3032", at(40,72,100), front, white).

% Two jets that stand on a plate.
pieceSize(twin_jets, 5, 10, 6).  pieceClass(twin_jets, thruster).  pieceColor(twin_jets, dark_bluish_grey).
pieceSockets(twin_jets, patch(2,0,2,6)).
piecePart(twin_jets, "3795", at(60,8,60), front, light_bluish_grey).
piecePart(twin_jets, "30358", at(60,16,(20;100)), front, main).

pieceClass((antenna_short; antenna_whip; dish), antenna).
pieceColor((antenna_short; antenna_whip; dish), light_bluish_grey).
pieceSymmetry((antenna_short; antenna_whip; dish), 4).

pieceSize(antenna_short, 1, 15, 1).
piecePart(antenna_short, "4589", at(10,24,10), front, trans_light_blue).
piecePart(antenna_short, "3957a", at(10,32,10), front, main).

pieceSize(antenna_whip, 1, 25, 1).
piecePart(antenna_whip, "6141", at(10,8,10), front, trans_red).
piecePart(antenna_whip, "2569", at(10,16,10), front, main).

pieceSize(dish, 4, 21, 4).  pieceSockets(dish, patch(1,1,2,2)).
piecePart(dish, "3942c", at(40,48,40), front, main).
piecePart(dish, "3960", at(40,64,40), front, trans_light_blue).
piecePart(dish, "4740", at(40,72,40), front, main).
piecePart(dish, "3957a", at(40,80,40), front, main).
