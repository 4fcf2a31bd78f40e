% Two volumes side by side are bonded if one brick can lie in both. A brick has one colour, so
% either they are of one colour, or it reaches into a cell that no one can see.
%
% Reads    grip/2, propped/3, shape/2, wall/2, material/2, cuts/2, groupColor/2
% Defines  require/1

% A lies against side S of B.
bonded(A, B, S) :- grip(_, side(A,B,S)).
bonded(A, B, S) :- propped(bond(S), A, B).

require(equal(low(A,X), high(B,X))) :- bonded(A, B, S), side(S, X, high, _).
require(equal(high(A,X), low(B,X))) :- bonded(A, B, S), side(S, X, low, _).

% Each of the two, with the other, the end of its own box at which they meet, and the two axes.
party((A,B), B, A, End, X, Across) :- bonded(A, B, S), side(S, X, End, Across).
party((A,B), A, B, End, X, Across) :- bonded(A, B, S), side(S, X, Far, Across), End = (low; high), End != Far.

% These shapes have a flat face of plain bricks, up to so many plates from the top.
plainBelow(G, 0) :- party(_, G, _, _, _, _), shape(G, (solid; hollow(_))).
plainBelow(G, 1) :- party(_, G, _, _, _, _), shape(G, tiled).
plainBelow(G, 3) :- party(_, G, _, _, _, _), shape(G, battlements).
:- party(_, G, _, _, _, _), not plainBelow(G, _).

% A hidden cell has material all round it: a margin of one cell on the face, and one behind it.
{ hides((A,B), (A; B)) } 1 :- bonded(A, B, _).
margin(Pair, G, 1) :- hides(Pair, G).
margin(Pair, G, 0) :- party(Pair, G, _, _, _, _), not hides(Pair, G).

:- bonded(A, B, _), not hides((A,B), _), groupColor(A, C), not groupColor(B, C).
:- hides((A,B), _), groupColor((A; B), C), @isOpaque(C) = 0.
:- hides(_, G), wall(G, 1).

seam(Pair, G, box(G, Span, (fromLow(M), fromHigh(Top + M)), Span)) :-
    margin(Pair, G, M), plainBelow(G, Top), Span = (fromLow(M), fromHigh(M)).

require(overlap(P, Q, (y; Across)))  :- party((A,B), A, B, _, _, Across), seam((A,B), A, P), seam((A,B), B, Q).
require(less(Top + 2*M, size(G,y)))  :- margin(_, G, M), plainBelow(G, Top).
require(less(2, size(G,Across)))     :- hides(Pair, G), party(Pair, G, _, _, _, Across).
require(less(1, size(G,X)))          :- hides(Pair, G), party(Pair, G, _, _, X, _).

% Plates side by side do not hold each other, so each row of a single layer must reach the host.
require(within(P, Q, Across)) :- party((A,B), A, B, _, _, Across), sized(A, y, 1), seam((A,B), A, P), seam((A,B), B, Q).
:- bonded(A, _, _), sized(A, y, 1), wall(A, _).

% behind(Pair, H, M, Box): the cells of H that its partner lies against, and M more to each side and behind.
past(high, M, (fromHigh(0), fromHigh(-1 - M)); low, M, (fromLow(-1 - M), fromLow(0))) :- M = 0..1, bonded(_, _, _).
behind(Pair, H, M, Box) :- party(Pair, G, H, End, X, _), past(End, M, Depth), Wide = (fromLow(-M), fromHigh(-M)),
                           (X, Box) = (x, box(G, Depth, Wide, Wide); z, box(G, Wide, Wide, Depth)).

% No hole is there, and no third volume that could give those cells its colour.
require(apart(Box, box(C))) :- margin(Pair, H, M), behind(Pair, H, M, Box), cuts(C, H).
require(apart(Box, Third))  :- behind((A,B), H, 0, Box), site(H, S), site(C, S), material(C, Third), C != A, C != B,
                               groupColor(C, Colour), not groupColor(H, Colour).
