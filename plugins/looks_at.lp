% A new relation: constraint(looksAt, A, B) turns the piece A so that all of B is ahead of it.
%
% It says nothing of distance, so other relations must tie both groups to the anchor.

relation(looksAt).

heading(front, x, up; right, z, up; rear, x, down; left, z, down).

% before(A, B, Axis): A ends where B starts, or sooner.
pair(A, B; B, A)   :- finalConstraint(looksAt, A, B).
before(A, B, Axis) :- pair(A, B), groupPos(A, Axis, Low), groupSize(A, Axis, Size),
                      groupPos(B, Axis, Start), Low + Size <= Start.

:- finalConstraint(looksAt, A, B), groupFacing(A, Side), heading(Side, Axis, up), not before(A, B, Axis).
:- finalConstraint(looksAt, A, B), groupFacing(A, Side), heading(Side, Axis, down), not before(B, A, Axis).
