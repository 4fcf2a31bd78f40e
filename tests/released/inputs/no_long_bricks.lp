% A plug-in of the realizer.
forbid(P) :- placementSize(P, (x; z), Studs), Studs > 4.
