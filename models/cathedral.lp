% A Gothic cathedral: nave, aisles, transept, choir and ambulatory, flying buttresses and two towers.
%
% It is a grid of pillars and walls, after Mourão. The west front faces the front.

% A preset gives the defaults of the constants below it: -c plan=reims, amiens or paris.
#const plan = classic.
#const nave_bays = preset.
#const choir_bays = preset.
#const transept_bays = preset.
#const north_bays = preset.         % One arm of the transept, where it is not to have transept_bays.
#const south_bays = preset.
#const aisles = preset.
#const nave_aisles = preset.        % One section, where it is not to have `aisles`.
#const choir_aisles = preset.
#const transept_aisles = 0.
#const ambulatory_pillars = 4.      % Those between the choir and the walk around it.
#const bay_length = 9.              % In studs, from pillar to pillar.
#const pillar_size = 2.             % In studs, along the wall.
#const clerestory = preset.         % The height of the upper windows, in bricks.
#const belfry = preset.             % The height of the towers' open storey, in bricks.
#const spires = preset.             % 1 for spires on the towers, or 0.
#const glazing = 1.                 % The seed of the tracery.
#const glasses = "palette=sapphire".  % Settings for every window, with `;` between them.
#const nave_glasses = "".           % More for those of one section.
#const choir_glasses = "".
#const transept_glasses = "".
#const apse_glasses = "".
#const front_glasses = "".

%         bays: nave choir transept;  aisles: nave choir;  clerestory belfry spires
preset(classic, 6, 3, 2,  1, 1,  15, 16, 1).
preset(reims,   9, 3, 2,  1, 2,  15, 21, 0).
preset(amiens,  5, 3, 3,  1, 1,  18, 12, 0).
preset(paris,   5, 3, 2,  2, 2,  15, 19, 0).

% is(Key, Value) holds the constant's value, or else the wider constant's, or else the preset's.
pattern(plan).
pattern(classic) :- not preset(plan, _, _, _, _, _, _, _, _).
usual(nave,N; choir,C; north_transept,T; south_transept,T; wide(nave),A; wide(choir),W; upper,U; bells,B; tips,S) :-
    pattern(P), preset(P, N, C, T, A, W, U, B, S).
asked(nave,nave_bays,preset; choir,choir_bays,preset).
asked(north_transept,north_bays,transept_bays; south_transept,south_bays,transept_bays).
asked(wide(nave),nave_aisles,aisles; wide(choir),choir_aisles,aisles).
asked(wide(north_transept; south_transept), transept_aisles, 0).
asked(upper,clerestory,preset; bells,belfry,preset; tips,spires,preset).
is(Key, V) :- asked(Key, V, _), V != preset.
is(Key, V) :- asked(Key, preset, V), V != preset.
is(Key, V) :- asked(Key, preset, preset), usual(Key, V).

:- not preset(plan, _, _, _, _, _, _, _, _).        % The plan is classic, reims, amiens or paris.
:- is(wide(nave; choir), A), A < 1.                 % The nave and the choir have an aisle.
:- transept_aisles < 0.                             % The transept has none, or some.
:- arm(S, _), is(S, Bays), Bays < 1.                % Each arm has a bay.
:- beside(S, _, Other), is(S, Bays), is(wide(Other), A), Bays < A. % No arm has fewer bays than the next has aisles.
:- is(upper, U), U < 14.                            % The clerestory has room for the rose.
:- bay_length < 7.                                  % A bay is at least 7 studs long.
:- bay_length > 16.                                 % A bay is at most 16 studs long.
:- pillar_size < 2.                                 % A pillar is at least 2 studs thick.
:- pillar_size > 6.                                 % A pillar is at most 6 studs thick.
:- pillar_size > bay_length - 5.                    % A pillar leaves 5 studs of its bay open.
:- ambulatory_pillars < 0.                          % The ambulatory has no pillars, or some.
:- ambulatory_pillars > 6.                          % It has room for 6 of them.

% Bays are square, and the central vessel is 18 studs wide. Its walls are 2 thick.
% Aisles are 39 plates high, the clerestory starts at 57, and the high roof at `eaves`.
eaves(60 + 3*U)            :- U = #max { V : is(upper, V); 14 }.
outer(S, 9 + bay_length*A) :- is(wide(S), A).
reach(S, 9 + bay_length*N) :- is(S, N), arm(S, _).

