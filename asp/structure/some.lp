% constraint(R, A, some(Node)): the relation holds for one group under the node, which the sketch
% picks. Each group at the other end has a pick of its own, and the relations of one statement share it.
%
% Reads    constraint/4, declared/3, under/3, called/3, chosen/1
% Defines  someOf(L, End, Node)
%          between(Stamp, R, A, B)  what each constraint asks of two declared names

someOf(L, some(N), N) :- constraint(from(L,_), _, some(N), _), not declared(L, some(N), _).
someOf(L, some(N), N) :- constraint(from(L,_), _, _, some(N)), not declared(L, some(N), _).

loosely(S, R, A, B) :- constraint(S, R, A, B), S = from(L,_), someOf(L, (A; B), _).

% extends(L, End, Name): the name is the end's, or under it.
extends(L, E, N) :- someOf(L, E, N).
extends(L, E, E) :- loosely(from(L,_), _, A, B), E = (A; B), not someOf(L, E, _).
extends(L, E, N) :- extends(L, E, P), under(L, N, P).

offered(L, E, G) :- extends(L, E, G), legoGroup(from(L,_), G, _, _).

% A side of the relation is one group, or a pick among those of an end.
partner(L, E, G, one(G))   :- offered(L, E, G), not someOf(L, E, _).
partner(L, E, G, among(E)) :- offered(L, E, G), someOf(L, E, _).

mayCouple((S,P,Q), (A,G), (B,H)) :- loosely(S, _, A, B), S = from(L,_), partner(L, A, G, P), partner(L, B, H, Q), G != H.
canCouple(Key, (A,G), (B,H))     :- mayCouple(Key, (A,G), (B,H)), Key = (from(L,_),_,_),
                                  called(L, G, X), chosen(X), called(L, H, Y), chosen(Y).

{ coupled(Key, One, Other) : mayCouple(Key, One, Other) } 1 :- mayCouple(Key, _, _).
:- coupled(Key, One, Other), not canCouple(Key, One, Other).
:- canCouple(Key, _, _), not coupled(Key, _, _).

between(S, R, A, B) :- constraint(S, R, A, B), not loosely(S, R, A, B).
between(S, R, G, H) :- coupled((S,_,_), (A,G), (B,H)), loosely(S, R, A, B).

% Messages speak of every pair that a statement may relate.
mayBeBetween(S, R, A, B) :- constraint(S, R, A, B), not loosely(S, R, A, B).
mayBeBetween(S, R, G, H) :- mayCouple((S,_,_), (A,G), (B,H)), loosely(S, R, A, B).

option(Stage, pair(Key), (One,Other)) :- coupled(Key, One, Other), drawStage(host, Stage).
