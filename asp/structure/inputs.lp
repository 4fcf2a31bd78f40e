% The facts of the language whose origin does not matter, without their stamp from(Layer, Statement).
%
% Reads    the stamped facts
% Defines  each of them with one argument fewer

anchor(N)        :- anchor(_, N).
space(X, Lo, Hi) :- space(_, X, Lo, Hi).
relation(Name)   :- relation(_, Name).
metric(Name, V)  :- metric(_, Name, V).

placedAt(G, X, Y, Z)     :- placedAt(_, G, X, Y, Z).
partOutline(Part, Solid) :- partOutline(_, Part, Solid).

styleAdd(K, R, T, Mode) :- styleAdd(_, K, R, T, Mode).
styleRemove(T)          :- styleRemove(_, T).
styleReplace(T, K)      :- styleReplace(_, T, K).
styleColor(T, C)        :- styleColor(_, T, C).
styleRelate(R, S, T)    :- styleRelate(_, R, S, T).

% A user's entry hides a bundled one of the same name, so that the library can grow without
% breaking anyone's files.
hidden(Library, E) :- pieceSize(from(L,_), E, _, _, _), layerNumber(library, Library), L > Library.

% A class that the library has gained leaves its name to a file that has an entry or a class of it.
laterClass(minifigure).
ceded(Library, C) :- laterClass(C), hidden(Library, C).
ceded(Library, C) :- laterClass(C), pieceClass(from(L,_), _, C), layerNumber(library, Library), L > Library.

pieceSize(E, X, Y, Z)           :- pieceSize(from(L,_), E, X, Y, Z), not hidden(L, E).
pieceClass(E, C)                :- pieceClass(from(L,_), E, C), not hidden(L, E), not laterClass(C).
pieceClass(E, C)                :- pieceClass(from(L,_), E, C), not hidden(L, E), laterClass(C), not ceded(L, C).
pieceColor(E, C)                :- pieceColor(from(L,_), E, C), not hidden(L, E).
pieceSymmetry(E, N)             :- pieceSymmetry(from(L,_), E, N), not hidden(L, E).
pieceStuds(E, P)                :- pieceStuds(from(L,_), E, P), not hidden(L, E).
pieceSockets(E, P)              :- pieceSockets(from(L,_), E, P), not hidden(L, E).
piecePart(E, Part, At, Turn, C) :- piecePart(from(L,_), E, Part, At, Turn, C), not hidden(L, E).