% ---- Placing ----
%
% A frame at(X, Z, Side, Hand) looks from (X, Z) toward Side; Hand is 1, or -1 for its mirror image.
% put(Group, Shape, Frame, (Ahead, Length), (Aside, Width), Y) places a box in it. A group is named
% (Kind, Place, Which). Its shape is solid(Height) or `hipRoof`, or one that faces ahead(Shape) or
% aside(Shape). A window is glazed(Width, Height, Seed).

axisOf(front, x, 1; rear, x, -1; right, z, 1; left, z, -1).

span(G, X, Sign, Ahead; G, Other, Hand, Aside) :-
    put(G, _, at(_,_,S,Hand), Ahead, Aside, _), axisOf(S, X, Sign), axisOf(_, Other, 1), Other != X.
low(G, X, From)           :- span(G, X, 1, (From,_)).
low(G, X, -From - Length) :- span(G, X, -1, (From,Length)).
placedAt(G, X + DX, Y, Z + DZ) :- put(G, _, at(X,Z,_,_), _, _, Y), low(G, x, DX), low(G, z, DZ).

form(G, solid)         :- put(G, solid(_), _, _, _, _).
form(G, hipRoof)       :- put(G, hipRoof, _, _, _, _).
size(G, y, H)          :- put(G, solid(H), _, _, _, _).
size(G, X, Length)     :- form(G, (solid; hipRoof)), span(G, X, _, (_,Length)).
form(G, Shape)         :- turned(G, Shape), not isGlazed(G).
turned(G, Shape)       :- put(G, (ahead(Shape); aside(Shape)), _, _, _, _).
facing(G, S)           :- put(G, ahead(_), at(_,_,S,_), _, _, _).
facing(G, Side) :-
    put(G, aside(_), at(_,_,S,Hand), _, _, _), axisOf(S, X, _), axisOf(Side, Other, Hand), Other != X.

% face(Group, Shape, Frame, (Ahead, Depth), Width, Y) is in the middle of its frame, and faces ahead.
put(G, ahead(Shape), F, Ahead, (-W/2,W), Y) :- face(G, Shape, F, Ahead, W, Y).

% ---- Glass ----
%
% windowSetting(Place, Settings) is for the windows of one section or one bay. A plug-in may state
% more of it, such as windowSetting(bay(nave,2), "palette=ruby"). The narrower place wins.

sectionSetting(nave, nave_glasses; choir, choir_glasses; ambulatory, apse_glasses).
sectionSetting((north_transept; south_transept), transept_glasses).
sectionSetting((west_front; north_tower; south_tower), front_glasses).

covers(transept, (north_transept; south_transept); apse, ambulatory).
stated(Place, Text) :- windowSetting(Place, Text), Text <= Other : windowSetting(Place, Other).

isGlazed(G)     :- turned(G, (glazed(_,_,_); rose(_,_); doorway(_,_,_))).
home(G, Place)  :- isGlazed(G), G = (_,Place,_).
home(G, Bay)    :- isGlazed(G), alsoIn(G, Bay).
home(G, S)      :- home(G, bay(S,_)).
setting(G, 1, Text) :- home(G, S), sectionSetting(S, Text).
setting(G, 2, Text) :- home(G, S), covers(Place, S), stated(Place, Text), not stated(S, _).
setting(G, 2, Text) :- home(G, S), sectionSetting(S, _), stated(S, Text).
setting(G, 3, Text) :- home(G, bay(S,N)), stated(bay(S,N), Text).
given(G, K, Text)   :- setting(G, K, Text).
given(G, K, "")     :- isGlazed(G), K = 1..3, not setting(G, K, _).
settings(G, A, B, C) :- given(G, 1, A), given(G, 2, B), given(G, 3, C).
:- windowSetting(P, _), not home(_, P), not covers(P, _).  % Each windowSetting names a section or a bay that has windows.
:- windowSetting(P, Text), not stated(P, Text).            % A place has one windowSetting, with `;` between its settings.

