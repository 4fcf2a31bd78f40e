% Half-timbered: dark posts and beams in pale plaster, twin casements, and a well.

styleSurface(role(wall; body), timbered(dark_brown)).

% A parapet becomes a rail on posts.
legoGroup(balustrade, volume(tiled), kit).  focusGroup(balustrade, balustrade).  size(balustrade, y, 8).
tag(balustrade, wall).
styleReplace(role(parapet), balustrade).

legoGroup(casement, piece(window_twin), kit).  focusGroup(casement, casement).
styleReplace(broad_window, casement).

node(well, kit).  focusGroup(well, curb).
legoGroup(curb, volume(tube(1)), well).         size(curb, (x; z), 4).  size(curb, y, 3).  tag(curb, trim).
legoGroup(post(left; right), volume(solid), well).
legoGroup(hood, volume(gableRoof(z)), well).    tag(hood, roof).
size(post(left; right), x, 2; post(left; right), y, 9; post(left; right), z, 1).
color(post(left; right), dark_brown).  surface(post(left; right), logs).
constraint((onTopOf; centered(x)), post(left; right), curb).
constraint(atLeft(0), post(left), curb; atRight(0), post(right), curb).
constraint((relativePos(0,12,0); relativeSize(0,any,0)), hood, curb).
styleAdd(well, standsOn, role(dry), fixed).
styleAdd(well, displayedOn(0), volume, prefer).
styleAdd(well, atFront(8), role(ground), prefer).

stylePalette(role(wall; body), (white, tan, yellow, sand_green, medium_nougat, light_bluish_grey, dark_orange)).
stylePalette(role(roof), (dark_red, dark_bluish_grey, tan, black, red, dark_blue)).
stylePalette(role(trim), (reddish_brown, dark_bluish_grey, light_bluish_grey, black)).
stylePalette(role(deck), (reddish_brown, medium_nougat, dark_tan)).
stylePalette(role(shutter), (dark_green, dark_red, dark_blue)).
stylePalette(role(ground), (green, dark_tan, olive_green, dark_green)).
stylePalette(role(paving), (light_bluish_grey, dark_tan, dark_bluish_grey)).
styleColor((door; fence), reddish_brown).

styleColor(bark, reddish_brown).  styleColor(foliage, green).
styleColor(polyp_stem, tan).  styleColor(polyp, yellow).

% No notes about what a model has no use for.
forAnyModel.
