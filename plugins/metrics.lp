% Two metrics for `solus range`. Each is one whole number for a sketch.
%
%   solus range car --style add_chest --with plugins/metrics.lp --plot colours,high_groups -o report

metric(colours, N) :- N = #count { C : groupColor(_, C) }.

% The groups that start at least three bricks above the anchor's base.
metric(high_groups, N) :- N = #count { G : groupPos(G, y, Y), Y >= 9 }.
