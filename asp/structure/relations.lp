% The relations that hold between the groups of a sketch.
%
% Reads    constraint/4, between/4, styleRelate/4, styleAdd/5, attached/3, grip/2, origin/1
% Defines  implies(R, P)   P is R, or a plain relation that is part of R
%          link(R, A, B)   a stated relation, after replacements
%          binds(R, A, B)  a relation that placement must meet
%          finalConstraint/3

stated(R) :- constraint(_, R, _, _).
stated(R) :- styleRelate(_, R, _, _).
stated(R) :- styleAdd(_, _, R, _, _).

includes(R, R)        :- stated(R).
includes(R, (P; Q))   :- includes(R, both(P,Q)).
includes(R, standsOn) :- includes(R, displayedOn(_)).
includes(R, onTopOf)  :- includes(R, standsOn).
implies(R, P)         :- includes(R, P), @functor(P) != both.

related(I, P, X, Y) :- between(from(L,N), R, A, B), not off(relation(N,R,A,B)), implies(R, P),
                       layer(I, L), named(I, A, X), named(I, B, Y).

% The group that a mirror is about has a name in the instance too.
spelled(P, X, Y)              :- related(_, P, X, Y), not isMirror(P).
spelled(mirror(Axis,Z), X, Y) :- related(I, mirror(Axis,N), X, Y), named(I, N, Z).
isMirror(mirror(Axis,N))      :- implies(_, mirror(Axis,N)).

link(R, A, B) :- spelled(R, X, Y), member(G, X), member(H, Y), G != H, standIn(G, A), standIn(H, B).

modelled(R, A, B) :- link(R, A, B), hasBox(A), hasBox(B).

% styleRelate displaces the model's relations of the same kind, and those of outranked styles.
% Any other that is in its way gives way only if there is no sketch otherwise (see leeway.lp).
meant(G, T, Site, Rank) :- relateTarget(T), selects(G, T, Rank), site(G, Site), not byEnclosure(G, T).

styled(P, A, B, L, RankA + RankB) :- styleRelate(from(L,N), R, S, T), not off(rule(N)), implies(R, P),
    meant(A, S, Site, RankA), meant(B, T, Site, RankB), A != B, present(A), present(B), not lapsed(N, P, A, B).

contested(Kind, A, B, L, Rank; Kind, B, A, L, Rank) :- styled(R, A, B, L, Rank), relationKind(R, Kind).

displaced(R, A, B) :- modelled(R, A, B), relationKind(R, Kind), contested(Kind, A, B, _, _).
outranked(R, A, B, L, Rank) :- styled(R, A, B, L, Rank), relationKind(R, Kind),
    contested(Kind, A, B, M, Other), M != L, (Rank, L) < (Other, M).

inForce(R, A, B) :- modelled(R, A, B), not displaced(R, A, B).
inForce(R, A, B) :- styled(R, A, B, L, Rank), not outranked(R, A, B, L, Rank).
inForce(R, A, B) :- attached(R, A, B), not lapsed(added, R, A, B).

finalConstraint(R, A, B) :- inForce(R, A, B), shown(A), shown(B).

binds(R, A, B)              :- inForce(R, A, B), @functor(R) != mirror, R != below.
binds(onTopOf, B, A)        :- inForce(below, A, B).
binds(onTopOf, A, B)        :- grip(_, on(A,B)).
binds(mirror(Axis,C), A, B) :- inForce(mirror(Axis,X), A, B), member(G, X), standIn(G, C), hasBox(C).
