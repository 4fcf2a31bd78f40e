% What may share space with what.
%
% Reads    binds/3, material/2, wall/2, addedIn/2, holder/2
% Defines  cuts(G, Volume), require/1

% The pairs whose ranges let them meet, and of which one is exclusive or part of an added kit.
near(A, B) :- (A, B) = @near.

enters(A, B) :- binds((insetIn(_); inside), A, B).
enters(A, B) :- near(A, B), holdsPlace(A, _), holdsPlace(B, _), exclusive(A), shape(B, _).
enters(A, C) :- enters(A, B), enters(B, C), A != C.

% Set inside another, a volume is united with it, unless it has a surface of its own to show.
cuts(A, B) :- binds(insetIn(_), A, B), shape(B, _).
cuts(A, B) :- enters(A, B), shape(B, _), boxKind(A, (piece(_); volume(opening); volume(tiled))).

placed(G) :- boxKind(G, piece(_)).

% A frame keeps its room among the model's own groups, but a style may use that room.
shares(A, B; B, A) :- near(A, B), framed((A; B)), G = (A; B), not named(model, G, G), not bears(A), not bears(B).
shares(A, B; B, A) :- near(A, B), framed((A; B)), G = (A; B), replaces(G, _).

require(apart(box(A), box(B))) :- near(A, B), A < B, placed(A), placed(B), not shares(A, B).
require(apart(box(A), Box))    :- near(A, B), placed(A), material(B, Box), not enters(A, B), not shares(A, B).

% An added kit's volumes keep clear of all but each other and what the kit is set in.
setIn(I, B) :- holder(I, F), enters(F, B).
require(apart(P, Q)) :- near(A, B), addedIn(A, I), not addedIn(B, I), not setIn(I, B), not shares(A, B),
                        material(A, P), material(B, Q).

% The corners of a volume are as wide as its walls.
corner(B, T) :- wall(B, T).
corner(B, 1) :- hasBox(B), not wall(B, _).
core(B, T, box(B, Span, whole, Span)) :- corner(B, T), Span = (fromLow(T), fromHigh(T)).

require(within(box(A), Core, X))      :- binds(insetIn(S), A, B), side(S, _, _, X), core(B, _, Core).
require(within(box(A), Core, (x; z))) :- binds(inside, A, B), wall(B, T), core(B, T, Core).
