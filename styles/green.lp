% Colours most of the model green, and changes nothing else.

styleColor(volume, green).
styleColor((body; wall), green).
styleColor(trim, dark_green).
styleColor(roof, sand_green).
styleColor((ground; deck), lime).
styleColor(paving, sand_green).
styleColor(glass, trans_green).

% These are made in few greens, or in none.
styleColor((corbelled; gate), dark_green).
styleColor((pinnacle; antenna), green).
styleColor(arch_window, sand_green).
styleColor(railing, tan).
% So are the valleys where an open roof crosses another.
styleColor(roof, dark_bluish_grey) :- legoGroup(_, volume(openRoof(_)), _).

styleColor(bark, reddish_brown).  styleColor(foliage, green).
styleColor(polyp_stem, sand_green).  styleColor(polyp, lime).

% No notes about what a model has no use for.
forAnyModel.
