% A Gothic cathedral: nave, aisles, transept, choir and ambulatory, flying buttresses and two towers.
%
% It is a grid of pillars and walls, after Mourão. The west front faces the front.

% A preset gives the defaults of the constants below it: -c plan=reims, amiens or paris.
#const plan = classic.
#const nave_bays = preset.
#const choir_bays = preset.
#const transept_bays = preset.
#const aisles = preset.
#const clerestory = preset.  % The height of the upper windows, in bricks.
#const belfry = preset.      % The height of the towers' open storey, in bricks.
#const spires = preset.      % 1 for spires on the towers, or 0.
#const glazing = 1.          % The seed of the tracery.
#const glasses = "palette=sapphire".  % A setting for every window.

%       nave choir transept aisles clerestory belfry spires
preset(classic, 6, 3, 2, 1, 15, 16, 1).
preset(reims,   7, 2, 2, 1, 15, 21, 0).
preset(amiens,  5, 3, 3, 1, 18, 12, 0).
preset(paris,   5, 3, 2, 2, 15, 19, 0).

% is(Key, Value) holds the constant's value, or else the preset's.
pattern(plan).
pattern(classic) :- not preset(plan, _, _, _, _, _, _, _).
usual(nave,N; choir,C; transept,T; wide,A; upper,U; bells,B; tips,S) :- pattern(P), preset(P, N, C, T, A, U, B, S).
asked(nave,nave_bays; choir,choir_bays; transept,transept_bays; wide,aisles; upper,clerestory; bells,belfry; tips,spires).
is(Key, V) :- asked(Key, V), V != preset.
is(Key, V) :- asked(Key, preset), usual(Key, V).

:- not preset(plan, _, _, _, _, _, _, _).                    % The plan is classic, reims, amiens or paris.
:- is(wide, A), A < 1.                                       % There is an aisle.
:- is(wide, A), is((nave; choir; transept), Bays), Bays < A. % No arm has fewer bays than there are aisles.
:- is(upper, U), U < 14.                                     % The clerestory has room for the rose.

% A bay is 9 studs square, and the central vessel is two bays wide. Its walls are 2 thick.
% Aisles are 39 plates high, the clerestory starts at 57, and the high roof at `eaves`.
eaves(60 + 3*U) :- is(upper, U).
outer(9 + 9*A)  :- is(wide, A).

% ---- Placing ----
%
% A frame at(X, Z, Side, Hand) looks from (X, Z) toward Side; Hand is 1, or -1 for its mirror image.
% put(Group, Shape, Frame, (Ahead, Length), (Aside, Width), Y) places a box in it. A group is named
% (Kind, Place, Which). Its shape is solid(Height), or one that faces ahead(Shape) or aside(Shape).

axisOf(front, x, 1; rear, x, -1; right, z, 1; left, z, -1).

span(G, X, Sign, Ahead; G, Other, Hand, Aside) :-
    put(G, _, at(_,_,S,Hand), Ahead, Aside, _), axisOf(S, X, Sign), axisOf(_, Other, 1), Other != X.
low(G, X, From)           :- span(G, X, 1, (From,_)).
low(G, X, -From - Length) :- span(G, X, -1, (From,Length)).
placedAt(G, X + DX, Y, Z + DZ) :- put(G, _, at(X,Z,_,_), _, _, Y), low(G, x, DX), low(G, z, DZ).

form(G, solid)         :- put(G, solid(_), _, _, _, _).
size(G, y, H)          :- put(G, solid(H), _, _, _, _).
size(G, X, Length)     :- form(G, solid), span(G, X, _, (_,Length)).
form(G, Shape)         :- put(G, (ahead(Shape); aside(Shape)), _, _, _, _).
facing(G, S)           :- put(G, ahead(_), at(_,_,S,_), _, _, _).
facing(G, Side) :-
    put(G, aside(_), at(_,_,S,Hand), _, _, _), axisOf(S, X, _), axisOf(Side, Other, Hand), Other != X.

