% The box of a copy, and what it offers to the groups outside.
%
% The root of a copy has variables too: the least box around its groups, on its own site. The copy's box
% is that one, turned. outside(C, Root, Side, Box) is where a box of the site is, once C faces Side.
%
% Reads    facts.lp, sites.lp, range/3, faces/2, studs/2, sockets/2, near/2, blocks/2
% Defines  bounding(Root), flush(G, Axis, End), turning/4, and more of placement/

% turning(Side, AxisWithin, AxisOutside, Direction)
turning(front, x, x, 1;  front, z, z, 1).
turning(right, x, z, 1;  right, z, x, -1).
turning(rear,  x, x, -1; rear,  z, z, -1).
turning(left,  x, z, -1; left,  z, x, 1).
turning(S, y, y, 1) :- quarter(S, _).

bounding(Root) :- interior(C, Root), hasBox(C).
placed(C)      :- isCopy(C), hasBox(C).
cuts(C, B)     :- isCopy(C), enters(C, B), shape(B, _).

require(equal(size(Root,X), size(C,Y))) :- interior(C, Root), hasBox(C), faces(C, S), turning(S, X, Y, _).
:- isCopy(C), sized(C, X, V), own(C, size(X), _), not own(C, size(X), V), not off(size(C,X)).

% Every group is within the box, and some group is flush with each face. The ranges rule most out:
% G keeps within what it spans, and the box always holds what it covers.
boxed(G, Root) :- home(G, C), interior(C, Root), hasBox(C), hasBox(G).
require(within(box(G), box(Root), X)) :- boxed(G, Root), axis(X).

spans(G, X, A, B + V)       :- range(low(G,X), A, B), range(size(G,X), _, V).
covers(Root, X, A, P + Q)   :- bounding(Root), range(low(Root,X), P, A), range(size(Root,X), Q, _).
reaches(G, Root, X, A, B)   :- boxed(G, Root), spans(G, X, A, B).
mayFlush(G, Root, X, low)   :- reaches(G, Root, X, A, _), covers(Root, X, P, _), A <= P.
mayFlush(G, Root, X, high)  :- reaches(G, Root, X, _, B), covers(Root, X, _, Q), B >= Q.

{ flush(G, X, End) } :- mayFlush(G, _, X, End).
require(equal(low(G,X), low(Root,X)))   :- mayFlush(G, Root, X, low), flush(G, X, low).
require(equal(high(G,X), high(Root,X))) :- mayFlush(G, Root, X, high), flush(G, X, high).
require(less(low(Root,X), low(G,X)))    :- mayFlush(G, Root, X, low), not flush(G, X, low).
require(less(high(G,X), high(Root,X)))  :- mayFlush(G, Root, X, high), not flush(G, X, high).

reached(C, X, End) :- home(G, C), flush(G, X, End).
:- interior(C, Root), hasBox(C), range(low(Root,X), _, _), End = (low; high), not reached(C, X, End), not opaque(C).

% Those groups give it its studs and sockets.
studs(C, outside(C,Root,S,Box))   :- home(G, C), interior(C, Root), faces(C, S), flush(G, y, high), studs(G, Box).
sockets(C, outside(C,Root,S,Box)) :- home(G, C), interior(C, Root), faces(C, S), flush(G, y, low), sockets(G, Box).

% In the search for a clash, a copy that lacks some of its groups is a block of any size that it can have.
% It has studs and sockets all over, if it can have any.
opaque(C)          :- home(G, C), off(group(G)).
lacks(C, What)     :- (C, What) = @bareFaces.
studs(C, box(C))   :- opaque(C), hasBox(C), not lacks(C, studs).
sockets(C, box(C)) :- opaque(C), hasBox(C), not lacks(C, sockets).

% An added kit meets only the groups of its site, and keeps over the copy's footprint.
shares(A, B) :- near(A, B), addedIn((A; B), _), site(A, S), not site(B, S).

guest(K, C, box(K)) :- addedIn(K, _), present(K), site(K, C), isCopy(C).
require(within(box(K), box(Root), (x; z))) :- guest(K, C, box(K)), interior(C, Root).

% It may stand out above or below, where the groups outside leave room.
juts(K, C, outside(C,Root,S,Box)) :- guest(K, C, Box), interior(C, Root), faces(C, S).
guest(K, D, Box)                  :- juts(K, C, Box), home(C, D).

beside(C, B)          :- juts(_, C, _), site(C, S), site(B, S), B != C.
stretch(C, B, X, U, V) :- beside(C, B), spans(B, X, U, V).
level(C, B, X)        :- stretch(C, B, X, U, V), spans(C, X, P, Q), P < V, U < Q.
overlies(C, B)        :- level(C, B, x), level(C, B, z), not enters(C, B).

require(apart(Box, Other))      :- juts(_, C, Box), overlies(C, B), blocks(B, Other).
require(within(Box, box(C), y)) :- juts(_, C, Box), enters(C, _).

look(G, site(C)) :- addedIn(G, _), hasBox(G), site(G, C), isCopy(C).
