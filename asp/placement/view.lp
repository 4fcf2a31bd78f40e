% displayedOn(D): nothing is above the group, nor in the D studs ahead of its top two plates.
%
% Reads    binds/3, faces/2, material/2, placed/1
% Defines  require/1

sky(1000000).

keepsClear(G, box(G, whole, (fromHigh(0), fromHigh(-Sky)), whole)) :- binds(displayedOn(_), G, _), sky(Sky).

ahead(G, X, (fromHigh(0), fromHigh(-D))) :- binds(displayedOn(D), G, _), D > 0, faces(G, S), side(S, X, high, _).
ahead(G, X, (fromLow(-D), fromLow(0)))   :- binds(displayedOn(D), G, _), D > 0, faces(G, S), side(S, X, low, _).

keepsClear(G, box(G, Span, (fromHigh(2), fromHigh(0)), whole)) :- ahead(G, x, Span).
keepsClear(G, box(G, whole, (fromHigh(2), fromHigh(0)), Span)) :- ahead(G, z, Span).

blocks(G, Box)    :- material(G, Box).
blocks(G, box(G)) :- placed(G).

% A kit does not get in its own way.
together(A, B) :- named(I, _, A), named(I, _, B), I != model.

require(apart(Clear, Box)) :- keepsClear(A, Clear), blocks(B, Box), A != B, not together(A, B).