% face(Group, Shape, Frame, (Ahead, Depth), Width, Y) is in the middle of its frame, and faces ahead.
put(G, ahead(Shape), F, Ahead, (-W/2,W), Y) :- face(G, Shape, F, Ahead, W, Y).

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
within(G, Section) :- within(G, bay(Section,_)).
tag(G, (Kind; Place; (Kind,Place))) :- within(G, Place), G = (Kind,_,_).
tag(G, wall) :- form(G, _), G = ((pillar; arcade; window; buttress; flyer; portal),_,_).
tag(G, trim) :- form(G, _), G = ((gallery; pinnacle; cornice; hood),_,_).
color(G, Dressing) :- form(G, _), G = (cornice,_,_), dressing(Dressing).

put((ground,precinct,0), solid(2), at(0,0,front,1), (-East,West+East), (-Side,2*Side), -2) :-
    is(nave, N), is(choir, C), is(transept, T), outer(O),
    West = 9*N + 35, East = 9*C + O + 17, Side = #max { O + 10; 9*T + 17 }.
put((paving,precinct,0), solid(1), at(0,0,front,1), (9*N+23,12), (-24,48), 0) :- is(nave, N).
color((ground,precinct,0), green; (paving,precinct,0), dark_bluish_grey).

% ---- The four arms, bay by bay ----

arm(nave, front; choir, rear; north_transept, right; south_transept, left).
bays(S, N)                             :- is(S, N), arm(S, _).
bays((north_transept; south_transept), N) :- is(transept, N).
tag(G, transept)                       :- within(G, (north_transept; south_transept)).
aisled(nave; choir).

% bay(Place, Hand, Frame, Ahead): one side of a bay. They are numbered outward from the crossing.
bay(bay(S,1..N), H, at(0,0,Side,H)) :- arm(S, Side), bays(S, N), H = (1; -1).
bay(P, H, F, 9*N)                   :- bay(P, H, F), P = bay(_,N).
opensToAisle(P) :- bay(P, _, _), P = bay(S,_), aisled(S).
opensToAisle(P) :- bay(P, _, _), P = bay(_,N), is(wide, A), N <= A.

put((arcade,P,H), aside(arch(9,39,2)), F, (A,9), (7,2), 0)                   :- bay(P, H, F, A), opensToAisle(P).
put((wall,P,(triforium,H)), solid(18), F, (A,9), (7,2), 39)                  :- bay(P, H, F, A).
put((window,P,(upper,H)), aside(tracery(9,E-60,glazing,glasses)), F, (A,9), (7,2), 57) :- bay(P, H, F, A), eaves(E).
put((pillar,P,H), solid(E), F, (A+8,2), (6,4), 0)                            :- bay(P, H, F, A), eaves(E), not last(P).
put((pinnacle,P,(eaves,H)), ahead(pinnacle(2,18)), F, (A+8,2), (9,2), E)     :- bay(P, H, F, A), eaves(E), not last(P).
put((gallery,P,H), aside(colonnade(9,5,1)), F, (A,9), (9,1), E)              :- bay(P, H, F, A), eaves(E).
last(bay(S,N)) :- bays(S, N), S != choir.

put((cornice,S,H), solid(3), at(0,0,Side,H), (7,9*N+2), (7,3), E-3) :- arm(S, Side), bays(S, N), eaves(E), H = (1; -1).
put((pillar,crossing,(S,H)), solid(E), at(0,0,S,H), (6,4), (6,4), 0)       :- S = (front; rear), H = (1; -1), eaves(E).

% The outside wall at ground level is that of the aisle, or of the transept where that stands free.
outside(P, H, F, A, O) :- bay(P, H, F, A), P = bay(S,_), aisled(S), outer(O).
outside(P, H, F, A, 9) :- bay(P, H, F, A), not opensToAisle(P).
put((wall,P,(dado,H)), solid(6), F, (A,9), (O-2,2), 0)                       :- outside(P, H, F, A, O).
put((window,P,(lower,H)), aside(tracery(9,33,glazing+1,glasses)), F, (A,9), (O-2,2), 6) :- outside(P, H, F, A, O).

put((roof,S,(aisle,H)), aside(leanTo(9*N,O-8)), at(0,0,Side,H), (9,9*N), (9,O-8), 39) :-
    aisled(S), arm(S, Side), bays(S, N), outer(O), H = (1; -1).

