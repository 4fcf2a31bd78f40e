% A plug-in with a limit, a metric and a helper predicate.
#const tallest = 31.

top(G, Y + H) :- groupPos(G, y, Y), groupSize(G, y, H).
:- top(_, Y), Y > tallest.

metric(roofs, N) :- N = #count { G : hasTag(G, roof), finalChosen(G, volume(hipRoof)) }.
