% Entries that are worked out from real geometry: part("3659") and ldraw("lamp.ldr").
%
% Reads    legoGroup/4, called/3, picks/2, target/1, and the stamped facts of the library
% Defines  byHand(Name), asked(Statement, Term), measured(Statement, Term, Entry), measure(Entry, Trait),
%          measuredClass/2, measuredColour/2, and what the library says of such an entry

% A file's own entry or class keeps its name, whatever that is.
byHand(C) :- pieceSize(_, C, _, _, _).
byHand(C) :- pieceClass(_, _, C).

% Files may say more of a measured entry, or something else.
says(N, C, class, K)    :- pieceClass(from(_,N), C, K).
says(N, C, colour, K)   :- pieceColor(from(_,N), C, K).
says(N, C, symmetry, K) :- pieceSymmetry(from(_,N), C, K).
says(N, C, studs, P)    :- pieceStuds(from(_,N), C, P).
says(N, C, sockets, P)  :- pieceSockets(from(_,N), C, P).

asked(N, C) :- legoGroup(from(_,N), _, piece(C), _), @functor(C) = (part; ldraw).
asked(N, C) :- says(N, C, _, _), @functor(C) = (part; ldraw).

% The entry has one name however the term is spelt. A file is looked for beside the statement's.
measured(N, C, E) :- asked(N, C), not byHand(C), E = @entryOf(N, C), not byHand(E).
measure(E, Trait) :- measured(_, _, E), Trait = @measures(E).

stated(E, What, V)  :- measured(N, C, E), says(N, C, What, V).
settled(E, What, V) :- stated(E, What, V).
settled(E, What, V) :- measure(E, (What,V)), not stated(E, What, _).

pieceSize(E, X, Y, Z) :- measure(E, size(X,Y,Z)).
mainPart(E, Part)     :- measure(E, main(Part)).
pieceSymmetry(E, N)   :- settled(E, symmetry, N).
pieceStuds(E, P)      :- settled(E, studs, P).
pieceSockets(E, P)    :- settled(E, sockets, P).
measuredClass(E, K)   :- settled(E, class, K).
measuredColour(E, K)  :- settled(E, colour, K).

isA(E, K) :- measuredClass(E, K).
isA(E, C) :- measured(_, C, E).
isA(E, T) :- measured(_, _, E), target(T), @functor(T) = part, not byHand(T), E = @entryOf(none, T).

candidate(G, E)              :- legoGroup(from(L,N), Name, piece(C), _), called(L, Name, G), measured(N, C, E).
libraryColour(G, @colour(C)) :- picks(G, E), measuredColour(E, C).
