% Colours most of the model green, and changes nothing else.

styleColor(volume, green).
styleColor((body; wall), green).
styleColor(trim, dark_green).
styleColor(roof, sand_green).
styleColor((ground; deck), lime).
styleColor(paving, sand_green).
styleColor(glass, trans_green).

% Arches, corbels, steep hips, railings and the valleys of crossing roofs are made in few greens, or none.
styleColor((archway; corbelled; pinnacle; antenna), green).
styleColor(railing, tan).
styleColor(roof, green) :- legoGroup(_, volume(openRoof(_)), _).

styleColor(bark, reddish_brown).  styleColor(foliage, green).
styleColor(polyp_stem, sand_green).  styleColor(polyp, lime).

% No notes about what a model has no use for.
forAnyModel.
