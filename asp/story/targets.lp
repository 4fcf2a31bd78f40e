% Whom and what a style's targets mean. They are matched against the original story.

target(X) :- stated(_, (styleAdd(_, X); styleAdd(does(_, X), _); styleRemove(X); styleReplace(X, _); styleReplace(_, X))).
target(X; Y) :- target(both(X, Y)).

% means(Target, Character)
means(anyone, C)       :- character(C).
means(character(C), C) :- character(C).
means(role(R), C)      :- role(C, R).
means(trait(T), C)     :- trait(C, T).
means(gender(G), C)    :- gender(C, G).
means(kind(K), C)      :- character(C), kindOf(C, Own), countsAs(Own, K).
means(both(X, Y), C)   :- target(both(X, Y)), means(X, C), means(Y, C).

% covers(Target, Action)
level(A, V) :- stated(S, violence(A, V)), S = #max { R : stated(R, violence(A, _)) }.
level(A, 0) :- action(A), not violence(A, _).
covers(anyAction, A)           :- action(A).
covers(action(K), A)           :- action(A), countsAs(A, K).
covers(violence(Low, High), A) :- target(violence(Low, High)), level(A, V), Low <= V, V <= High.
covers(causes(K), A)           :- effect(A, _, (gains(X); gets(X))), countsAs(X, K).
covers(both(X, Y), A)          :- target(both(X, Y)), covers(X, A), covers(Y, A).

% For the note on additions that are for no one.
matched(S) :- stated(S, styleAdd(_, Who)), means(Who, _).
