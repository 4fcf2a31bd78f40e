% The moments of a story: the times that its events name, and a margin of spare ones on each side.
%
% This folder retells a story. Read it in this order: time, sorts, targets, cast, names, revisions,
% additions, repairs, journeys, props, world, changes, reasons. A fact such as `styleRemove(Target)`
% arrives as `stated(S, styleRemove(Target))`, where a later statement has a higher number S.

% `@moments` numbers them in order, so that a gap between two times costs nothing.
numbered(T, N) :- (T, N) = @moments().
moment(T)      :- numbered(T, _).
next(T, U)     :- numbered(T, N), numbered(U, N+1).
last(T)        :- moment(T), not next(T, _).

% lasts(Time, From, To)
lasts(T, T, T)          :- moment(T).
lasts(span(F, L), F, L) :- event(span(F, L), _, _).

ownMoment(F; L) :- event(Time, _, _), lasts(Time, F, L).
spare(T)        :- moment(T), not ownMoment(T).
