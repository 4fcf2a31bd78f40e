% The props that go: those that an action of the original needed, and none of the retelling does.

originalNeed(T, A, K) :- originalDeed(Time, A, _, Action, _), needs(Action, actor, has(K)), lasts(Time, T, _).
originalNeed(T, B, K) :- originalDeed(Time, _, _, Action, to(B)), needs(Action, target, has(K)), lasts(Time, T, _).
wasNeeded(Time, C, P) :- event(Time, C, gets(P)), lasts(Time, F, _), serves(P, K), originalNeed(T, C, K), F <= T.
isNeeded(Time, C, P)  :- wasNeeded(Time, C, P), lasts(Time, F, _), serves(P, K), needed(C, has(K), T), F <= T.
isNeeded(Time, C, P)  :- wasNeeded(Time, C, P), serves(P, K), ending(C, has(K), _).
idle(Time, C, gets(P))  :- wasNeeded(Time, C, P), not isNeeded(Time, C, P).
idle(Time, C, loses(P)) :- event(Time, C, loses(P)), wasNeeded(_, C, P), idle(Got, C, gets(P)) : event(Got, C, gets(P)).
:- idle(Time, C, What), kept(Time, C, What).
