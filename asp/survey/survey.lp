% What can happen in some sketch, before any group is placed. Solus asks for the brave
% consequences of this file, and works out from them how far each group can be from the anchor.
%
% A tie is a relation that can bound a group's position. Ties come in sets, and a set that
% is never shown `lacking` has a tie that binds whenever its group is present. The group then
% lies within the reach of that set's ties.
%
% Reads    everything in structure/
% Defines  tie(G, Set, (R,A,B))

% An added kit may be skipped, so it bounds nothing of the model.
tie(A, pair(R,A,B), (R,A,B)) :- binds(R, A, B), not addedIn(B, _).
tie(B, pair(R,A,B), (R,A,B)) :- binds(R, A, B), not addedIn(A, _).
tie(G, pair(R,A,B), (R,A,B)) :- binds(R, A, B), addedIn(A, _), addedIn(B, _), G = (A; B).

% These allow for the other end being chosen: by a branch, a replacement or the kit's host.
tie(A, first(R), (R,A,B))    :- binds(R, A, B), not addedIn(B, _).
tie(B, second(R), (R,A,B))   :- binds(R, A, B), not addedIn(A, _).
tie(A, model(X), (R,A,B))    :- binds(R, A, B), bounds(R, X), addedIn(A, _), not addedIn(B, _).
tie(B, model(X), (R,A,B))    :- binds(R, A, B), bounds(R, X), addedIn(B, _), not addedIn(A, _).

% An external's condition only guides grounding, so this holds for every set that might exist.
#external tieSet(G, Set) : tie(G, Set, _). [true]

% A kit's ties are all taken to be possible: finding out would cost an answer for each host.
#show.
#show lacking(G, Set) : tieSet(G, Set), hasBox(G), not origin(G), not tie(G, Set, _).
#show binds(R, A, B)     : binds(R, A, B), not addedIn(A, _), not addedIn(B, _).
#show hasBox(G)          : hasBox(G).
#show framed(G)          : framed(G).
#show unlisted(G, X)     : hasBox(G), axis(X), not listed(G, X).

% Mistakes that only show once branches are taken.
#show unsettled(G, X) : unsettled(G, X).
#show unbounded(G, X) : untied(G, X), not space(X, _, _), anchored(_).
#show unbounded(G, X) : untied(G, X), not space(X, _, _), planned.
#show unanchored      : hasBox(_), not anchored(_).
#show doubled(X, Y)   : anchor(X), anchor(Y), X < Y, chosen(X), chosen(Y).
