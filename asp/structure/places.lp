% placedAt: groups at a given position, in a model that has no anchor.
%
% Reads    placedAt/5, standIn/2, candidate/2, hasBox/1
% Defines  holdsPlace(F, G)  F is the placed group G, or what replaced it
%          coordinate(G, Axis, V), afoot(F, G), exclusive(G), and the relation placedAt(G)

planned :- placedAt(_, _, _, _, _).

coordinate(G, A, V) :- placedAt(_, G, X, Y, Z), (A, V) = (x,X; y,Y; z,Z).
holdsPlace(F, G)    :- coordinate(G, x, _), standIn(G, F), hasBox(F), not off(place(G)).

binds(placedAt(G), F, F) :- holdsPlace(F, G).
tied(F, A)               :- holdsPlace(F, _), axis(A).

% A piece that replaces a piece keeps its foothold (see placement/studs.lp), not its corner.
afoot(F, G)  :- holdsPlace(F, G), F != G, isPiece(F), isPiece(G).
widest(G, W) :- coordinate(G, x, _), isPiece(G), W = #max { V : candidate(G, E), pieceSize(E, X, _, Z), V = (X; Z) }.

demands(placedAt(G), F, F, equal(low(F,y), V)) :- holdsPlace(F, G), coordinate(G, y, V).
demands(placedAt(G), F, F, equal(low(F,A), V)) :- holdsPlace(F, G), coordinate(G, A, V), F = G.
demands(placedAt(G), F, F, equal(low(F,A), V)) :- holdsPlace(F, G), coordinate(G, A, V), not isPiece((F; G)).
demands(placedAt(G), F, F, (less(low(F,A), V + W); less(V, high(F,A)))) :-
    afoot(F, G), coordinate(G, A, V), A != y, widest(G, W).

% The groups that volumes make way for.
exclusive(G) :- isPiece(G).
exclusive(G) :- coordinate(G, x, _), kind(G, volume(opening)).
