% A castle: curtain walls with battlements, four corner towers that are square or round, a gatehouse and a keep.

anchor(bailey).

node(stone, root).  color(stone, (light_bluish_grey; tan)).

color(G, dark_bluish_grey) :- tag(G, trim).
color(G, Tiles)            :- tag(G, roof), tiles(Tiles).
{ tiles(dark_blue; dark_red) } = 1.

legoGroup(bailey, volume(solid), root).  tag(bailey, ground).  color(bailey, green).
size(bailey, x, (48; 52)).  size(bailey, y, 2).  size(bailey, z, (52; 56)).

across((front; rear), z; (left; right), x).
outward(front, atFront(0); rear, atRear(0); left, atLeft(0); right, atRight(0)).

% rests(A, B, Out): A sits on B, and reaches Out studs beyond it on every side.
constraint((onTopOf; relativePos(-Out,any,-Out); relativeSize(2*Out,any,2*Out)), A, B) :- rests(A, B, Out).

% `-c towers=round` or `-c towers=square` settles the plan of the corner towers.
#const towers = any.
{ towerPlan(square) : towers != round; towerPlan(round) : towers != square } = 1.

round(tower(X,Z)) :- corner(X, Z), towerPlan(round).
square(B)         :- bastion(B), not round(B).

% builtAs(Bastion, Walls, Platform, Parapet)
builtAs(B, hollow(1), corbelled, battlements) :- square(B).
builtAs(B, tube(1), cylinder, tube(1))        :- round(B).

% A bastion is a footing, walls, a platform that reaches out, and a parapet.
% The corner towers, the gatehouse and the keep are all bastions.
legoGroup(footing(B), volume(Walls), root)          :- builtAs(B, Walls, _, _), B != gatehouse.
legoGroup(B, volume(Walls), stone)                  :- builtAs(B, Walls, _, _).
legoGroup(platform(B), volume(Platform), root)      :- builtAs(B, _, Platform, _).
legoGroup(parapet(B), volume(Parapet), stone)       :- builtAs(B, _, _, Parapet).
size(footing(B), y, 3)                              :- bastion(B), B != gatehouse.
size(platform(B), y, 5; parapet(B), y, 6)           :- bastion(B).
tag((B; parapet(B)), wall; platform(B), trim)       :- bastion(B).
tag(platform(B), deck)                              :- bastion(B).
tag(footing(B), trim)                               :- bastion(B), B != gatehouse.
rests(B, footing(B), 0)                             :- bastion(B), B != gatehouse.
rests(platform(B), B, 1; parapet(B), platform(B), 0) :- bastion(B).
constraint(onTopOf, footing(B), bailey)             :- bastion(B), B != gatehouse.

% arch(Wall, Side, Height), light(Wall, Side, Height): an arched or a narrow window in the middle of a side.
pierced(B, S, Y, arch_window) :- arch(B, S, Y).
pierced(B, S, Y, window_tall) :- light(B, S, Y).
legoGroup(window(B,S,Y), piece(Entry), root) :- pierced(B, S, Y, Entry).
tag(window(B,S,Y), trim)                     :- pierced(B, S, Y, _).
constraint((insetIn(S); centered(A); relativePos(any,Y,any)), window(B,S,Y), B) :- pierced(B, S, Y, _), across(S, A).

% slit(Wall, Side, Place, Depth): an arrow slit, at a relativePos.
legoGroup(slit(B,At), volume(opening), root) :- slit(B, _, At, _).
size(slit(B,At), y, 6; slit(B,At), A, 1)     :- slit(B, S, At, _), across(S, A).
size(slit(B,At), A, Depth)                   :- slit(B, S, At, Depth), across(_, A), not across(S, A).
constraint((insetIn(S); At), slit(B,At), B)  :- slit(B, S, At, _).

% The corner towers match each other. The rear two may carry turrets.
corner((front; rear), (left; right)).
bastion(tower(X,Z)) :- corner(X, Z).
footprint(8, 3)  :- towerPlan(square).
footprint(10, 2) :- towerPlan(round).
size(tower(front,left), (x; z), Width) :- footprint(Width, _).
size(tower(front,left), y, (39; 42; 45)).
constraint(same, tower(X,Z), tower(front,left)) :- corner(X, Z).
constraint(relativePos(Margin,any,Margin), tower(rear,left), bailey) :- footprint(_, Margin).
constraint(mirror(x, bailey), tower(front,left), tower(rear,left)).
constraint(mirror(z, bailey), tower(X,right), tower(X,left)) :- corner(X, left).

arch(tower(X,Z), (X; Z), 24) :- square(tower(X,Z)).
slit(tower(X,Z), X, relativePos(any,6,(2;5)), 1; tower(X,Z), Z, relativePos((2;5),6,any), 1) :- square(tower(X,Z)).

% A round tower is flat only in the middle of each side, which has room for narrow windows and a crenel.
light(tower(X,Z), (X; Z), (9; 24)) :- round(tower(X,Z)).

legoGroup(crenel(B,S), volume(opening), root) :- round(B), across(S, _).
size(crenel(B,S), y, 3; crenel(B,S), Along, 2; crenel(B,S), Across, 1) :- round(B), across(S, Along), runs(Along, Across, _, _).
constraint((insetIn(S); centered(A); relativePos(any,3,any)), crenel(B,S), parapet(B)) :- round(B), across(S, A).

