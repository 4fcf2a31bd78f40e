% A sailing ship with a stern cabin and two or three masts.

anchor(hull).

% stack(A, B): A sits on B and has its footprint.
constraint((onTopOf; relativePos(0,any,0); relativeSize(0,any,0)), A, B) :- stack(A, B).

node(planking, root).  tag(planking, body).  color(planking, (reddish_brown; dark_blue; dark_red)).
node(gilding, root).   tag(gilding, trim).   color(gilding, (yellow; white)).
node(decks, root).     tag(decks, deck).     color(decks, tan).
node(rig, root).       color(rig, reddish_brown).

legoGroup(hull, volume(hull(front)), planking).  size(hull, x, (40; 42; 44)).  size(hull, y, 12).  size(hull, z, 10).
legoGroup(deck, volume(hull(front)), decks).            size(deck, y, 1).
legoGroup(bulwark, volume(gunwale(front)), planking).   size(bulwark, y, 3).
legoGroup(rail, volume(gunwale(front)), gilding).       size(rail, y, 1).
stack(deck, hull; bulwark, deck; rail, bulwark).

legoGroup(gunport(S,1..4), volume(solid), root) :- S = (left; right).
size(G, x, 2; G, y, 3; G, z, 1) :- legoGroup(G, _, _), G = gunport(_,_).
color(gunport(left,1..4; right,1..4), black).  tag(gunport(left,1..4; right,1..4), glass).
constraint((insetIn(S); relativePos(5 + 5*N, 9, any)), gunport(S,N), hull) :- legoGroup(gunport(S,N), _, _).

% The bowsprit rises from the bow in two steps.
legoGroup(sprit(1..3), volume(solid), rig).  size(sprit(1..3), z, 2).  size(sprit(1..3), y, 1).
size(sprit(1), x, 4; sprit(2), x, 6; sprit(3), x, 6).
constraint((relativePos(any,1,any); atFront(0); centered(z)), sprit(1), rail).
constraint((onTopOf; relativePos(1,any,0)), sprit(2), sprit(1)).
constraint((onTopOf; relativePos(3,any,0)), sprit(3), sprit(2)).

% The cabin, with the helm and the stern lanterns on its roof.
legoGroup(cabin, volume(hollow(1)), planking).  size(cabin, x, 11).  size(cabin, y, 13).
legoGroup(poop, volume(solid), decks).  size(poop, y, 2).
constraint((onTopOf; relativePos(0,any,0); relativeSize(any,any,0)), cabin, deck).
stack(poop, cabin).

pane(left, relativePos((2;5;8),4,0); right, relativePos((2;5;8),4,9); rear, relativePos(0,4,(1;4;7))).
legoGroup(window(S,At), piece(window_small), gilding) :- pane(S, At).
constraint((insetIn(S); At), window(S,At), cabin)     :- pane(S, At).

legoGroup(doorway, piece(arch_window), gilding).
constraint((insetIn(front); centered(z); relativePos(any,0,any)), doorway, cabin).

legoGroup(helm, piece(helm), root).  facing(helm, front).
constraint((standsOn; atFront(0); centered(z)), helm, poop).

legoGroup(lantern(left; right), piece(lantern), root).
constraint((onTopOf; atRear(0); atLeft(0)), lantern(left), poop).
constraint(mirror(z, poop), lantern(right), lantern(left)).

legoGroup(railing(S,N), piece(railing), gilding) :- S = (left; right), N = 0..1.
facing(railing(S,0..1), S) :- S = (left; right).
color(railing(S,0..1), white) :- S = (left; right).
constraint((onTopOf; relativePos(3 + 4*N, any, Z)), railing(S,N), poop) :- (S, Z) = (left, 0; right, 9), N = 0..1.

% A mast is a pile of tiers. Each has a length of mast with a sail before it, and a yard on top.
node(mast(fore; main), rig).
node(aft, rig).  node(mast(mizzen), branch(aft, rigged)).  node(bare, branch(aft, bare)).

tier((fore; main), 0, mast_foot; (fore; main), 1, mast_lower; (fore; main), 2, mast_upper).
tier(mizzen, 0, mast_foot; mizzen, 1, mast_upper).
carries(mast_lower, mainsail, 14; mast_upper, topsail, 10).

legoGroup(pole(M,N), piece(Pole), mast(M))     :- tier(M, N, Pole).
legoGroup(top(M,N), volume(solid), mast(M))    :- tier(M, N, _).
size(top(M,N), (x; z), 4; top(M,N), y, 1)      :- tier(M, N, _).
constraint((onTopOf; centered(x; z)), top(M,N), pole(M,N))     :- tier(M, N, _).
constraint((onTopOf; centered(x; z)), pole(M,N), top(M,N - 1)) :- tier(M, N, _), N > 0.

legoGroup(sail(M,N), piece(Sail), mast(M))     :- tier(M, N, Pole), carries(Pole, Sail, _).
legoGroup(yard(M,N), volume(solid), mast(M))   :- legoGroup(sail(M,N), _, _).
size(yard(M,N), (x; y), 1; yard(M,N), z, Span) :- tier(M, N, Pole), carries(Pole, _, Span).
facing(sail(M,N), front)                       :- legoGroup(sail(M,N), _, _).
color(sail(M,N), white)                        :- legoGroup(sail(M,N), _, _).
constraint((onTopOf; relativePos(3,any,any); centered(z)), sail(M,N), top(M,N - 1)) :- legoGroup(sail(M,N), _, _).
constraint((onTopOf; atRear(0); centered(z)), yard(M,N), sail(M,N))                 :- legoGroup(sail(M,N), _, _).

constraint((standsOn; centered(z)), pole((fore; main),0), deck).
constraint(atFront(11), pole(fore,0), deck).
constraint(relativePos(16,any,any), pole(main,0), deck).
constraint((onTopOf; centered(z); relativePos(3,any,any)), pole(mizzen,0), poop).

legoGroup(flag(fore; main), piece(pennant), root).  facing(flag(fore; main), front).
constraint((onTopOf; atFront(0); relativePos(any,any,1)), flag(M), top(M,2)) :- M = (fore; main).

legoGroup(cargo, piece(barrel), root).
constraint((standsOn; atLeft(1); relativePos(11,any,any)), cargo, deck).
