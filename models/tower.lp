% A stone tower of three or four storeys, crowned by battlements, a spire or a roofed gallery.

anchor(grass).

node(stone, root).  color(stone, (light_bluish_grey; tan)).

% rests(A, B, Out): A sits on B, and reaches Out studs beyond it on every side.
constraint((onTopOf; relativePos(-Out,any,-Out); relativeSize(2*Out,any,2*Out)), A, B) :- rests(A, B, Out).

color(G, dark_bluish_grey) :- tag(G, trim).

legoGroup(grass, volume(solid), root).  tag(grass, ground).  color(grass, green).
size(grass, (x; z), 22).  size(grass, y, 2).

legoGroup(plinth, volume(hollow(2)), root).  tag(plinth, trim).
size(plinth, (x; z), (10; 12)).  size(plinth, y, 6).
constraint((onTopOf; centered(x; z)), plinth, grass).
:- groupSize(plinth, x, V), not groupSize(plinth, z, V).

legoGroup(storey(0), volume(hollow(1)), stone).  tag(storey(0), wall).  size(storey(0), y, 21).
rests(storey(0), plinth, -1).

legoGroup(entrance, piece(door_plain), root).
constraint((insetIn(front); centered(z); relativePos(any,0,any)), entrance, storey(0)).

legoGroup(slit(S), volume(opening), root) :- S = (left; right; rear).
size(slit(left; right; rear), y, 6).
size(slit(left; right), x, 2; slit(left; right), z, 1; slit(rear), x, 1; slit(rear), z, 2).
constraint((insetIn(S); centered(A); relativePos(any,9,any)), slit(S), storey(0)) :- across(S, A), S != front.
across((front; rear), z; (left; right), x).

% Steps up to the door, with a torch on either side.
legoGroup(step(1..2), volume(solid), root).  tag(step(1..2), trim).
size(step(1..2), z, 4).  size(step(N), x, N; step(N), y, 6 - 2*N) :- N = 1..2.
constraint((onTopOf; centered(z)), step(1..2), grass).
constraint(adjacent(front), step(1), plinth; adjacent(front), step(2), step(1)).

legoGroup(torch(left; right), piece(torch), root).
constraint(onTopOf, torch(left; right), plinth).
constraint(relativePos(1,any,-1), torch(left), entrance; relativePos(1,any,4), torch(right), entrance).

% Each upper storey stands on a ledge, and is either the last or has another above it.
upper(1..3).
node(level(1), stone).
node(level(N + 1), branch(level(N), higher)) :- upper(N), upper(N + 1).
node(last(N), branch(level(N), last))        :- upper(N), N > 1.

legoGroup(ledge(N), volume(hollow(2)), level(N))  :- upper(N).
legoGroup(storey(N), volume(hollow(1)), level(N)) :- upper(N).
size(ledge(N), y, 1; storey(N), y, 15)            :- upper(N).
tag(ledge(N), trim; storey(N), wall)              :- upper(N).
rests(ledge(N), storey(N - 1), 1; storey(N), ledge(N), -1) :- upper(N).

legoGroup(window(N,S), piece(arch_window), level(N)) :- upper(N), across(S, _).
tag(window(N,S), trim)                               :- upper(N), across(S, _).
constraint((insetIn(S); centered(A); relativePos(any,3,any)), window(N,S), storey(N)) :- upper(N), across(S, A).

legoGroup(platform, volume(corbelled), root).  tag(platform, trim).  size(platform, y, 5).
rests(platform, storey(N), 1) :- upper(N), finalChosen(storey(N), _), not finalChosen(storey(N + 1), _).

% The crown.
node(crown, stone).
node(C, branch(crown, C)) :- C = (open_top; steeple; gallery).

legoGroup(parapet(C), volume(battlements), C) :- C = (open_top; steeple).
size(parapet(open_top; steeple), y, 6).  tag(parapet(open_top; steeple), wall).
rests(parapet(open_top; steeple), platform, 0).

legoGroup(flag, piece(banner), open_top).  color(flag, (red; blue)).
constraint((standsOn; relativePos(2,any,2)), flag, platform).
facing(flag, right).

legoGroup(turret, volume(hollow(1)), steeple).  tag(turret, wall).  size(turret, (x; z), 6).  size(turret, y, 15).
legoGroup(lookout, piece(arch_window), steeple).  tag(lookout, trim).
legoGroup(spire, piece(spire_large), steeple).
constraint((onTopOf; centered(x; z)), turret, platform).
constraint((insetIn(front); relativePos(any,3,any)), lookout, turret).
constraint((onTopOf; centered(x; z)), spire, turret).

legoGroup(hoarding, volume(hollow(1)), gallery).  color(hoarding, reddish_brown).  size(hoarding, y, 15).
legoGroup(hatch(S), piece(window_twin), gallery) :- across(S, _).
legoGroup(cap, volume(hipRoof), gallery).
color(hatch(S), dark_brown) :- across(S, _).
constraint((insetIn(S); centered(A); relativePos(any,3,any)), hatch(S), hoarding) :- across(S, A).
rests(hoarding, platform, 0; cap, hoarding, 1).

tag((spire; cap), roof).  color((spire; cap), (dark_blue; dark_red)).

legoGroup(tree, piece(fir_small), root).
constraint((onTopOf; atLeft(1); atFront(2)), tree, grass).
