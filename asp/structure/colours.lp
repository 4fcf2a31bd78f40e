% The colour of each group: a style's, else the nearest in the tree, else the library's.
% Several colours for one name, or in one style rule, are options to choose from.
%
% Reads    color/3, pinColor/2, styleColor/3, stylePalette/3, pieceColor/2, selects/3, leeway/1
% Defines  groupColor/2, keepsColour(X), ruledBy(G, (Statement, Option)), concession/3

palette(X, @colour(C)) :- color(from(L,_), N, C), called(L, N, X).
{ paint(X, C) : palette(X, C) } = 1 :- palette(X, _), chosen(X).

above(X, Y) :- parent(X, Y).
above(X, G) :- top(swap(_,_,G), X).

modelColour(X, C) :- paint(X, C).
modelColour(X, C) :- above(X, Y), modelColour(Y, C), not palette(X, _).

% No style changes a pinned colour.
keepsColour(X) :- pinColor(from(L,_), N), called(L, N, X).
keepsColour(X) :- above(X, Y), keepsColour(Y).

% A rule gives one colour, or a palette (see palettes.lp).
styleOption(N, T, @colour(C))       :- styleColor(from(_,N), T, C).
styleOption(N, T, palette(Colours)) :- stylePalette(from(_,N), T, Colours).
{ tint(N, T, C) : styleOption(N, T, C) } = 1 :- styleOption(N, T, _).

% At equal rank the later statement wins, and so the later style.
claim(G, (Rank,N,T)) :- styleOption(N, T, _), selects(G, T, Rank), not fades(G, N), not keepsColour(G).
beaten(G, W)         :- claim(G, W), claim(G, Higher), W < Higher.
ruledBy(G, (N,C))    :- claim(G, (Rank,N,T)), not beaten(G, (Rank,N,T)), tint(N, T, C).

styleColour(G, C)            :- ruledBy(G, (_,C)), @functor(C) != palette.
libraryColour(G, @colour(C)) :- picks(G, E), pieceColor(E, C).

untiedColour(G, C) :- present(G), styleColour(G, C).
untiedColour(G, C) :- present(G), not claim(G, _), modelColour(G, C).
untiedColour(G, C) :- present(G), not claim(G, _), not modelColour(G, _), libraryColour(G, C).
untiedColour(G, @defaultColour) :- present(G), not claim(G, _), not modelColour(G, _), not libraryColour(G, _).

% A group may be tied to the colour of another (see tied_colours.lp).
groupColor(G, C) :- untiedColour(G, C), not takesColour(G).

% Where a constraint forbids a style's colour, the rule passes the group by and the cascade goes on.
{ fades(G, N) } :- leeway(colours), styleOption(N, T, _), selects(G, T, _), present(G).

concession((Rank,0,0), uncoloured(G), none) :- fades(G, _), concessionRank(uncoloured, Rank).
concession((Rank,0,0), faded(G), N)         :- fades(G, N), concessionRank(faded, Rank).

option(Stage, paint(X), C)  :- paint(X, C), drawStage(colour, Stage).
option(Stage, tint(N,T), C) :- tint(N, T, C), drawStage(colour, Stage).
