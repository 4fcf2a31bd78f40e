% `same` and `mirror` between two copies: they make the same choices, whatever their headings.
% A style may still treat them differently.
%
% Reads    facts.lp, binds/3, and each choice
% Defines  twins(G, H)  the groups or nodes G and H have one name in two such copies

paired(A, B; B, A) :- binds((same; mirror(_,_)), A, B), isCopy(A).
tiedCopies(A, B)   :- paired(A, B), copyOf(A, First), copyOf(B, First).
tiedCopies(A, B)   :- twins(A, B), copyOf(A, First), copyOf(B, First), inUse(A), inUse(B).

:- paired(A, B), isCopy(A), not stretches(B), not tiedCopies(A, B), not replaces(A, _), not replaces(B, _).

twins(G, H) :- tiedCopies(A, B), interior(A, G), interior(B, H).
twins(G, H) :- tiedCopies(A, B), inner(A, N, G), inner(B, N, H).
twins(F, K) :- twins(G, H), used(swap(L,Kit,G)), used(swap(L,Kit,H)), named(swap(L,Kit,G), N, F), named(swap(L,Kit,H), N, K).

:- twins(G, H), chosen(G), not chosen(H), not addedIn(G, _).
:- twins(G, H), used(swap(L,Kit,G)), due(H, swap(L,Kit,H)), not used(swap(L,Kit,H)).
:- twins(G, H), chosen(H), picks(G, E), not picks(H, E).
:- twins(G, H), chosen(H), turn(G, Q), not turn(H, Q).
:- twins(G, H), chosen(H), paint(G, C), not paint(H, C).

require((equal(low(G,X), low(H,X)); equal(size(G,X), size(H,X)))) :- twins(G, H), G < H, hasBox(G), hasBox(H), axis(X).
