% A limit: nothing reaches more than `max_height` plates above the anchor's base.
%
%   solus build tower --with plugins/height_limit.lp -c max_height=80 -o tower.ldr

#const max_height = 100.

:- groupPos(G, y, Bottom), groupSize(G, y, Height), Bottom + Height > max_height.
