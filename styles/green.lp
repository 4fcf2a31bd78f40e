% Colours most of the model green, and changes nothing else.

styleColor(volume, green).
styleColor((body; wall), green).
styleColor((trim; roof), dark_green).
styleColor((ground; deck), lime).
styleColor(paving, sand_green).
styleColor(glass, trans_green).

styleColor(bark, reddish_brown).  styleColor(foliage, green).
styleColor(polyp_stem, sand_green).  styleColor(polyp, lime).

% No notes about what a model has no use for.
forAnyModel.