put((wall,nave,(end,H)), solid(39), at(0,0,front,H), (9*N+8,2), (23,O-23), 0) :-
    is(nave, N), outer(O), O > 23, H = (1; -1).

% A pier at the end of each bay takes the thrust of the vault through a flyer.
pier(P, H, F, A+8, O) :- outside(P, H, F, A, O), opensToAisle(P), not last(P).
put((buttress,P,H), aside(buttress(2,E-30,5)), F, (A,2), (O,5), 0)        :- pier(P, H, F, A, O), eaves(E).
put((pinnacle,P,(pier,H)), ahead(pinnacle(2,21)), F, (A,2), (O,2), E-30)  :- pier(P, H, F, A, O), eaves(E).
put((flyer,P,H), aside(flyer(2,Rise,O-9,0)), F, (A,2), (10,O-9), E-9-Rise) :-
    pier(P, H, F, A, O), eaves(E), Rise = 6 + O/2*3.
put((pillar,P,(aisle,H,K)), solid(39), F, (A,2), (9*K-1,2), 0)            :- pier(P, H, F, A, O), K = 2..O/9-1.

% The high roofs cross, and a slender spire may stand where they do.
put((roof,crossing,lengthwise), ahead(saddle(18,6,L)), at(0,0,front,1), (-9*C-9,L), (-9,18), E) :-
    is(nave, N), is(choir, C), L = 9*(N+C) + 30, eaves(E).
put((roof,crossing,crosswise), ahead(saddle(18,6,L)), at(0,0,right,1), (-L/2,L), (-9,18), E) :-
    is(transept, T), L = 18*T + 18, eaves(E).
put((roof,fleche,stump), solid(24), at(0,0,front,1), (-2,4), (-2,4), E+33) :- eaves(E).
face((roof,fleche,S), arch(4,18,1), at(0,0,S,1), (1,1), 4, E+57)           :- eaves(E), axisOf(S, _, _).
face((roof,fleche,W), pinnacle(W,H), at(0,0,front,1), (-W/2,W), W, E+75)   :- eaves(E), (W, H) = (4, 21; 2, 36).

% ---- The east end ----

east(at(-9*C-9,0,rear,1)) :- is(choir, C).
face((arcade,ambulatory,0), apse(9,57,5,0), F, (0,9), 18, 0)            :- east(F).
face((window,ambulatory,upper), apse(9,E-57,5,3,glazing,glasses), F, (0,9), 18, 57) :- east(F), eaves(E).
face((window,ambulatory,lower), apse(O,39,5*A,9,glazing+1,glasses), F, (0,O), 2*O, 0) :-
    east(F), outer(O), is(wide, A).
face((roof,ambulatory,upper), apseRoof(9,51,0), F, (0,9), 18, E)        :- east(F), eaves(E).
face((roof,ambulatory,lower), apseRoof(O,3*((O-7)/2),7), F, (0,O), 2*O, 39) :- east(F), outer(O).

% Its piers stand 18 and 54 degrees off the axis. Each flyer is laid along the nearer axis.
ray(1, 95, 31; 2, 59, 81).
radial(bay(ambulatory,K), H, at(X,0,rear,H), (8*Cos+50)/100, (8*Sin+50)/100, (O*Cos+50)/100, (O*Sin+50)/100) :-
    east(at(X,_,_,_)), outer(O), ray(K, Cos, Sin), H = (1; -1).
put((buttress,P,H), solid(E-42), F, (A1-1,3), (C1-1,3), 0)              :- radial(P, H, F, _, _, A1, C1), eaves(E).
put((pinnacle,P,H), ahead(pinnacle(2,33)), F, (A1,2), (C1,2), E-42)     :- radial(P, H, F, _, _, A1, C1), eaves(E).
put((flyer,P,H), ahead(flyer(1,33,A1-A0+2,H*(C0-C1))), F, (A0-1,A1-A0+2), (C0-1,C1-C0+1), E-42) :-
    radial(P, H, F, A0, C0, A1, C1), A1-A0 >= C1-C0, eaves(E).
