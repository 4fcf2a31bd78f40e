% Minifigures. The top of vehicles.lp explains an entry.
%
% Each stands on the middle two studs of one row of a box that is four studs wide. The group's colour
% is that of its torso and arms.

% minifig(Entry, Depth, Height, Row, Colour)
minifig(minifig_plain,     3, 13, 1, red;
       minifig_villager,  4, 15, 1, tan;
       minifig_knight,    4, 16, 1, blue;
       minifig_pirate,    4, 16, 1, red;
       minifig_king,      4, 16, 1, red;
       minifig_queen,     4, 15, 1, medium_lilac;
       minifig_princess,  3, 14, 1, dark_pink;
       minifig_wizard,    5, 17, 2, blue;
       minifig_witch,     5, 17, 2, black;
       minifig_astronaut, 3, 14, 1, white).

pieceSize(F, Depth, Height, 4)    :- minifig(F, Depth, Height, _, _).
pieceSockets(F, patch(Row,1,1,2)) :- minifig(F, _, _, Row, _).
pieceColor(F, Colour)             :- minifig(F, _, _, _, Colour).
pieceClass(F, minifigure)         :- minifig(F, _, _, _, _).

% What each has on: legs(Entry, Colour) or gown(Entry, Colour); collar(Entry, Part, Colour, Thickness) under
% its head; face(Entry, Part); hat(Entry, Part, Colour); and holds(Entry, Hand, Part, Colour, Grip), where the
% hand is Grip LDraw units below the part's origin.
legs(minifig_plain, blue).
hat(minifig_plain, "3901", reddish_brown).

legs(minifig_villager, reddish_brown).
hat(minifig_villager, "4506", green).
holds(minifig_villager, right, "3837", dark_bluish_grey, 0).

legs(minifig_knight, dark_bluish_grey).
collar(minifig_knight, "2587", flat_silver, 3).
hat(minifig_knight, "3844", flat_silver).
holds(minifig_knight, right, "3847", flat_silver, 0).
holds(minifig_knight, left, "3846", blue, 0).

legs(minifig_pirate, black).
collar(minifig_pirate, "2526", yellow, 1).
face(minifig_pirate, "3626bp03").
hat(minifig_pirate, "2528a", black).
holds(minifig_pirate, right, "2530", dark_bluish_grey, 0).

legs(minifig_king, white).
collar(minifig_king, "4524", red, 2).
face(minifig_king, "3626bp03").
hat(minifig_king, "71015", metallic_gold).
holds(minifig_king, right, "3847", flat_silver, 0).

gown(minifig_queen, medium_lilac).
collar(minifig_queen, "4524", white, 2).
hat(minifig_queen, "39262", pearl_gold).
holds(minifig_queen, right, "2343", pearl_gold, 26).

gown(minifig_princess, dark_pink).
hat(minifig_princess, "59363", bright_light_yellow).

gown(minifig_wizard, blue).
collar(minifig_wizard, "6132", white, 2).
hat(minifig_wizard, "6131", blue).
holds(minifig_wizard, right, "6124", trans_yellow, -10).

gown(minifig_witch, black).
hat(minifig_witch, "6131", black).
holds(minifig_witch, right, "6124", trans_neon_green, -10).

legs(minifig_astronaut, white).
collar(minifig_astronaut, "3838", white, 3).
hat(minifig_astronaut, "2446", white).
hat(minifig_astronaut, "2447", trans_light_blue).

% A figure is built from the feet up. Its spine is at z = 40, and its shoulders are at y = 72.
spine(F, 20*Row + 9)  :- minifig(F, _, _, Row, _), legs(F, _).
spine(F, 20*Row + 10) :- minifig(F, _, _, Row, _), gown(F, _).

piecePart(F, ("3816c"; "3817c"), at(X,28,40), front, C) :- spine(F, X), legs(F, C).
piecePart(F, "3815b", at(X,40,40), front, C)            :- spine(F, X), legs(F, C).
piecePart(F, "36036", at(X,40,40), front, C)            :- spine(F, X), gown(F, C).
piecePart(F, "973", at(X,72,40), front, main)           :- spine(F, X).

% An arm hangs, or is swung forward so that what it holds stands upright.
arm(right, "3818", 1; left, "3819", -1).
swing(F, Hand, -60) :- holds(F, Hand, _, _, _).
swing(F, Hand, 0)   :- spine(F, _), arm(Hand, _, _), not holds(F, Hand, _, _, _).

% wrist(Swing, Ahead, Height, Aside, Lean)
wrist(0, 10, 45, 24, 10; -60, 21, 61, 20, 0).

piecePart(F, Arm, at(X, 63, 40+S*15), tilt(front, Swing, 0, S*10), main) :-
    spine(F, X), arm(Hand, Arm, S), swing(F, Hand, Swing).
piecePart(F, "3820", at(X+Ahead, Y, 40+S*Aside), tilt(front, Swing+45, 0, S*Lean), yellow) :-
    spine(F, X), arm(Hand, _, S), swing(F, Hand, Swing), wrist(Swing, Ahead, Y, Aside, Lean).

piecePart(F, Part, at(X,72,40), front, C) :- spine(F, X), collar(F, Part, C, _).

crown(F, 96 + Thickness) :- collar(F, _, _, Thickness).
crown(F, 96)             :- spine(F, _), not collar(F, _, _, _).

piecePart(F, Part, at(X,Y,40), front, yellow)       :- spine(F, X), crown(F, Y), face(F, Part).
piecePart(F, "3626bp01", at(X,Y,40), front, yellow) :- spine(F, X), crown(F, Y), not face(F, _).
piecePart(F, Part, at(X,Y,40), front, C)            :- spine(F, X), crown(F, Y), hat(F, Part, C).

piecePart(F, Part, at(X+30, 64+Grip, 40+S*20), front, C) :- spine(F, X), arm(Hand, _, S), holds(F, Hand, Part, C, Grip).
