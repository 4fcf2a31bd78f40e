% Builds from a small box of bricks: nothing longer than 6 studs, and as few 1 x 1 pieces as it can.
%
%   solus build tower --with plugins/realize/short_pieces.lp -o tower.ldr
%
% Reads    placementSize(P, Axis, V)  the extent of a placement that the realizer is weighing
% Defines  forbid(P)                  P is never laid
%          penalty(P, W)              P counts W hundredths of a piece more

forbid(P) :- placementSize(P, (x;z), Studs), Studs > 6.

penalty(P, 150) :- placementSize(P, x, 1), placementSize(P, z, 1).
