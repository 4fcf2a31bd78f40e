% Each copy is a site: its groups are placed around an anchor of its own, as if it faced the front and
% were alone. Only its box is placed among the groups outside. So a copy costs the same wherever it
% may stand. Solus turns and moves its groups when it reads an answer.
%
% Reads    facts.lp, chosen/1, addedIn/2, removed/1, host/3, grip/2
% Defines  home(G, C)      G is a group of copy C, or replaces one
%          encloses(C, G)  the same, at any depth
%          lodges(I, S)    the added kit I is on site S
%          site/2, lodged/1, ofKit/1, inUse/1, vacated/1

home(G, C) :- inner(C, _, G), named(model, G, G), kind(G, _).
home(G, C) :- replaces(G, Old), home(Old, C).

encloses(C, G) :- inner(C, _, G), kind(G, _).
encloses(C, G) :- home(G, C).
encloses(C, G) :- encloses(C, D), encloses(D, G).

born(G, L) :- inner(C, _, G), named(model, G, G), kind(G, _), born(C, L).
ofKit(G)   :- encloses(C, G), addedIn(C, _).

% The second rule says it all. The first lets the grounder see what always holds.
chosen(Root) :- interior(C, Root), chosen(C), not swappable(swap(_,_,C)).
chosen(Root) :- interior(C, Root), chosen(C), not used(swap(_,_,C)).
inUse(C)     :- interior(C, Root), chosen(Root).

% From outside, a copy is much like a piece. Its size follows from its groups (see box.lp).
boxKind(C, Kind) :- isCopy(C), hasBox(C), kind(C, Kind).
turns(C)         :- isCopy(C), kind(C, _).
period(C, 4)     :- isCopy(C).
exclusive(C)     :- isCopy(C).
settled(C, X)    :- isCopy(C), axis(X).
hasOwnSize(C, X) :- isCopy(C), axis(X).
above(Root, C)   :- interior(C, Root).

:- focus(swap(_,_,C), F), isCopy(C), unsettled(F, _).

% What keeps the groups of a site from drifting.
underOwnAnchor(C, F)   :- anchorIn(C, _, N), member(G, @within(C,N)), standIn(G, F).
anchored(G)            :- underOwnAnchor(C, G), G <= Other : underOwnAnchor(C, Other).
spaceFor(G, X, Lo, Hi) :- spaceIn(C, _, X, Lo, Hi), home(G, C).

coordinate(@within(C,N), A, V) :- placedAtIn(C, _, N, X, Y, Z), (A, V) = (x,X; y,Y; z,Z).

mainAnchor(G) :- mainAnchor(C), home(G, C), origin(G).

% A removed group stays as a frame, so that its copy keeps its box.
removed(G) :- home(G, C), removed(C), standing(G).
needed(G)  :- home(G, _), removed(G).
vacated(G) :- home(G, C), removed(C), not hasBox(C).
isSetIn(G) :- home(G, _), removed(G), standIn(Old, G), coordinate(Old, x, _), exclusive(G).

% An added kit goes on one site, with all its hosts.
lodging(root).
lodging(C) :- isCopy(C), not addedIn(C, _), not ofKit(C).

{ lodges(I, S) : lodging(S) } = 1 :- active(I).
:- lodges(_, C), isCopy(C), not shown(C).

site(G, C) :- home(G, C).
site(G, C) :- addedIn(G, I), lodges(I, C), isCopy(C).
lodged(G)  :- home(G, _).
lodged(G)  :- addedIn(G, I), lodges(I, C), isCopy(C).

:- host(I, _, H), site(H, S), not lodges(I, S).
:- grip(I, on(A,B)), site((A; B), S), not lodges(I, S).

% It stands on a copy's groups, or is set in them, and not on its box.
:- host(_, line(R,_), C), isCopy(C), implies(R, (onTopOf; below; inside; insetIn(_))).
:- grip(I, on(A,B)), C = (A; B), isCopy(C), not addedIn(C, I).
