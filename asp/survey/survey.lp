% What can happen in some sketch, before any group is placed. Solus asks for the brave
% consequences of this file, and works out from them how far each group can be from the anchor.
%
% A tie is a relation that can bound a group's position. Ties come in sets, and a set that
% is never shown `lacking` has a tie that binds whenever its group is present. The group then
% lies within the reach of that set's ties.
%
% Reads    everything in structure/
% Defines  tie(G, Set, (R,A,B)), sought(Term)

% A kit that may be skipped bounds nothing of the model.
tie(A, pair(R,A,B), (R,A,B)) :- binds(R, A, B), not rides(B).
tie(B, pair(R,A,B), (R,A,B)) :- binds(R, A, B), not rides(A).
tie(G, pair(R,A,B), (R,A,B)) :- binds(R, A, B), rides(A), rides(B), G = (A; B).

% These allow for the other end being chosen: by a branch, a replacement or the kit's host.
tie(A, first(R), (R,A,B))    :- binds(R, A, B), not rides(B).
tie(B, second(R), (R,A,B))   :- binds(R, A, B), not rides(A).
tie(A, model(X), (R,A,B))    :- binds(R, A, B), bounds(R, X), rides(A), not rides(B).
tie(B, model(X), (R,A,B))    :- binds(R, A, B), bounds(R, X), rides(B), not rides(A).

% An external's condition only guides grounding, so this holds for every set that might exist.
#external tieSet(G, Set) : tie(G, Set, _). [true]

% A kit's ties are all taken to be possible: finding out would cost an answer for each host.
sought(lacking(G,Set)) :- tieSet(G, Set), hasBox(G), not origin(G), not tie(G, Set, _).
sought(binds(R,A,B))   :- binds(R, A, B), not addedIn(A, _), not addedIn(B, _).
sought(hasBox(G))      :- hasBox(G).
sought(framed(G))      :- framed(G).
sought(unlisted(G,X))  :- hasBox(G), axis(X), not listed(G, X).
sought(missing(G))     :- home(G, C), hasBox(C), not hasBox(G).

% Mistakes that only show once branches are taken.
sought(unsettled(G,X)) :- unsettled(G, X).
sought(unbounded(G,X)) :- untied(G, X), not spaceFor(G, X, _, _), anchored(_).
sought(unbounded(G,X)) :- untied(G, X), not spaceFor(G, X, _, _), planned.
sought(unanchored)     :- hasBox(_), not anchored(_).
sought(doubled(X,Y))   :- anchor(X), anchor(Y), X < Y, chosen(X), chosen(Y).

#show.
#show Term : sought(Term).