form(G, tracery(W,H,glazing+K,glasses,A,B,C))            :- turned(G, glazed(W,H,K)), settings(G, A, B, C).
form(G, tracery(W,H,glazing,glasses,A,B,C,"outline=rose")) :- turned(G, rose(W,H)), settings(G, A, B, C).
form(G, portal(W,H,D,glazing,glasses,A,B,C))             :- turned(G, doorway(W,H,D)), settings(G, A, B, C).

% ---- Tags and colours ----
%
% Each group is tagged with its kind, its section and its bay, and with the pairs (Kind, Section)
% and (Kind, bay(Section, N)).

{ quarry(tan, dark_tan; light_bluish_grey, white) } = 1.
dressing(C) :- quarry(_, C).
node(stone, root).  color(stone, C) :- quarry(C, _).
node(lead, root).   color(lead, (dark_bluish_grey; sand_green; dark_blue)).
node(fleche, lead).
node(steeple, branch(fleche, raised)).
node(nothing, branch(fleche, fallen)) :- plan = (classic; reims).
:- plan = reims, hasTag(_, fleche).

legoGroup(G, volume(Shape), stone)   :- form(G, Shape), G = (Kind,_,_), Kind != roof.
legoGroup(G, volume(Shape), lead)    :- form(G, Shape), G = (roof,Place,_), Place != fleche.
legoGroup(G, volume(Shape), steeple) :- form(G, Shape), G = (roof,fleche,_).

within(G, Place)   :- form(G, _), G = (_,Place,_).
within(G, Bay)     :- alsoIn(G, Bay).
within(G, Section) :- within(G, bay(Section,_)).
tag(G, (Kind; Place; (Kind,Place))) :- within(G, Place), G = (Kind,_,_).
tag(G, wall) :- form(G, _), G = ((pillar; arcade; window; buttress; flyer; portal),_,_).
tag(G, trim) :- form(G, _), G = ((gallery; pinnacle; cornice; hood),_,_).
color(G, Dressing) :- form(G, _), G = (cornice,_,_), dressing(Dressing).

put((ground,precinct,0), solid(2), at(0,0,front,1), (-East,West+East), (-South,North+South), -2) :-
    reach(nave, N), reach(choir, C), outer(choir, O), West = N + 26, East = C + O + 12,
    margin(north_transept, North), margin(south_transept, South).
margin(T, M) :- reach(T, L), M = #max { L + 8; O + 10 : outer((nave; choir), O); 30 }.
put((paving,precinct,0), solid(1), at(0,0,front,1), (N+14,12), (-24,48), 0) :- reach(nave, N).
color((ground,precinct,0), green; (paving,precinct,0), dark_bluish_grey).

% ---- The four arms, bay by bay ----

arm(nave, front; choir, rear; north_transept, right; south_transept, left).
transept(north_transept; south_transept).
tag(G, transept) :- within(G, S), transept(S).

% beside(Arm, Hand, Other): the arm that is next to it on that hand.
beside((nave; choir), 1, north_transept; (nave; choir), -1, south_transept).
beside(T, 1, nave; T, -1, choir) :- transept(T).

% bay(Place, Hand, Frame, Ahead): one side of a bay. They are numbered outward from the crossing.
bay(bay(S,N), H, at(0,0,Side,H), 9 + bay_length*(N-1)) :- arm(S, Side), is(S, Bays), N = 1..Bays, H = (1; -1).
last(bay(S,N)) :- arm(S, _), is(S, N), S != choir.

% The first bays of an arm look into the aisles of the next.
crossed(bay(S,1..A), H) :- beside(S, H, Other), is(wide(Other), A).
aisled(S)               :- is(wide(S), A), A > 0.
opensToAisle(P, H)      :- crossed(P, H).
opensToAisle(P, H)      :- bay(P, H, _, _), P = bay(S,_), aisled(S).

put((arcade,P,H), aside(arch(bay_length,39,2)), F, (A,bay_length), (7,2), 0) :- bay(P, H, F, A), opensToAisle(P, H).
put((wall,P,(triforium,H)), solid(18), F, (A,bay_length), (7,2), 39)         :- bay(P, H, F, A).
put((window,P,(upper,H)), aside(glazed(bay_length,E-60,0)), F, (A,bay_length), (7,2), 57) :- bay(P, H, F, A), eaves(E).
put((gallery,P,H), aside(colonnade(bay_length,5,1)), F, (A,bay_length), (9,1), E)         :- bay(P, H, F, A), eaves(E).

