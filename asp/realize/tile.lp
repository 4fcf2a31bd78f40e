% Tiles one window: a few dozen pieces are lifted out of the build, and their space is filled anew.
%
% Reads    candidate(P, Price, Flaws)  placement P fits the window
%          forbidden(P)                a plug-in forbids P, but it is there now
%          alone(P)                    no stud would join P to anything
%          twins(P, Q)                 Q is the same part as P, exactly on top of it
%          twinFlaws(Flaws)            what such a pair counts
%          drawsOn(P, Lot)             P is priced as one of a lot of owned pieces
%          spare(Lot, N)               the rest of the build leaves N of that lot
%          section(S)                  S is a section of the build around the window, other than
%                                      the main one
% Defines  place(P)                    P is laid
%          loose(S)                    S is joined neither to the main section nor to a lower one
%
% Two conditions would be costly to ground, so the propagator enforces them: the pieces cover the
% window exactly, and every section is joined or loose. grounded.lp states both as rules.

{ place(P) } :- candidate(P, _, _).
{ loose(S) } :- section(S).

% Where a lot could run out, each of its placements is there twice: as owned, and as bought.
:- spare(Lot, N), #count { P : place(P), drawsOn(P, Lot) } > N.

% A forbidden piece stays only where nothing else fits.
#minimize { 1@4, P : place(P), forbidden(P) }.

% Each loose section is one more component, and so is a piece on its own.
#minimize { 1@3, section, S : loose(S);
            1@3, piece, P : place(P), alone(P) }.

% Every piece has the same price, but for a plug-in's penalty, and for what is owned.
#minimize { Price@2, P : place(P), candidate(P, Price, _) }.

% Flaws are twins, running seams and single studs.
#minimize { Flaws@1, P : place(P), candidate(P, _, Flaws);
            Flaws@1, P, Q : place(P), place(Q), twins(P, Q), twinFlaws(Flaws) }.

#show place/1.
