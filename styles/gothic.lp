% Pointed tracery for broad windows, buttresses and pinnacles, in sandstone under slate.

legoGroup(lancet, volume(tracery(4,12,0,"palette=sapphire")), kit).  focusGroup(lancet, lancet).  tag(lancet, trim).
styleReplace((broad_window; arch_window), lancet).
styleRemove(shutter).

legoGroup(screen, volume(colonnade(4,6,1)), kit).  focusGroup(screen, screen).  tag(screen, trim).
styleReplace(fence, screen).

% A style can read the model. These are the walls that stand on the ground in every design.
certain(root).
certain(N) :- node(N, Parent), certain(Parent).
soil(G)    :- tag(G, ground).
soil(G)    :- anchor(G), legoGroup(G, volume(solid), _), size(G, x, X), size(G, z, Z), X >= 16, Z >= 16.
founded(W) :- legoGroup(W, volume(hollow(_)), Parent), certain(Parent), constraint(onTopOf, W, G), soil(G), not terrace.

% Houses that fill their plot from side to side have no free flank.
terrace :- anchor(G), size(G, z, Z), #sum { Width, W : size(W, z, Width), size(W, y, Height), Height >= 18, W != G } = Z.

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
styleAdd(Kit, onTopOf, role(ground), fixed)            :- flank(Kit, _, _, _).

% Battlements that take their size from a tower get a pinnacle on each corner.
node(crown, kit).  focusGroup(crown, parapet).
legoGroup(parapet, volume(battlements), crown).
corner((atFront(0); atRear(0)), (atLeft(0); atRight(0))).
legoGroup(tip(X,Z), volume(pinnacle(2,21)), crown) :- corner(X, Z).
constraint((X; Z; relativePos(any,0,any)), tip(X,Z), parapet) :- corner(X, Z).
facing(crown, front).
styleReplace(B, crown) :- legoGroup(B, volume(battlements), Parent), Parent != crown, not size(B, x, _).

% So does a roof with gables.
ridge(x; z).
node(pinnacled(A), kit)                                        :- ridge(A).
legoGroup(slates(A), volume(gableRoof(A)), pinnacled(A))       :- ridge(A).
legoGroup(spike(A,X,Z), volume(pinnacle(1,18)), pinnacled(A))  :- ridge(A), corner(X, Z).
focusGroup(pinnacled(A), slates(A))                            :- ridge(A).
facing(pinnacled(A), front)                                    :- ridge(A).
constraint((X; Z; relativePos(any,0,any)), spike(A,X,Z), slates(A)) :- ridge(A), corner(X, Z).
styleReplace(gableRoof(A), pinnacled(A))                       :- ridge(A).

% A spire on a pointed arch stands wherever there is room.
node(steeple, kit).  focusGroup(steeple, belfry).  facing(steeple, front).
legoGroup(belfry, volume(arch(4,12,2)), steeple).
legoGroup(fleche, volume(pinnacle(2,21)), steeple).
constraint(relativePos(0,12,1), fleche, belfry).
styleAdd(steeple, standsOn, role(dry), fixed).
styleAdd(steeple, displayedOn(0), volume, prefer).
styleAdd(steeple, onTopOf, role(deck), prefer).

% A parapet becomes a row of spikes, and each corner a shaft.
legoGroup(cresting, volume(solid), kit).  focusGroup(cresting, cresting).  size(cresting, y, 7).
surface(cresting, wear(3, 3, columns(1,1,2))).
surface(cresting, cap(cone, columns(0,1,2))).
styleReplace(role(parapet), cresting).
styleSurface(role(wall; body), emboss(round, corners(1))).

stylePalette(role(wall; body), (tan, dark_bluish_grey, light_bluish_grey, dark_tan, white, medium_nougat, sand_green)).
stylePalette(role(trim; shutter), (dark_tan, light_bluish_grey, dark_brown, white)).
stylePalette((role(roof); spike(x,X,Z); spike(z,X,Z)), (dark_bluish_grey, black, dark_blue, dark_red, green, tan)) :- corner(X, Z).
stylePalette(role(deck), (dark_brown, reddish_brown, black)).
styleColor(archway, dark_tan).
styleColor((door; fence; window), reddish_brown).
% Corbels, steep tips and the arch of a gate are not made in dark tan.
styleColor((corbelled; pinnacle; gate; cresting; steeple), tan).
stylePalette(role(ground), (dark_green, olive_green, dark_tan, dark_brown)).
stylePalette(role(paving), (light_bluish_grey, dark_bluish_grey, tan)).
styleColor(role(glass), trans_dark_blue).
styleColor((sail; flag), dark_red).

styleColor(bark, dark_brown).  styleColor(foliage, dark_red).
styleColor(polyp_stem, dark_bluish_grey).  styleColor(polyp, dark_red).

% No notes about what a model has no use for.
forAnyModel.
