% The relation sameColor. All the groups that it ties together take the colour of the one that
% has the best title to its own.
%
% Reads    inForce/3, modelled/3, untiedColour/2, claim/2, keepsColour/1, palette/2, paint/2
% Defines  takesColour(G), and groupColor/2 for those

% A file that declares a relation of this name gives it a meaning of its own.
ownSameColor :- relation(R), @functor(R) = sameColor.

colourTie(A, B) :- inForce(sameColor, A, B), present(A), present(B), not ownSameColor.
colourTied(A; B) :- colourTie(A, B).

% The subject of a style's tie gives up the colour that the model gave it.
defers(A) :- colourTie(A, B), not modelled(sameColor, A, B).

title(G, (pinned,0)) :- colourTied(G), keepsColour(G).
title(G, (styled,W)) :- colourTied(G), claim(G, W), not defers(G).
title(G, (own,0))    :- colourTied(G), palette(G, _), not defers(G).
title(G, (tree,0))   :- colourTied(G), modelColour(G, _), not defers(G).
title(G, (object,0)) :- colourTie(_, G).
title(G, (any,0))    :- colourTied(G).

bid(G, (Rank,W,G)) :- title(G, (Kind,W)), titleRank(Kind, Rank).
bid(A, Bid)        :- colourTie(A, B), bid(B, Bid).
bid(B, Bid)        :- colourTie(A, B), bid(A, Bid).

outbid(G, Bid) :- bid(G, Bid), bid(G, Higher), Bid < Higher.
leader(G, H)   :- bid(G, (Rank,W,H)), not outbid(G, (Rank,W,H)), G != H.

takesColour(G)   :- leader(G, _).
groupColor(G, C) :- leader(G, H), untiedColour(H, C).

% Two groups of the model that each have colours of their own must agree on one.
:- colourTie(A, B), modelled(sameColor, A, B), paint(A, C), palette(B, _), not paint(B, C).
