% Where each size comes from: a list of options, a roof's span, or another group's size.
%
% Reads    own/3, allowed/3, extent/3, binds/3
% Defines  sizeOption(G, Axis, V), listed(G, Axis), pitched(G, Shape),
%          sizeGap(A, B, Axis, D), unsettled(G, Axis)

stretches(G) :- kind(G, volume(_)), not figure(G, _, _).

% A volume takes the sizes that its kit leaves open from the group that it replaces.
takesSize(F, G, X) :- focus(swap(_,_,G), F), stretches(F), axis(X), not allowed(F, size(X), _).

isRoof(G, Shape)  :- kind(G, volume(Shape)), @height(Shape, 1, 1) > 0.
pitched(G, Shape) :- isRoof(G, Shape).
pitched(F, Shape) :- takesSize(F, G, y), pitched(G, Shape), not isRoof(F, _).
follows(G, y)     :- pitched(G, _).

sizeOption(G, X, V) :- extent(G, X, V).
sizeOption(G, X, V) :- stretches(G), own(G, size(X), V).
sizeOption(G, X, V) :- stretches(G), allowed(G, size(X), V), not follows(G, X).
sizeOption(F, X, V) :- takesSize(F, G, X), sizeOption(G, X, V), not follows(F, X).

listed(G, X) :- sizeOption(G, X, _).

:- hasBox(G), extent(G, X, V), own(G, size(X), _), not own(G, size(X), V), not off(size(G,X)).

growth(R, A, D) :- known(R), R = relativeSize(X,Y,Z), (A, D) = (x,X; y,Y; z,Z), D != any.

sizeGap(A, B, X, D) :- binds(R, A, B), growth(R, X, D).
sizeGap(A, B, X, 0) :- binds(mirror(_,_), A, B), axis(X).
sizeGap(A, B, X, 0) :- binds(same, A, B), kind(G, volume(_)), G = (A; B), not lends(_, G), axis(X).

settled(G, X) :- listed(G, X).
settled(G, y) :- pitched(G, _), settled(G, x), settled(G, z).
settled(A, X) :- sizeGap(A, B, X, _), settled(B, X).
settled(B, X) :- sizeGap(A, B, X, _), settled(A, X).

unsettled(G, X) :- hasBox(G), axis(X), not settled(G, X), not follows(G, X).
