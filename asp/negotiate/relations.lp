% When the styles' relations leave no sketch, Solus chooses what gives way to them. It avoids the
% costs rank by rank, and then solves the request afresh with those choices as facts.
%
% This file joins the placement only then. Choices name the groups as the model does, so that they
% also hold for whatever replaces them. The groups of kits take part only where a kit is needed.
%
% Reads    spelled/3, modelled/3, displaced/3, inForce/3, styleRelate/4, and structure/leeway.lp
% Defines  givesWay(What), prop(R, G, H), cost(Rank, What), asked(Statement, Layer, R, A, B), writes(What, Statement)

asked(N, L, P, A, B) :- styleRelate(from(L,N), R, S, T), implies(R, P),
                        meant(A, S, Site, _), meant(B, T, Site, _), A != B, present(A), present(B).

original(G, F)  :- named(model, G, G), standIn(G, F), hasBox(F).
original(G, F)  :- leeway(needs(_)), not focus(swap(_,_,_), G), standIn(G, F), hasBox(F).
restyled(G, H)  :- asked(_, _, _, A, B), original(G, A), original(H, B).
moved(G; H)     :- restyled(G, H).

% What can give way: any relation, and the heading and the place of a group that a style relates.
takesPart(G)           :- original(G, _).
takesPart(G)           :- leeway(needs(_)), standIn(G, F), hasBox(F).
modelRelation(R, G, H) :- spelled(R, X, Y), member(G, X), member(H, Y), G != H, takesPart(G), takesPart(H).

% A line of styleAdd yields only to a later style, and never where it holds the kit on.
lineRelation(R, G, H) :- attached(R, A, B), bounds(R, _), not touches(R), original(G, A), original(H, B),
                         addedIn(A, added(L,_)), asked(_, Later, _, _, _), L < Later.

{ givesWay(relation(N,R,A,B)) }     :- asked(N, _, R, A, B).
{ givesWay(relation(model,R,G,H)) } :- modelRelation(R, G, H).
{ givesWay(relation(added,R,G,H)) } :- lineRelation(R, G, H).
{ givesWay(heading(G)) }            :- moved(G), turns(G), allowed(G, heading, _).
{ givesWay(place(G)) }              :- restyled(G, _), coordinate(G, x, _).

% What can hold a group instead.
undone(R, G, H) :- modelRelation(R, G, H), standIn(G, A), standIn(H, B), displaced(R, A, B).
parted(G, H)    :- undone(R, G, H), bounds(R, _).
parted(G, H)    :- restyled(G, H).

bearer(H) :- modelRelation(onTopOf, _, H).
bearer(H) :- original(H, F), origin(F).
bearer(H) :- original(H, _), tagged(H, ground).

{ prop(Part, G, H) }        :- undone(R, G, H), remainder(R, Part), Part != R.
{ prop(onTopOf, G, H) }     :- moved(G), not anchored(G), bearer(H), G != H, site(G, S), site(H, S).
{ prop(bond(S), G, H) }     :- asked(_, _, adjacent(S), A, B), original(G, A), original(H, B).
{ prop(tether(X,D), G, H) } :- parted(G, H), axis(X), slack(D).

% A group is held if a chain of contacts leads from it to the anchor. Where the model states no
% contact for a group, its relations are trusted to make one for as long as they all hold.
touching(A)     :- modelled(R, A, _), touches(R).
disturbed(A)    :- modelled(R, A, B), displaced(R, A, B), bounds(R, _).
trusted(A, B)   :- modelled(R, A, B), bounds(R, y), not touching(A).
met(A, B; B, A) :- modelled(R, A, B), touches(R).

meets(A, B; B, A) :- modelled(R, A, B), touches(R), not displaced(R, A, B).
meets(A, B; B, A) :- inForce(R, A, B), touches(R), @functor(R) != adjacent.
meets(A, B; B, A) :- propped((onTopOf; bond(_)), A, B).
meets(A, B; B, A) :- grip(_, (on(A,B); bed(A,B); lintel(A,B); side(A,B,_))).

wasHeld(G) :- origin(G).
wasHeld(F) :- holder(I, F), active(I).
wasHeld(F) :- coordinate(G, x, _), original(G, F).
wasHeld(A) :- wasHeld(B), met(A, B).
wasHeld(A) :- wasHeld(B), trusted(A, B).

held(G) :- origin(G).
held(F) :- holdsPlace(F, _).
held(A) :- held(B), meets(A, B).
held(A) :- held(B), trusted(A, B), not disturbed(A).

% The costs, in the order of priorities.lp.
yielded(relation(Source,R,G,H)) :- givesWay(relation(Source,R,G,H)), Source = (model; added).
yielded(What)                   :- givesWay(What), @functor(What) != relation.

cost((Rank,-L), relation(N,R,A,B)) :- givesWay(relation(N,R,A,B)), asked(N, L, R, A, B), costRank(style, Rank).
cost((Rank,0), adrift(G))          :- original(G, F), present(F), wasHeld(F), not held(F), costRank(adrift, Rank).
cost((Rank,0), ofKit(R,G,H))       :- yielded(relation(_,R,G,H)), not named(model, G, G), costRank(kit, Rank).
cost((Rank,0), What)               :- yielded(What), costRank(model, Rank).
cost((Rank,0), axis(Part,G,H))     :- yielded(relation(_,R,G,H)), remainder(R, Part), Part != R, not prop(Part, G, H),
                                      costRank(axis, Rank).
cost((Rank,0), remote(R,G,H))      :- yielded(relation(_,R,G,H)), not restyled(G, _), not restyled(H, G), costRank(remote, Rank).
cost((Rank,0), aloft(D,G,H))       :- prop(tether(y,D), G, H), D >= 0, costRank(aloft, Rank).
cost((Rank,0), tether(X,D,G,H))    :- prop(tether(X,D), G, H), costRank(tether, Rank).
cost((Rank,0), gap(X,D,G,H))       :- prop(tether(X,D), G, H), D >= 0, costRank(tether, Rank).
cost((Rank,0), prop(R,G,H))        :- prop(R, G, H), costRank(prop, Rank).

% For the notes.
writes(relation(model,P,G,H), N) :- mayBeBetween(from(L,N), R, A, B), implies(R, P), layer(I, L),
                                    named(I, A, X), named(I, B, Y), member(G, X), member(H, Y).
writes(relation(added,P,G,H), N) :- lineRelation(P, G, H), addedIn(G, I), line(I, line(R,_), _, N), implies(R, P).
writes(relation(N,R,A,B), N)     :- asked(N, _, R, A, B).
writes(heading(G), N)            :- moved(G), facing(from(L,N), X, _), layer(model, L), member(G, X).
writes(place(G), N)              :- placedAt(from(_,N), G, _, _, _).
