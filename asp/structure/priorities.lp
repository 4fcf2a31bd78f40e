% Every order that the encodings rank things by, each shown whole.
%
% Defines  layerNumber/2, targetRank/2, concessionRank/2, drawStage/2

% The layers of files. The plug-ins share the model's, and the styles follow as 1, 2, ... in the
% order that they are stacked. Solus stamps each fact with its layer.
layerNumber(library, -1).
layerNumber(model,    0).

% How closely a style's target names a group. Of two rules that match, the higher rank wins.
targetRank(name,  4).  % the group's, or that of a node above it
targetRank(class, 3).  % a tag, a shape, or a library entry or class
targetRank(kind,  2).  % `volume` or `piece`
targetRank(any,   1).

% What is given up when no sketch has it all. A lower rank is avoided first.
concessionRank(unreplaced, 3).  % a match of styleReplace stays as it is
concessionRank(skipped,    4).  % a kit of styleAdd is left out
concessionRank(unmet,      5).  % a `prefer` line does not hold

% The order in which a seed makes its decisions. Those of one stage are shuffled together, and
% positions come after them all.
drawStage(branch,      0).
drawStage(presence,    1).
drawStage(entry,       2).
drawStage(replacement, 2).
drawStage(colour,      2).
drawStage(host,        3).
drawStage(heading,     4).
drawStage(size,        5).
drawStage(contact,     6).
