% The round shapes, and the others whose outline follows from their size. Solus works out a few boxes
% and patches for each size that such a shape can have, from the same cells that it builds.
%
% Reads    shape/2, sized/3, binds/3
% Defines  material/2, studs/2, sockets/2, masonry/2, require/1

shapedBy(G, X, @dependsOn(Shape, X)) :- shape(G, Shape), axis(X).

% Along an axis that only stretches a shape, one size stands for all.
gauge(G, X, V) :- shapedBy(G, X, 1), sized(G, X, V).
gauge(G, X, 1) :- shapedBy(G, X, 0).

form(G, Trait) :- shape(G, Shape), gauge(G, x, X), gauge(G, y, Y), gauge(G, z, Z), Trait = @form(Shape, X, Y, Z).

material(G, box(G, X, Y, Z))    :- form(G, block(X,Y,Z)).
studs(G, box(G, X, whole, Z))   :- form(G, stud(X,Z)).
sockets(G, box(G, X, whole, Z)) :- form(G, socket(X,Z)).

% An arch needs two piers and an opening.
:- shape(G, roundArch(X)), side(_, X, _, Across), sized(G, Across, 1..2).
:- shape(G, roundArch(_)), sized(G, y, 1..2).

% What is set in a round wall keeps to where that is nearly flat, and gets a flat surround.
masonry(G, box(G)) :- form(G, corner(_)).

require(within(box(A), box(B, Span, whole, Span), X)) :-
    binds(insetIn(S), A, B), side(S, _, _, X), form(B, corner(N)), Span = (fromLow(N), fromHigh(N)).
require(within(box(A), box(B, Span, whole, Span), (x; z))) :-
    binds(inside, A, B), form(B, core(N)), Span = (fromLow(N), fromHigh(N)).
