% A car six studs wide: a roadster, a pickup or an estate.

anchor(floor).

node(shell, root).      tag(shell, body).
node(chassis, root).    tag(chassis, trim).    color(chassis, dark_bluish_grey).
node(interior, root).

% The cockpit is a tub between the axles. A deck reaches out over each axle.
legoGroup(floor, volume(solid), chassis).       size(floor, x, 7).  size(floor, y, 1).  size(floor, z, 6).
legoGroup(tub, volume(solid), chassis).         size(tub, y, 2).
legoGroup(cockpit, volume(hollow(1)), shell).    size(cockpit, y, 4).
legoGroup(front_deck, volume(solid), shell).     size(front_deck, x, 8).  size(front_deck, y, 1).
legoGroup(rear_deck, volume(solid), shell).      size(rear_deck, x, 7..8).  size(rear_deck, y, 1).

% stack(A, B): A sits on B and has its footprint.
constraint((onTopOf; relativePos(0,any,0); relativeSize(0,any,0)), A, B) :- stack(A, B).
% span(A): A is as wide as the car.
constraint((relativePos(any,any,0); relativeSize(any,any,0)), A, floor) :- span(A).

stack(tub, floor; cockpit, tub).
span(front_deck; rear_deck).
constraint((onTopOf; relativePos(5,any,any)), front_deck, cockpit).
constraint(onTopOf, rear_deck, cockpit).

% Wheels.
legoGroup(axle(front; rear), piece(arched_wheels), shell).
facing(axle(front; rear), front).
constraint((below; centered(z); relativePos(2,any,any)), axle(front), front_deck).
constraint((below; centered(z)), axle(rear), rear_deck).
constraint(relativePos(-4,any,any), axle(rear), floor).

% The nose.
legoGroup(grille, piece(radiator), shell).
legoGroup(windscreen, piece(windscreen_wide), root).
legoGroup(bumper(front), volume(solid), chassis).  size(bumper(front), x, 2).  size(bumper(front), y, 2).
facing((grille; windscreen), front).
span(grille; windscreen; bumper(front)).
constraint((below; atFront(0)), grille, front_deck).
constraint((below; atFront(0)), bumper(front), grille).
constraint((onTopOf; atRear(0)), windscreen, front_deck).

% The bonnet curves down at the front, and has a stripe or vents along its middle.
legoGroup(bonnet, volume(tiled), shell).  size(bonnet, x, 4).  size(bonnet, y, 2).
legoGroup(curve(0..2), piece(curved_slope), shell).  facing(curve(0..2), front).
span(bonnet).
constraint((onTopOf; relativePos(2,any,any)), bonnet, front_deck).
constraint(relativePos(4,0,2*N), curve(N), bonnet) :- N = 0..2.

node(decor, root).
legoGroup(stripe, volume(tiled), branch(decor, striped)).  tag(stripe, trim).  color(stripe, white).
size(stripe, x, 4).  size(stripe, y, 1).  size(stripe, z, 2).
constraint((inside; relativePos(0,1,2)), stripe, bonnet).
legoGroup(vent(1;4), piece(vent), branch(decor, vented)).
constraint((inside; relativePos(1,1,Z)), vent(Z), bonnet) :- Z = (1; 4).
facing(decor, front).

% The tail fills what the rear deck leaves behind the axle.
legoGroup(tail, volume(solid), shell).  size(tail, y, 4).
legoGroup(bumper(rear), volume(solid), chassis).  size(bumper(rear), y, 2).
legoGroup(tail_light(left; right), piece(tail_light), root).
span(tail).
constraint((below; atRear(0); relativeSize(-5,any,any)), tail, rear_deck).
constraint((below; relativePos(0,any,0); relativeSize(0,any,0)), bumper(rear), tail).
constraint((inside; relativePos(0,1,0)), tail_light(left), tail).
constraint((inside; relativePos(0,1,5)), tail_light(right), tail).

% Doors, two seats, and the steering wheel before one of them.
legoGroup(door(left; right), volume(tiled), shell).
size(door(left; right), x, 4).  size(door(left; right), y, 3).  size(door(left; right), z, 1).
constraint((onTopOf; relativePos(1,any,0)), door(left), cockpit).
constraint((onTopOf; relativePos(1,any,5)), door(right), cockpit).
constraint(adjacent(rear), rear_deck, door(left)).

legoGroup(seat(left; right), piece(seat), interior).
legoGroup(steering, piece(steering_wheel), interior).
facing(interior, front).
constraint((onTopOf; relativePos(1,any,1)), seat(left), tub).
constraint((onTopOf; relativePos(1,any,3)), seat(right), tub).
constraint((onTopOf; relativePos(4,any,any)), steering, tub).
:- groupPos(steering, z, 2).

% Behind the cockpit come three kinds of car, each in a colour of its own.
node(back, shell).
color(shell, red)    :- finalChosen(boot, _).
color(shell, blue)   :- finalChosen(bed, _).
color(shell, yellow) :- finalChosen(hold, _).

legoGroup(boot, volume(solid), branch(back, roadster)).  size(boot, y, 2).
stack(boot, rear_deck).
node(wing, branch(back, roadster)).
node(no_spoiler, branch(wing, without)).
legoGroup(spoiler, piece(spoiler), branch(wing, with)).  facing(spoiler, front).  color(spoiler, white).
constraint((onTopOf; atRear(0); centered(z)), spoiler, boot).

legoGroup(bed, volume(hollow(1)), branch(back, pickup)).  size(bed, y, 2).
legoGroup(cab, volume(solid), branch(back, pickup)).  size(cab, x, 1).  size(cab, y, 6).
legoGroup(glass(cab), volume(solid), branch(back, pickup)).
legoGroup(roof(cab), volume(solid), branch(back, pickup)).
stack(bed, rear_deck).
span(cab).
constraint((onTopOf; atFront(0)), cab, rear_deck).
constraint((insetIn(rear); relativePos(any,3,any); relativeSize(0,-3,-2)), glass(cab), cab).

legoGroup(hold, volume(hollow(1)), branch(back, estate)).  size(hold, y, 6).
legoGroup(glass(left; right; rear), volume(solid), branch(back, estate)).
legoGroup(roof(hold), volume(solid), branch(back, estate)).
stack(hold, rear_deck).
constraint((insetIn(S); relativePos(any,3,any); relativeSize(-2,-3,-5)), glass(S), hold) :- S = (left; right).
constraint((insetIn(rear); relativePos(any,3,any); relativeSize(any,-3,-2)), glass(rear), hold).
size(glass(rear), x, 1).

color(glass(G), trans_light_blue) :- legoGroup(glass(G), _, _).
tag(glass(G), glass)              :- legoGroup(glass(G), _, _).

% A roof runs from what holds it up to the top of the windscreen.
size(roof(cab; hold), y, 1).  color(roof(cab; hold), white).  tag((roof(cab; hold); boot), deck).
span(roof(cab; hold)).
constraint((onTopOf; atRear(0); relativeSize(5,any,any)), roof(R), R) :- R = (cab; hold).
