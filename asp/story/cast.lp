% Who is in the retelling: those who are not removed, and the companions that a style asks for.

% A later rule that wants companions keeps those that there are.
removes(S, C) :- stated(S, styleRemove(Who)), means(Who, C),
    #count { R : stated(R, styleAdd(companion(Role, _, _), _)), role(C, Role), R > S } = 0.

% Lookalikes have the same events and the same roles. Companions are alike by nature, and do not count.
unlike(C, D) :- stated(_, styleRemove(lookalikes(_))), event(Time, C, What), character(D), not event(Time, D, What).
unlike(C, D) :- stated(_, styleRemove(lookalikes(_))), role(C, R), character(D), not role(D, R).
alike(C, D)  :- stated(_, styleRemove(lookalikes(_))), event(_, C, _), character(D), not unlike(C, D), not unlike(D, C),
    not role(C, Role) : stated(_, styleAdd(companion(Role, _, _), _)).

% Those are kept whom the story would miss most.
claim(C, (-Met, Unnamed, C)) :- alike(C, D), C != D,
    Met = #count { Time, A, Action : event(Time, A, does(Action, C)) },
    Unnamed = #count { 1 : not name(C, _) }.
removes(S, C) :- stated(S, styleRemove(lookalikes(Most))), claim(C, Own),
    #count { D : alike(C, D), claim(D, Other), Other < Own } >= Most.

gone(C)   :- removes(_, C).
stays(C)  :- character(C), not gone(C).

% A companion is someone of the story who has the trait and no other role, or else a newcomer.
% There is none if a later rule would remove them.
wantsCompanion(C, Role, Trait, Class, S) :- stated(S, styleAdd(companion(Role, Trait, Class), Who)), means(Who, C), stays(C),
    #count { R : stated(R, styleRemove(role(Role); trait(Trait))), R > S } = 0.
otherRole(X, Role)    :- wantsCompanion(_, Role, _, _, _), role(X, Other), Other != Role, not role(X, Role).
vacancy(C, Role, S)   :- wantsCompanion(C, Role, _, _, S), S = #max { R : wantsCompanion(C, Role, _, _, R) }.
newcomer(@newName(Role, N), C, S) :- vacancy(C, Role, S), N = #count { D : vacancy(D, Role, _), D <= C }.

mayAccompany(X, C, S) :- vacancy(C, Role, S), wantsCompanion(C, Role, Trait, _, S),
    hasTrait(X, Trait), stays(X), X != C, not otherRole(X, Role).
mayAccompany(X, C, S) :- newcomer(X, C, S).
{ accompanies(X, C, S) : mayAccompany(X, C, S) } = 1 :- vacancy(C, _, S).

joins(X) :- newcomer(X, C, S), accompanies(X, C, S).
recruit(X, K)      :- newcomer(X, C, S), wantsCompanion(C, _, _, Class, S), isA(K, Class).
recruit(X, Class)  :- newcomer(X, C, S), wantsCompanion(C, _, _, Class, S), not isA(_, Class).
newcomerKind(X, K) :- recruit(X, K), not resortsKind(_, K).
newcomerKind(X, L) :- recruit(X, K), resortsKind(S, K), stated(S, styleReplace(_, kind(L))).
{ becomes(X, K) : newcomerKind(X, K) } = 1 :- joins(X).

mayAppear(C) :- stays(C).
mayAppear(X) :- newcomer(X, _, _).
appears(C)   :- stays(C).
appears(X)   :- joins(X).

% Traits. Of two replacements for one, the later wins.
retrait(C, Old, S) :- stays(C), trait(C, Old), stated(S, styleReplace(trait(Old), trait(_))),
    S = #max { R : stated(R, styleReplace(trait(Old), trait(_))) }.
givenTrait(C, New, S) :- retrait(C, Old, S), stated(S, styleReplace(trait(Old), trait(New))).
givenTrait(C, T, S)   :- stated(S, styleAdd(trait(T), Who)), means(Who, C), stays(C).
givenTrait(X, T, S)   :- newcomer(X, C, S), wantsCompanion(C, _, T, _, S).
hasTrait(C, T) :- trait(C, T), not retrait(C, T, _).
hasTrait(C, T) :- givenTrait(C, T, _).