put((flyer,P,H), aside(flyer(1,33,C1-C0+2,H*(A1-A0))), F, (A0-1,A1-A0+1), (C0-1,C1-C0+2), E-42) :-
    radial(P, H, F, A0, C0, A1, C1), A1-A0 < C1-C0, eaves(E).

% ---- The three fronts: a portal, a rose and a gable ----

front(west_front, at(9*N+23,0,front,1)) :- is(nave, N).
front(S, at(0,Sign*(9*N+11),Side,1))    :- arm(S, Side), not aisled(S), bays(S, N), axisOf(Side, _, Sign).

face((portal,S,0), portal(18,48,5,glazing,glasses), F, (-2,5), 18, 0)   :- front(S, F).
face((hood,S,0), saddle(14,3,1), F, (2,1), 14, 48)                 :- front(S, F).
face((gallery,S,lower), colonnade(18,E-96,2), F, (-2,2), 18, 48)        :- front(S, F), eaves(E).
face((window,S,rose), tracery(18,45,glazing,glasses,"outline=rose"), F, (-2,2), 18, E-48) :- front(S, F), eaves(E).
face((gallery,S,upper), colonnade(18,15,2), F, (-2,2), 18, E-3)         :- front(S, F), eaves(E).
put((cornice,S,Y), solid(2), F, (-2,3), (-9,18), Y)                     :- front(S, F), eaves(E), Y = (E-3; E+10).
face((wall,S,pediment), saddle(18,6,2), F, (-2,2), 18, E+12)            :- front(S, F), eaves(E).
face((window,S,gable), tracery(6,18,glazing,glasses), F, (-2,2), 6, E+15)       :- front(S, F), eaves(E).
constraint(insetIn(Side), (window,S,gable), (wall,S,pediment))          :- front(S, at(_,_,Side,_)).

% Turrets flank those of the transept.
put((buttress,S,H), ahead(buttress(2,E-12,5)), at(X,Z,Side,H), (1,5), (9,2), 0) :-
    front(S, at(X,Z,Side,_)), arm(S, _), eaves(E), H = (1; -1).
put((pillar,S,H), ahead(pinnacle(4,E+45)), at(X,Z,Side,H), (-3,4), (8,4), 0) :-
    front(S, at(X,Z,Side,_)), arm(S, _), eaves(E), H = (1; -1).

% ---- The west towers, 14 studs square ----

tower(north_tower, 9*N+16, 16; south_tower, 9*N+16, -16) :- is(nave, N).
tag(G, west_front) :- tower(T, _, _), within(G, T).
side(T, S, at(X,Z,S,1))      :- tower(T, X, Z), axisOf(S, _, _).
corner(T, (S,H), at(X,Z,S,H)) :- tower(T, X, Z), S = (front; rear), H = (1; -1).
flank(north_tower, right; south_tower, left).
inward(north_tower, left; south_tower, right).
shows(T, S) :- flank(T, S).
shows(T, front) :- flank(T, _).
bells(E+12, 3*B) :- eaves(E), is(bells, B).

put((pillar,T,C), solid(Y+B), F, (5,2), (5,2), 0)                       :- corner(T, C, F), bells(Y, B).
face((portal,T,0), portal(10,39,4,glazing,glasses), F, (5,4), 10, 0)    :- side(T, front, F).
face((hood,T,0), saddle(10,3,1), F, (8,1), 10, 39)                 :- side(T, front, F).
face((window,T,(lower,S)), tracery(10,39,glazing+1,glasses), F, (5,2), 10, 0)   :- side(T, S, F), flank(T, S).
put((wall,T,(lower,rear)), solid(39), F, (5,2), (-5,10), 0)             :- side(T, rear, F).
face((arcade,T,S), arch(10,39,2), F, (5,2), 10, 0)                      :- side(T, S, F), inward(T, S).
put((wall,T,(band,S)), solid(18), F, (5,2), (-5,10), 39)                :- side(T, S, F).
face((window,T,(upper,S)), tracery(10,E-60,glazing,glasses), F, (5,2), 10, 57) :-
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
