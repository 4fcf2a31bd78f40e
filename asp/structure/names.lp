% The model and each copy of a kit, as instances of the trees that the files declare.
%
% Every fact of the language arrives with one more argument in front, from(Layer, Statement).
% priorities.lp numbers the layers.
%
% Reads    node/3, legoGroup/4, focusGroup/3, styleAdd/5, swappable/1
% Defines  layer(I, L)     instance I is `model`, added(L, Kit) or swap(L, Kit, ReplacedGroup)
%          named(I, N, X)  the declared name N is X in instance I
%          called(L, N, X), top(I, X), parent(X, Y), branch(Y, Label, X), kind(G, Kind),
%          member(G, X), focus(I, G), born(G, L), addedIn(G, I)

% @admit fails once there are too many names, so that such a model is refused and not grounded.
declared(L, N, P) :- node(from(L,S), N, P), @admit(S, N) = 1.
declared(L, N, P) :- legoGroup(from(L,S), N, _, P), @admit(S, N) = 1.

under(L, N, P) :- declared(L, N, P).
under(L, N, P) :- declared(L, N, branch(P,_)).

inKit(L, K, K) :- declared(L, K, kit).
inKit(L, N, K) :- under(L, N, P), inKit(L, P, K).

% A kit keeps its own names, unless the model or an earlier style has taken them.
taken(L, N)             :- inKit(L, N, _), declared(M, N, _), M < L.
local(L, N, N)          :- inKit(L, N, _), not taken(L, N).
local(L, N, style(L,N)) :- taken(L, N).

layer(model, L)       :- layerNumber(model, L).
layer(added(L,K), L)  :- styleAdd(from(L,_), K, _, _, _), not dormant(L, K).
layer(swap(L,K,G), L) :- swappable(swap(L,K,G)).

named(model, root, root).
named(model, N, N)               :- layerNumber(model, L), declared(L, N, _), not inKit(L, N, _).
named(added(L,K), N, X)          :- layer(added(L,K), L), inKit(L, N, K), local(L, N, X).
named(swap(L,K,G), N, copy(X,G)) :- layer(swap(L,K,G), L), inKit(L, N, K), local(L, N, X).

called(L, N, X) :- named(I, N, X), layer(I, L).

top(model, root).
top(added(L,K), X)  :- named(added(L,K), K, X).
top(swap(L,K,G), X) :- named(swap(L,K,G), K, X).

parent(X, Y)        :- under(L, N, P), named(I, N, X), layer(I, L), named(I, P, Y).
branch(Y, Label, X) :- declared(L, N, branch(P,Label)), named(I, N, X), layer(I, L), named(I, P, Y).
kind(G, Kind)       :- legoGroup(from(L,_), N, Kind, _), called(L, N, G).

member(G, G) :- kind(G, _).
member(G, Y) :- member(G, X), parent(X, Y).

focus(I, G) :- focusGroup(from(L,_), K, N), layer(I, L), top(I, T), named(I, K, T),
               named(I, N, X), member(G, X).

% A style removes and replaces only what was there before it. The model's groups count as being as
% old as the library, so that style rules in the model and the plug-ins reach them too.
born(G, L) :- named(model, _, G), kind(G, _), layerNumber(library, L), not inner(_, _, G).
born(G, L) :- named(I, _, G), kind(G, _), layer(I, L), I != model.

addedIn(G, added(L,K)) :- named(added(L,K), _, G), kind(G, _).
addedIn(G, I)          :- named(swap(_,_,Old), _, G), kind(G, _), addedIn(Old, I).
