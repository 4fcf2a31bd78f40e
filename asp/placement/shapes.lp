% The material of each volume, and where each group has studs and takes them, as parts of its box.
%
% Reads    boxKind/2, sized/3, faces/2, pieceStuds/2, pieceSockets/2
% Defines  material(G, Box), studs(G, Box), sockets(G, Box), wall(G, Thickness)

shape(G, Shape)  :- boxKind(G, volume(Shape)), not figure(G, _, _).
shape(G, figure) :- hasBox(G), figure(G, _, _).

material(G, box(G)) :- shape(G, (solid; tiled; corbelled; hull(_))).
sockets(G, box(G))  :- shape(G, (solid; tiled; gableRoof(_); hipRoof)).
studs(G, box(G))    :- shape(G, (solid; corbelled)).

% Walls.
wall(G, T) :- shape(G, hollow(T)).
wall(G, 1) :- shape(G, battlements).

rim(G, (fromLow(0), fromLow(T)); G, (fromHigh(T), fromHigh(0))) :- wall(G, T).
ring(G, box(G, Span, whole, whole); G, box(G, whole, whole, Span)) :- rim(G, Span).

material(G, Box) :- ring(G, Box).
sockets(G, Box)  :- ring(G, Box).
studs(G, Box)    :- ring(G, Box), shape(G, hollow(_)).
studs(G, box(G, X, whole, Z)) :- shape(G, battlements), rim(G, X), rim(G, Z).

% Walls that meet make one surface, so a group may stand across them.
studs(G, box(G)) :- shape(G, hollow(T)), sized(G, (x; z), V), V <= 2*T.

:- wall(G, T), sized(G, (x; z), V), V < T.

% Corbels rest on the ring one stud in from the edge.
bearing(G, (fromLow(1), fromLow(2)); G, (fromHigh(2), fromHigh(1))) :- shape(G, corbelled).
sockets(G, (box(G, Span, whole, Inner); box(G, Inner, whole, Span))) :- bearing(G, Span), Inner = (fromLow(1), fromHigh(1)).

:- shape(G, corbelled), sized(G, _, V), V < 4.

% Roofs step in by one stud with each course of three plates.
course(G, K, (fromLow(3*K), fromLow(3*K + 3))) :- pitched(G, _), hasBox(G), sized(G, y, H), K = 0..H/3 - 1.

across(G, X, Y, (fromLow(K), fromHigh(K))) :- shape(G, gableRoof(X)), course(G, K, Y).
across(G, X, Y, Span) :- shape(G, openRoof(X)), course(G, K, Y),
                         Span = (fromLow(K), fromLow(K + 2); fromHigh(K + 2), fromHigh(K)).
across(G, X, Y, (fromLow(K + 2), fromHigh(K + 2))) :- shape(G, gable(X)), course(G, K, Y), course(G, K + 2, _).

slab(G, Y, box(G, whole, Y, Span)) :- across(G, x, Y, Span).
slab(G, Y, box(G, Span, Y, whole)) :- across(G, z, Y, Span).

material(G, Box) :- slab(G, _, Box).
material(G, box(G, Span, Y, Span)) :- shape(G, hipRoof), course(G, K, Y), Span = (fromLow(K), fromHigh(K)).
sockets(G, Box)  :- slab(G, (fromLow(0), _), Box), shape(G, (openRoof(_); gable(_))).

:- shape(G, openRoof(X)), side(_, X, _, Across), sized(G, Across, 1).

% A boat's bow counts as a block, as long as the boat is wide. Behind it, a hull has a whole deck
% and a keel along the middle, and a gunwale has two sides and a stern.
boat(G, S, W) :- shape(G, (hull(S); gunwale(S))), side(S, _, _, Across), sized(G, Across, W).
:- boat(G, S, W), side(S, X, _, _), sized(G, X, Length), Length <= W + 1.

% aboard(G, Use, Along, Across), with spans as they lie when the bow is at the high end.
aboard(G, deck, (fromLow(0), fromHigh(W)), whole) :- boat(G, S, W), shape(G, hull(S)).
aboard(G, keel, (fromLow(0), fromHigh(W)), (fromLow((W-1)/2), fromHigh((W-1)/2))) :- boat(G, S, W), shape(G, hull(S)).
aboard(G, bow, (fromHigh(W), fromHigh(0)), whole) :- boat(G, S, W), shape(G, gunwale(S)).
aboard(G, rail, (fromLow(0), fromLow(1)), whole)  :- shape(G, gunwale(_)).
aboard(G, rail, (fromLow(0), fromHigh(W)), Span)  :- boat(G, S, W), shape(G, gunwale(S)),
                                                     Span = (fromLow(0), fromLow(1); fromHigh(1), fromHigh(0)).

flipped(fromLow(N), fromHigh(N); fromHigh(N), fromLow(N)) :- boat(_, _, W), N = (0; 1; W).

laid(G, Use, X, Along, Across) :- aboard(G, Use, Along, Across), boat(G, S, _), side(S, X, high, _).
laid(G, Use, X, (Q,P), Across) :- aboard(G, Use, (A,B), Across), boat(G, S, _), side(S, X, low, _),
                                  flipped(A, P), flipped(B, Q).

boatPart(G, Use, box(G, Along, whole, Across)) :- laid(G, Use, x, Along, Across).
boatPart(G, Use, box(G, Across, whole, Along)) :- laid(G, Use, z, Along, Across).

material(G, Box) :- boatPart(G, (bow; rail), Box).
studs(G, Box)    :- boatPart(G, (deck; rail), Box).
sockets(G, Box)  :- boatPart(G, (keel; rail), Box).

% A figure counts as a few boxes around its cells, and joins only at its top and bottom layer.
material(G, box(G, (fromLow(A),fromLow(B)), (fromLow(C),fromLow(D)), (fromLow(E),fromLow(F)))) :-
    trait(G, block(A,B,C,D,E,F)), hasBox(G).
studs(G, box(G, (fromLow(A),fromLow(B)), whole, (fromLow(C),fromLow(D))))   :- trait(G, stud(A,B,C,D)), hasBox(G).
sockets(G, box(G, (fromLow(A),fromLow(B)), whole, (fromLow(C),fromLow(D)))) :- trait(G, socket(A,B,C,D)), hasBox(G).

% Pieces. A patch is measured from the rear left corner, and turns with the piece.
entryPatch(E, stud, P)     :- pieceStuds(E, P).
entryPatch(E, socket, P)   :- pieceSockets(E, P).
entryPatch(E, socket, all) :- isA(E, E), not pieceSockets(E, _).

standsAs(G, E) :- boxKind(G, piece(E)).
standsAs(G, E) :- afoot(_, G), picks(G, E).

patch(G, Face, box(G)) :- standsAs(G, E), entryPatch(E, Face, all).
patch(G, Face, box(G, X, whole, Z)) :-
    standsAs(G, E), entryPatch(E, Face, patch(U, V, DU, DV)), faces(G, S),
    Forward = (fromLow(U), fromLow(U + DU)), Back = (fromHigh(U + DU), fromHigh(U)),
    Rightward = (fromLow(V), fromLow(V + DV)), Leftward = (fromHigh(V + DV), fromHigh(V)),
    (S, X, Z) = (front, Forward, Rightward; right, Leftward, Forward; rear, Back, Leftward; left, Rightward, Back).

studs(G, Box)   :- patch(G, stud, Box), hasBox(G).
sockets(G, Box) :- patch(G, socket, Box), hasBox(G).
