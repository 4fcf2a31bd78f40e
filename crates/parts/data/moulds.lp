% What has become of a part's mould.
%
%   laterMould(Part, Other)    it looks the same from outside, and is used in colours that Part lacks
%   retired(Part)              it is too long out of production to lay where shorter parts will do

laterMould("3044b", "3044c").  laterMould("3048b", "15571").  laterMould("4589", "59900").

% Last made in 1994.
retired("3042").
