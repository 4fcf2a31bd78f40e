% Adds one flag, wherever it can stand.

legoGroup(ensign, piece(banner), kit).
focusGroup(ensign, ensign).
styleAdd(ensign, onTopOf, any, fixed).
styleAdd(ensign, displayedOn(0), any, prefer).

% No notes about what a model has no use for.
forAnyModel.
