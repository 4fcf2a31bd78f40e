% The patterns that `surface` and `styleSurface` dress volumes in. Your own files can add more.
%
%   patternStep(Pattern, Step)   a step, or another pattern. Later statements lie over earlier ones.
%   usesPattern(Pattern)         some file asks for it. A pattern with arguments reads them here.
%
% The steps:
%
%   paint(Colour, Area)          a colour, `lighter`, `darker`, or the volume's `own`
%   emboss(Brick, Area)          faces the sides with `masonry`, `log`, `grille` or `round` bricks, or `none`
%   cap(Part, Area)              ends what shows from above in a `tile`, `grille`, `slope` or `cone`, or `none`
%   wear(Least, Most, Area)      lowers the top by so many plates
%
% The areas, measured in the volume's box:
%
%   all
%   rows(From, Count, Period)    Count plates in every Period, starting From plates above the bottom
%   columns(From, Count, Period) the same in studs, from both ends of each face toward its middle
%   diagonals(Period)            lines that rise from both ends, by one brick for each stud
%   top(Plates), bottom(Plates)
%   corners(Studs)               so far along both faces
%   rim                          the cells in a side
%   exposed(Plates)              those just under the open air
%   bricks                       all but slopes, tiles and round parts
%   along(Axis)                  the faces that run along `x` or `z`
%   frames                       the cells around doors, windows and openings
%   chance(Percent)              single stones, two studs by one brick
%   patches(Percent)             stones in clumps
%   both(A, B), either(A, B), outside(A)

% Level bands, starting with A at the bottom.
patternStep(stripes(A,B,Plates), paint(A, all)) :- usesPattern(stripes(A,B,Plates)), 2*Plates > 0.
patternStep(stripes(A,B,Plates), paint(B, rows(Plates,Plates,2*Plates))) :- usesPattern(stripes(A,B,Plates)), 2*Plates > 0.

% Odd stones in a darker shade, or in colours of your choice.
patternStep(mottled, paint(darker, chance(18))).
patternStep(mottled(C), paint(C, chance(20)))         :- usesPattern(mottled(C)).
patternStep(mottled(A,B), paint(A, all))              :- usesPattern(mottled(A,B)).
patternStep(mottled(A,B), mottled(B))                 :- usesPattern(mottled(A,B)).
patternStep(mottled(A,B,C), mottled(A,B))             :- usesPattern(mottled(A,B,C)).
patternStep(mottled(A,B,C), paint(C, chance(12)))     :- usesPattern(mottled(A,B,C)).

% Corner stones, which reach along the two faces in turn.
quoin(either(corners(1), both(corners(2), either(both(rows(0,3,6), along(x)), both(rows(3,3,6), along(z)))))).
patternStep(quoins, quoins(darker)).
patternStep(quoins(C), paint(C, both(bricks, Area))) :- usesPattern(quoins(C)), quoin(Area).

% Embossed bricks, all over or here and there.
patternStep(masonry, emboss(masonry, all)).
patternStep(masonry(Percent), emboss(masonry, chance(Percent))) :- usesPattern(masonry(Percent)).
patternStep(logs, emboss(log, all)).

% Half-timbering: round posts, with rails between them and beams around each opening.
timber(columns(0,1,4); rows(9,1,10); bottom(1); top(1); frames).
patternStep(timbered, timbered(reddish_brown)).
patternStep(timbered(C), paint(C, both(bricks, Area)))   :- usesPattern(timbered(C)), timber(Area).
patternStep(timbered(C), emboss(round, columns(0,1,4))) :- usesPattern(timbered(C)).
patternStep(timbered(C), emboss(none, rows(9,1,10)))    :- usesPattern(timbered(C)).

% A broken top, and one with gaps for archers.
patternStep(ragged, ragged(9)).
patternStep(ragged(Plates), wear(0, Plates, all)) :- usesPattern(ragged(Plates)).
patternStep(crenellated, wear(3, 3, outside(both(rim, columns(0,1,2))))).

% Tiles on all that shows from above.
patternStep(tiled, cap(tile, all)).

% Takes off whatever lies beneath it.
patternStep(plain, (paint(own, all); emboss(none, all); cap(none, all); wear(0, 0, all))).
