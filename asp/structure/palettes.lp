% stylePalette: each colour that its groups had becomes another colour of the palette.
%
% Reads    ruledBy/2, modelColour/2, libraryColour/2, patternColour/2, covered/1, keepsHues/1, mainPart/2
% Defines  shadedBy(G, Palette), styleColour(G, C), recoloured(G, (Own, New))

shadedBy(G, (N,Colours))  :- ruledBy(G, (N,palette(Colours))), present(G).
shade((N,Colours), I, C)  :- styleOption(N, _, palette(Colours)), (I, C) = @shades(Colours).
shades(Palette, Last + 1) :- shade(Palette, Last, _), not shade(Palette, Last + 1, _).

ownColour(G, C)              :- shadedBy(G, _), modelColour(G, C).
ownColour(G, C)              :- shadedBy(G, _), not modelColour(G, _), libraryColour(G, C).
ownColour(G, @defaultColour) :- shadedBy(G, _), not modelColour(G, _), not libraryColour(G, _).

% Besides that colour, a group may show those of its patterns or of its figure.
unseen(G)      :- covered(G).
unseen(G)      :- shadedBy(G, _), kind(G, volume(opening)).
detail(G, C)   :- patternColour(G, C).
detail(G, C)   :- keepsHues(G), trait(G, hue(C)).
shows(Palette, C, G)         :- shadedBy(G, Palette), ownColour(G, C), not unseen(G).
shows(Palette, C, detail(G)) :- shadedBy(G, Palette), detail(G, C).
shows(Palette, C)            :- shows(Palette, C, _).

% The colour of the most volumes, counted by their heights, takes the first of the palette. Of two that
% have as much, the lighter does.
mayShade(G)  :- styleOption(_, T, palette(_)), selects(G, T, _), kind(G, volume(_)).
height(G, V) :- mayShade(G), sizeOption(G, y, V), V >= Other : sizeOption(G, y, Other).
bulk(G, V)   :- height(G, V).
bulk(G, 3)   :- mayShade(G), not height(G, _).
bulk(detail(G), 1) :- detail(G, _).

precedes(Palette, C, D) :- shows(Palette, C), shows(Palette, D), C != D,
    #sum { 2*V, X : shows(Palette, C, X), bulk(X, V); -2*V, X : shows(Palette, D, X), bulk(X, V);
           1 : (@lightness(C), C) > (@lightness(D), D) } > 0.
becomes(Palette, C, New) :- shows(Palette, C), Place = #count { D : precedes(Palette, D, C) },
                            shades(Palette, Count), shade(Palette, Place \ Count, New).

given(G, New) :- shadedBy(G, Palette), ownColour(G, C), not unseen(G), becomes(Palette, C, New).
given(G, New) :- shadedBy(G, Palette), unseen(G), shade(Palette, 0, New).

% A piece that is not made in its shade takes the first that it is made in, or else keeps its colour.
unmade(G, C) :- shadedBy(G, Palette), shade(Palette, _, C), picks(G, E), mainPart(E, Part), @isMade(Part, C) = 0.
lacksShade(G)    :- given(G, C), unmade(G, C).
suits(G, I)  :- lacksShade(G), shadedBy(G, Palette), shade(Palette, I, C), not unmade(G, C).

styleColour(G, C) :- given(G, C), not lacksShade(G).
styleColour(G, C) :- suits(G, I), I <= Other : suits(G, Other); shadedBy(G, Palette), shade(Palette, I, C).
styleColour(G, C) :- lacksShade(G), not suits(G, _), ownColour(G, C).

recoloured(G, (C,New)) :- detail(G, C), shadedBy(G, Palette), becomes(Palette, C, New).
recoloured(G, (C,New)) :- detail(G, C), not shadedBy(G, _), styleColour(G, New).
