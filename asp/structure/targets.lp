% The groups that a style's targets mean, each with its rank in the cascade.
%
% Reads    tag/3, the style rules, the instances of names.lp, picks/2
% Defines  mayMatch(G, T), matches(G, T, Rank)    by what G itself is
%          selects(G, T, Rank)                    also by the place that G took in the tree
%          tagged(G, T), hasTag/2

target(T) :- styleAdd(_, _, _, T, _).
target(T) :- styleRemove(_, T).
target(T) :- styleLeaveOpen(_, T).
target(T) :- styleReplace(_, T, _).
target(T) :- styleColor(_, T, _).
target(T) :- stylePalette(_, T, _).
target(T) :- styleSurface(_, T, _).
target(A; B) :- styleRelate(_, _, A, B).

ownTag(G, T) :- tag(from(L,_), N, T), called(L, N, X), member(G, X).
ownTag(G, T) :- tag(from(L,_), N, T), layerNumber(model, M), L > M, not declared(L, N, _),
                named(model, N, X), member(G, X).

% Names and tags belong to a group's place in the tree, and the other labels to what it is.
placeLabel(G, N, Rank) :- target(N), named(_, N, X), member(G, X), targetRank(name, Rank).
placeLabel(G, T, Rank) :- target(T), ownTag(G, T), targetRank(class, Rank).

% So does a role (see roles/roles.lp). A group of a kit has the one that it is tagged with.
playing(G, Role) :- (G, Role) = @roles.
playing(G, Role) :- target(role(Role)), ownTag(G, Role), named((added(_,_); swap(_,_,_)), _, G).
placeLabel(G, role(Role), Rank) :- target(role(Role)), playing(G, Role), targetRank(class, Rank).

% The shapes that came later give way to a file's own name, tag or class that is spelled alike.
ownWord(T) :- target(T), declared(_, T, _).
ownWord(T) :- target(T), tag(_, _, T).
ownWord(T) :- target(T), isA(_, T).

supplied(Shape)  :- legoGroup(from(_,N), _, volume(Shape), _), Trait = @traits(N, Shape).
yields(Shape, T) :- legoGroup(_, _, volume(Shape), _), @dependsOn(Shape, y) >= 0, not supplied(Shape),
                    T = (Shape; @functor(Shape)), ownWord(T).

label(G, T, Rank)      :- placeLabel(G, T, Rank).
label(G, T, Rank)      :- kind(G, volume(Shape)), T = (Shape; @functor(Shape)), target(T), not yields(Shape, T),
                          targetRank(class, Rank).
label(G, volume, Rank) :- kind(G, volume(_)), target(volume), targetRank(kind, Rank).
label(G, piece, Rank)  :- kind(G, piece(_)), target(piece), targetRank(kind, Rank).
label(G, any, Rank)    :- kind(G, _), target(any), targetRank(any, Rank).

mayMatch(G, T) :- label(G, T, _).
mayMatch(G, T) :- candidate(G, E), isA(E, T), target(T).

matches(G, T, Rank) :- label(G, T, Rank).
matches(G, T, Rank) :- picks(G, E), isA(E, T), target(T), targetRank(class, Rank).

% A replacement answers to the tags and names of what it replaced, but not to its class.
replaces(G, Old) :- named(swap(_,_,Old), _, G), kind(G, _).
replaces(G, Old) :- replaces(G, Between), replaces(Between, Old).

selects(G, T, Rank) :- matches(G, T, Rank).
selects(G, T, Rank) :- replaces(G, Old), placeLabel(Old, T, Rank).

tagged(G, T) :- ownTag(G, T).
tagged(G, T) :- replaces(G, Old), ownTag(Old, T).

hasTag(G, T) :- shown(G), tagged(G, T).
hasTag(G, C) :- shown(G), picks(G, E), isA(E, C).