node(skyline, stone).
node(turrets(rear), branch(skyline, turreted)).  node(plain, branch(skyline, plain)).
turret(tower(rear,(left; right)), turrets(rear); keep, stone).

legoGroup(turret(B), volume(Walls), Parent)      :- turret(B, Parent), builtAs(B, Walls, _, _).
legoGroup(spire(B), piece(spire_large), Parent)  :- turret(B, Parent), square(B).
legoGroup(spire(B), volume(cone), Parent)        :- turret(B, Parent), round(B).
size(turret(B), (x; z), 6; turret(B), y, 12)     :- turret(B, _), square(B).
size((turret(B); spire(B)), (x; z), 8)           :- turret(B, _), round(B).
size(turret(B), y, 12; spire(B), y, 33)          :- turret(B, _), round(B).
tag(turret(B), wall; spire(B), roof)             :- turret(B, _).
constraint((onTopOf; centered(x; z)), turret(B), platform(B)) :- turret(B, _).
constraint((onTopOf; centered(x; z)), spire(B), turret(B))    :- turret(B, _).

legoGroup(flag(Z), piece(banner), root) :- Z = (left; right).
facing(flag(left; right), right).  color(flag(left; right), red).
constraint((standsOn; relativePos(2,any,2)), flag(Z), platform(tower(front,Z))) :- Z = (left; right).

% The gatehouse stands in the middle of the front, with a road through it.
bastion(gatehouse).
size(gatehouse, x, 8).  size(gatehouse, y, 33).  size(gatehouse, z, 12).
constraint((onTopOf; centered(z)), gatehouse, bailey).
constraint(centered(x), gatehouse, tower(front,left)).

legoGroup(gate(front; rear), piece(gate), root).  tag(gate(front; rear), trim).
constraint((insetIn(S); centered(z); relativePos(any,0,any)), gate(S), gatehouse) :- S = (front; rear).
slit(gatehouse, front, relativePos(any,24,(1;4;7;10)), 1).

legoGroup(road(out; in), volume(tiled), root).  tag(road(out; in), paving).  color(road(out; in), dark_tan).
size(road(out; in), y, 1).  size(road(out; in), z, 4).  size(road(out), x, 3).  size(road(in), x, 1..30).
constraint((onTopOf; centered(z)), road(out; in), bailey).
constraint(adjacent(front), road(out), gatehouse; adjacent(rear), road(in), gatehouse; adjacent(front), road(in), footing(keep)).

% curtain(Name, Outside, From, To): a wall between two bastions, From being the lower along it.
curtain(S, S, tower(rear,S), tower(front,S)) :- S = (left; right).
curtain(rear, rear, tower(rear,left), tower(rear,right)).
curtain(front(left), front, tower(front,left), gatehouse; front(right), front, gatehouse, tower(front,right)).
runs(x, z, front, rear; z, x, right, left).

legoGroup(base(C), volume(solid), root)             :- curtain(C, _, _, _).
legoGroup(wall(C), volume(solid), stone)            :- curtain(C, _, _, _).
legoGroup(walk(C), volume(solid), root)             :- curtain(C, _, _, _).
legoGroup(merlons(C), volume(battlements), stone)   :- curtain(C, _, _, _).
tag((base(C); walk(C)), trim; (wall(C); merlons(C)), wall) :- curtain(C, _, _, _).
size(base(C), y, 3; wall(C), y, 18; walk(C), y, 1; merlons(C), y, 6) :- curtain(C, _, _, _).
size((wall(C); walk(C); merlons(C)), Along, 4..40; wall(C), Across, 2; walk(C), Across, 4; merlons(C), Across, 1) :-
    curtain(C, S, _, _), across(S, Along), runs(Along, Across, _, _).

rests(wall(C), base(C), 0)           :- curtain(C, _, _, _).
constraint(onTopOf, base(C), bailey) :- curtain(C, _, _, _).
constraint((adjacent(High); centered(Across)), wall(C), From; adjacent(Low), wall(C), To) :-
    curtain(C, S, From, To), across(S, Along), runs(Along, Across, High, Low).
constraint((onTopOf; centered(x; z); within(Along)), walk(C), wall(C); within(Along), wall(C), walk(C)) :-
    curtain(C, S, _, _), across(S, Along).
constraint((onTopOf; Outer; within(Along)), merlons(C), walk(C); within(Along), walk(C), merlons(C)) :-
    curtain(C, S, _, _), across(S, Along), outward(S, Outer).

slit(wall(S), S, relativePos((4;10;16;22),9,any), 2) :- S = (left; right).
slit(wall(front(left; right)), front, relativePos(any,9,4), 2).

% The keep stands against the back of the bailey.
bastion(keep).
size(keep, (x; z), 14).  size(keep, y, (54; 60)).
constraint((relativePos(10,any,any); centered(z)), keep, bailey).
arch(keep, (front; rear; left; right), (21; 36)).
slit(keep, front, relativePos(any,(24;39),(2;11)), 1).

legoGroup(door, piece(door_plain), root).
constraint((insetIn(front); centered(z); relativePos(any,0,any)), door, keep).

legoGroup(tree(left; right), piece(tree), root).
constraint(standsOn, tree(left; right), bailey).
constraint(relativePos(27,any,11), tree(left), bailey).
constraint(mirror(z, bailey), tree(right), tree(left)).
