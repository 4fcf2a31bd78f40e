% The round and curved parts that round shapes are finished with. Of one role and size, the first is preferred.
%
%   moulding(Role, Height, plan(Row, ...), part(Part, at(X,Y,Z), Side), ...)
%
% A moulding is one part, or a few that hold together, as it stands when it faces the front (+x).
% Its parts are placed as those of a library entry are. Each row of its plan runs along x:
%
%   .  empty    -  taken    ^  with a stud    v  with a socket    o  with both
%
% `lows` and `highs` give the bottom and the top of each place in a row, where they are not 0 and Height.

% Round bricks and plates.
moulding(disc, 3, plan("o"), part("3062b", at(10,24,10), front)).
moulding(disc, 1, plan("o"), part("6141", at(10,8,10), front)).
moulding(disc, 3, plan("oo", "oo"), part("3941", at(20,24,20), front)).
moulding(disc, 1, plan("oo", "oo"), part("4032a", at(20,8,20), front)).
moulding(disc, 3, plan("-oo-", "oooo", "oooo", "-oo-"), part("87081", at(40,24,40), front)).
moulding(disc, 1, plan("-oo-", "oooo", "oooo", "-oo-"), part("60474", at(40,8,40), front)).
moulding(disc, 1, plan("--oo--", "-oooo-", "oooooo", "oooooo", "-oooo-", "--oo--"), part("11213", at(60,8,60), front)).
moulding(disc, 1, plan(".--oo--.", "-oooooo-", "-oooooo-", "oooooooo", "oooooooo", "-oooooo-", "-oooooo-", ".--oo--."),
         part("74611", at(80,8,80), front)).

% Corners of a radius, which round off the front right. A `lid` is solid, and a `tie` reaches into both walls.
moulding(bend(2), 3, plan("-o", "o-"), part("85080", at(10,24,10), right)).
moulding(bend(4), 3, plan("..-o", "..--", "--o-", "o--."), part("48092", at(0,24,0), right)).
moulding(lid(2), 1, plan("ooo", "ooo", "oo-"), part("30357", at(10,8,10), rear)).
moulding(lid(4), 1, plan("oooo", "ooo-", "ooo-", "o--."), part("30565", at(40,8,40), right)).
moulding(tie(2), 1, plan("..o", ".-o", "oo-"), part("68568", at(10,8,10), rear)).
moulding(tie(4), 1, plan("....o", "...-o", "...--", ".--o-", "oo--."), part("80015", at(20,8,20), right)).
moulding(coping(2), 1, plan("-v", "v-"), part("27925", at(10,8,10), right)).
moulding(coping(4), 1, plan("..-v", "..--", "----", "v--."), part("27507", at(0,8,0), right)).

% Cones, by the width of their top. A half bulges to the front.
moulding(cone(0), 3, plan("v"), part("4589", at(10,24,10), front)).
moulding(cone(0), 3, plan("vv", "vv"), part("98100", at(20,24,20), front)).
moulding(cone(0), 6, plan("vv", "vv"), part("3942c", at(20,48,20), front)).
moulding(cone(0), 9, plan("vv", "vv"), part("3942c", at(20,48,20), front), part("4589", at(20,72,20), front)).
moulding(cone(0), 9, plan("-v-", "v-v", "-v-"), part("6233", at(30,48,30), front), part("98100", at(30,72,30), front)).
moulding(cone(0), 12, plan("-v-", "v-v", "-v-"),
         part("6233", at(30,48,30), front), part("3942c", at(30,96,30), front)).
moulding(cone(0), 15, plan("-v-", "v-v", "-v-"),
         part("6233", at(30,48,30), front), part("3942c", at(30,96,30), front), part("4589", at(30,120,30), front)).
moulding(cone(0), 6, plan("---", "-v-", "---"),
         part("6141", at(30,8,30), front), part("6141", at(30,16,30), front), part("43898", at(30,24,30), front),
         part("4589", at(30,48,30), front)).
moulding(cone(0), 9, plan("---", "-v-", "---"),
         part("6141", at(30,8,30), front), part("6141", at(30,16,30), front), part("43898", at(30,24,30), front),
         part("3942c", at(30,72,30), front)).
moulding(cone(0), 12, plan("---", "-v-", "---"),
         part("6141", at(30,8,30), front), part("6141", at(30,16,30), front), part("43898", at(30,24,30), front),
         part("3942c", at(30,72,30), front), part("4589", at(30,96,30), front)).
moulding(cone(2), 6, plan("-vv-", "v^^v", "v^^v", "-vv-"), part("3943b", at(40,48,40), front)).
moulding(cone(2), 9, plan("-vv-", "v^^v", "v^^v", "-vv-"),
         part("3943b", at(40,48,40), front), part("3941", at(40,72,40), front)).
moulding(cone(2), 12, plan("-vv-", "v^^v", "v^^v", "-vv-"),
         part("3943b", at(40,48,40), front), part("3941", at(40,72,40), front), part("3941", at(40,96,40), front)).
