% A village of other models: houses and a watchtower along two sides of a green.

% How many houses face the front: one or more.
#const houses = 2.

anchor(land).
legoGroup(land, volume(solid), root).  tag(land, ground).  color(land, green).
size(land, x, 54).  size(land, y, 1).  size(land, z, 22 + 32*houses).

node(lots, root).
constraint(onTopOf, lots, land).

% Each copy brings its own lawn, and makes its own choices.
legoGroup(watchtower, model(tower), lots).  facing(watchtower, front).
constraint((atRear(0); atLeft(0)), watchtower, land).

legoGroup(home(0..houses), model(house), lots).
facing(home(0), right).
facing(home(1..houses), front).
constraint((atFront(0); atLeft(0)), home(0), land).
constraint(relativePos(0,any,32*N - 10), home(N), land) :- N = 1..houses.

% A lane passes every gate.
node(lanes, lots).  tag(lanes, paving).  color(lanes, (dark_tan; light_bluish_grey)).
legoGroup(lane(high; side), volume(tiled), lanes).  size(lanes, y, 2).
size(lane(high), x, 6; lane(high), z, 32*houses).
size(lane(side), x, 26; lane(side), z, 6).
constraint(relativePos(22,any,22), lane(high), land).
constraint(relativePos(6,any,0), lane(side), lane(high)).

legoGroup(common, volume(solid), lots).  tag(common, ground).  color(common, green).
size(common, x, 26).  size(common, y, 2).  size(common, z, 32*houses - 6).
constraint((atFront(0); atRight(0)), common, land).

% On the green are lamps along the lane, some trees, two villagers, and a pond or a well.
node(furniture, root).
constraint(standsOn, furniture, common).

legoGroup(lamp(0..houses), piece(lamp_post), furniture).
constraint(relativePos(0,any,32*N - 8*N/houses), lamp(N), common) :- N = 0..houses.

legoGroup(grove(1..3), piece(tree), furniture).
constraint((atFront(4); atLeft(3); within(x; z)), grove(1), common).
constraint((atFront(2); atRight(1); within(x; z)), grove(2), common).
constraint((relativePos(9,any,any); atRight(3); within(z)), grove(3), common).

legoGroup(villager(1), piece(minifig_villager), furniture).
legoGroup(villager(2), piece(minifig_plain), furniture).
facing(villager(1..2), (front; right)).
constraint(relativePos(20,any,16*houses - 6), villager(1), common).
constraint(relativePos(2,any,16*houses + 6), villager(2), common).

node(middle, root).
node(Feature, branch(middle, Feature)) :- Feature = (pond; well).

legoGroup(bank, volume(hollow(1)), pond).  tag(bank, trim).  color(bank, dark_bluish_grey).
size(bank, x, (10; 12)).  size(bank, y, 2).  size(bank, z, 14).
legoGroup(water, volume(tiled), pond).  tag(water, water).  color(water, medium_azure).  size(water, y, 1).
constraint((onTopOf; centered(x; z)), (bank; water), common).
constraint(relativeSize(-2,any,-2), water, bank).

legoGroup(shaft, volume(hollow(1)), well).  tag(shaft, wall).  color(shaft, light_bluish_grey).
size(shaft, (x; y; z), 6).
constraint((onTopOf; centered(x; z)), shaft, common).
legoGroup(post(left; right), volume(solid), well).  color(post(left; right), reddish_brown).
size(post(left; right), x, 2; post(left; right), y, 12; post(left; right), z, 1).
constraint((onTopOf; centered(x)), post(left; right), shaft).
constraint(atLeft(0), post(left), shaft; atRight(0), post(right), shaft).
legoGroup(canopy, volume(gableRoof(z)), well).  tag(canopy, roof).  color(canopy, reddish_brown).
size(canopy, x, 6; canopy, z, 8).
constraint((onTopOf; relativePos(-2,any,-1)), canopy, post(left)).