% joint(Place, Hand, Frame, Ahead): the far end of a bay, where its pillar stands.
joint(P, H, F, A + bay_length) :- bay(P, H, F, A), not last(P).
put((pillar,P,H), solid(E), F, (J-pillar_size/2,pillar_size), (8-pillar_size,pillar_size+2), 0) :- joint(P, H, F, J), eaves(E).
put((pinnacle,P,(eaves,H)), ahead(pinnacle(2,18)), F, (J-1,2), (9,2), E)                        :- joint(P, H, F, J), eaves(E).

put((cornice,S,H), solid(3), at(0,0,Side,H), (7,L-7), (7,3), E-3) :- arm(S, Side), reach(S, L), eaves(E), H = (1; -1).
put((pillar,crossing,(S,H)), solid(E), at(0,0,S,H), (8-pillar_size,pillar_size+2), (8-pillar_size,pillar_size+2), 0) :-
    S = (front; rear), H = (1; -1), eaves(E).

% The outside wall at ground level is that of the aisle, or of the arm itself where that has none.
outside(P, H, F, A, O) :- bay(P, H, F, A), P = bay(S,_), outer(S, O), not crossed(P, H).
put((wall,P,(dado,H)), solid(6), F, (A,bay_length), (O-2,2), 0)                         :- outside(P, H, F, A, O).
put((window,P,(lower,H)), aside(glazed(bay_length,33,1)), F, (A,bay_length), (O-2,2), 6) :- outside(P, H, F, A, O).

put((roof,S,(aisle,H)), aside(leanTo(L-9,O-8)), at(0,0,Side,H), (9,L-9), (9,O-8), 39) :-
    aisled(S), arm(S, Side), reach(S, L), outer(S, O), H = (1; -1).

% Where two aisles meet, a pillar stands in the corner.
put((pillar,S,(corner,H)), solid(39), at(0,0,Side,H), (Q-2,3), (O-2,3), 0) :-
    beside(S, H, T), transept(T), aisled(T), arm(S, Side), outer(S, O), outer(T, Q).

% The aisles of the nave end at the towers, and those of the transept in windows of their own.
put((wall,nave,(end,H)), solid(39), at(0,0,front,H), (L-1,2), (23,O-23), 0) :-
    reach(nave, L), outer(nave, O), O > 23, H = (1; -1).
aisleEnd(T, (H,K), at(0,0,Side,H), L-1, 9+bay_length*(K-1)) :-
    transept(T), arm(T, Side), reach(T, L), is(wide(T), A), K = 1..A, H = (1; -1).
put((wall,T,(end,W)), solid(39), F, (L,2), (C,3), 0)                              :- aisleEnd(T, W, F, L, C).
put((window,T,(end,W)), ahead(glazed(bay_length-3,39,1)), F, (L,2), (C+3,bay_length-3), 0) :- aisleEnd(T, W, F, L, C).

% A pier at the end of each bay takes the thrust of the vault through a flyer.
pier(P, H, F, J-1, O) :- outside(P, H, F, _, O), O > 9, joint(P, H, F, J).
put((buttress,P,H), aside(buttress(2,E-30,5)), F, (A,2), (O,5), 0)        :- pier(P, H, F, A, O), eaves(E).
put((pinnacle,P,(pier,H)), ahead(pinnacle(2,21)), F, (A,2), (O,2), E-30)  :- pier(P, H, F, A, O), eaves(E), not lateral(P).
put((flyer,P,H), aside(flyer(2,R,O-9,0)), F, (A,2), (10,O-9), E-9-R)      :- pier(P, H, F, A, O), eaves(E), rise(O, R).
put((pillar,P,(aisle,H,K)), solid(39), F, (A+1-pillar_size/2,pillar_size), (9+bay_length*(K-1)-pillar_size/2,pillar_size), 0) :-
    pier(P, H, F, A, O), K = 2..(O-9)/bay_length.
