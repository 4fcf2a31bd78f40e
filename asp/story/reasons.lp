% Why each fact was added or removed: because(Fact, Reason, S), where S is the style's statement
% behind it, or `none` if the story was at fault. `supplants(New, Old)` pairs the two sides of a replacement.

ofCharacter(C, character(C))      :- character(C).
ofCharacter(C, name(C, Text))     :- name(C, Text).
ofCharacter(C, gender(C, G))      :- gender(C, G).
ofCharacter(C, role(C, R))        :- role(C, R).
ofCharacter(C, trait(C, T))       :- trait(C, T).
ofCharacter(C, kind(C, K))        :- kind(C, K).
because(Fact, style, S) :- removes(S, C), ofCharacter(C, Fact).

because(character(X), style, S)   :- joins(X), newcomer(X, _, S).
because(kind(X, K), style, S)     :- becomes(X, K), newcomer(X, _, S).
because(kind(X, K), style, S)     :- becomes(X, K), resorts(S, X).
because(role(X, R), style, S)     :- accompanies(X, C, S), vacancy(C, R, S).
because(trait(C, T), style, S)    :- givenTrait(C, T, S).
because(trait(C, T), style, S)    :- retrait(C, T, S).
because(name(C, Text), style, S)  :- names(S, C, _), dealtName(C, Text).
because(gender(C, G), style, S)   :- names(S, C, _), retold(gender(C, G)).
because(isA(Q, K), style, S)      :- retold(isA(Q, K)), propAs(P, Q), resorts(S, P).
supplants(name(C, New), name(C, Old))   :- name(C, Old), dealtName(C, New).
supplants(kind(X, New), kind(X, Old))   :- kind(X, Old), becomes(X, New), not gone(X).
supplants(trait(C, New), trait(C, Old)) :- retrait(C, Old, S), stated(S, styleReplace(trait(Old), trait(New))).

% Events that a style asks for, or rules out.
unreplaced(Time, A, What, S) :- dropped(Time, A, What), originalDeed(Time, A, What, Old, Party), replaces(S, Old),
    stays(A), stays(B) : Party = to(B), character(B).
because(event(Time, A, What), unreplaced, S) :- unreplaced(Time, A, What, S).
because(event(Time, A, What), style, S) :- cutBy(S, Time, A, What), not unreplaced(Time, A, What, _).
because(event(T, A, What), style, S)    :- added(T, A, What), forStyle(T, A, What, S).
because(event(Time, A, By), style, S)   :- replaced(Time, A, What, By), originalDeed(Time, A, What, Old, _), replaces(S, Old).
because(event(Time, A, As), style, S)   :- revised(Time, A, (gets(P); loses(P)), As), resorts(S, P).
supplants(event(Time, A, By), event(Time, A, What)) :- replaced(Time, A, What, By).
supplants(event(Time, A, As), event(Time, A, What)) :- kept(Time, A, What), revised(Time, A, What, As), What != As.

% Events that follow from those.
askedBy(Time, A, What, S)    :- happens(Time, A, What), because(event(Time, A, What), _, S).
askedBy(Time, A, What, none) :- kept(Time, A, What).
neededFor(C, Cond, T, Action, S) :- askedBy(Time, A, What, S), requires(Time, A, What, C, Cond),
    deed(Time, A, What, Action, _), lasts(Time, T, _).
because(event(U, B, Repair), precondition(Action), S) :- added(U, B, Repair),
    enables(U, B, Repair, C, Cond, T), neededFor(C, Cond, T, Action, S).

metFor(A, B, T, S; B, A, T, S) :- askedBy(Time, A, does(_, B), S), A != B, within(T, Time).
because(event(T, A, goes(P)), meeting(B), S) :- added(T, A, goes(P)), metFor(A, B, T, S).
because(event(T, X, goes(P)), company(C), S) :- added(T, X, goes(P)), accompanies(X, C, S).
because(event(Time, X, goes(P)), company(C), S) :- dropped(Time, X, goes(P)), accompanies(X, C, S).

lostUse(C, P, S) :- wasNeeded(_, C, P), serves(P, K), originalDeed(Time, A, What, Action, _), cutBy(S, Time, A, What),
    needs(Action, _, has(K)), 1 { A = C; What = does(Action, C) }.
because(event(Time, C, What), unneeded, none) :- idle(Time, C, What).
because(event(Time, C, What), unneeded, S)    :- idle(Time, C, What), revised(Time, C, What, _),
    What = (gets(P); loses(P)), lostUse(C, P, S).

#show because/3.
#show supplants/2.
