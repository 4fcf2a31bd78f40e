% A model's own library entries stay its own, so two models may use one name for different pieces.
% Outside, such an entry or class is called in(First, Name), after the model's first copy.
%
% Reads    copyOf/2, legoGroupIn/5, and the library's facts as they arrive from a copy
% Defines  outerKind(C, Kind, Outer), plainName(Outer, Name), and the stamped facts of the library

ownEntry(F, E) :- copyOf(F, F), pieceSizeIn(F, _, E, _, _, _).
ownClass(F, E) :- ownEntry(F, E).
ownClass(F, K) :- copyOf(F, F), pieceClassIn(F, _, _, K).

plainName(in(F,K), K) :- ownClass(F, K).

% A model may also say more of a bundled entry, or of a measured one.
mentions(F, E)            :- copyOf(F, F), pieceClassIn(F, _, E, _).
mentions(F, E)            :- copyOf(F, F), pieceColorIn(F, _, E, _).
mentions(F, E)            :- copyOf(F, F), pieceStudsIn(F, _, E, _).
mentions(F, E)            :- copyOf(F, F), pieceSocketsIn(F, _, E, _).
mentions(F, E)            :- copyOf(F, F), pieceSymmetryIn(F, _, E, _).
outerEntry(F, E, in(F,E)) :- ownEntry(F, E).
outerEntry(F, E, E)       :- mentions(F, E), not ownEntry(F, E).

pieceSize(S, O, X, Y, Z)           :- pieceSizeIn(F, S, E, X, Y, Z), outerEntry(F, E, O).
pieceClass(S, O, in(F,K))          :- pieceClassIn(F, S, E, K), outerEntry(F, E, O).
pieceColor(S, O, V)                :- pieceColorIn(F, S, E, V), outerEntry(F, E, O).
pieceSymmetry(S, O, N)             :- pieceSymmetryIn(F, S, E, N), outerEntry(F, E, O).
pieceStuds(S, O, P)                :- pieceStudsIn(F, S, E, P), outerEntry(F, E, O).
pieceSockets(S, O, P)              :- pieceSocketsIn(F, S, E, P), outerEntry(F, E, O).
piecePart(S, O, Part, At, Turn, V) :- piecePartIn(F, S, E, Part, At, Turn, V), outerEntry(F, E, O).
partOutline(S, Part, Solid)        :- partOutlineIn(F, S, Part, Solid), copyOf(F, F).

% The model's class has the other entries of that class too, but for those that it hides.
isA(E, in(F,K)) :- ownClass(F, K), isA(E, K), not ownEntry(F, E).

outerKind(C, piece(K), piece(in(F,K))) :- legoGroupIn(C, _, _, piece(K), _), copyOf(C, F), ownClass(F, K).
outerKind(C, piece(K), piece(K))       :- legoGroupIn(C, _, _, piece(K), _), copyOf(C, F), not ownClass(F, K).
outerKind(C, Kind, Kind)               :- legoGroupIn(C, _, _, Kind, _), @functor(Kind) != piece.

% Styles and plug-ins know the plain names.
mayMatch(G, T)      :- candidate(G, E), isA(E, K), plainName(K, T), target(T).
matches(G, T, Rank) :- picks(G, E), isA(E, K), plainName(K, T), target(T), targetRank(class, Rank).
hasTag(G, T)        :- hasTag(G, K), plainName(K, T).
