% The position and size of every box.
%
% Each is an integer variable, low(G, Axis) or size(G, Axis), with a range that the survey found
% wide enough for every sketch. Solus supplies the choice atoms atLeast(Variable, V) for each.
%
% require(Inequality) hands an inequality to the propagator, so that it grounds as one atom
% however wide the ranges are:
%
%   equal(E, F), less(E, F)    between(E, F, Lo, Hi)  Lo <= E - F <= Hi
%   overlap(P, Q, Axis)        within(P, Q, Axis)     of boxes P and Q, along one axis
%   apart(P, Q)                gaps(P, Q, D)          no shared cell; gaps that add up to D or more
%
% E and F are a number, low/2, high/2, size/2, start(P, Axis), end(P, Axis) or sum(E, F).
% A box is box(G), or the part box(G, X, Y, Z) of it. Each span is `whole` or a pair of edges,
% and an edge is fromLow(N) or fromHigh(N): N cells inward from that face of G.
%
% Reads    demands/4, sizeOption/3, sizeGap/4, pitched/2
% Defines  range(Variable, Lo, Hi), sized(G, Axis, V), require/1, groupPos/3, groupSize/3

range(Variable, Lo, Hi) :- (Variable, Lo, Hi) = @ranges.

% Positions have wide ranges, so their values are spelled out only if a plug-in reads them.
spelledOut(size(G,X)) :- range(size(G,X), _, _).
spelledOut(low(G,X))  :- range(low(G,X), _, _), @readsPositions = 1.

value(Variable, Lo) :- spelledOut(Variable), range(Variable, Lo, _), not atLeast(Variable, Lo + 1).
value(Variable, V)  :- atLeast(Variable, V), not atLeast(Variable, V + 1).

sized(G, X, V)     :- hasBox(G), value(size(G,X), V).
groupSize(G, X, V) :- shown(G), value(size(G,X), V), not lodged(G).

groupPos(G, X, V)     :- shown(G), value(low(G,X), V), not lodged(G), not moves(G, X, _).
groupPos(G, X, V + D) :- shown(G), value(low(G,X), V), not lodged(G), moves(G, X, D).

groupSizeForModel(G, X, V) :- modelReads(groupSize), seenAs(G, F), value(size(F,X), V), not lodged(G).
groupPosForModel(G, X, V)  :- modelReads(groupPos), seenAs(G, F), value(low(F,X), V), not lodged(G).

require(Inequality) :- demands(_, _, _, Inequality).
require(between(size(A,X), size(B,X), D, D)) :- sizeGap(A, B, X, D).

:- sized(G, X, V), listed(G, X), not sizeOption(G, X, V), not off(size(G,X)).
:- pitched(G, Shape), sized(G, x, X), sized(G, z, Z), not sized(G, y, @height(Shape, X, Z)), not off(size(G,y)).

% An absent group keeps one place and size, so that it makes no new sketches.
require(equal(low(G,X), Lo))  :- range(low(G,X), Lo, Hi), Lo < Hi, not hasBox(G), not bounding(G).
require(equal(size(G,X), Lo)) :- range(size(G,X), Lo, Hi), Lo < Hi, not hasBox(G), not bounding(G).

option(Stage, size(G,X), V) :- sized(G, X, V), not isCopy(G), drawStage(size, Stage).
