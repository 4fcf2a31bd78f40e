% Adds one treasure chest, wherever it can stand.

legoGroup(chest, piece(chest), kit).
focusGroup(chest, chest).
styleAdd(chest, standsOn, volume, fixed).
styleAdd(chest, displayedOn(0), volume, prefer).
styleAdd(chest, onTopOf, deck, prefer).

% No notes about what a model has no use for.
forAnyModel.
