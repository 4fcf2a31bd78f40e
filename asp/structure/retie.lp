% After a removal, what hung on the removed group takes over that group's own relations.
%
% `lenient` is set when no sketch exists otherwise. A re-tied group may then let go of an
% alignment, or as a last resort be removed as well.
%
% Reads    link/3, removed/1, anchored/1, holder/2, bounds/2, touches/1
% Defines  inherited(R, A, B), heir(G), removed(G), concession/3

lenient :- @lenient = 1.

% The relations that settle a height are those that carry a group.
carries(A, B; B, A) :- link(R, A, B), bounds(R, y).

% The others only line a group up with another, or mirror it about one.
aligns(A, B; B, A) :- link(R, A, B), bounds(R, _), not bounds(R, y).
aligns(A, C; B, C) :- link(mirror(_,X), A, B), member(G, X), standIn(G, C).

base(G) :- anchored(G).
base(F) :- holder(_, F).

% Removing a group at the end of a chain needs no more thought, which keeps grounding small.
gap :- due(G, removal), carries(G, A), carries(G, B), A < B.
gap :- due(G, removal), base(G), carries(G, _).
gap :- due(G, removal), aligns(_, G).

removable(G) :- styleRemove(_, T), mayMatch(G, T).
removable(G) :- lenient, member(G, G).
most(N)      :- gap, N = #count { G : removable(G) }.

% Relations may be stated in either direction, so what hangs on what is told from the base:
% reach(G, D) says that a chain from the base to G has D or fewer removed groups in it.
reach(G, 0)     :- gap, base(G), present(G).
reach(G, 1)     :- gap, base(G), removed(G).
reach(B, D)     :- reach(A, D), carries(A, B), present(B).
reach(B, D + 1) :- reach(A, D), carries(A, B), most(N), D < N.
reach(A, D + 1) :- reach(A, D), most(N), D < N.

held(G)      :- reach(G, 0).
nearer(B, G) :- carries(B, G), removed(G), reach(B, D), not reach(G, D).
hangs(A, G)  :- carries(A, G), removed(G), reach(G, _), not nearer(A, G), not due(A, removal).

% footing(G, Via, B): going down from the removed G, the removed Via stood on the present B.
footing(G, G, B)   :- removed(G), nearer(B, G), present(B).
footing(G, Via, B) :- removed(G), nearer(Next, G), footing(Next, Via, B).

mayRest(A, Via, B) :- hangs(A, G), present(A), footing(G, Via, B).
{ rests(A, Via, B) : mayRest(A, Via, B) } = 1 :- mayRest(A, _, _).

% With the anchor gone there is no footing. One group becomes the anchor, a volume if there is
% one, and the others keep to it as they kept to the old one.
orphan(A, (Rank,A)) :- hangs(A, _), present(A), not mayRest(A, _, _), not isPiece(A), heirRank(volume, Rank).
orphan(A, (Rank,A)) :- hangs(A, _), present(A), not mayRest(A, _, _), isPiece(A), heirRank(piece, Rank).
heir(A)             :- orphan(A, Rank), Rank <= Other : orphan(_, Other).

% Even if nothing hung on the anchor, some group must pin the rest down.
heir(A) :- anchored(G), removed(G), not orphan(_, _), ofModel(A), A <= Other : ofModel(Other).

% passes(Old, New): the relations of the pair Old go to the pair New.
passes((Via,B), (A,B); (B,Via), (B,A)) :- rests(A, Via, B).
passes((A,G), (A,H); (G,A), (H,A))     :- orphan(A, _), hangs(A, G), heir(H), A != H.

% Sizes are not handed on: they stay as they were (see sizes.lp).
sizing(relativeSize; same; mirror).
offered(R, A, B) :- passes((V,W), (A,B)), link(R, V, W), not sizing(@functor(R)).
offered(R, A, C) :- rests(A, Via, _), link(R, Via, C), held(C), bounds(R, _), not bounds(R, y).
offered(R, C, A) :- rests(A, Via, _), link(R, C, Via), held(C), bounds(R, _), not bounds(R, y).

inContact(A; B)     :- offered(R, A, B), touches(R).
{ waived(R, A, B) } :- lenient, offered(R, A, B), not touches(R), inContact(A).
inherited(R, A, B)  :- offered(R, A, B), not waived(R, A, B).

{ dropped(A) } :- lenient, gap, standing(A), not due(A, removal).
removed(A)     :- dropped(A).
leansOn(A, G)  :- nearer(G, A), removed(G).
leansOn(A, G)  :- aligns(A, G), removed(G).
:- dropped(A), not leansOn(A, _).

% A removal may leave nothing that bounds a group. That is no mistake of the model's.
stranded(A, X) :- untied(A, X), not space(X, _, _), aligns(_, G), removed(G).
:- stranded(_, _), not explaining.

concession((Rank,0,0), dropped(A), none)    :- dropped(A), concessionRank(dropped, Rank).
concession((Rank,0,0), waived(R,A,B), none) :- waived(R, A, B), concessionRank(waived, Rank).