rise(O, R) :- outer(_, O), R = #max { 6 + O/2*3; 30 }.

% The high roofs cross, and a slender spire may stand where they do.
put((roof,crossing,lengthwise), ahead(saddle(18,6,N+C+14)), at(0,0,front,1), (-C-2,N+C+14), (-9,18), E) :-
    reach(nave, N), reach(choir, C), eaves(E).
put((roof,crossing,crosswise), ahead(saddle(18,6,N+S)), at(0,0,right,1), (-S,N+S), (-9,18), E) :-
    reach(north_transept, N), reach(south_transept, S), eaves(E).
put((roof,fleche,stump), solid(24), at(0,0,front,1), (-2,4), (-2,4), E+33) :- eaves(E).
face((roof,fleche,S), arch(4,18,1), at(0,0,S,1), (1,1), 4, E+57)           :- eaves(E), axisOf(S, _, _).
face((roof,fleche,W), pinnacle(W,H), at(0,0,front,1), (-W/2,W), W, E+75)   :- eaves(E), (W, H) = (4, 21; 2, 36).

% ---- The east end ----
%
% The apse is half an octagon whose slanting sides are clustered piers, so that every window and
% every flyer runs along the studs. Bay 1 of the ambulatory is on the axis, bay 2 is its two sides,
% and the chapels between them are bays 3 and on.

east(at(-C,0,rear,H), H) :- reach(choir, C), H = (1; -1).
east(F)                  :- east(F, 1).
axial(bay(ambulatory,1)).
lateral(bay(ambulatory,2)).
alsoIn((window,ambulatory,(upper; lower)), P) :- axial(P).

face((arcade,ambulatory,0), apse(9,42,ambulatory_pillars+1,0), F, (1,9), 18, 0) :- east(F).
put((wall,P,triforium), solid(18), F, (9,2), (-5,10), 39)                 :- east(F), axial(P).
face((window,ambulatory,upper), glazed(10,E-60,0), F, (9,2), 10, 57)      :- east(F), eaves(E).
put((cornice,P,0), solid(3), F, (8,4), (-5,10), E-3)                      :- east(F), axial(P), eaves(E).
face((gallery,P,0), colonnade(8,5,1), F, (11,1), 8, E)                    :- east(F), axial(P), eaves(E).

put((wall,P,(triforium,H)), solid(18), F, (0,7), (7,2), 39)               :- east(F, H), lateral(P).
put((window,P,(upper,H)), aside(glazed(7,E-60,0)), F, (0,7), (7,2), 57)   :- east(F, H), lateral(P), eaves(E).
put((cornice,P,H), solid(3), F, (0,8), (7,3), E-3)                        :- east(F, H), lateral(P), eaves(E).
put((gallery,P,H), aside(colonnade(7,5,1)), F, (0,7), (9,1), E)           :- east(F, H), lateral(P), eaves(E).

shaft(side, (6,2), (7,3); slant, (6,4), (5,3); end, (8,4), (4,2)).
put((pillar,ambulatory,(K,H)), solid(E-42), F, A, C, 39)                  :- east(F, H), shaft(K, A, C), eaves(E).
put((cornice,ambulatory,(K,H)), solid(3), F, A, C, E-3)                   :- east(F, H), shaft(K, A, C), eaves(E).
put((pinnacle,ambulatory,(A,H)), ahead(pinnacle(2,18)), F, (A,2), (C,2), E) :- east(F, H), (A, C) = (6, 9; 11, 4), eaves(E).
face((roof,ambulatory,gable), saddle(18,6,2), F, (0,2), 18, E)            :- east(F), eaves(E).
face((roof,ambulatory,upper), apseRoof(9,51,0), F, (2,9), 18, E)          :- east(F), eaves(E).

% The walk around it, out to O on either hand and to O + 2 in the east.
walk(F, H, O) :- east(F, H), outer(choir, O).
face((window,ambulatory,lower), glazed(10,39,1), F, (O,2), 10, 0)         :- walk(F, 1, O).
face((hood,P,0), saddle(8,6,2), F, (O,2), 8, 39)                          :- walk(F, 1, O), axial(P).
face((roof,ambulatory,lower), leanTo(12,O-11), F, (11,O-11), 12, 39)      :- walk(F, 1, O), O > 11.
put((window,P,(lower,H)), aside(glazed(7,39,1)), F, (0,7), (O-2,2), 0)    :- walk(F, H, O), lateral(P).
put((roof,P,H), aside(leanTo(8,O-8)), F, (0,8), (9,O-8), 39)              :- walk(F, H, O), lateral(P).

