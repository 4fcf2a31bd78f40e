% styleAdd: whether each kit is added, the groups that it is related to, and what holds it on.
%
% Reads    styleAdd/5, selects/3, focus/2, addedIn/2, present/1, standIn/2, implies/2
% Defines  used(I), attached(Relation, Focus, Host), grip(I, Way), concession/3

line(added(L,K), line(R,T), Mode, N) :- styleAdd(from(L,N), K, R, T, Mode), not dormant(L, K).

{ used(I) } :- line(I, _, _, _), not leeway(open).

% A later style may remove the focus, and the rest of the kit goes with it.
holder(I, F) :- line(I, _, _, _), focus(I, G), standIn(G, F).
goesWithKit(G) :- holder(I, F), due(F, removal), addedIn(G, I), standing(G), not due(G, removal).
removed(G)   :- goesWithKit(G).
active(I)    :- holder(I, F), present(F).

ofModel(G) :- shown(G), not addedIn(G, _), not ofKit(G).

{ host(I, line(R,T), H) : selects(H, T, _), ofModel(H), not addedIn(H, I) } 1 :- line(I, line(R,T), _, _), active(I).
kept(I, Line) :- host(I, Line, _).

:- active(I), line(I, Line, fixed, _), not kept(I, Line).
:- active(I), line(I, _, opt, _), not kept(I, Line) : line(I, Line, opt, _).

attached(P, F, H) :- host(I, line(R,_), H), implies(R, P), holder(I, F).

% Studs must join the kit to the model. A relation may see to that; if none does, the kit
% stands on some group, hangs under one, or is held by the volume that it is set in.
stacks(I, line(R,T)) :- line(I, line(R,T), _, _), implies(R, (onTopOf; below)).
alwaysStacked(I)     :- stacks(I, Line), line(I, Line, fixed, _).
alwaysStacked(I)     :- line(I, _, opt, _), stacks(I, Line) : line(I, Line, opt, _).
stacked(I)           :- stacks(I, Line), kept(I, Line).
hasParts(I)          :- addedIn(G, I), finalChosen(G, Kind), Kind != volume(opening).

mayGrip(I, on(G,H); I, on(H,G))       :- addedIn(G, I), not alwaysStacked(I), present(G), ofModel(H), not addedIn(H, I).
mayGrip(I, bed(F,H); I, lintel(F,H))  :- holder(I, F), not alwaysStacked(I), attached((insetIn(_); inside), F, H).

% A volume that has no other place may be bonded to the side of its host (see placement/bonds.lp).
mayBond(I) :- line(I, _, _, _), not alwaysStacked(I), focus(I, F), kind(F, volume(_)).
clings(I)  :- line(I, line(R,_), _, _), not alwaysStacked(I), implies(R, adjacent(_)).

linedUp(I, F, H, X)     :- leeway(bond(I)), holder(I, F), attached(R, F, H), bounds(R, X), not touches(R).
mayGrip(I, side(F,H,S)) :- leeway(bond(I)), holder(I, F), attached(adjacent(S), F, H).
mayGrip(I, side(F,H,S)) :- linedUp(I, F, H, x), linedUp(I, F, H, y), linedUp(I, F, H, z), side(S, _, _, _).

{ grip(I, Way) : mayGrip(I, Way) } = 1 :- active(I), hasParts(I), not alwaysStacked(I), not stacked(I).

% Where kits compete for room, the later style's come first, each in the order of its file.
concession((Rank,-L,N), skipped(K), N) :-
    line(I, _, _, N), I = added(L,K), not used(I), N <= Other : line(I, _, _, Other);
    concessionRank(skipped, Rank).
concession((Rank,-L,N), unmet(K), N) :-
    line(I, Line, prefer, N), I = added(L,K), active(I), not kept(I, Line),
    Line = line(_,T), selects(H, T, _), ofModel(H), concessionRank(unmet, Rank).

option(Stage, host(I,Line), H)   :- host(I, Line, H), line(I, Line, (fixed; prefer), _), drawStage(host, Stage).
option(Stage, host(I), (Line,H)) :- host(I, Line, H), line(I, Line, opt, _), drawStage(host, Stage).
