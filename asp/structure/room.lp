% styleMakeRoom(Kit): the rules that add the kit or swap it in are held in reserve. Solus calls on
% them, by leeway(room(Layer, Kit)), only after it has had to skip another kit of their style.
%
% Reads    styleMakeRoom/2, styleAdd/5, styleReplace/3, mayMatch/2, leeway/1
% Defines  reserve(L, Kit), dormant(L, Kit), mayMakeRoom(Statement, L, Kit), concession/3

reserve(L, K) :- styleMakeRoom(from(L,_), K).
dormant(L, K) :- reserve(L, K), not leeway(room(L,K)).

mayMakeRoom(N, L, K) :- styleMakeRoom(from(L,N), K), styleReplace(from(L,_), T, K), mayMatch(_, T).
mayMakeRoom(N, L, K) :- styleMakeRoom(from(L,N), K), styleAdd(from(L,_), K, _, T, _), mayMatch(_, T).

% Other kits may stand on one that is added, as they may on a replacement.
ofModel(G) :- shown(G), addedIn(G, added(L,K)), reserve(L, K).

% It takes the place of as few groups as will do.
concession((Rank,0,0), cleared(G), N) :- used(swap(L,K,G)), styleMakeRoom(from(L,N), K), concessionRank(room, Rank).
