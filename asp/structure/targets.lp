% The groups that a style's targets mean, each with its rank in the cascade.
%
% Reads    tag/3, the style rules, the instances of names.lp, picks/2
% Defines  mayMatch(G, T), matches(G, T, Rank)    by what G itself is
%          selects(G, T, Rank)                    also by the place that G took in the tree
%          tagged(G, T), hasTag/2

target(T) :- styleAdd(_, _, _, T, _).
target(T) :- styleRemove(_, T).
target(T) :- styleReplace(_, T, _).
target(T) :- styleColor(_, T, _).
target(A; B) :- styleRelate(_, _, A, B).

ownTag(G, T) :- tag(from(L,_), N, T), called(L, N, X), member(G, X).
ownTag(G, T) :- tag(from(L,_), N, T), L > 0, not declared(L, N, _), named(model, N, X), member(G, X).

% A name beats a tag or a class, which beats `volume` and `piece`, which beat `any`.
placeLabel(G, N, 4) :- target(N), named(_, N, X), member(G, X).
placeLabel(G, T, 3) :- target(T), ownTag(G, T).

label(G, T, Rank)   :- placeLabel(G, T, Rank).
label(G, T, 3)      :- kind(G, volume(Shape)), T = (Shape; @functor(Shape)), target(T).
label(G, volume, 2) :- kind(G, volume(_)), target(volume).
label(G, piece, 2)  :- kind(G, piece(_)), target(piece).
label(G, any, 1)    :- kind(G, _), target(any).

mayMatch(G, T) :- label(G, T, _).
mayMatch(G, T) :- candidate(G, E), isA(E, T), target(T).

matches(G, T, Rank) :- label(G, T, Rank).
matches(G, T, 3)    :- picks(G, E), isA(E, T), target(T).

% A replacement answers to the tags and names of what it replaced, but not to its class.
replaces(G, Old) :- named(swap(_,_,Old), _, G), kind(G, _).
replaces(G, Old) :- replaces(G, Between), replaces(Between, Old).

selects(G, T, Rank) :- matches(G, T, Rank).
selects(G, T, Rank) :- replaces(G, Old), placeLabel(Old, T, Rank).

tagged(G, T) :- ownTag(G, T).
tagged(G, T) :- replaces(G, Old), ownTag(Old, T).

hasTag(G, T) :- present(G), tagged(G, T).
hasTag(G, C) :- present(G), picks(G, E), isA(E, C).
