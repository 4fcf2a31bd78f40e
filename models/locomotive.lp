% A steam locomotive with its tender: three or four driving axles under a round boiler.

anchor(frame).

node(livery, root).  tag(livery, body).  color(livery, C) :- paint(C).
{ paint(dark_green; red; dark_blue) } = 1.
node(ironwork, root).  color(ironwork, black).
node(brass, root).  tag(brass, trim).  color(brass, yellow).

% The boiler has a ring for each driving axle but the one under the cab.
node(class, root).
node(light, branch(class, light)).  node(heavy, branch(class, heavy)).
driven(1..2, root; 3, heavy).

legoGroup(frame, volume(solid), ironwork).  tag(frame, deck).
size(frame, x, (22; 26)).  size(frame, y, 2).  size(frame, z, 6).
:- groupSize(frame, x, 22), finalChosen(ring(3), _).
:- groupSize(frame, x, 26), not finalChosen(ring(3), _).

% hung(Wheels, Under, X): on the middle line, X studs from the rear.
constraint((below; centered(z); relativePos(X,any,any)), W, Under) :- hung(W, Under, X).
facing(W, front) :- hung(W, _, _).

legoGroup(drivers(0), piece(driving_wheels), root).
legoGroup(drivers(N), piece(driving_wheels), Parent) :- driven(N, Parent).
hung(drivers(N), frame, 3 + 4*N) :- N = 0..3.
color(drivers(0..3), red).

legoGroup(leading_truck, piece(bogie), root).  facing(leading_truck, front).
constraint((below; centered(z)), leading_truck, frame).
constraint(adjacent(rear), leading_truck, pilot).

legoGroup(pilot, volume(wedge(front)), root).  tag(pilot, trim).  color(pilot, red).
size(pilot, x, 3).  size(pilot, y, 7).  size(pilot, z, 6).
constraint((below; centered(z)), pilot, frame).
constraint(relativePos(0,any,any), pilot, buffer_beam).

legoGroup(buffer_beam, volume(solid), root).  tag(buffer_beam, trim).  color(buffer_beam, red).
size(buffer_beam, (x; y), 1).  size(buffer_beam, z, 6).
constraint((onTopOf; atFront(0); centered(z)), buffer_beam, frame).

legoGroup(headlamp(left; right), piece(lantern), root).
constraint((onTopOf; atLeft(0)), headlamp(left), buffer_beam; (onTopOf; atRight(0)), headlamp(right), buffer_beam).

% The cab is open to the rear, under a curved roof.
legoGroup(cab, volume(hollow(1)), livery).  size(cab, (x; z), 6).  size(cab, y, 24).
constraint((onTopOf; atRear(0); centered(z)), cab, frame).

legoGroup(cab_window(left; right), piece(window_twin), root).  color(cab_window(left; right), yellow).
constraint((insetIn(S); centered(x); relativePos(any,12,any)), cab_window(S), cab) :- S = (left; right).

legoGroup(lookout, piece(window_twin), root).  color(lookout, yellow).
constraint((insetIn(front); centered(z); relativePos(any,12,any)), lookout, cab).

legoGroup(cab_way, volume(roundArch(x)), livery).  size(cab_way, x, 1; cab_way, y, 21; cab_way, z, 4).
constraint((insetIn(rear); relativePos(any,0,any)), cab_way, cab).

node(cover, ironwork).  tag(cover, roof).
legoGroup(cab_ceiling, volume(solid), cover).  size(cab_ceiling, y, 1).
legoGroup(cab_roof, volume(cylinder(x)), cover).  size(cab_roof, y, 3).
constraint((onTopOf; relativePos(-1,any,0); relativeSize(1,any,0)), cab_ceiling, cab).
constraint((onTopOf; relativePos(0,any,0); relativeSize(0,any,0)), cab_roof, cab_ceiling).

% The boiler lies on a saddle: a firebox, rings with brass bands between them, and the smokebox.
legoGroup(saddle, volume(solid), ironwork).  size(saddle, y, 2).
constraint((onTopOf; centered(z); relativePos(6,any,any); relativeSize(-8,any,-4)), saddle, frame).

legoGroup(firebox, volume(cylinder(x)), livery).  size(firebox, x, 2).
legoGroup(band(N), volume(cylinder(x)), Parent)   :- driven(N, Parent).
legoGroup(ring(N), volume(cylinder(x)), Parent)   :- driven(N, Parent).
legoGroup(smokebox, volume(cylinder(x)), ironwork).  size(smokebox, x, 4).
size(band(N), x, 1; ring(N), x, 3)                :- driven(N, _).
tag(band(N), trim; ring(N), body)                 :- driven(N, _).
color(band(N), yellow)                            :- driven(N, _).
color(ring(N), C)                                 :- driven(N, _), paint(C).

boiler(firebox; smokebox; band(1..3); ring(1..3)).
size(B, y, 10; B, z, 4)                           :- boiler(B).
constraint((onTopOf; centered(z)), B, saddle)     :- boiler(B).
constraint(atRear(0), firebox, saddle; atFront(0), smokebox, saddle).
constraint(adjacent(front), band(1), firebox).
constraint(adjacent(front), ring(N), band(N))     :- driven(N, _).
constraint(adjacent(front), band(N), ring(N - 1)) :- driven(N, _), N > 1.

legoGroup(funnel, volume(cylinder), ironwork).  size(funnel, (x; z), 2).  size(funnel, y, (6; 9)).
legoGroup(funnel_cap, volume(cylinder), brass).  size(funnel_cap, (x; z), 2).  size(funnel_cap, y, 1).
constraint((onTopOf; centered(x; z)), funnel, smokebox; (onTopOf; centered(x; z)), funnel_cap, funnel).

legoGroup(steam_dome, volume(dome), brass).  size(steam_dome, (x; z), 2).  size(steam_dome, y, 6).
legoGroup(sand_dome, volume(dome), livery).  size(sand_dome, (x; z), 2).  size(sand_dome, y, 4).
constraint((onTopOf; centered(z); atRear(0)), steam_dome, ring(2); (onTopOf; centered(z); atRear(0)), sand_dome, ring(1)).

% The tender is drawn by a bar under both frames. It has coal in front, and a flat top over its water.
legoGroup(drawbar, volume(solid), ironwork).  size(drawbar, (x; y), 3).  size(drawbar, z, 2).
constraint((below; centered(z); relativePos(-2,any,any)), drawbar, frame).

legoGroup(tender_frame, volume(solid), ironwork).  size(tender_frame, x, 16; tender_frame, y, 2; tender_frame, z, 6).
constraint((onTopOf; centered(z); relativePos(-15,any,any)), tender_frame, drawbar).

legoGroup(tender_truck(1..2), piece(bogie), root).
hung(tender_truck(1), tender_frame, 1; tender_truck(2), tender_frame, 10).

legoGroup(tank, volume(hollow(1)), livery).  size(tank, y, 9).
legoGroup(tank_top, volume(solid), ironwork).  tag(tank_top, deck).  size(tank_top, y, 1).
constraint((onTopOf; relativePos(0,any,0); relativeSize(0,any,0)), tank, tender_frame).
constraint((onTopOf; relativePos(0,any,0); relativeSize(0,any,0)), tank_top, tank).

legoGroup(coal, volume(dome), ironwork).  size(coal, x, 5; coal, y, 3; coal, z, 4).
constraint((onTopOf; atFront(0); centered(z)), coal, tank_top).
