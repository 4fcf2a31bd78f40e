% A preference: of all the sketches, keep those with the fewest groups.
%
%   solus sketch house --with plugins/fewest_groups.lp

#minimize { 1, G : finalChosen(G, _) }.
