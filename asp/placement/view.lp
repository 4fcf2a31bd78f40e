% displayedOn(D): nothing is above the group, nor in the D studs ahead of its top two plates.
%
% Reads    binds/3, faces/2, extent/3, material/2, placed/1
% Defines  require/1

sky(1000000).

keepsClear(G, box(G, whole, (fromHigh(0), fromHigh(-Sky)), whole)) :- binds(displayedOn(_), G, _), sky(Sky).

ahead(G, X, (fromHigh(0), fromHigh(-D))) :- binds(displayedOn(D), G, _), D > 0, faces(G, S), side(S, X, high, _).
ahead(G, X, (fromLow(-D), fromLow(0)))   :- binds(displayedOn(D), G, _), D > 0, faces(G, S), side(S, X, low, _).

eyeLevel(G, whole)                      :- ahead(G, _, _), extent(G, y, 1).
eyeLevel(G, (fromHigh(2), fromHigh(0))) :- ahead(G, _, _), not extent(G, y, 1).

keepsClear(G, box(G, Span, Y, whole)) :- ahead(G, x, Span), eyeLevel(G, Y).
keepsClear(G, box(G, whole, Y, Span)) :- ahead(G, z, Span), eyeLevel(G, Y).

blocks(G, Box)    :- present(G), material(G, Box).
blocks(G, box(G)) :- present(G), placed(G).

% A kit does not get in its own way.
together(A, B) :- named(I, _, A), named(I, _, B), I != model.

require(apart(Clear, Box)) :- keepsClear(A, Clear), site(A, S), site(B, S), blocks(B, Box), A != B, not together(A, B).
