% styleRemove and styleReplace. Of the rules that match a group, the cascade picks one.
%
% Reads    styleRemove/2, styleReplace/3, mayMatch/2, matches/3, born/2, chosen/1
% Defines  swappable(I), used(I), removed(G), concession/3

swappable(swap(L,K,G)) :- styleReplace(from(L,_), T, K), mayMatch(G, T), born(G, B), B < L, not dormant(L, K).

fate(G, removal, (Rank,N))     :- styleRemove(from(L,N), T), not off(rule(N)), matches(G, T, Rank), born(G, B), B < L.
fate(G, swap(L,K,G), (Rank,N)) :- styleReplace(from(L,N), T, K), matches(G, T, Rank), born(G, B), B < L, not dormant(L, K).

overruled(G, W) :- fate(G, _, W), fate(G, _, Higher), W < Higher.
due(G, Fate)    :- fate(G, Fate, W), not overruled(G, W), chosen(G).

removed(G)      :- due(G, removal), standing(G).
removedBy(G, N) :- removed(G), fate(G, removal, (Match,N)), not overruled(G, (Match,N)).

{ used(swap(L,K,G)) : due(G, swap(L,K,G)) } 1 :- due(G, swap(_,_,_)).

% A concession is made only where no sketch can do without it, and as rarely as can be.
concession((Rank,0,0), unreplaced(G), N) :-
    due(G, swap(L,K,G)), fate(G, swap(L,K,G), (Match,N)), not overruled(G, (Match,N)), not used(swap(_,_,G)),
    not reserve(L, K), concessionRank(unreplaced, Rank).

option(Stage, replacement(G), I) :- used(I), I = swap(_,_,G), drawStage(replacement, Stage).
