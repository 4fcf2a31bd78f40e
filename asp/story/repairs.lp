% The events that may be added to keep the story consistent. They ripple back from what needs them.

% How many actions deep a ripple may go.
#const depth = 3.

deed(Time, A, does(Action), Action, Depth)    :- may(Time, A, does(Action), Depth).
deed(Time, A, does(Action, B), Action, Depth) :- may(Time, A, does(Action, B), Depth).

% requires(Time, A, What, C, Condition): the event needs the condition to be true of C.
requires(Time, A, What, A, Cond)            :- deed(Time, A, What, Action, _), needs(Action, actor, Cond).
requires(Time, A, does(Action, B), B, Cond) :- deed(Time, A, does(Action, B), Action, _), needs(Action, target, Cond).
requires(Time, A, What, A, lacks(X))        :- deed(Time, A, What, Action, _), disables(X), mayBe(A, X), not despite(Action, X).

mayBe(C, K) :- hasTrait(C, X), serves(X, K).
mayBe(C, K) :- may(_, C, (gets(X); gains(X)), _), serves(X, K).
mayBe(A, K) :- deed(_, A, _, Action, _), effect(Action, actor, (gets(X); gains(X))), serves(X, K).
mayBe(B, K) :- deed(_, _, does(Action, B), Action, _), effect(Action, target, (gets(X); gains(X))), serves(X, K).

% wants(C, Condition, T, Depth)
wants(C, Cond, T, Depth) :- requires(Time, A, What, C, Cond), may(Time, A, What, Depth), lasts(Time, T, _).

% enables(U, B, Repair, C, Condition, T): the repair at U would meet a want at T.
% A prop or a property comes in the moment before, or in the same one. What ends has to end before.
enables(U, C, gets(X), C, has(K), T)   :- wants(C, has(K), T, _), simply(has(K), gets(X)), justBefore(U, T).
enables(U, C, gains(X), C, is(K), T)   :- wants(C, is(K), T, _), simply(is(K), gains(X)), justBefore(U, T), not spared(C, K, _, _).
enables(U, C, loses(X), C, lacks(K), T) :- wants(C, lacks(K), T, _), simply(lacks(K), loses(X)), mayBe(C, K), next(U, T).
justBefore(T, T) :- moment(T).
justBefore(U, T) :- next(U, T).
mayAdd(U, C, Repair, depth) :- enables(U, C, Repair, C, Cond, _), simply(Cond, Repair).

% What is earned takes an action, which has needs of its own.
mustEarn(C, is(K), T, Depth)  :- wants(C, is(K), T, Depth), earned(K), Depth < depth, not spared(C, K, _, _).
mustEarn(C, has(K), T, Depth) :- wants(C, has(K), T, Depth), earned(K), Depth < depth.
sought(C, Cond) :- mustEarn(C, Cond, _, _).
earns(U, B, Repair, C, Cond, T, Depth) :- mustEarn(C, Cond, T, Depth), way(C, Cond, B, Repair),
    numbered(T, N), numbered(U, N-reach..N-1).
enables(U, B, Repair, C, Cond, T) :- earns(U, B, Repair, C, Cond, T, _).
mayAdd(U, B, Repair, Depth + 1)   :- earns(U, B, Repair, _, _, _, Depth).

{ added(T, A, What) } :- mayAdd(T, A, What, _), not mayKeep(T, A, _, What).
happens(T, A, What) :- added(T, A, What).
:- added(_, A, _), not appears(A).
