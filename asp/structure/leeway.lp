% What Solus allows only after a solve without it has failed. A request that needs none of this
% grounds none of it.
%
%   colours          a style's colour may give way (colours.lp)
%   bond(I), slopes  a kit may be bonded to a side, or stand on a sloped figure (placement/)
%   room(L, Kit)     a kit that was held in reserve is used (room.lp)
%   relations        the styles' relations must leave every group tied and sized
%   unrelated        no styleRelate holds, which shows the kits that those keep out
%   needs(Kit)       such a kit must be used: added(L, K), or copyOf(G) for a replacement
%   open             what gives way is yet to be chosen (negotiate/)
%   givesWay(What), prop(R, G, H)   what was chosen there
%
% Reads    standIn/2, hasBox/1, known/1, untied/2, unsettled/2, mayMatch/2, concession/3
% Defines  leeway(What), lapsed(Source, R, A, B), propped(R, A, B), remainder(R, Part),
%          atStake(Kit), rides(G)

leeway(What)   :- What = @leeway.
givesWay(What) :- leeway(givesWay(What)).
prop(R, G, H)  :- leeway(prop(R,G,H)).

% A relation to a group of a kit can always be met by doing without the kit. That must not be how
% the model wins.
relateTarget(S; T) :- styleRelate(_, _, S, T).
mayRelate(G)       :- relateTarget(T), mayMatch(G, T).
mayRelate(G)       :- relateTarget(T), replaces(G, Old), placeLabel(Old, T, _).

atStake(I)           :- mayRelate(G), addedIn(G, I).
atStake(copyOf(Old)) :- mayRelate(G), replaces(G, Old).

off(rule(N)) :- leeway(unrelated), styleRelate(from(_,N), _, _, _).

used(added(L,K)) :- leeway(needs(added(L,K))), layer(added(L,K), L).
:- leeway(needs(copyOf(G))), concession(_, unreplaced(G), _).

% A kit that may be skipped rides on the model, and places nothing of it.
rides(G) :- addedIn(G, I), not leeway(needs(I)).

% A relation's source is `model` for a constraint, `added` for a line of styleAdd, or the statement
% of a styleRelate. It takes along those that include it.
lapsed(Source, R, A, B)              :- givesWay(relation(Source,R,G,H)), standIn(G, A), standIn(H, B).
lapsed(Source, standsOn, A, B)       :- lapsed(Source, onTopOf, A, B).
lapsed(Source, displayedOn(D), A, B) :- lapsed(Source, standsOn, A, B), known(displayedOn(D)).

displaced(R, A, B) :- lapsed(model, R, A, B).
off(heading(G))    :- givesWay(heading(G)).
off(place(G))      :- givesWay(place(G)).

% A prop is a relation that no file states. It holds a group in the stead of one that gave way.
propped(R, A, B) :- prop(R, G, H), standIn(G, A), standIn(H, B), hasBox(A), hasBox(B).
binds(R, A, B)   :- propped(R, A, B).

% One axis of an offset can outlast the others.
remainder(relativePos(X,Y,Z), relativePos(P,Q,R)) :- leeway(relations), implies(_, relativePos(X,Y,Z)),
    (P,Q,R) = (X,any,any; any,Y,any; any,any,Z), (P,Q,R) != (any,any,any).
remainder(relativeSize(X,Y,Z), relativeSize(P,Q,R)) :- leeway(relations), implies(_, relativeSize(X,Y,Z)),
    (P,Q,R) = (X,any,any; any,Y,any; any,any,Z), (P,Q,R) != (any,any,any).
known(Part) :- remainder(_, Part).

% The last resort is a tether: a gap of at most D along one axis. At -1 the boxes overlap along it.
slack(-1) :- leeway(relations).
slack(D)  :- leeway(relations), implies(_, distanceApart(D)).

bounds(tether(X,D), X) :- slack(D), axis(X).
demands(tether(X,D), A, B, less(low(G,X), sum(high(H,X), D + 1))) :- propped(tether(X,D), A, B), (G, H) = (A,B; B,A).

% The model alone ties and sizes its groups, so a sketch in which it does not is no mistake of its own.
forModel(F) :- leeway(relations), named(model, G, G), standIn(G, F).
forModel(F) :- leeway(needs(_)), hasBox(F), not rides(F).
:- forModel(F), untied(F, X), not spaceFor(F, X, _, _).
:- forModel(F), unsettled(F, _).
