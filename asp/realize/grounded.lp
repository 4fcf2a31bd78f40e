% What the propagator enforces for tile.lp, as plain rules. Tests compare the two, and
% `--no-propagator` solves with these rules to show what the propagator saves.
%
% Reads    place(P), loose(S)  from tile.lp
%          block(B)            B is a cell of the window, or a box of cells that no candidate splits
%          covers(P, B)        P fills B
%          touches(P, N)       P has studs or sockets in N, a node that holds together without
%                              the window
%          within(N, S)        node N belongs to section S; section 0 is the main one
%          tie(N, M)           nodes N and M must stay joined through the window
% Defines  held(S)             S is joined to the main section or to a loose one
%          reaches(N, M)       pieces lead from node N to node M

held(0).
held(S) :- loose(S).
held(S) :- holding(P), touches(P, N), within(N, S).
holding(P) :- place(P), touches(P, N), within(N, S), held(S).

reaches(N, N) :- tie(N, _).
reaches(N, M) :- passes(N, P), touches(P, M).
passes(N, P) :- reaches(N, M), touches(P, M), place(P).

:- block(B), #count { P : place(P), covers(P, B) } != 1.
:- within(_, S), not held(S).
:- tie(N, M), not reaches(N, M).
