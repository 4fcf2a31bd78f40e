% Names. A pool is dealt like a pack of cards: one choice says where it is cut, and each character has
% a seat. So no two share a name, and a large cast does not make the space too large to list.

means(anyone, X, newcomer)  :- newcomer(X, _, _).
means(role(R), X, newcomer) :- newcomer(X, C, S), vacancy(C, R, S).
means(Who, C, own)          :- means(Who, C), stays(C).

% A rule that replaces names leaves nothing for one that adds them.
mayName(1, S, C, Pool) :- stated(S, styleAdd(name(Pool), Who)), means(Who, C, _), not name(C, _).
mayName(2, S, C, Pool) :- stated(S, styleReplace(Who, name(Pool))), means(Who, C, _),
    not givenName(Pool, _, Text) : name(C, Text).
names(S, C, Pool) :- mayName(Rank, S, C, Pool), (Rank, S, Pool) = #max { (N, R, P) : mayName(N, R, C, P) }.

% Someone with no gender has the usual one for their kind, or else is dealt one.
knownGender(C, G) :- names(_, C, _), gender(C, G).
knownGender(C, G) :- names(_, C, _), not gender(C, _), kindOf(C, K), G = #min { H : usualGender(L, H), countsAs(K, L) }, G < #sup.
undecided(C)      :- names(_, C, _), not knownGender(C, _).

suit(C, G)       :- names(_, C, Pool), knownGender(C, G), givenName(Pool, G, _).
suit(C, neutral) :- names(_, C, Pool), knownGender(C, G), not givenName(Pool, G, _).
seat(C, N) :- suit(C, G), N = #count { D : suit(D, G), D < C }.
seat(C, First + N) :- undecided(C), N = #count { D : undecided(D), D < C },
    First = #max { 0; Seats : seatsOf(_, Seats) }.
seatsOf(G, N) :- suit(_, G), N = #count { D : suit(D, G) }.

packSize(N) :- names(_, _, Pool), givenName(Pool, G, _), N = #count { Text : givenName(Pool, G, Text) }.
{ cut(0..N-1) } = 1 :- N = #max { Size : packSize(Size) }, packSize(_).

dealtGender(C, female) :- undecided(C), seat(C, N), cut(K), (N + K) \ 2 = 0.
dealtGender(C, male)   :- undecided(C), seat(C, N), cut(K), (N + K) \ 2 = 1.

dealtName(C, @dealt(Pool, G, N, K)) :- names(_, C, Pool), suit(C, G), seat(C, N), cut(K).
dealtName(C, @dealt(Pool, G, N, K)) :- names(_, C, Pool), undecided(C), seat(C, N), cut(K), dealtGender(C, G).
:- names(_, C, _), appears(C), not dealtName(C, _).
