% What things are, by the ontology's `isA`, and what the styles make of them.

thing(X) :- character(X).
thing(X) :- place(X).
prop(X)  :- event(_, _, gets(X)).
prop(X)  :- needs(_, _, has(X)).
prop(X)  :- effect(_, _, gets(X)).
prop(X)  :- stated(_, styleAdd(ending(has(X)), _)).

% Without `kind`, a thing's name tells what it is: `dark_forest` is a forest.
kindOf(X, K)            :- kind(X, K).
kindOf(X, @namedKind(X)) :- thing(X), not kind(X, _).
kindOf(X, @namedKind(X)) :- prop(X), not thing(X).

% countsAs(X, K): X is K, or a sort of K.
term(X) :- isA(X, _).
term(X) :- action(X).
term(X) :- prop(X).
term(X) :- kindOf(_, X).
term(X) :- state(X).
countsAs(X, X) :- term(X).
countsAs(X, K) :- prop(X), kindOf(X, K).
countsAs(X, L) :- countsAs(X, K), isA(K, L).

% A state is whatever a character can have or be.
state(X) :- prop(X).
state(X) :- event(_, _, (gains(X); loses(X))).
state(X) :- effect(_, _, (gains(X); loses(X))).
state(X) :- needs(_, _, (is(X); lacks(X))).
state(X) :- trait(_, X).
state(X) :- stated(_, (styleAdd((trait(X); ending(is(X); lacks(X)); companion(_, X, _)), _); styleReplace(_, trait(X)))).

% `styleReplace(kind(K), kind(L))`. The closest match wins, and then the latest statement.
inStyle(S, @styleOf(S)) :- stated(S, styleReplace(_, _)).
isNewKind(K, S)     :- stated(R, styleReplace(_, kind(K))), inStyle(R, Style), inStyle(S, Style).
sortMatch(K, S, 2)  :- stated(S, styleReplace(kind(K), kind(_))).
sortMatch(K, S, 1)  :- stated(S, styleReplace(kind(Wider), kind(_))), countsAs(K, Wider), not isNewKind(K, S).
resortsKind(S, K)   :- sortMatch(K, S, Rank), (Rank, S) = #max { (R, Z) : sortMatch(K, Z, R) }.
resorts(S, X)       :- kindOf(X, K), resortsKind(S, K).
resorts(S, P)       :- place(P), kindOf(P, K), not resortsKind(_, K), stated(S, styleReplace(anywhere, _)), not isNewKind(K, S),
    S = #max { R : stated(R, styleReplace(anywhere, _)) }.
newKind(X, K)       :- resorts(S, X), stated(S, styleReplace(_, kind(K))).

% A character or a place keeps its name in the facts, and takes one of its new kinds.
{ becomes(X, K) : newKind(X, K) } = 1 :- thing(X), resorts(_, X).

% A prop is known by its kind alone. It takes the first, which then serves as the old one did.
propAs(P, Q) :- prop(P), not thing(P), resorts(_, P), Q = #min { K : newKind(P, K) }.
swapped(P)   :- prop(P), not thing(P), resorts(_, P).
propAs(P, P) :- prop(P), not swapped(P).

serves(X, K) :- state(X), countsAs(X, K).
serves(Q, Q) :- propAs(_, Q).
serves(Q, K) :- propAs(_, Q), countsAs(Q, K).
serves(Q, K) :- propAs(P, Q), countsAs(P, K).
