% A house in its garden: a cottage, a town house or an L, under a gabled or a hipped roof.

anchor(lawn).

% stack(A, B): A sits on B and has its footprint.
constraint((onTopOf; relativePos(0,any,0); relativeSize(0,any,0)), A, B) :- stack(A, B).

% The floor plan and the roof are choices. Walls and roofs on any branch share one colour each.
node(building, root).  color(building, (white; tan; yellow; medium_nougat)).
node(plan, building).
node(P, branch(plan, P)) :- P = (cottage; town_house; ell).

tag((walls; upstairs; wing; gable(left; right; cross(cottage; ell))), wall).
tag((footing(main; wing); eaves(cottage; town_house; ell; wing); band; step), trim).
tag((gabled; hipped; cross_roof(cottage; ell)), roof).
color(G, light_bluish_grey) :- tag(G, trim).
color(G, Tiles)             :- tag(G, roof), tiles(Tiles).
{ tiles(red; dark_bluish_grey; dark_blue) } = 1.

legoGroup(lawn, volume(solid), root).  tag(lawn, ground).  color(lawn, green).
size(lawn, x, 22).  size(lawn, y, 2).  size(lawn, z, 32).

legoGroup(footing(main), volume(hollow(1)), building).
size(footing(main), x, 10).  size(footing(main), y, 3).  size(footing(main), z, (20; 22)).
constraint((onTopOf; relativePos(2,any,7)), footing(main), lawn).

legoGroup(walls, volume(hollow(1)), building).  size(walls, y, 21).
stack(walls, footing(main)).

legoGroup(entrance, piece(door), root).
constraint((insetIn(front); relativePos(any,0,any)), entrance, walls).

% window(Name, Wall, Side, Parent) sets a window in a wall. All windows match.
legoGroup(window(W), piece(broad_window), Parent) :- window(W, _, _, Parent).
constraint((insetIn(Side); relativePos(any,Sill,any)), window(W), Wall) :- window(W, Wall, Side, _), sill(Wall, Sill).
constraint(same, window(W), window(kitchen)) :- window(W, _, _, _).
color(window(W), white) :- window(W, _, _, _).
sill((walls; wing), 9; upstairs, 3).

window(kitchen, walls, front, root).
window(S, walls, S, root) :- S = (left; right; rear).
constraint(relativePos(any,any,2), window(kitchen), walls).
constraint(centered(x), window(left; right), walls).
constraint(centered(z), window(rear), walls).

% Windows toward the street have shutters. A glazed door matches them; a plain one is not made in their colours.
legoGroup(shutter(W,S), volume(solid), Parent) :- window(W, _, front, Parent), S = (left; right).
size(shutter(W,S), (x; z), 1; shutter(W,S), y, 9) :- legoGroup(shutter(W,S), _, _).
constraint((atFront(0); relativePos(any,0,Z)), shutter(W,S), window(W)) :- window(W, _, front, _), (S, Z) = (left, -1; right, 4).
color(shutter(W,S), Paint) :- paint(Paint), legoGroup(shutter(W,S), _, _).
color(entrance, Paint)     :- paint(Paint), finalChosen(entrance, piece(door_panes)).
tag(shutter(W,S), shutter) :- legoGroup(shutter(W,S), _, _).
{ paint(dark_red; dark_blue; dark_green) } = 1.

% Each plan ends in its eaves, which the main roof sits on.
legoGroup(eaves(P), volume(hollow(1)), P) :- P = (cottage; town_house; ell).
size(eaves(cottage; town_house; ell; wing), y, 1).
stack(eaves(cottage; ell), walls; eaves(town_house), upstairs).

% The cottage and the town house are symmetric about the door.
window(parlour(P), walls, front, P) :- P = (cottage; town_house).
constraint(mirror(z, walls), window(parlour(cottage; town_house)), window(kitchen)).
constraint(centered(z), entrance, eaves(cottage; town_house)).

legoGroup(band, volume(hollow(1)), town_house).      size(band, y, 1).
legoGroup(upstairs, volume(hollow(1)), town_house).  size(upstairs, y, 15).
stack(band, walls; upstairs, band).
window(over(G), upstairs, Side, town_house) :- overlooks(G, Side).
overlooks((window(kitchen; parlour(town_house)); entrance), front).
overlooks(window(S), S) :- S = (left; right; rear).
constraint(centered(z), window(over(G)), G) :- overlooks(G, (front; rear)).
constraint(centered(x), window(over(G)), G) :- overlooks(G, (left; right)).

