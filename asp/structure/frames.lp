% A removed group that others are placed by stays in the solve as a frame: a box that no sketch
% shows. So every other group keeps the size and the place that it would have had. Solus then lowers
% or leaves out whatever the frames alone held up.
%
% Reads    removed/1, link/3, bounds/2, touches/1, anchored/1, listed/2, styleLeaveOpen/2
% Defines  framed(G), leftOpen(G), bears(G), lost(G), moves(G, Axis, Distance)

% The object of a relation places its subject.
needed(G) :- removed(G), link(_, A, G), hasBox(A).
needed(G) :- removed(G), link(mirror(_,X), A, _), hasBox(A), member(H, X), standIn(H, G).

% A relation may also be stated the other way round, and then its object has no place of its own.
removes         :- removed(_).
leadsBack(G, X) :- removes, anchored(G), axis(X).
leadsBack(G, X) :- removes, coordinate(G, X, _).
leadsBack(A, X) :- link(R, A, B), leadsBack(B, X), bounds(R, X).
leadsBack(A, X) :- link(mirror(X,_), A, B), leadsBack(B, X).

hasOwnSize(G, X) :- removes, listed(G, X).
hasOwnSize(G, X) :- removes, follows(G, X).
hasOwnSize(A, X) :- link(R, A, B), hasOwnSize(B, X), growth(R, X, _).
hasOwnSize(A, X) :- link((same; mirror(_,_)), A, B), hasOwnSize(B, X).

needed(G) :- removed(G), link(R, G, B), hasBox(B), bounds(R, X), not addedIn(G, _), not leadsBack(B, X).
needed(G) :- removed(G), link(_, G, B), hasBox(B), axis(X), not hasOwnSize(B, X).

% A group that joins two others may be all that holds one of them.
clasps(G, B) :- removed(G), link((onTopOf; below), G, B), hasBox(B).
clasps(G, B) :- removed(G), link(R, G, B), hasBox(B), touches(R), not isPiece(G).
needed(G)    :- clasps(G, A), clasps(G, B), A < B.

needed(G) :- removed(G), anchored(G).
needed(G) :- removed(G), planned, not addedIn(G, _).
needed(G) :- removed(G), leftOpen(G).

% The last resort, for a model whose own rules need a group that no relation does.
needed(G) :- removed(G), @framesAll = 1.

% The survey finds the groups that are ever needed, which spares the placement grounding the rest.
framed(G) :- needed(G), not vacated(G), @mayBeFrame(G) = 1.

% The hole of a removed door or window is bricked up, unless a style keeps it.
leftOpen(G) :- removed(G), styleLeaveOpen(_, T), selects(G, T, _), isSetIn(G).
isSetIn(G)  :- removed(G), link((insetIn(_); inside), G, _).
isSetIn(G)  :- removed(G), planned, standIn(Old, G), coordinate(Old, x, _), exclusive(G).

% What stood on a frame may come down through it, so no kit is put there.
bears(G) :- framed(G), binds(onTopOf, _, G), not planned.

% Kits and plug-ins are told beforehand which groups will go or move, as a few sketches showed.
forecast(Fate) :- Fate = @forecast.
lost(G)        :- forecast(lost(G)).
moves(G, X, D) :- forecast(moves(G,X,D)).
