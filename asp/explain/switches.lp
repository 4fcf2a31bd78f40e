% When there is no sketch, Solus asks which facts clash. Each gets a switch, and the encodings
% ignore a fact that is `off`. Assuming that all are on, clingo finds those that cannot be.
%
% This file joins the placement only then; otherwise nothing is ever off.
%
% Reads    the stamped facts, called/3, member/2
% Defines  switch(S), on(S), off(S), blames(S, Statement), pinned(G), joins(S, G), relates(S, R, A, B)

% A group can be left out, and its sizes and heading set free.
switch(group(G))   :- kind(G, _).
switch(size(G,X))  :- kind(G, _), axis(X), @freesSizes = 1.
switch(heading(G)) :- turns(G), allowed(G, heading, _).

% Unless something reads absolute positions, any group may be pinned in the anchor's stead. That
% spares the solver trying every shift of groups that the anchor no longer holds.
switch(origin).
{ pinned(G) } :- kind(G, _), not leftOut(group(G)).
require(equal(low(G,X), 0)) :- pinned(G), hasBox(G), axis(X).

blames(relation(N,R,A,B), N) :- mayBeBetween(from(_,N), R, A, B).
blames(rule(N), N)           :- styleRelate(from(_,N), _, _, _).
blames(rule(N), N)           :- styleRemove(from(_,N), _).
blames(rule(N), N)           :- N = @integrityConstraints.
blames(space(X), N)          :- space(from(_,N), X, _, _).
blames(place(G), N)          :- placedAt(from(_,N), G, _, _, _).
switch(S)                    :- blames(S, _), @functor(S) = (relation; rule; space; place).

joins(S, G) :- blames(S, N), S = relation(N,_,A,B), mayBeBetween(from(L,N), _, A, B), called(L, (A; B), X), member(G, X).

relates(relation(N,R,A,B), P, F, K) :- mayBeBetween(from(L,N), R, A, B), implies(R, P), layer(I, L), named(I, A, X), named(I, B, Y),
                                       member(G, X), member(H, Y), G != H, standIn(G, F), standIn(H, K).
relates(rule(N), P, A, B)           :- styleRelate(from(_,N), R, S, T), implies(R, P), meant(A, S, Site, _), meant(B, T, Site, _), A != B.

% To learn why a replacement does not fit a group, Solus insists on it.
switch(replaced(G)) :- G = @misfit.
:- on(replaced(G)), not used(swap(_,_,G)).

% The laws of bricks are never part of a clash. But if it ends with one of them off, that is its reason.
switch(law(studs(A,B))) :- @freesSizes = 1, relates(_, onTopOf, A, B).
switch(law(studs(A,B))) :- @freesSizes = 1, relates(_, below, B, A).
switch(law(clear(A,B))) :- @freesSizes = 1, near(A, B), not near(B, A).
switch(law(clear(A,B))) :- @freesSizes = 1, near(A, B), A < B.
shares(A, B; B, A)      :- off(law(clear(A,B))).

declares(G, N)      :- legoGroup(from(L,N), Name, _, _), called(L, Name, G).
blames(group(G), N) :- declares(G, N).

% takesFrom(G, Key, X): X is where G's sizes along an axis, or its headings, are stated.
takesFrom(G, Key, G) :- kind(G, _), own(G, Key, _).
takesFrom(G, Key, X) :- member(G, X), own(X, Key, _), not own(G, Key, _).
takesFrom(G, Key, X) :- replaces(G, Old), takesFrom(Old, Key, X), not set(G, Key, _).

blames(size(G,A), N)  :- takesFrom(G, size(A), X), size(from(L,N), Name, A, _), called(L, Name, X), stretches(G).
blames(size(G,A), N)  :- size(from(L,N), Name, A, _), called(L, Name, G).
blames(size(G,A), N)  :- declares(G, N), axis(A), not stretches(G).
blames(size(G,y), N)  :- declares(G, N), isRoof(G, _).
blames(heading(G), N) :- takesFrom(G, heading, X), facing(from(L,N), Name, _), called(L, Name, X).

% A switch that is not assumed starts out off, which leaves the solver little to do.
leftOut(group(G)) :- G = @leftOut.
{ on(S) } :- switch(S), not leftOut(S).
off(S)    :- leftOut(S).
off(S)    :- switch(S), not on(S).
