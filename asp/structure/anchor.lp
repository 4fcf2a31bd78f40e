% What keeps each position finite: relations that lead back to the anchor, or else `space`.
%
% Reads    anchor/1, space/3, binds/3, bounds/2, hasBox/1, rides/1
% Defines  anchored(G), origin(G), mainAnchor(G), untied(G, Axis), spaceFor(G, Axis, Lo, Hi),
%          and the relations `origin` and space(Axis, Lo, Hi)

% An anchor that is a node stands for the first of its groups, by name.
underAnchor(F) :- anchor(X), member(G, X), standIn(G, F).
anchored(G)    :- underAnchor(G), G <= Other : underAnchor(Other).

origin(G)     :- anchored(G), hasBox(G).
mainAnchor(G) :- origin(G), not home(G, _).

% holds(B, A, Axis): once B is placed, A has finitely many places along Axis.
holds(B, A, X; A, B, X) :- binds(R, A, B), bounds(R, X).
holds(B, A, X; A, B, X) :- binds(mirror(Y,_), A, B), axis(X), X != Y.
holds(B, A, X; A, B, X) :- binds(mirror(X,C), A, B), fixed(C, X), rides(A).
holds(B, A, X; A, B, X) :- binds(mirror(X,C), A, B), tied(C, X).

tied(G, X) :- origin(G), axis(X).
tied(A, X) :- holds(B, A, X), tied(B, X), not rides(B).
tied(A, X) :- holds(B, A, X), fixed(B, X), rides(A).

% An added kit rides on the model wherever that is, so `space` does not bind it.
fixed(G, X) :- tied(G, X).
fixed(G, X) :- hasBox(G), not rides(G), axis(X).

untied(G, X)           :- hasBox(G), axis(X), not tied(G, X).
spaceFor(G, X, Lo, Hi) :- space(X, Lo, Hi), kind(G, _), not home(G, _).

binds(origin, G, G)         :- origin(G), not off(origin).
binds(space(X,Lo,Hi), G, G) :- untied(G, X), spaceFor(G, X, Lo, Hi), not off(space(X)).

demands(origin, G, G, equal(low(G,X), 0))                   :- binds(origin, G, G), axis(X).
demands(space(X,Lo,Hi), G, G, between(low(G,X), 0, Lo, Hi)) :- binds(space(X,Lo,Hi), G, G).