pier(P, H, F, 6, O) :- walk(F, H, O), lateral(P).
put((pinnacle,P,H), ahead(pinnacle(2,21)), F, (6,2), (O,2), E-30)         :- walk(F, H, O), lateral(P), eaves(E).
put((buttress,P,H), ahead(buttress(2,E-30,5)), F, (O+2,5), (4,2), 0)      :- walk(F, H, O), axial(P), eaves(E).
put((pinnacle,P,H), ahead(pinnacle(2,21)), F, (O+2,2), (4,2), E-30)       :- walk(F, H, O), axial(P), eaves(E).
put((flyer,P,H), ahead(flyer(2,R,O-9,0)), F, (12,O-9), (4,2), E-9-R)      :- walk(F, H, O), axial(P), eaves(E), rise(O, R).

% The quarter between two flyers is filled with square bays. The outermost are chapels.
square(I, J, (H,I,J), F, 8 + bay_length*(I-1), 6 + bay_length*(J-1)) :-
    east(F, H), is(wide(choir), A), I = 1..A, J = 1..A, I + J <= A + 1.
chapel(bay(ambulatory,2+J), H, F, A, C) :- square(I, J, (H,_,_), F, A, C), is(wide(choir), I+J-1).

put((cornice,ambulatory,W), solid(2), F, (A-1,bay_length+2), (C-1,bay_length+2), 39) :- square(_, _, W, F, A, C).
put((roof,ambulatory,W), hipRoof, F, (A-1,bay_length+1), (C-1,bay_length+1), 41)     :- square(_, _, W, F, A, C).
put((pillar,ambulatory,W), solid(39), F, (A+bay_length-1,2), (C+bay_length-1,2), 0)  :- square(_, _, W, F, A, C).
put((window,P,(east,H)), ahead(glazed(bay_length+1,39,1)), F, (A+bay_length-2,2), (C-1,bay_length+1), 0) :- chapel(P, H, F, A, C).
put((window,P,(side,H)), aside(glazed(bay_length+1,39,1)), F, (A-1,bay_length+1), (C+bay_length-2,2), 0) :- chapel(P, H, F, A, C).
put((pinnacle,P,H), ahead(pinnacle(2,18)), F, (A+bay_length-1,2), (C+bay_length-1,2), 41)                :- chapel(P, H, F, A, C).

% Short walls close the steps between the chapels and the other two bays.
put((wall,P,(return,H)), solid(39), F, (O-3,5), (4,2), 0)                 :- walk(F, H, O), axial(P).
put((wall,P,(return,H)), solid(39), F, (6,2), (O-5,5), 0)                 :- walk(F, H, O), lateral(P).

% ---- The three fronts: a portal, a rose and a gable ----

front(west_front, at(L+14,0,front,1))  :- reach(nave, L).
front(S, at(0,Sign*(L+2),Side,1))     :- transept(S), arm(S, Side), reach(S, L), axisOf(Side, _, Sign).

face((portal,S,0), doorway(18,48,5), F, (-2,5), 18, 0)   :- front(S, F).
face((hood,S,0), saddle(14,3,1), F, (2,1), 14, 48)                 :- front(S, F).
face((gallery,S,lower), colonnade(18,E-96,2), F, (-2,2), 18, 48)        :- front(S, F), eaves(E).
face((window,S,rose), rose(18,45), F, (-2,2), 18, E-48) :- front(S, F), eaves(E).
face((gallery,S,upper), colonnade(18,15,2), F, (-2,2), 18, E-3)         :- front(S, F), eaves(E).
put((cornice,S,Y), solid(2), F, (-2,3), (-9,18), Y)                     :- front(S, F), eaves(E), Y = (E-3; E+10).
face((wall,S,pediment), saddle(18,6,2), F, (-2,2), 18, E+12)            :- front(S, F), eaves(E).
face((window,S,gable), glazed(6,18,0), F, (-2,2), 6, E+15)       :- front(S, F), eaves(E).
constraint(insetIn(Side), (window,S,gable), (wall,S,pediment))          :- front(S, at(_,_,Side,_)).

