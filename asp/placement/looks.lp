% What tells two sketches apart. Answers are projected onto these atoms and the positions, so
% helper choices, shifted copies and turns of a symmetric piece are not counted. A frame counts
% here, since what it leaves behind depends on it; Solus then counts equal sketches once.
%
% Reads    boxKind/2, sized/3, groupColor/2, turn/2, mainPart/2
% Defines  look/2

showsColour(G) :- shape(G, Shape), Shape != opening.
showsColour(G) :- picks(G, E), mainPart(E, _).

look(G, Kind)       :- boxKind(G, Kind).
look(G, size(X,V))  :- sized(G, X, V).
look(G, turn(Q))    :- turn(G, Q), hasBox(G).
look(G, colour(C))  :- groupColor(G, C), showsColour(G).
look(G, repainted)  :- repainted(G), present(G).

#show.
