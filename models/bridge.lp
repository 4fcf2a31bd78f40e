% A stone bridge of round arches over a river, with steps at each end, and lamps or a gatehouse.

#const arches = 3.

span(1..arches).  pier(0..arches).  shore(left; right).  face(front; rear).
opposite(left, right; right, left).
atEdge(front, atFront(0); rear, atRear(0); left, atLeft(0); right, atRight(0)).

% The river flows along x. An arch is 12 studs wide, and a pier 2.
anchor(river).
legoGroup(river, volume(solid), root).  tag(river, water).  color(river, (medium_blue; medium_azure)).
surface(river, tiled).
size(river, x, 24).  size(river, y, 3).  size(river, z, 14*arches + 30).

legoGroup(bank(S), volume(solid), root) :- shore(S).
size(bank(S), x, 24; bank(S), y, 3; bank(S), z, 16) :- shore(S).
constraint((onTopOf; centered(x); Edge), bank(S), river) :- shore(S), atEdge(S, Edge).
tag(bank(left; right), ground).  color(bank(left; right), green).

node(stone, root).  tag(stone, wall).  color(stone, (light_bluish_grey; tan)).
surface(stone, (mottled; masonry(30))).
node(dressing, root).  tag(dressing, trim).  color(dressing, dark_bluish_grey).

% The first pier settles how high the bridge is.
legoGroup(pier(N), volume(solid), stone) :- pier(N).
size(pier(0), x, 8).  size(pier(0), y, (15; 18)).  size(pier(0), z, 2).
constraint(same, pier(N), pier(0)) :- span(N).
constraint((onTopOf; centered(x); relativePos(any,any,14 + 14*N)), pier(N), river) :- pier(N).

legoGroup(arch(N), volume(roundArch(x)), stone) :- span(N).
constraint((relativePos(0,0,2); relativeSize(0,0,10)), arch(N), pier(N - 1)) :- span(N).

% A cutwater parts the stream before each pier that stands in it, and behind it.
midstream(N) :- span(N), N < arches.
legoGroup(footing(N), volume(solid), dressing) :- midstream(N).
size(footing(N), x, 12; footing(N), y, 3; footing(N), z, 2) :- midstream(N).
constraint(relativePos(-2,0,0), footing(N), pier(N)) :- midstream(N).

legoGroup(cutwater(N,F), piece(part("3678b")), dressing) :- midstream(N), face(F).
facing(cutwater(N,F), F) :- midstream(N), face(F).
constraint((standsOn; Edge), cutwater(N,F), footing(N)) :- midstream(N), face(F), atEdge(F, Edge).

% The road lies on a cornice, between two parapets.
legoGroup(cornice, volume(solid), dressing).  size(cornice, x, 10; cornice, y, 1; cornice, z, 14*arches + 2).
constraint((onTopOf; relativePos(-1,any,0)), cornice, pier(0)).

legoGroup(road, volume(solid), root).  tag(road, paving).  color(road, dark_tan).  size(road, y, 1).
constraint((onTopOf; relativePos(1,any,0); relativeSize(-2,any,0)), road, cornice).

legoGroup(parapet(F), volume(tiled), stone) :- face(F).
size(parapet(F), x, 1; parapet(F), y, 5) :- face(F).
constraint((onTopOf; Edge; centered(z); relativeSize(any,any,0)), parapet(F), cornice) :- face(F), atEdge(F, Edge).

% Steps lead down to each bank, between sloping walls.
endPier(left, 0; right, arches).
legoGroup(steps(S), volume(stairs(S)), root) :- shore(S).
size(steps(S), z, 12) :- shore(S).
constraint((onTopOf; centered(x)), steps(S), bank(S)) :- shore(S).
constraint((adjacent(S); relativeSize(0,-2,any)), steps(S), pier(N)) :- endPier(S, N).
tag(steps(left; right), paving).  color(steps(left; right), dark_tan).

legoGroup(wing(S,F), volume(wedge(S)), stone) :- shore(S), face(F).
size(wing(S,F), x, 1) :- shore(S), face(F).
constraint((adjacent(F); relativePos(any,0,0); relativeSize(any,4,0)), wing(S,F), steps(S)) :- shore(S), face(F).

% Lamps stand over the end piers, or a gatehouse does over the first.
node(approach, root).
node(lamps, branch(approach, open)).  node(gatehouse, branch(approach, guarded)).

legoGroup(lamp(S,F), piece(lamp_post), lamps) :- shore(S), face(F).
constraint((standsOn; Edge; End), lamp(S,F), road) :- shore(S), face(F), atEdge(F, Edge), atEdge(S, End).

legoGroup(gate, volume(roundArch(z)), gatehouse).  size(gate, y, 18).  size(gate, z, 6).
legoGroup(loft, volume(hollow(1)), gatehouse).     size(loft, y, 12).
legoGroup(cap, volume(hipRoof), gatehouse).        tag(cap, roof).  color(cap, (dark_red; black)).
constraint((onTopOf; atLeft(0); centered(x); relativeSize(0,any,any)), gate, road).
constraint((onTopOf; relativePos(0,any,0); relativeSize(0,any,0)), loft, gate).
constraint((onTopOf; relativePos(-1,any,-1); relativeSize(2,any,2)), cap, loft).
tag((gate; loft), wall).  color(gate, dark_bluish_grey).  color(loft, white).
surface(gate, masonry(30)).  surface(loft, quoins(reddish_brown)).

across((front; rear), z; (left; right), x).
legoGroup(pane(S), piece(window_small), gatehouse) :- across(S, _).
constraint((insetIn(S); centered(A); relativePos(any,3,any)), pane(S), loft) :- across(S, A).

% Someone is crossing, and each bank has a tree and a bush.
legoGroup(traveller, piece(minifigure), root).  facing(traveller, front).  pinColor(traveller).
constraint((standsOn; atFront(0); centered(z)), traveller, road).

legoGroup(tree(S), piece(tree), root; bush(S), piece(shrub), root) :- shore(S).
constraint((standsOn; atRear(0); relativePos(any,any,6)), tree(S), bank(S)) :- shore(S).
constraint((standsOn; atFront(0); Edge), bush(S), bank(S)) :- opposite(S, Inner), atEdge(Inner, Edge).
