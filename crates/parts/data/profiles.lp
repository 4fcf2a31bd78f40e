% The slopes and tiles that shapes are finished with.
%
%   partProfile(Part, Profile)    parts of one profile differ only in length, and make up rows
%   partSize(Part, X, Y, Z)       its box: studs along a row, plates, and studs from front to back
%   partOrigin(Part, X, Y, Z)     its origin, from the middle of the top of that box, in LDraw units
%
% A tile's name gives its size. An origin that is not listed is at (0, 0, 0).

partProfile(("3069b"; "3068b"; "26603"; "87079"), wideTile).
partProfile(("3070b"; "3069b"; "63864"; "2431"; "6636"), tile).

% The bricks and tiles that surfaces are faced with.
partProfile(("98283"; "15533"), masonryBrick).  partProfile(("30136"; "30137"), logBrick).
partProfile("2877", grilleBrick).  partProfile("3062b", roundBrick).  partProfile("2412b", grilleTile).
partSize(("98283"; "30136"; "2877"), 2, 3, 1).  partSize(("15533"; "30137"), 4, 3, 1).
partSize("3062b", 1, 3, 1).  partSize("2412b", 2, 1, 1).

partProfile(("3040b"; "3039"; "3038"; "3037"), slope).
partSize("3040b", 1, 3, 2).  partSize("3039", 2, 3, 2).  partSize("3038", 3, 3, 2).  partSize("3037", 4, 3, 2).
partOrigin(("3040b"; "3039"; "3038"; "3037"), 0, 0, 10).

partProfile("3045", hip).
partSize("3045", 2, 3, 2).
partOrigin("3045", -10, 0, 10).

partProfile("3046", valley).
partSize("3046", 2, 3, 2).
partOrigin("3046", -10, 0, 10).

partProfile(("3665a"; "3660b"), flare).
partSize("3665a", 1, 3, 2).  partSize("3660b", 2, 3, 2).
partOrigin(("3665a"; "3660b"), 0, 0, 10).

partProfile("3676", flareCorner).
partSize("3676", 2, 3, 2).
partOrigin("3676", -10, 0, 10).

partProfile(("3044b"; "3043"; "3042"; "3041"), ridge).
partSize("3044b", 1, 3, 2).  partSize("3043", 2, 3, 2).  partSize("3042", 3, 3, 2).  partSize("3041", 4, 3, 2).

partProfile("3048b", ridgeEnd).
partSize("3048b", 2, 3, 1).

partProfile(("54200"; "85984"), smallSlope).
partSize("54200", 1, 2, 1).  partSize("85984", 2, 2, 1).
partOrigin(("54200"; "85984"), 0, 16, 0).

partProfile("35464", smallRidge).
partSize("35464", 1, 2, 1).
partOrigin("35464", 0, 16, 0).

partProfile("22388", pyramid).
partSize("22388", 1, 2, 1).
partOrigin("22388", 0, 16, 0).

partProfile(("4286"; "3298"; "3297"), gentleSlope).
partSize("4286", 1, 3, 3).  partSize("3298", 2, 3, 3).  partSize("3297", 4, 3, 3).
partOrigin(("4286"; "3298"; "3297"), 0, 0, 20).

partProfile("3675", gentleHip).
partSize("3675", 3, 3, 3).
partOrigin("3675", -20, 0, 20).

partProfile(("60481"; "3678b"), tallSlope).
partSize("60481", 1, 6, 2).  partSize("3678b", 2, 6, 2).
partOrigin(("60481"; "3678b"), 0, 0, 10).

partProfile(("4460b"; "3684c"), steepSlope).
partSize("4460b", 1, 9, 2).  partSize("3684c", 2, 9, 2).
partOrigin(("4460b"; "3684c"), 0, 0, 10).

partProfile("3685", steepHip).
partSize("3685", 2, 9, 2).
partOrigin("3685", -10, 0, 10).

partProfile("2449", steepFlare).
partSize("2449", 1, 9, 2).
partOrigin("2449", 0, 0, 10).

partProfile("3688", peak).
partSize("3688", 2, 6, 2).

partProfile("3942c", roundPeak).
partSize("3942c", 2, 6, 2).

partProfile("4589", cone).
partSize("4589", 1, 3, 1).
