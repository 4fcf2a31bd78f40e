% How parts are bought, where a shop's number is not LDraw's.
%
%   bricklinkPart(Part, Number)    rebrickablePart(Part, Number)
%   boughtAs(Assembly, Part, Colour)    the colour `main` is the assembly's

bricklinkPart("3040b", "3040").    bricklinkPart("3062b", "3062").    bricklinkPart("3068b", "3068").
bricklinkPart("3069b", "3069").    bricklinkPart("3070b", "3070").    bricklinkPart("6141", "4073").
bricklinkPart("3048b", "3048").    bricklinkPart("3660b", "3660").    bricklinkPart("3665a", "3665").
bricklinkPart("3957a", "3957").    bricklinkPart("4032a", "4032").    bricklinkPart("6014", "6014b").
bricklinkPart("30367c", "553c").   bricklinkPart("60616b", "60616").  bricklinkPart("86210", "60603").
bricklinkPart("2525p31", "2525p01").

rebrickablePart("3660b", "3660").  rebrickablePart("3665a", "3665").  rebrickablePart("6014", "6014b").
rebrickablePart("2335p30", "2335pr0001").  rebrickablePart("2525p31", "2525pr0001").

boughtAs("4624c01", "4624", main).    boughtAs("4624c01", "3641", black).
boughtAs("6014c01", "6014", main).    boughtAs("6014c01", "6015", black).
boughtAs("11208c01", "11208", main).  boughtAs("11208c01", "11209", black).
boughtAs("60592c01", "60592", main).  boughtAs("60592c01", "60601", trans_clear).
boughtAs("60593c01", "60593", main).  boughtAs("60593c01", "60602", trans_clear).
boughtAs("2527c01", "2527", main).    boughtAs("2527c01", "518", dark_grey).
