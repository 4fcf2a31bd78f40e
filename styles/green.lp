% Colours most of the model green, and changes nothing else.

stylePalette(role(wall; body), (green, lime, dark_green, sand_green, olive_green, bright_green, yellowish_green)).
stylePalette(role(trim; shutter), (dark_green, sand_green, olive_green, lime)).
stylePalette(role(roof), (sand_green, green, dark_green, lime)).
stylePalette(role(ground), (lime, bright_green, olive_green, green)).
stylePalette(role(deck), (lime, olive_green, sand_green)).
stylePalette(role(paving), (sand_green, dark_green, olive_green)).
styleColor(role(glass), trans_green).

% These are made in few greens, or in none.
styleColor((corbelled; gate), dark_green).
styleColor((pinnacle; antenna), green).
styleColor(arch_window, sand_green).
styleColor(railing, tan).
% So are the valleys where an open roof crosses another.
stylePalette(role(roof), (dark_bluish_grey, green, black)) :- legoGroup(_, volume(openRoof(_)), _).

styleColor(bark, reddish_brown).  styleColor(foliage, green).
styleColor(polyp_stem, sand_green).  styleColor(polyp, lime).

% No notes about what a model has no use for.
forAnyModel.