moulding(halfCone(2), 9, plan("v-", "^v", "^v", "v-"), part("38317", at(0,72,40), front)).
moulding(halfCone(4), 18, plan("v--.", "----", "^---", "^^-v", "^^-v", "^---", "----", "v--."),
         part("48310", at(0,144,80), front)).

% Domes, their front right quarters, and dishes on a stem that lifts them clear of the studs around it.
moulding(dome, 1, plan("v"), part("98138", at(10,8,10), front)).
moulding(dome, 3, plan("vv", "vv"), part("30367c", at(20,24,20), front)).
moulding(dome, 2, plan("vv", "vv"), part("18674", at(20,8,20), front), part("4740", at(20,16,20), front)).
moulding(dome, 4, plan("-v-", "v^v", "-v-"), part("49308", at(30,32,30), front)).
moulding(dome, 3, plan("---", "-o-", "---"),
         part("6141", at(30,8,30), front), part("6141", at(30,16,30), front), part("43898", at(30,24,30), front)).
moulding(dome, 5, plan("-vv-", "v--v", "v--v", "-vv-"), part("86500", at(40,0,40), front)).
moulding(quarterDome, 6, plan("^-v", "---", "v--"), part("88293", at(10,48,10), right)).
moulding(quarterDome, 3, plan("--v", "---", "v--"), part("76797", at(10,24,10), right)).
moulding(quarterDome, 8, plan("^--v", "----", "----", "v--."), part("49612", at(10,64,10), right)).
moulding(quarterDome, 10, plan("^---v", "-----", "-----", "----.", "v--.."), part("76776", at(10,80,10), right)).
moulding(dish, 3, plan("----", "-vv-", "-vv-", "----"),
         part("18674", at(40,8,40), front), part("3960", at(40,24,40), front)).
moulding(dish, 4, plan(".------.", "--------", "--------", "---oo---", "---oo---", "--------", "--------", ".------."),
         part("3941", at(80,24,80), front), part("3961", at(80,32,80), front)).

% Slopes that fall to the front, and inverted ones that rise to it.
moulding(curve, 2, plan("vv", "vv"), lows(1,0), part("15068", at(20,0,20), front)).
moulding(curve, 2, plan("vv"), lows(1,0), part("11477", at(20,0,10), front)).
moulding(curve, 3, plan("vvv", "vvv"), lows(1,0,0), part("24309", at(30,24,20), front)).
moulding(curve, 3, plan("vvv"), lows(1,0,0), part("50950", at(30,24,10), front)).
moulding(ramp, 3, plan("ovvv", "ovvv"), part("30363", at(10,24,20), front)).
moulding(ramp, 3, plan("ovvv"), part("60477", at(10,24,10), front)).
moulding(belly, 2, plan("o^", "o^"), highs(1,2), part("32803", at(30,16,20), front)).
moulding(belly, 2, plan("o^"), highs(1,2), part("24201", at(30,16,10), front)).

% The round top of what lies on its side: its front half, or all of it.
moulding(shoulder, 6, plan("ovv"), part("33243", at(10,48,10), front)).
moulding(shoulder, 4, plan("ov", "ov", "ov", "ov"), lows(2,0), highs(3,4), part("6081", at(10,32,40), front)).
moulding(shoulder, 4, plan("ov"), lows(2,0), highs(3,4), part("6091", at(10,32,10), front)).
moulding(barrel, 3, plan("vv"), part("37352", at(20,24,10), right)).
moulding(barrel, 2, plan("v"), part("49307", at(10,0,10), front)).

% Arches that span along x, and halves that reach to the front.
moulding(arch, 3, plan("o^o"), lows(0,1,0), part("4490", at(30,24,10), right)).
moulding(arch, 3, plan("o^^o"), part("3659", at(40,24,10), right)).
moulding(arch, 6, plan("o^^^^o"), lows(0,0,4,4,0,0), part("3307", at(60,48,10), right)).
moulding(arch, 6, plan("o^^^^o"), lows(0,0,4,4,0,0), part("15254", at(60,48,10), right)).
moulding(arch, 3, plan("o^^^^o"), lows(0,0,1,1,0,0), part("3455", at(60,24,10), right)).
moulding(arch, 6, plan("o^^^^^^o"), lows(0,0,3,4,4,3,0,0), part("16577", at(80,48,10), right)).
moulding(arch, 9, plan("o^^^^^^^^^^o"), lows(0,0,3,5,6,6,6,6,5,3,0,0), highs(3,6,9,9,9,9,9,9,9,9,6,3),
         part("6108", at(120,72,10), right)).
moulding(halfArch, 6, plan("o^^"), lows(0,1,3), highs(3,6,6), part("88292", at(10,48,10), rear)).
moulding(halfArch, 9, plan("o^^^"), lows(0,1,5,6), highs(6,9,8,8), part("80543", at(10,72,10), rear)).
moulding(halfArch, 12, plan("o^^^^"), lows(0,1,6,8,9), highs(6,9,12,11,11), part("14395", at(10,96,10), rear)).
moulding(halfArch, 12, plan("o^^^^"), lows(0,0,6,8,9), highs(6,9,12,11,11), part("2339", at(10,96,10), rear)).
