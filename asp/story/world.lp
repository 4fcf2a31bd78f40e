% Where everyone is and what they have and are, from moment to moment.
%
% Within a moment, those who move do so first. Then come the actions, which can use what is got or
% gained in that moment. Their effects, and what is lost, tell from the next moment on.

% A character's beats are the moments at which anything could concern them. Nothing changes in between.
beat(C, F; C, L) :- may(Time, C, _, _), lasts(Time, F, L).
beat(C, T) :- mayMove(C, T).
beat(C, T) :- mayAppear(C), last(T).
beat(C, T) :- mayFollow(X, C), mayMove(X, T).
nextBeat(C, T, U) :- beat(C, T), not last(T), U = #min { V : beat(C, V), V > T }.
firstBeat(C, T)   :- beat(C, T), not nextBeat(C, _, T).

% Places.
moves(C, P, T) :- happens(Time, C, goes(P)), lasts(Time, T, _).
moves(C, T)    :- moves(C, _, T).
at(C, P, T)    :- moves(C, P, T).
at(C, P, U)    :- at(C, P, T), nextBeat(C, T, U), not moves(C, U).
placed(C, T)   :- moves(C, T).
placed(C, U)   :- placed(C, T), nextBeat(C, T, U).
:- added(T, C, goes(_)), kept(Time, C, goes(_)), lasts(Time, T, _).

% Those who act on each other are in one place, if the story has any.
meet(A, B, T) :- happens(Time, A, does(_, B)), A != B, within(T, Time).
:- meet(A, B, T), at(A, P, T), not at(B, P, T).
:- meet(A, _, T), not placed(A, T), place(_).

% A companion is wherever their friend is, for as long as they live.
:- accompanies(X, C, _), mayMove(X, T), at(C, P, T), not at(X, P, T), not lifeless(X, T).

% States.
takes(C, X, T)  :- happens(Time, C, (gets(X); gains(X))), lasts(Time, T, _).
causes(A, Change, L) :- happens(Time, A, (does(Action); does(Action, _))), effect(Action, actor, Change), lasts(Time, _, L).
causes(B, Change, L) :- happens(Time, _, does(Action, B)), effect(Action, target, Change), lasts(Time, _, L).
begins(C, X, T) :- takes(C, X, T).
begins(C, X, T) :- causes(C, gains(X), T).
begins(C, Q, T) :- causes(C, gets(P), T), propAs(P, Q).
sheds(C, K, T)  :- causes(C, loses(K), T).
sheds(C, K, T)  :- happens(Time, C, loses(K)), lasts(Time, T, _).
ends(C, X, T)   :- sheds(C, X, T).
ends(C, X, T)   :- sheds(C, K, T), serves(X, K), not lasting(X).
ends(C, X, L)   :- happens(span(_, L), C, gains(X)).

before(C, X, T) :- hasTrait(C, X), firstBeat(C, T).
before(C, X, U) :- after(C, X, T), nextBeat(C, T, U).
after(C, X, T)  :- begins(C, X, T), not ends(C, X, T).
after(C, X, T)  :- before(C, X, T), not ends(C, X, T).

% Preconditions.
needed(C, Cond, T) :- happens(Time, A, What), requires(Time, A, What, C, Cond), lasts(Time, T, _).
holds(C, K, T) :- wants(C, (has(K); is(K)), T, _), serves(X, K), before(C, X, T).
holds(C, K, T) :- wants(C, (has(K); is(K)), T, _), serves(X, K), takes(C, X, T).
:- needed(C, (has(K); is(K)), T), not holds(C, K, T).
:- needed(C, lacks(K), T), serves(X, K), before(C, X, T).

% A sleeper may be carried or given things by the story itself, but the dead are left alone.
lifeless(C, T) :- before(C, X, T), disables(X), lasting(X).
helpless(C, T) :- before(C, X, T), disables(X).
confined(C, T) :- before(C, X, T), confines(X).
:- lifeless(C, T), moves(C, T).
:- lifeless(C, T), happens(Time, C, gets(_)), lasts(Time, T, _).
:- happens(span(_, L), C, (does(Action); does(Action, _))), before(C, X, L), lasting(X), disables(X), not despite(Action, X).
:- lifeless(C, T), added(T, C, _).
:- helpless(C, T), added(T, C, gets(_)).
:- added(T, C, goes(_)), 1 { helpless(C, T); confined(C, T) }, not accompanies(C, _, _).

% Nothing that a style asks for happens to or by someone in the moment of their death, but for that death.
deadly(Action, Who)  :- effect(Action, Who, gains(X)), lasting(X), disables(X).
partOf(T, A, What, A)            :- happens(T, A, What), deed(T, A, What, _, _).
partOf(T, A, does(Action, B), B) :- happens(T, A, does(Action, B)).
kills(T, A, What, A)             :- happens(T, A, What), deed(T, A, What, Action, _), deadly(Action, actor).
kills(T, A, does(Action, B), B)  :- happens(T, A, does(Action, B)), deadly(Action, target).
dies(C, T) :- begins(C, X, T), lasting(X), disables(X).
:- added(T, C, What), forStyle(T, C, What, _), dies(C, T), not kills(T, C, What, C).
:- added(T, A, What), kills(T, A, What, C), #count { B, Other : partOf(T, B, Other, C) } > 1.

% Nothing is added sooner than it is needed, which would only multiply the retellings.
timely(T, A, What)    :- added(T, A, What), forStyle(T, A, What, _).
timely(U, B, Repair)  :- added(U, B, Repair), enables(U, B, Repair, C, Cond, T), needed(C, Cond, T).
timely(T, C, goes(P)) :- added(T, C, goes(P)), 1 { meet(C, _, T); meet(_, C, T); accompanies(C, _, _) }.
:- added(T, A, What), not timely(T, A, What).

% Endings.
endsAs(C, K) :- ending(C, (has(K); is(K); lacks(K)), _), serves(X, K), after(C, X, T), last(T).
:- ending(C, (has(K); is(K)), _), not endsAs(C, K).
:- ending(C, lacks(K), _), endsAs(C, K).