% Turrets flank those of the transept.
put((buttress,S,H), ahead(buttress(2,E-12,5)), at(X,Z,Side,H), (1,5), (9,2), 0) :-
    front(S, at(X,Z,Side,_)), arm(S, _), eaves(E), H = (1; -1).
put((pillar,S,H), ahead(pinnacle(4,E+45)), at(X,Z,Side,H), (-3,4), (8,4), 0) :-
    front(S, at(X,Z,Side,_)), arm(S, _), eaves(E), H = (1; -1).

% ---- The west towers, 14 studs square ----

tower(north_tower, L+7, 16; south_tower, L+7, -16) :- reach(nave, L).
tag(G, west_front) :- tower(T, _, _), within(G, T).
side(T, S, at(X,Z,S,1))      :- tower(T, X, Z), axisOf(S, _, _).
corner(T, (S,H), at(X,Z,S,H)) :- tower(T, X, Z), S = (front; rear), H = (1; -1).
flank(north_tower, right; south_tower, left).
inward(north_tower, left; south_tower, right).
shows(T, S) :- flank(T, S).
shows(T, front) :- flank(T, _).
bells(E+12, 3*B) :- eaves(E), is(bells, B).

put((pillar,T,C), solid(Y+B), F, (5,2), (5,2), 0)                       :- corner(T, C, F), bells(Y, B).
face((portal,T,0), doorway(10,39,4), F, (5,4), 10, 0)    :- side(T, front, F).
face((hood,T,0), saddle(10,3,1), F, (8,1), 10, 39)                 :- side(T, front, F).
face((window,T,(lower,S)), glazed(10,39,1), F, (5,2), 10, 0)   :- side(T, S, F), flank(T, S).
put((wall,T,(lower,rear)), solid(39), F, (5,2), (-5,10), 0)             :- side(T, rear, F).
face((arcade,T,S), arch(10,39,2), F, (5,2), 10, 0)                      :- side(T, S, F), inward(T, S).
put((wall,T,(band,S)), solid(18), F, (5,2), (-5,10), 39)                :- side(T, S, F).
face((window,T,(upper,S)), glazed(10,E-60,0), F, (5,2), 10, 57) :-
    side(T, S, F), not inward(T, S), eaves(E).
put((wall,T,(upper,S)), solid(E-60), F, (5,2), (-5,10), 57)             :- side(T, S, F), inward(T, S), eaves(E).
put((cornice,T,(S,Y)), solid(2), F, (5,3), (-5,10), Y) :-
    side(T, S, F), shows(T, S), eaves(E), Y = (55; E-3; E+10).
face((gallery,T,S), colonnade(10,15,2), F, (5,2), 10, E-3)              :- side(T, S, F), eaves(E).
put((arcade,T,(S,H)), ahead(arch(5,B,2)), at(X,Z,S,H), (5,2), (0,5), Y) :-
    side(T, S, at(X,Z,_,_)), bells(Y, B), H = (1; -1).
put((buttress,T,(S,H)), ahead(buttress(2,Y-3,4)), at(X,Z,S,H), (6,4), (5,2), 0) :-
    side(T, S, at(X,Z,_,_)), shows(T, S), bells(Y, _), H = (1; -1).

put((cornice,T,0), solid(2), F, (-8,16), (-8,16), Y+B)                  :- side(T, front, F), bells(Y, B).
face((gallery,T,(top,S)), colonnade(12,5,1), F, (7,1), 12, Y+B+2)       :- side(T, S, F), bells(Y, B).
put((pinnacle,T,C), ahead(pinnacle(2,18)), F, (6,2), (6,2), Y+B+2)      :- corner(T, C, F), bells(Y, B).
face((roof,T,W), pinnacle(W,H), F, (-W/2,W), W, Y+B+2)                  :- side(T, front, F), bells(Y, B), is(tips, 1),
                                                                           (W, H) = (12, 60; 2, 69).
