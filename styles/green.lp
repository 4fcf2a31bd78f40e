% Colours most of the model green, and changes nothing else.

styleColor(volume, green).
styleColor((body; wall), green).
styleColor((trim; roof), dark_green).
styleColor((ground; deck), lime).
styleColor(paving, sand_green).
styleColor(glass, trans_green).

% No notes about what a model has no use for.
forAnyModel.
