% What becomes of each event of the original: it is kept, replaced or dropped.

% The events as they would be retold, with their props under their new names.
revised(Time, A, gets(P), gets(Q))   :- event(Time, A, gets(P)), propAs(P, Q).
revised(Time, A, loses(P), loses(Q)) :- event(Time, A, loses(P)), propAs(P, Q).
revised(Time, A, loses(P), loses(P)) :- event(Time, A, loses(P)), not prop(P).
revised(Time, A, What, What)         :- event(Time, A, What), not aboutState(What).
aboutState(gets(X); loses(X)) :- state(X).

% The parts of a deed: does(Action) or does(Action, Target).
originalDeed(Time, A, does(Action), Action, alone)     :- event(Time, A, does(Action)).
originalDeed(Time, A, does(Action, B), Action, to(B))  :- event(Time, A, does(Action, B)).

% A style bans the actions that it removes or replaces, from what it adds too.
bans(S, Action) :- stated(S, styleRemove(Target)), covers(Target, Action).
bans(S, Action) :- stated(S, styleReplace(Target, By)), covers(Target, Action), not isAllowedBy(S, Action, By).
isAllowedBy(S, Action, By) :- stated(S, styleReplace(_, By)), covers(By, Action), By != anyAction.
bansState(S, X) :- stated(S, styleRemove(gets(K); gains(K))), serves(X, K).
bans(S, Action) :- bansState(S, X), effect(Action, _, (gets(X); gains(X))).
allowed(Action) :- action(Action), not bans(_, Action).

% An action's outcome is what it brings about, harm aside. A replacement has the same outcome.
outcome(Action, Who, gains(K)) :- effect(Action, Who, gains(X)), countsAs(X, K), state(K), not harm(K).
outcome(Action, Who, loses(X)) :- effect(Action, Who, loses(X)), not harm(X).
outcome(Action, Who, gets(X))  :- effect(Action, Who, gets(X)).

replaces(S, Old) :- originalDeed(_, _, _, Old, _), bans(S, Old), stated(S, styleReplace(Target, _)), covers(Target, Old).
offered(Old, New) :- replaces(S, Old), stated(S, styleReplace(_, By)), covers(By, New), allowed(New).
differ(Old, New)  :- offered(Old, New), outcome(Old, Who, Change), not outcome(New, Who, Change).
differ(Old, New)  :- offered(Old, New), outcome(New, Who, Change), not outcome(Old, Who, Change).
% Where there is no outcome to go by, it is at least of the same sort.
akin(Old, New)    :- offered(Old, New), outcome(Old, _, _).
akin(Old, New)    :- offered(Old, New), isA(Old, Class), isA(New, Class).
standIn(Old, New) :- akin(Old, New), not differ(Old, New).
% An action that the style names is taken whatever it brings about.
standIn(Old, New) :- replaces(S, Old), stated(S, styleReplace(_, action(New))), allowed(New).

doneAlone(Action)   :- Action = @doneAlone().
doneToOther(Action) :- Action = @doneToOther().
mayReplace(Time, A, What, does(New))    :- originalDeed(Time, A, What, Old, alone), standIn(Old, New), doneAlone(New).
mayReplace(Time, A, What, does(New, B)) :- originalDeed(Time, A, What, Old, to(B)), standIn(Old, New), doneToOther(New), stays(B).
mayReplace(Time, A, What, does(New))    :- originalDeed(Time, A, What, Old, to(_)), standIn(Old, New), not doneToOther(New).

% Some events cannot stay.
cutBy(S, Time, A, What)            :- event(Time, A, What), removes(S, A).
cutBy(S, Time, A, What)            :- originalDeed(Time, A, What, _, to(B)), removes(S, B).
cutBy(S, Time, A, What)            :- originalDeed(Time, A, What, Action, _), bans(S, Action).
cutBy(S, Time, A, gets(X))         :- event(Time, A, gets(X)), bansState(S, X).
cutBy(S, Time, A, gains(X))        :- event(Time, A, gains(X)), bansState(S, X).

% A banned action may have brought about a state. If nothing takes its place that could, the character is
% spared it, and a `gains` that only spelled it out goes too.
brings(Time, A, What, A, X) :- originalDeed(Time, A, What, Action, _), effect(Action, actor, gains(X)).
brings(Time, A, What, B, X) :- originalDeed(Time, A, What, Action, to(B)), effect(Action, target, gains(X)).
mayStillBring(Time, A, What, X) :- brings(Time, A, What, _, X), mayReplace(Time, A, What, (does(New); does(New, _))),
    stays(A), effect(New, _, gains(X)).
spared(C, X, L, S) :- brings(Time, A, What, C, X), originalDeed(Time, A, What, Action, _), bans(S, Action),
    not mayStillBring(Time, A, What, X), lasts(Time, _, L).
cutBy(S, Time, C, gains(X)) :- spared(C, X, L, S), event(Time, C, gains(X)), lasts(Time, T, _), 1 { T = L; next(L, T) }.

mayKeep(Time, A, What, As) :- revised(Time, A, What, As), not cutBy(_, Time, A, What).

{ kept(Time, A, What) } :- mayKeep(Time, A, What, _).
{ replaced(Time, A, What, By) : mayReplace(Time, A, What, By) } 1 :- mayReplace(Time, A, What, _), stays(A).

happens(Time, A, As) :- kept(Time, A, What), revised(Time, A, What, As).
happens(Time, A, By) :- replaced(Time, A, _, By).
dropped(Time, A, What) :- event(Time, A, What), not kept(Time, A, What), not replaced(Time, A, What, _).
