% Boxes can share a centre only if both sizes are odd or both are even. The inequalities say so too,
% but the solver would learn it anew at each position, and here the ranges are wide.
%
% Reads    binds/3, sized/3

isOdd(G, X) :- sized(G, X, V), V \ 2 = 1.

:- binds(centered(X), A, B), isOdd(A, X), not isOdd(B, X).
:- binds(centered(X), A, B), isOdd(B, X), not isOdd(A, X).
