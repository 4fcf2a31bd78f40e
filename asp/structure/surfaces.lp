% The patterns that each volume wears. They choose nothing, and so make no new sketches.
%
% Reads    surface/3, styleSurface/3, patternStep/3, called/3, above/2, selects/3, keepsColour/1
% Defines  wears(G, coat(Order, Use, Colours))  later coats lie over earlier ones
%          spelt(Use, (Order, Step))            a Use is (Layer, Pattern)
%          usesPattern/1, groupSurface/2, patternColour(G, C), covered(G)

asks(L, P)     :- surface(from(L,_), _, P).
asks(L, P)     :- styleSurface(from(L,_), _, P).
asks(L, Q)     :- asks(L, P), patternStep(_, P, Q).
asks(L, Q)     :- patternStep(from(L,_), _, Q), not layerNumber(library, L).
usesPattern(P) :- asks(_, P).

isStep(S) :- usesPattern(S), S = (paint(_,_); emboss(_,_); cap(_,_); wear(_,_,_)).

% A file's own pattern hides the model's of that name, and the model's a bundled one.
visible(L, P, 1, L)  :- asks(L, P), patternStep(from(L,_), P, _).
visible(L, P, M, M)  :- asks(L, P), patternStep(from(M,_), P, _), layerNumber((model; library), M).
definedIn((L,P), M)  :- visible(L, P, Near, M), not visible(L, P, Nearer, _) : Nearer = Near + 1 .. 1.

% Patterns may hold patterns. The depth is bounded, so that one that holds itself is found out.
deepest(8).
nested((L,S), S, here, 0)            :- asks(L, S).
nested((L,P), S, (N,Path), Depth + 1) :- definedIn((L,P), M), patternStep(from(M,N), P, Q),
                                         nested((L,Q), S, Path, Depth), deepest(Most), Depth < Most.
spelt(Use, (Path,S)) :- nested(Use, S, Path, _), isStep(S).
tooDeep(Use)         :- nested(Use, _, _, Most), deepest(Most).

% The model's patterns come first, from the root down. Those of the styles follow by the cascade.
inherits(X, 0, N, (L,P))    :- surface(from(L,N), Name, P), called(L, Name, X).
inherits(X, Up - 1, N, Use) :- above(X, Y), inherits(Y, Up, N, Use).

takesPatterns(G) :- kind(G, volume(Shape)), Shape != opening.
styleCoat(G, (Rank,0,N), (L,P)) :- styleSurface(from(L,N), T, P), selects(G, T, Rank), takesPatterns(G).

wears(G, coat((0,Up,N), Use, own))  :- inherits(G, Up, N, Use), takesPatterns(G).
wears(G, coat(Order, Use, style))   :- styleCoat(G, Order, Use), not keepsColour(G).
wears(G, coat(Order, Use, none))    :- styleCoat(G, Order, Use), keepsColour(G).

groupSurface(G, P) :- wears(G, coat(_,(_,P),_)), shown(G).

% The colours in the model's patterns are its own, and a style changes them as it does the others.
paints(G, @colour(C), Area) :- wears(G, coat(_,Use,own)), spelt(Use, (_,paint(C,Area))).
patternColour(G, C)         :- paints(G, C, _).
covered(G)                  :- paints(G, _, all).
