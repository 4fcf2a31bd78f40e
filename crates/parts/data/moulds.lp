% What has become of a part's mould.
%
%   laterMould(Part, Other)    it fits and looks the same, or all but, and is used in colours that Part lacks
%   otherNumber(Part, Number)  a newer library than the catalogue's has moved it to this number
%   retired(Part)              it is too long out of production to lay where shorter parts will do

laterMould("3044b", "3044c").  laterMould("3048b", "15571").  laterMould("3957a", "3957b").  laterMould("4589", "59900").

otherNumber("3023", "3023b").  otherNumber("6014", "6014b").  otherNumber("60481", "60481a").

% Last made in 1994.
retired("3042").
