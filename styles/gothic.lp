% Pointed tracery for broad windows, buttresses and pinnacles, in sandstone under slate.

legoGroup(lancet, volume(tracery(4,12,0,"palette=sapphire")), kit).  focusGroup(lancet, lancet).  tag(lancet, trim).
styleReplace((broad_window; arch_window), lancet).
styleRemove(shutter).

% A style can read the model. These are the walls that stand on the ground in every design.
certain(root).
certain(N)  :- node(N, Parent), certain(Parent).
founded(W)  :- legoGroup(W, volume(hollow(_)), Parent), certain(Parent),
               constraint(onTopOf, W, Ground), tag(Ground, ground).

% Each gets a buttress at both ends of both flanks.
flank(prop(W,S,End), W, S, End) :- founded(W), S = (left; right), End = (atFront(0); atRear(0)).
node(Kit, kit)                                         :- flank(Kit, _, _, _).
legoGroup(pier(Kit), volume(buttress(1,21,3)), Kit)    :- flank(Kit, _, _, _).
legoGroup(finial(Kit), volume(pinnacle(1,15)), Kit)    :- flank(Kit, _, _, _).
focusGroup(Kit, pier(Kit))                             :- flank(Kit, _, _, _).
facing(Kit, S)                                         :- flank(Kit, _, S, _).
tag(Kit, trim)                                         :- flank(Kit, _, _, _).
constraint(relativePos(0,21,1), finial(Kit), pier(Kit)) :- flank(Kit, _, _, _).
styleAdd(Kit, both(adjacent(S), End), W, fixed)        :- flank(Kit, W, S, End).
styleAdd(Kit, onTopOf, ground, fixed)                  :- flank(Kit, _, _, _).

% Battlements that take their size from a tower get a pinnacle on each corner.
node(crown, kit).  focusGroup(crown, parapet).
legoGroup(parapet, volume(battlements), crown).
corner((atFront(0); atRear(0)), (atLeft(0); atRight(0))).
legoGroup(tip(X,Z), volume(pinnacle(2,21)), crown) :- corner(X, Z).
constraint((X; Z; relativePos(any,0,any)), tip(X,Z), parapet) :- corner(X, Z).
facing(crown, front).
styleReplace(B, crown) :- legoGroup(B, volume(battlements), _), not size(B, x, _).

styleColor(volume, tan).
styleColor((body; wall), tan).
styleColor((trim; archway), dark_tan).
styleColor((gableRoof; hipRoof; roof), dark_bluish_grey).
styleColor(deck, dark_brown).
styleColor((door; fence; window), reddish_brown).
% Corbels, steep tips and the arch of a gate are not made in dark tan.
styleColor((corbelled; pinnacle; gate), tan).
styleColor(ground, dark_green).
styleColor(paving, light_bluish_grey).
styleColor(glass, trans_dark_blue).
styleColor((sail; flag), dark_red).

styleColor(bark, dark_brown).  styleColor(foliage, dark_red).
styleColor(polyp_stem, dark_bluish_grey).  styleColor(polyp, dark_red).

% No notes about what a model has no use for.
forAnyModel.
