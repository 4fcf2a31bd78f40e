% What each group of a model is, for the target role(Role). It takes no tag to tell.
%
% This is worked out once, before any style acts, from all that may hold in some sketch. So a group
% has the same role in every sketch.
%
% Reads    @possible(Predicate): the arguments of its atoms in structure/
% Defines  role(G, Role)

kind(G, Kind)     :- (G, Kind)    = @possible(kind).
tag(G, T)         :- (G, T)       = @possible(ownTag).
name(X, N)        :- (_, N, X)    = @possible(named).
name(X, N)        :- (_, N, X)    = @possible(inner).
parent(X, Y)      :- (X, Y)       = @possible(parent).
painted(X)        :- (X, _)       = @possible(palette).
colour(G, C)      :- (G, C)       = @possible(modelColour).
size(G, Axis, V)  :- (G, Axis, V) = @possible(sizeOption).
link(R, A, B)     :- (R, A, B)    = @possible(link).
level(G, Y)       :- (G, y, Y)    = @possible(coordinate).
anchored(G)       :- (G,)         = @possible(anchored).
candidate(G, E)   :- (G, E)       = @possible(candidate).
isA(E, Class)     :- (E, Class)   = @possible(isA).

% The roles. Where equally strong clues disagree, the first of these wins.
rank(water, 1; plant, 2; glass, 3; shutter, 4; paving, 5; roof, 6; trim, 7; deck, 8; ground, 9; body, 10; wall, 11).

% The kinds of clue, the strongest first.
strength(nature, 1; tag, 2; clearness, 3; growth, 4; shape, 5; word, 6; form, 7; company, 8; default, 9).

% ---- Words ----

means((water; river; sea; ocean; lake; pond; pool; moat; stream; brook; canal; waterfall; wave), water).
means((plant; tree; bush; shrub; hedge; trunk; foliage; leaf; leaves; vine; ivy; cactus; flower), plant).
means((ground; lawn; grass; field; meadow; land; terrain; island; bank; shore; beach; hill; rock), ground).
means((paving; pavement; sidewalk; road; path; lane; drive; track), paving).
means((roof; spire), roof; (wall; tower; pier; pillar), wall; (deck; floor), deck; shutter, shutter).
means((trim; plinth; footing; ledge; cornice; eave; sill; step; rail; chimney; bumper), trim).

% A group is called by the last word of its name: `mill_pond(2)` is a pond.
called(G, Role) :- kind(G, volume(_)), name(G, N), means(@lastWord(N), Role).
hinted(G, Role) :- called(G, Role).
hinted(G, Role) :- kind(G, _), tag(G, T), means(T, Role).

% ---- Colours ----

hue((blue; medium_blue; dark_azure; medium_azure; bright_light_blue; light_blue; dark_turquoise; dark_blue;
     trans_dark_blue; trans_medium_blue; trans_light_blue), water).
hue((green; bright_green; dark_green; lime; olive_green; yellowish_green), plant).
hue((reddish_brown; brown; dark_brown), wood).

mayLook(G, Like) :- kind(G, _), colour(G, C), hue(C, Like).
looks(G, Like)   :- mayLook(G, Like), hue(C, Like) : colour(G, C).
clear(G)         :- kind(G, volume(_)), colour(G, _), @isOpaque(C) = 0 : colour(G, C).

% ---- Forms ----

shape(G, @functor(Shape)) :- kind(G, volume(Shape)), Shape != opening.
class(G, Class)           :- candidate(G, E), isA(E, Class).

on(A, B)   :- link(onTopOf, A, B).
on(B, A)   :- link(below, A, B).

matched(A, B, X; B, A, X) :- link((same; mirror(_,_)), A, B), shape(A, _), shape(B, _), X = (x; y; z).
matched(A, B, X; B, A, X) :- link(relativeSize(P,Q,R), A, B), (X, 0) = (x,P; y,Q; z,R).
extent(G, Axis, V)  :- size(G, Axis, V).
extent(A, Axis, V)  :- matched(A, B, Axis), extent(B, Axis, V), not size(A, Axis, _).
largest(G, Axis, V) :- extent(G, Axis, V), V >= Other : extent(G, Axis, Other).

slab(G)    :- shape(G, (solid; tiled; cylinder)).
slab(G)    :- kind(G, volume(cone(_))).
walled(G)  :- shape(G, (hollow; tube)).
thin(G)    :- largest(G, y, V), V <= 3.
narrow(G)  :- largest(G, (x; z), V), V <= 2.
small(G)   :- largest(G, (x; z), V), V < 6.
flat(G)    :- slab(G), thin(G), not narrow(G).
broad(G)   :- slab(G), largest(G, x, X), largest(G, y, Y), largest(G, z, Z), X >= 12, Z >= 12, 2*Y <= X, 2*Y <= Z.

floorLevel(Y) :- Y = #min { V : level(_, V) }.
lowest(G) :- anchored(G), not on(G, _).
lowest(G) :- level(G, Y), floorLevel(Y).
lowest(G) :- on(Anchor, G), anchored(Anchor), not on(G, _).

% A vehicle is all that is stacked on its wheels or its hull, short of what it stands on.
aboard(G) :- class(G, wheel).
aboard(G) :- shape(G, (hull; gunwale)).
aboard(A) :- on(A, B), aboard(B).
aboard(B) :- on(A, B), aboard(A), not broad(B), not class(A, wheel), not shape(A, hull).
aboard(A) :- link((inside; insetIn(_); adjacent(_)), A, B), aboard(B), not broad(A).

terrain(G) :- lowest(G), flat(G), not small(G), not aboard(G).
terrain(G) :- lowest(G), broad(G), not aboard(G).
terrain(G) :- flat(G), link(adjacent(_), G, H), terrain(H).
low(G)     :- terrain(G).
low(G)     :- flat(G), on(G, H), low(H), not aboard(G).

