% The events that may be added for a style. `may(T, A, What, Depth)` gathers all that could happen,
% where Depth counts the steps back from what the story or a style asked for.

may(Time, A, As, 0) :- mayKeep(Time, A, _, As).
may(Time, A, By, 0) :- mayReplace(Time, A, _, By), stays(A).

% An event for a style comes soon after the last that its subject takes part in, or else at the end.
#const reach = 2.
involves(C, L) :- event(Time, C, _), lasts(Time, _, L).
involves(C, L) :- event(Time, _, does(_, C)), lasts(Time, _, L).
exit(C, N)     :- subject(C), N = #max { 0; M : involves(C, T), numbered(T, M) }.
window(C, T)   :- exit(C, N), numbered(T, N..N+reach).
window(C, T)   :- exit(C, N), last(L), numbered(L, End), numbered(T, M), M >= N, M > End - @margin() - reach.
% For someone whom the story kills, it may come just before.
killed(C)      :- event(_, _, does(Action, C)), deadly(Action, target).
killed(C)      :- event(_, C, does(Action)), deadly(Action, actor).
window(C, T)   :- exit(C, N), killed(C), numbered(T, N-1).

% Who may do what to whom. A hostile action comes from the other side, and any other from the same.
side(C, against) :- role(C, R), antagonist(R).
side(C, for)     :- character(C), not side(C, against).
suits(B, hostile, X)  :- stays(B), side(B, Y), side(A, X), stays(A), X != Y.
suits(B, friendly, X) :- stays(B), side(B, X), side(A, X), stays(A), A != B.
mood(hostile; friendly).
able(B, Mood, X)              :- suits(B, Mood, X).
able(B, Mood, (for; against)) :- stays(B), mood(Mood), not suits(B, Mood, _).

% A large cast would give too many to choose from, so strangers act only where there is no one else.
leads(A)    :- role(A, R), protagonist(R).
knows(A, B) :- event(_, A, does(_, B)).
knows(A, B) :- event(_, B, does(_, A)).
knows(A, B) :- role(A, _), event(_, A, goes(P)), event(_, B, goes(P)).
near(A, B, Mood) :- leads(A), stays(A), A != B, able(B, Mood, X), side(A, X),
    #count { H : leads(H), knows(H, B) } = 0.
near(A, B, Mood) :- side(A, against), stays(A), A != B, leads(B), able(B, Mood, against),
    #count { V : side(V, against), knows(V, B) } = 0.
near(A, B, Mood) :- knows(A, B), stays(A), A != B, able(B, Mood, X), side(A, X).
doer(A, B, Mood) :- near(A, B, Mood).
doer(A, B, Mood) :- able(B, Mood, X), not near(_, B, Mood), side(A, X), stays(A), A != B.

moodOf(Action, hostile)  :- countsAs(Action, hostile).
moodOf(Action, friendly) :- action(Action), not countsAs(Action, hostile).

% way(C, Condition, A, What): the event would make the condition true of C.
yields(Action, Who, has(K); Action, Who, is(K)) :- allowed(Action), effect(Action, Who, (gets(X); gains(X))), serves(X, K).
yields(Action, Who, lacks(K))                   :- allowed(Action), effect(Action, Who, loses(K)).
way(C, Cond, A, does(Action, C)) :- sought(C, Cond), yields(Action, target, Cond), moodOf(Action, Mood), doer(A, C, Mood).
way(C, Cond, C, does(Action))    :- sought(C, Cond), yields(Action, actor, Cond), doneAlone(Action).
way(C, Cond, C, does(Action, B)) :- sought(C, Cond), yields(Action, actor, Cond), not doneAlone(Action),
    moodOf(Action, Mood), doer(B, C, Mood).

% Most conditions need no action: a prop is found, and a property gained or lost.
simply(has(K), gets(Q))    :- propAs(K, Q), not earned(K), not bansState(_, Q).
simply(is(K), gains(K))    :- state(K), not earned(K), not bansState(_, K).
simply(lacks(K), loses(K)) :- state(K), not lasting(K).

% `styleAdd(ending(Condition), Who)`
ending(C, Cond, S) :- stated(S, styleAdd(ending(Cond), Who)), means(Who, C), stays(C).
sought(C, Cond)    :- ending(C, Cond, _).
subject(C)         :- ending(C, _, _).
forStyle(T, A, What, S) :- ending(C, Cond, S), window(C, T), way(C, Cond, A, What).
forStyle(T, C, What, S) :- ending(C, Cond, S), window(C, T), simply(Cond, What).

% `styleAdd(does(Action), Who)` and `styleAdd(does(Action, Whom), Who)`
duty(C, Action, none, S) :- stated(S, styleAdd(does(Action), Who)), means(Who, C), stays(C).
duty(C, Action, Whom, S) :- stated(S, styleAdd(does(Action, Whom), Who)), means(Who, C), stays(C),
    means(Whom, B), stays(B), B != C.
subject(C)               :- duty(C, _, _, _).
fulfils(C, Action, none, does(Action))    :- duty(C, Action, none, _).
fulfils(C, Action, Whom, does(Action, B)) :- duty(C, Action, Whom, _), means(Whom, B), stays(B), B != C.
forStyle(T, C, What, S) :- duty(C, Action, Whom, S), allowed(Action), fulfils(C, Action, Whom, What), window(C, T).
:- duty(C, Action, Whom, _), not happens(_, C, What) : fulfils(C, Action, Whom, What).

mayAdd(T, A, What, 1) :- forStyle(T, A, What, _).
may(T, A, What, Depth) :- mayAdd(T, A, What, Depth).
