% The tags that the bundled styles know. Give them to the groups of your own model, and the styles
% will treat it as they treat the bundled ones.
%
% Solus reads this file without the solver, so it holds only plain facts, with no pools or variables.
%
% Defines  styleTag(Tag)
%          evidentTag(Evidence, Tag)
%          bearerTag(Class, Tag), impliedTag(Word, Tag)

% Each says what a group is. Two of them would leave a style to choose between its own rules, so a
% volume that comes from shape rules gets only one: the last word of its handle, if that is here.
styleTag(ground).   % What the model stands on: a lawn, a yard
styleTag(paving).   % A road or a path
styleTag(wall).     % The main stuff of a building
styleTag(roof).     % What covers it
styleTag(trim).     % Edges and ornament, in a second colour
styleTag(shutter).  % Woodwork beside a window
styleTag(glass).    % Panes, and openings that are drawn as panes
styleTag(body).     % The main stuff of a vehicle or a ship
styleTag(deck).     % A flat top that things may stand on

% If its handle ends in none of those, the volume is tagged by the first of these that is true of it.
evidentTag(clear, glass).   % Its colour is glass.
evidentTag(pointed, roof).  % It narrows to under 60% of its width.
evidentTag(flat, ground).   % It lies at the bottom of the model, at most a brick thick.
evidentTag(any, wall).

% The limbs of a plant get one more tag, by the class of the entries that it bears. The bundled styles
% colour these last, so that they win over `wall` and `roof`.
bearerTag(foliage, bark).
bearerTag(polyp, polyp_stem).

% A volume that bears neither gets that tag from the last word of its handle.
impliedTag(bark, bark).
impliedTag(trunk, bark).
impliedTag(branch, bark).
impliedTag(limb, bark).
impliedTag(twig, bark).
