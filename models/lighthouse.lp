% A banded lighthouse on a rock, under a dome or a cone. The keeper may have a cottage beside it.

anchor(sea).

% rests(A, B, Out): A sits on B, and reaches Out studs beyond it on every side.
constraint((onTopOf; relativePos(-Out,any,-Out); relativeSize(2*Out,any,2*Out)), A, B) :- rests(A, B, Out).

across((front; rear), z; (left; right), x).

{ paint(red; black; dark_blue) } = 1.

legoGroup(sea, volume(solid), root).  tag(sea, water).  color(sea, medium_blue).
size(sea, x, 32).  size(sea, y, 2).  size(sea, z, 38).

legoGroup(rock, volume(cone(26)), root).  tag(rock, paving).  color(rock, dark_bluish_grey).
size(rock, x, 28).  size(rock, y, 3).  size(rock, z, 34).
constraint((onTopOf; centered(x; z)), rock, sea).

legoGroup(turf, volume(cylinder), root).  tag(turf, ground).  color(turf, green).  size(turf, y, 1).
rests(turf, rock, -1).

legoGroup(plinth, volume(cylinder), root).  tag(plinth, trim).  color(plinth, light_bluish_grey).
size(plinth, (x; z), 12).  size(plinth, y, 4).
constraint((onTopOf; relativePos(4,any,5)), plinth, turf).

legoGroup(steps, volume(stairs(front)), root).  tag(steps, trim).  color(steps, light_bluish_grey).
size(steps, (x; y; z), 4).
constraint(onTopOf, steps, turf).
constraint((adjacent(front); centered(z)), steps, plinth).

% The tower is a wide ground floor, and then three or five bands.
legoGroup(hall, volume(tube(1)), root).  tag(hall, wall).  color(hall, white).  size(hall, y, 21).
rests(hall, plinth, 0).

legoGroup(door, piece(door_plain), root).
constraint((insetIn(front); centered(z); relativePos(any,0,any)), door, hall).

legoGroup(shoulder, volume(cylinder), root).  tag(shoulder, trim).  color(shoulder, light_bluish_grey).
size(shoulder, y, 2).
rests(shoulder, hall, 0).

node(stature, root).
node(low, branch(stature, low)).  node(high, branch(stature, high)).
storey(1..3, root; 4..5, high).

legoGroup(band(N), volume(tube(1)), Parent) :- storey(N, Parent).
size(band(N), y, 12)                        :- storey(N, _).
tag(band(N), wall)                          :- storey(N, _).
color(band(N), white)                       :- storey(N, _), N \ 2 = 0.
color(band(N), Paint)                       :- storey(N, _), N \ 2 = 1, paint(Paint).
rests(band(1), shoulder, -1).
rests(band(N), band(N - 1), 0)              :- storey(N, _), N > 1.

% The windows follow the stair round.
light(hall, (left; right), 9, root).
light(band(N), (front; rear), 3, Parent) :- storey(N, Parent), N \ 2 = 0.
light(band(N), (left; right), 3, Parent) :- storey(N, Parent), N \ 2 = 1.
legoGroup(window(W,S), piece(window_small), Parent) :- light(W, S, _, Parent).
constraint((insetIn(S); centered(A); relativePos(any,Y,any)), window(W,S), W) :- light(W, S, Y, _), across(S, A).

% The gallery runs round the lantern.
legoGroup(gallery, volume(cylinder), root).  tag(gallery, trim).  color(gallery, black).  size(gallery, y, 2).
rests(gallery, band(3), 1) :- not finalChosen(band(5), _).
rests(gallery, band(5), 1).

legoGroup(rail(S), piece(railing), root) :- across(S, _).
facing(rail(S), S)                       :- across(S, _).
color(rail(S), black)                    :- across(S, _).
constraint((onTopOf; centered(A)), rail(S), gallery) :- across(S, A).
constraint(atFront(0), rail(front), gallery; atRear(0), rail(rear), gallery).
constraint(atLeft(0), rail(left), gallery; atRight(0), rail(right), gallery).

legoGroup(watch_room, volume(cylinder), root).  tag(watch_room, wall).  color(watch_room, white).  size(watch_room, y, 6).
legoGroup(lamp, volume(cylinder), root).  tag(lamp, glass).  color(lamp, trans_yellow).  size(lamp, y, 9).
legoGroup(eaves, volume(cylinder), cap).  size(eaves, y, 1).
rests(watch_room, gallery, -3; lamp, watch_room, -1; eaves, lamp, 1).

node(cap, root).  tag(cap, roof).  color(cap, Paint) :- paint(Paint).
legoGroup(cupola, volume(dome), branch(cap, domed)).    size(cupola, y, 7).
legoGroup(spire, volume(cone), branch(cap, pointed)).   size(spire, y, 18).
rests((cupola; spire), eaves, 0).

% The keeper's cottage, or only a tree.
node(grounds, root).
node(cottage, branch(grounds, kept)).
legoGroup(fir, piece(fir_small), branch(grounds, wild)).
constraint((standsOn; relativePos(6,any,22)), fir, turf).

legoGroup(cottage_walls, volume(hollow(1)), cottage).  tag(cottage_walls, wall).  color(cottage_walls, white).
size(cottage_walls, x, 6).  size(cottage_walls, y, 15).  size(cottage_walls, z, 8).
constraint(onTopOf, cottage_walls, turf).
constraint((adjacent(right); centered(x)), cottage_walls, plinth).

legoGroup(cottage_roof, volume(gableRoof(z)), cottage).  tag(cottage_roof, roof).
color(cottage_roof, Paint) :- paint(Paint).
constraint((onTopOf; relativePos(-1,any,0); relativeSize(2,any,0)), cottage_roof, cottage_walls).

legoGroup(cottage_window(S), piece(window_twin), cottage) :- S = (front; right).
constraint((insetIn(S); centered(A); relativePos(any,3,any)), cottage_window(S), cottage_walls) :- S = (front; right), across(S, A).