% The wing of the L shares a stretch of the front wall.
legoGroup(footing(wing), volume(hollow(1)), ell).
size(footing(wing), x, 6).  size(footing(wing), y, 3).  size(footing(wing), z, 8).
legoGroup(wing, volume(hollow(1)), ell).
legoGroup(eaves(wing), volume(hollow(1)), ell).
constraint((relativePos(9,0,any); atRight(0)), footing(wing), footing(main)).
constraint(relativeSize(any,0,any), wing, walls).
stack(wing, footing(wing); eaves(wing), wing).
window(bay, wing, front, ell).
constraint(centered(z), window(bay), wing).
constraint(relativePos(any,any,7), entrance, eaves(ell)).

% The main roof overhangs the walls by one stud.
node(top, building).
legoGroup(gabled, volume(openRoof(z)), branch(top, gabled)).
legoGroup(hipped, volume(hipRoof), branch(top, hipped)).
constraint((onTopOf; relativePos(-1,any,-1); relativeSize(2,any,2)), (gabled; hipped), eaves(cottage; town_house; ell)).

legoGroup(gable(left; right), volume(gable(z)), branch(top, gabled)).
size(gable(left; right), z, 1).
constraint((onTopOf; relativePos(-1,any,any); relativeSize(2,any,any)), gable(left; right), eaves(cottage; town_house; ell)).
constraint(atLeft(0), gable(left), walls).
constraint(atRight(0), gable(right), walls).

% A second roof crosses it, over the cottage's door or over the wing.
legoGroup(cross_roof(P), volume(openRoof(x)), P) :- P = (cottage; ell).
legoGroup(gable(cross(P)), volume(gable(x)), P)  :- P = (cottage; ell).
size(cross_roof(cottage), x, 6).  size(cross_roof(ell), x, 11).
size((cross_roof(cottage; ell); gable(cross(cottage; ell))), z, 10).  size(gable(cross(cottage; ell)), x, 1).
crosses(cottage, eaves(cottage), 5; ell, eaves(wing), -4).
constraint((onTopOf; centered(z); relativePos(X,any,any)), cross_roof(P), Eaves) :- crosses(P, Eaves, X).
constraint((onTopOf; centered(z); atFront(0)), gable(cross(P)), Eaves)           :- crosses(P, Eaves, _).

legoGroup(chimney, volume(solid), root).  color(chimney, dark_red).
size(chimney, (x; z), 2).
constraint(relativeSize(any,3,any), chimney, gabled; relativeSize(any,0,any), chimney, hipped).
legoGroup(pots, piece(chimney_pots), root).  facing(pots, front).
constraint((onTopOf; atLeft(0); centered(x)), chimney, eaves(cottage; town_house; ell)).
constraint((onTopOf; relativePos(0,any,0)), pots, chimney).

% The garden: a path from the door to a gap in the fence, flowers and a tree.
node(garden, root).
constraint(onTopOf, garden, lawn).

legoGroup(step, volume(tiled), garden).  size(step, x, 1).  size(step, y, 2).  size(step, z, 4).
legoGroup(path, volume(tiled), garden).  size(path, x, 9).  size(path, y, 1).  size(path, z, 4).
tag(path, paving).  color(path, dark_tan).
constraint(relativePos(1,any,0), step, entrance).
constraint(relativePos(1,any,0), path, step).

legoGroup(fence(-2; -1; 1; 2), piece(picket_fence), garden).  facing(fence(-2; -1; 1; 2), front).
constraint(relativePos(8,any,4*N), fence(N), path) :- N = (-2; -1; 1; 2).

legoGroup(flowers, piece(flower_bed), garden).  facing(flowers, front).  color(flowers, (red; bright_pink)).
constraint(adjacent(front), flowers, footing(main); centered(z), flowers, window(kitchen)).

legoGroup(tree, piece(tree), garden).
constraint((atLeft(0); atFront(12)), tree, lawn).
constraint(within(x), tree, lawn).
