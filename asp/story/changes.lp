% The retelling, and what makes it the least change.

retold(title(Text))       :- title(Text).
retold(character(C))      :- appears(C).
retold(place(P))          :- place(P).
retold(name(P, Text))     :- place(P), name(P, Text).
retold(name(C, Text))     :- stays(C), name(C, Text), not names(_, C, _).
retold(name(C, Text))     :- appears(C), dealtName(C, Text).
retold(gender(C, G))      :- stays(C), gender(C, G).
retold(gender(C, G))      :- appears(C), knownGender(C, G).
retold(gender(C, G))      :- appears(C), dealtGender(C, G).
retold(role(C, R))        :- stays(C), role(C, R).
retold(role(X, R))        :- accompanies(X, C, S), vacancy(C, R, S).
retold(trait(C, T))       :- appears(C), hasTrait(C, T).
retold(kind(X, K))        :- kind(X, K), not gone(X), not resorts(_, X).
retold(kind(X, K))        :- becomes(X, K), not gone(X).
retold(event(T, A, What)) :- happens(T, A, What).

% So that the retelling can be read again without the style.
retold(isA(Q, K)) :- happens(_, C, gets(Q)), needed(C, has(K), _), serves(Q, K), Q != K, not countsAs(Q, K).

% First, as few events are lost as can be. A companion's own journeys, and idle props, are no loss.
excused(Time, X, goes(P)) :- event(Time, X, goes(P)), accompanies(X, _, _).
excused(Time, C, What)    :- idle(Time, C, What).
:~ dropped(Time, A, What), not excused(Time, A, What). [1@4, Time, A, What]

% Then there are as few newcomers and last resorts, and then as few facts are changed.
:~ joins(X). [1@3, X]
:~ added(T, A, What), deed(T, A, What, Action, _), lastResort(Action). [1@3, T, A, What]
:~ added(T, A, What). [1@2, T, A, What]
:~ dropped(Time, X, goes(P)). [1@2, Time, X, dropped(P)]
:~ retold(role(X, R)), not role(X, R). [1@2, X, R]

% Among equal changes, the better story wins.
addedDeed(T, A, What) :- added(T, A, What), deed(T, A, What, _, _).
busy(T, A; T, B) :- kept(Time, A, does(_, B)), within(T, Time).
busy(T, A)       :- kept(Time, A, does(_)), within(T, Time).
% It stays within its own times, and a hero does the deed, at a time when they are free.
:~ added(T, A, What), spare(T). [2@1, T, A, What, spare]
:~ added(T, A, What), spare(T), not 1 { ownMoment(U) : next(U, T); ownMoment(U) : next(T, U) }. [1@1, T, A, What, far]
:~ addedDeed(T, A, What), not leads(A). [4@1, T, A, What, bystander]
:~ addedDeed(T, A, What), busy(T, A). [1@1, T, A, What, busy]
% Those who did one thing together still do.
:~ replaced(Time, A, What, By), replaced(Time, B, What, Other), A < B, By != Other. [1@1, Time, A, B, What]
% A prop or a property comes ahead of its use.
:~ added(T, C, What), enables(T, C, What, C, Cond, T), needed(C, Cond, T), ownMoment(U), next(U, T). [1@1, T, C, What, late]
% An ending that takes no action comes at the end.
:~ added(T, C, What), forStyle(T, C, What, _), simply(_, What), ownMoment(U), next(T, U). [1@1, T, C, What, early]
% What the original did by itself still happens where it did.
wasAt(Time, A, P) :- event(Time, A, does(_)), lasts(Time, T, _), event(Since, A, goes(P)), lasts(Since, F, _),
    F = #max { U : event(Other, A, goes(_)), lasts(Other, U, _), U <= T }.
:~ kept(Time, A, does(Action)), wasAt(Time, A, P), lasts(Time, T, _), not at(A, P, T). [1@1, Time, A, Action, displaced]

% The seed says which of the best retellings is found first. Additions are ruled out in its
% order, which suits a search for few of them.
#heuristic cut(K).                      [@luck(cut(K)), true]
#heuristic becomes(X, K).               [@luck(X, K), true]
#heuristic accompanies(X, C, S).        [@luck(X, C), true]
#heuristic replaced(Time, A, What, By). [@luck(Time, A, By), true]
#heuristic added(T, A, What).           [@luck(T, A, What), false]

#project retold/1.
#show retold/1.
