% Sizes and headings that a group is allowed, which it may take from a node above it.
%
% Reads    size/4, facing/3, called/3, parent/2, focus/2
% Defines  own(X, Key, V), allowed(X, Key, V)    Key is size(Axis) or `heading`

own(X, size(A), V) :- size(from(L,_), N, A, V), called(L, N, X).
own(X, heading, S) :- facing(from(L,_), N, S), called(L, N, X).

set(X, Key, V) :- own(X, Key, V).
set(X, Key, V) :- parent(X, Y), set(Y, Key, V), not own(X, Key, _).

% A replacement that leaves its heading open takes that of the group that it replaces.
allowed(X, Key, V)     :- set(X, Key, V).
allowed(F, heading, S) :- focus(swap(_,_,G), F), allowed(G, heading, S), not set(F, heading, _).
