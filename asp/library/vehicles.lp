% Wheels, and the rest of what makes a car.
%
% An entry is a box of parts, described as it stands when the piece faces the front (+x):
%
%   pieceSize(Entry, X, Y, Z)                  in studs, plates and studs
%   pieceClass(Entry, Class)                   what `piece(Class)` and style targets call it
%   pieceColor(Entry, Colour)                  when nothing else gives it one
%   pieceSymmetry(Entry, 2 or 4)               how many of its four headings look alike
%   pieceStuds(Entry, Patch)                   on top of the box; none by default
%   pieceSockets(Entry, Patch)                 under the box; all by default
%   piecePart(Entry, Part, at(X,Y,Z), Side, Colour)
%
% A patch is `all`, `none` or patch(X, Z, Length, Width). A part's origin is at(X,Y,Z) from the
% box's lowest corner, in LDraw units: 20 to a stud and 8 to a plate. Its own front points to
% Side, and the colour `main` is the group's.

% Two small wheels on their holder, with plates that lift the chassis clear of the tyres.
pieceSize(wheels, 2, 5, 4).  pieceClass(wheels, wheel).  pieceColor(wheels, dark_bluish_grey).
pieceSymmetry(wheels, 2).  pieceStuds(wheels, patch(0,1,2,2)).  pieceSockets(wheels, none).
piecePart(wheels, "4600", at(20,24,40), front, black).
piecePart(wheels, "3022", at(20,(32;40),40), front, main).
piecePart(wheels, "4624", at(20,19,10), left, light_bluish_grey; wheels, "4624", at(20,19,70), right, light_bluish_grey).
piecePart(wheels, "3641", at(20,19,(10;70)), right, black).

% Two large wheels under mudguards, for a body six studs wide.
pieceSize(arched_wheels, 4, 9, 8).  pieceClass(arched_wheels, wheel).  pieceColor(arched_wheels, red).
pieceSymmetry(arched_wheels, 2).  pieceStuds(arched_wheels, patch(0,1,4,6)).  pieceSockets(arched_wheels, none).
piecePart(arched_wheels, "6157", at(40,32,80), front, black).
piecePart(arched_wheels, "3020", at(40,(32;40),80), right, black).
piecePart(arched_wheels, "3001", at(40,64,80), right, black).
piecePart(arched_wheels, "3032", at(40,72,80), front, main).
piecePart(arched_wheels, "50745", at(40,64,40), left, black).
piecePart(arched_wheels, "50745", at(40,64,120), right, black).
piecePart(arched_wheels, "6014", at(40,27,40), left, light_bluish_grey).
piecePart(arched_wheels, "6014", at(40,27,120), right, light_bluish_grey).
piecePart(arched_wheels, "6015", at(40,27,(34;126)), right, black).

% Runners that take the place of wheels.
pieceSize(skis, 4, 9, 6).  pieceClass(skis, runner).  pieceColor(skis, white).
pieceStuds(skis, all).  pieceSockets(skis, none).
piecePart(skis, "13547", at(10,24,(10;30;90;110)), front, main).
piecePart(skis, "3941", at(20,(40;64),(20;100)), front, black).
piecePart(skis, "3032", at(40,72,60), front, main).

pieceSize(windscreen_narrow, 2, 6, 4).  pieceClass(windscreen_narrow, windscreen).
pieceStuds(windscreen_narrow, patch(0,(0;3),1,1)).  pieceSockets(windscreen_narrow, (patch(0,(0;3),1,1); patch(1,0,1,4))).
piecePart(windscreen_narrow, "3823", at(10,48,40), front, trans_light_blue).

pieceSize(windscreen_wide, 2, 6, 6).  pieceClass(windscreen_wide, windscreen).
pieceStuds(windscreen_wide, patch(0,0,1,6)).  pieceSockets(windscreen_wide, (patch(0,(0;5),1,1); patch(1,0,1,6))).
piecePart(windscreen_wide, "4176", at(10,48,60), front, trans_light_blue).

pieceSize(steering_wheel, 1, 6, 2).  pieceColor(steering_wheel, light_bluish_grey).
piecePart(steering_wheel, "3829c01", at(10,8,20), front, main).

% The backrest leans into a third row.
pieceSize(seat, 3, 6, 2).  pieceColor(seat, tan).  pieceSockets(seat, patch(1,0,2,2)).
piecePart(seat, "4079", at(40,8,20), front, main).

pieceSize(radiator, 2, 4, 6).  pieceColor(radiator, red).  pieceStuds(radiator, all).
piecePart(radiator, "3795", at(20,8,60), front, main).
piecePart(radiator, "3009", at(10,32,60), front, main).
piecePart(radiator, "2877", at(30,32,(40;80)), front, light_bluish_grey).
piecePart(radiator, "3062b", at(30,32,(10;110)), front, trans_yellow).

pieceSize(tail_light, 1, 3, 1).  pieceClass(tail_light, light).  pieceSymmetry(tail_light, 4).  pieceStuds(tail_light, all).
piecePart(tail_light, "3024", at(10,(8;16),10), front, trans_red).
piecePart(tail_light, "3024", at(10,24,10), front, trans_orange).

pieceSize(curved_slope, 2, 2, 2).  pieceClass(curved_slope, slope).
piecePart(curved_slope, "15068", at(20,0,20), front, main).

pieceSize(vent, 2, 1, 1).  pieceColor(vent, black).  pieceSymmetry(vent, 2).
piecePart(vent, "2412b", at(20,8,10), right, main).

pieceSize(spoiler, 2, 4, 6).  pieceClass(spoiler, slope).  pieceColor(spoiler, white).  pieceSockets(spoiler, patch(1,(1;4),1,1)).
piecePart(spoiler, "6141", at(30,8,(30;90)), front, black).
piecePart(spoiler, "3795", at(20,16,60), front, main).
piecePart(spoiler, "85984", at(10,16,(20;60;100)), front, main).
piecePart(spoiler, "6636", at(30,24,60), front, main).
