% What the model's own rules read. They describe the model, so to them a group is still there after
% a style has removed it, and is wherever its replacement is. Plug-ins and styles read the sketch.
%
% Reads    chosen/1, standIn/2, hasBox/1, and the predicates that plug-ins read
% Defines  seenAs(G, F), and each of those with ForModel after its name (see also placement/boxes.lp)

modelReads(Predicate) :- Predicate = @modelReads.

% Besides its own groups, the model sees those of added kits.
seen(G)      :- modelReads(_), chosen(G), kind(G, _), named(model, G, G), not off(group(G)).
seen(G)      :- modelReads(_), present(G), addedIn(G, _).
seenAs(G, F) :- seen(G), standIn(G, F), hasBox(F).

finalChosenForModel(G, volume(Shape)) :- modelReads(finalChosen), seen(G), kind(G, volume(Shape)), not lodged(G).
finalChosenForModel(G, piece(Entry))  :- modelReads(finalChosen), seen(G), picks(G, Entry), not lodged(G).

groupFacingForModel(G, S) :- modelReads(groupFacing), seenAs(G, F), faces(F, S), not lodged(G).
groupFacingForModel(G, S) :- modelReads(groupFacing), seen(G), faces(G, S), not lodged(G), not turns(F) : seenAs(G, F).

groupColorForModel(G, C) :- modelReads(groupColor), seenAs(G, F), groupColor(F, C).

hasTagForModel(G, T) :- modelReads(hasTag), seen(G), tagged(G, T).
hasTagForModel(G, C) :- modelReads(hasTag), seen(G), picks(G, E), isA(E, C).
