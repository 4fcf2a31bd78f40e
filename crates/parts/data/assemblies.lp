% The LDraw parts that shops sell as several.
%
%   boughtAs(Assembly, Part, Colour)    the colour `main` is the assembly's

boughtAs("4624c01", "4624", main).    boughtAs("4624c01", "3641", black).
boughtAs("6014c01", "6014", main).    boughtAs("6014c01", "6015", black).
boughtAs("11208c01", "11208", main).  boughtAs("11208c01", "11209", black).
boughtAs("60592c01", "60592", main).  boughtAs("60592c01", "60601", trans_clear).
boughtAs("60593c01", "60593", main).  boughtAs("60593c01", "60602", trans_clear).
boughtAs("2527c01", "2527", main).    boughtAs("2527c01", "518", dark_grey).