% Something green with nothing built on it or into it, and what it grows from.
holds(B)  :- link((inside; insetIn(_)), _, B).
holds(B)  :- on(A, B), not looks(A, plant).
leafy(G)  :- shape(G, (solid; cone; dome; cylinder)), looks(G, plant), not low(G), not holds(G), not aboard(G).
rooted(G) :- leafy(G), on(G, H), low(H).
rooted(G) :- leafy(G), on(G, H), looks(H, wood), small(H), slab(H).
rooted(G) :- leafy(G), on(G, H), rooted(H).

% ---- Clues ----

tagged(G) :- tag(G, Role), rank(Role, _), Role != water, Role != plant.

% A volume from shape rules always has a tag, and is also tagged with every rule that led to it.
clue(G, nature, Role)  :- hinted(G, Role), Role = (water; plant), not tagged(G).
clue(G, nature, Role)  :- called(G, Role), looks(G, Role).
clue(G, nature, water) :- hinted(G, water), tag(G, ground), looks(G, water).
clue(G, nature, plant) :- tag(G, (bark; polyp_stem)).
clue(G, nature, plant) :- class(G, (plant; foliage; polyp)).
clue(G, nature, water) :- low(G), looks(G, water), not tagged(G), not called(G, _).

clue(G, tag, Role)        :- tag(G, Role), rank(Role, _), Role != water, Role != plant.
clue(G, clearness, glass) :- clear(G).
clue(G, growth, plant)    :- rooted(G), not called(G, _).
clue(H, growth, plant)    :- rooted(G), not called(G, _), on(G, H), looks(H, wood), not low(H).

pitched(G) :- kind(G, volume(cone)).
pitched(G) :- shape(G, (gableRoof; hipRoof; openRoof; dome; leanTo; saddle; apseRoof)).
clue(G, shape, roof) :- pitched(G), not aboard(G).
clue(G, shape, roof) :- class(G, spire).
clue(G, shape, body) :- shape(G, (hull; gunwale)), not thin(G).
clue(G, shape, trim) :- shape(G, (corbelled; pinnacle)).

clue(G, word, Role) :- called(G, Role), not aboard(G).
clue(G, word, Role) :- called(G, Role), Role = (roof; trim; deck).

clue(G, form, ground) :- terrain(G).
clue(G, form, ground) :- low(G), looks(G, plant).
clue(G, form, ground) :- low(G), shape(G, solid), on(G, H), looks(H, water).
clue(G, form, paving) :- low(G), not terrain(G), shape(G, tiled), not looks(G, plant).
clue(G, form, roof)   :- flat(G), on(G, H), walled(H), not on(_, G).
clue(G, form, deck)   :- flat(G), not low(G), not small(G), not aboard(G).
clue(G, form, trim)   :- walled(G), largest(G, y, V), V <= 2, not aboard(G).
clue(G, form, trim)   :- shape(G, tiled), narrow(G), on(G, _), not aboard(G).

clue(G, default, body) :- shape(G, _), aboard(G).
clue(G, default, wall) :- shape(G, _), not aboard(G).

% A piece that takes its colour from the same node as walls do, such as an arch, is one of them.
coloursFrom(X, X) :- painted(X).
coloursFrom(X, Z) :- parent(X, Y), coloursFrom(Y, Z), not painted(X).
gathers(Node, Role)    :- coloursFrom(G, Node), clue(G, default, Role), Node != G.
clue(G, company, Role) :- kind(G, piece(_)), coloursFrom(G, Node), gathers(Node, Role).

% ---- The verdict ----

weighed(G, (S,R), Role) :- clue(G, Clue, Role), strength(Clue, S), rank(Role, R).
seems(G, Role)          :- weighed(G, W, Role), W <= Other : weighed(G, Other, _).

% A volume that only a bond can hold must keep the colour of its neighbour, and so takes its role.
alike(A, B; B, A) :- link(_, A, B), shape(A, _), shape(B, _), colour(A, C), colour(B, C).
alike(A, B; B, A) :- link(_, A, B), shape(A, _), shape(B, _), not colour(A, _), not colour(B, _).
stands(G) :- on(G, _).
stands(G) :- link(below, G, _).
stands(G) :- anchored(G).
leans(G)  :- alike(G, _), not stands(G), not clue(G, nature, _), not tagged(G).

offered(G, Role) :- seems(G, Role), not leans(G).
offered(G, Role) :- leans(G), alike(G, H), offered(H, Role).
taken(G, Role)   :- offered(G, Role), rank(Role, R), R >= Q : offered(G, Other), rank(Other, Q).
taken(G, Role)   :- seems(G, Role), not offered(G, _).

% A long, low wall with a free top is a parapet as well.
short(G) :- largest(G, x, X), largest(G, z, Z), X < 8, Z < 8.
also(G, parapet) :- taken(G, (wall; trim)), shape(G, (solid; tiled)), largest(G, (x; z), 1), largest(G, y, 2..6),
                    not short(G), on(G, _), not holds(G), not aboard(G).

% A roof that ends in a point is a peak as well.
also(G, peak) :- taken(G, roof), kind(G, volume(cone)).
also(G, peak) :- class(G, spire).

% What is neither water nor leaves is dry: a place for a kit to stand.
also(G, dry)  :- taken(G, Role), Role != water, Role != plant, shape(G, _).
also(G, dry)  :- class(G, spire).
also(G, dry)  :- tag(G, (bark; polyp_stem)), shape(G, _).
also(G, Role) :- taken(G, Role).

% A model that has a name or a tag of this spelling keeps it.
role(G, Role) :- also(G, Role), not name(_, role(Role)), not tag(_, role(Role)).
