% Doors, windows and the fittings of buildings. The top of vehicles.lp explains an entry.

% Each door is a leaf in the same frame.
doorLeaf(door_panes, "60623"; door_plain, "60616b"; door_barred, "60621").
pieceClass((door_panes; door_plain), door).  pieceClass(door_barred, grating).
pieceColor(door_panes, dark_red; door_plain, reddish_brown; door_barred, black).
pieceSize(D, 1, 18, 4) :- doorLeaf(D, _).
pieceStuds(D, patch(0,1,1,2)) :- doorLeaf(D, _).
piecePart(D, "60596", at(10,144,40), front, white) :- doorLeaf(D, _), D = door_panes.
piecePart(D, "60596", at(10,144,40), front, black) :- doorLeaf(D, _), D != door_panes.
piecePart(D, Leaf, at(5,144,72), front, main) :- doorLeaf(D, Leaf).

pieceClass((window_small; window_tall; window_wide; window_twin), window).
pieceColor((window_small; window_tall; window_wide; window_twin), white).

pieceSize(window_small, 1, 6, 2).  pieceStuds(window_small, all).
piecePart(window_small, "60592", at(10,48,20), front, main).
piecePart(window_small, "60601", at(10,48,20), front, trans_light_blue).

pieceSize(window_tall, 1, 9, 2).  pieceStuds(window_tall, all).
piecePart(window_tall, "60593", at(10,72,20), front, main).
piecePart(window_tall, "60602", at(10,72,20), front, trans_light_blue).

pieceSize(window_wide, 1, 9, 4).  pieceClass(window_wide, broad_window).  pieceStuds(window_wide, patch(0,1,1,2)).
piecePart(window_wide, "60594", at(10,72,40), front, main).
piecePart(window_wide, "86210", at(6,64,40), front, trans_light_blue).

pieceSize(window_twin, 1, 9, 4).  pieceClass(window_twin, broad_window).  pieceStuds(window_twin, all).
piecePart(window_twin, "3710", at(10,8,40), front, main).
piecePart(window_twin, "60592", at(10,56,(20;60)), front, main).
piecePart(window_twin, "60601", at(10,56,(20;60)), front, trans_light_blue).
piecePart(window_twin, "3710", at(10,(64;72),40), front, main).

% An unglazed opening under an arch.
pieceSize(arch_window, 1, 9, 4).  pieceClass(arch_window, archway).  pieceColor(arch_window, dark_bluish_grey).
pieceSymmetry(arch_window, 2).  pieceStuds(arch_window, all).  pieceSockets(arch_window, patch(0,(0;3),1,1)).
piecePart(arch_window, "3062b", at(10,(24;48),(10;70)), front, main).
piecePart(arch_window, "3659", at(10,72,40), front, main).

% An arch with a raised portcullis behind it.
pieceSize(gate, 2, 21, 6).  pieceClass(gate, archway).  pieceColor(gate, dark_bluish_grey).
pieceStuds(gate, all).  pieceSockets(gate, patch(0,(0;5),2,1)).
piecePart(gate, "3004", at(20,24*(1..5),(10;110)), right, main).
piecePart(gate, "3307", at(30,168,60), front, main).
piecePart(gate, "3005", at(10,144,(10;110)), front, main).
piecePart(gate, "3009", at(10,168,60), front, main).
piecePart(gate, "15332", at(10,(144;96),60), front, black).

% Steep pyramids. Each course is held together by the one above it.
pieceClass((spire_small; spire_large), spire).  pieceColor((spire_small; spire_large), dark_blue).
pieceSymmetry((spire_small; spire_large), 4).
pieceSize(spire_small, 4, 18, 4).
pieceSize(spire_large, 6, 27, 6).  pieceSockets(spire_large, (patch((0;4),0,2,6); patch(0,(0;4),6,2))).

% spireCourse(Entry, Middle, Top, Spread): corners whose studs are Spread from the middle.
spireCourse(spire_small, 40, 72, 10; spire_large, 60, 72, 30; spire_large, 60, 144, 10).
diagonal(right, 1, 1; rear, -1, 1; left, -1, -1; front, 1, -1).
piecePart(spire_large, "3684c", at(X,72,Z), Side, main) :- (X, Z, Side) = (90,60,front; 60,90,right; 30,60,rear; 60,30,left).
piecePart(E, "3685", at(M+S*X, Top, M+S*Z), Side, main) :- spireCourse(E, M, Top, S), diagonal(Side, X, Z).
piecePart(E, "3688", at(M, Top+48, M), front, main)       :- spireCourse(E, M, Top, 10).
piecePart(E, "4589", at(M, Top+72, M), front, pearl_gold) :- spireCourse(E, M, Top, 10).

pieceSize(chimney_pots, 2, 4, 2).  pieceColor(chimney_pots, dark_bluish_grey).  pieceSymmetry(chimney_pots, 2).
piecePart(chimney_pots, "3022", at(20,8,20), front, main).
piecePart(chimney_pots, "3062b", (at(10,32,10); at(30,32,30)), front, dark_orange).
piecePart(chimney_pots, "3070b", (at(10,16,30); at(30,16,10)), front, main).

pieceSize(picket_fence, 1, 6, 4).  pieceClass(picket_fence, fence).  pieceColor(picket_fence, white).
piecePart(picket_fence, "33303", at(10,48,40), front, main).

pieceSize(railing, 1, 6, 4).  pieceClass(railing, fence).  pieceColor(railing, reddish_brown).
pieceSymmetry(railing, 2).  pieceStuds(railing, all).
piecePart(railing, "15332", at(10,48,40), front, main).

pieceSize(lamp_post, 2, 25, 2).  pieceClass(lamp_post, light).  pieceColor(lamp_post, black).  pieceSymmetry(lamp_post, 4).
piecePart(lamp_post, "11062", at(20,168,20), front, main).
piecePart(lamp_post, "3062b", at(20,192,20), front, trans_yellow).
piecePart(lamp_post, "4740", at(20,200,20), front, main).

pieceSize(lantern, 1, 7, 1).  pieceClass(lantern, light).  pieceColor(lantern, black).  pieceSymmetry(lantern, 4).
piecePart(lantern, "6141", at(10,8,10), front, main).
piecePart(lantern, "3062b", at(10,32,10), front, trans_yellow).
piecePart(lantern, "4589", at(10,56,10), front, main).

pieceSize(torch, 1, 10, 1).  pieceClass(torch, light).  pieceColor(torch, black).  pieceSymmetry(torch, 4).
piecePart(torch, "3062b", at(10,(24;48),10), front, main).
piecePart(torch, "6141", at(10,56,10), front, trans_red).
piecePart(torch, "4589", at(10,80,10), front, trans_orange).
