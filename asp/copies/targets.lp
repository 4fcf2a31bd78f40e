% How the targets of styles reach into copies.
%
% Reads    facts.lp, encloses/2, structure/targets.lp
% Defines  more of label/3, mayMatch/2, matches/3, selects/3 and tagged/2
%          byEnclosure(G, T)  T selects G only because it means a copy that G is in

% A name that a model gives matches in each of its copies.
placeLabel(G, N, Rank) :- target(N), inner(_, N, X), member(G, X), targetRank(name, Rank).

% A copy of model(house) answers to `model`, to `model(house)` and to `house`.
label(C, T, Rank) :- isCopy(C), kind(C, Kind), Name = @firstArgument(Kind), T = (Kind; model(Name); Name),
                     target(T), targetRank(class, Rank).
label(C, model, Rank) :- isCopy(C), kind(C, _), target(model), targetRank(kind, Rank).

% in(N, T) means what T does, within the copies that N means. It names a group more closely than either.
target(N; T) :- target(in(N,T)).
target(T)    :- target(own(_,T)).

narrows(in(N,T), C, T, Rank) :- target(in(N,T)), isCopy(C), label(C, N, _), targetRank(name, Rank).
narrows(own(C,T), C, T, 0)   :- target(own(C,T)), isCopy(C).

label(G, U, Rank + More)   :- narrows(U, C, T, More), encloses(C, G), label(G, T, Rank).
mayMatch(G, U)             :- narrows(U, C, T, _), encloses(C, G), mayMatch(G, T).
matches(G, U, Rank + More) :- narrows(U, C, T, More), encloses(C, G), matches(G, T, Rank).
selects(G, U, Rank + More) :- narrows(U, C, T, More), encloses(C, G), selects(G, T, Rank).

% A copy is removed, replaced and moved as a whole. Other rules that mean it reach all its groups.
selects(G, T, Rank) :- encloses(C, G), selects(C, T, Rank).
byEnclosure(G, T)   :- encloses(C, G), selects(C, T, _), not mayMatch(G, T).
tagged(G, T)        :- encloses(C, G), tagged(C, T).
