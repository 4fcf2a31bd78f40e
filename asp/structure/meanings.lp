% What each relation means for the two boxes.
%
% Reads    binds/3, link/3, implies/2
% Defines  demands(R, A, B, Inequality)  part of what R asks of A and B (see placement/boxes.lp)
%          bounds(R, Axis)               R keeps A within a finite distance of B along Axis
%          relationKind(R, Kind)         relations of one kind displace each other

axis(x; y; z).

% side(Side, Axis, End, OtherHorizontalAxis)
side(front, x, high, z; rear, x, low, z; right, z, high, x; left, z, low, x).

known(R) :- implies(_, R).
known(onTopOf).

nearSide(atFront(D), front, D) :- known(atFront(D)).
nearSide(atRear(D), rear, D)   :- known(atRear(D)).
nearSide(atRight(D), right, D) :- known(atRight(D)).
nearSide(atLeft(D), left, D)   :- known(atLeft(D)).

offset(R, A, D) :- known(R), R = relativePos(X,Y,Z), (A, D) = (x,X; y,Y; z,Z), D != any.

demands(onTopOf, A, B, equal(low(A,y), high(B,y)))    :- binds(onTopOf, A, B).
demands(onTopOf, A, B, overlap(box(A), box(B), (x;z))) :- binds(onTopOf, A, B).

demands(R, A, B, between(high(A,X), high(B,X), -D, 0)) :- binds(R, A, B), nearSide(R, S, D), side(S, X, high, _).
demands(R, A, B, between(low(A,X), low(B,X), 0, D))    :- binds(R, A, B), nearSide(R, S, D), side(S, X, low, _).
demands(R, A, B, between(low(A,X), low(B,X), D, D))    :- binds(R, A, B), offset(R, X, D).

demands(insetIn(S), A, B, equal(high(A,X), high(B,X)))    :- binds(insetIn(S), A, B), side(S, X, high, _).
demands(insetIn(S), A, B, equal(low(A,X), low(B,X)))      :- binds(insetIn(S), A, B), side(S, X, low, _).
demands(insetIn(S), A, B, within(box(A), box(B), (y;X)))  :- binds(insetIn(S), A, B), side(S, _, _, X).

demands(adjacent(S), A, B, equal(low(A,X), high(B,X)))     :- binds(adjacent(S), A, B), side(S, X, high, _).
demands(adjacent(S), A, B, equal(high(A,X), low(B,X)))     :- binds(adjacent(S), A, B), side(S, X, low, _).
demands(adjacent(S), A, B, overlap(box(A), box(B), (y;X))) :- binds(adjacent(S), A, B), side(S, _, _, X).

demands(inside, A, B, within(box(A), box(B), X))    :- binds(inside, A, B), axis(X).
demands(within(X), A, B, within(box(A), box(B), X)) :- binds(within(X), A, B).

demands(centered(X), A, B, equal(sum(low(A,X), high(A,X)), sum(low(B,X), high(B,X)))) :- binds(centered(X), A, B).

demands(mirror(X,C), A, B, equal(sum(low(A,X), high(B,X)), sum(low(C,X), high(C,X)))) :- binds(mirror(X,C), A, B).
demands(mirror(X,C), A, B, equal(low(A,Y), low(B,Y))) :- binds(mirror(X,C), A, B), axis(Y), Y != X.

demands(distanceApart(D), A, B, gaps(box(A), box(B), D)) :- binds(distanceApart(D), A, B).

touches(onTopOf; below; inside).
touches(insetIn(S); adjacent(S)) :- side(S, _, _, _).

bounds(R, X) :- touches(R), axis(X).
bounds(R, X) :- nearSide(R, S, _), side(S, X, _, _).
bounds(R, X) :- offset(R, X, _).
bounds(R, X) :- axis(X), R = (centered(X); within(X)).
bounds(R, X) :- spelled(R, _, _), R = mirror(Y,_), axis(X), X != Y.

% Opposites are of one kind, so that a style can move a group from the front to the rear.
family((onTopOf; below; standsOn), vertical).
family(displayedOn(D), vertical) :- known(displayedOn(D)).
family(R, along(X))              :- nearSide(R, S, _), side(S, X, _, _).
family(R, R)                     :- axis(X), R = (centered(X); within(X)).

relationKind(R, Kind)        :- family(R, Kind).
relationKind(R, @functor(R)) :- known(R), not family(R, _).
relationKind(R, mirror)      :- spelled(R, _, _), R = mirror(_,_).
