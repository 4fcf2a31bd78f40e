% A round brick with a cone on it.
pieceSize(bollard, 1, 6, 1).
pieceClass(bollard, street_furniture).  pieceColor(bollard, black).  pieceSymmetry(bollard, 4).
piecePart(bollard, "3062b", at(10,24,10), front, main).
piecePart(bollard, "4589", at(10,48,10), front, yellow).
