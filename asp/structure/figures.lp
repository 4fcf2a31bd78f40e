% Volumes whose shape is given cell by cell, such as a voxel file. It settles their size.
%
% Reads    legoGroup/4, called/3, focus/2, modelColour/2, claim/2, shadedBy/2
% Defines  figure(G, Statement, Shape), trait(G, Trait), repainted(G), keepsHues(G)

described(G, N, Shape, Trait) :- legoGroup(from(L,N), Name, volume(Shape), _), called(L, Name, G),
                                 Trait = @traits(N, Shape).

figure(G, N, Shape) :- described(G, N, Shape, _).
offers(G, Trait)    :- described(G, _, _, Trait).

% A solid that replaces a figure, and has no size of its own, takes its cells.
moulded(F, G)       :- focus(swap(_,_,G), F), kind(F, volume(solid)), not set(F, size(_), _).
figure(F, N, Shape) :- moulded(F, G), figure(G, N, Shape).
offers(F, Trait)    :- moulded(F, G), offers(G, Trait).

% A figure that has a front is turned as a piece is.
turns(G)        :- offers(G, toward(_,_)).
period(G, 4)    :- offers(G, toward(_,_)).
trait(G, Trait) :- offers(G, Trait), @functor(Trait) != toward.
trait(G, Trait) :- offers(G, toward(S,Trait)), faces(G, S).

extent(G, X, V)     :- trait(G, size(X,V)).
libraryColour(G, C) :- trait(G, colour(C)).

% A figure keeps its own colours unless the model or a style gives it one. A palette changes each.
keepsHues(G) :- trait(G, hue(_)), shadedBy(G, _), not modelColour(G, _).
repainted(G) :- figure(G, _, _), modelColour(G, _).
repainted(G) :- figure(G, _, _), takesColour(G).
repainted(G) :- figure(G, _, _), claim(G, _), not keepsHues(G).
