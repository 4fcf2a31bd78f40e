% Every order that the encodings rank things by, each shown whole.
%
% Defines  layerNumber/2, targetRank/2, titleRank/2, concessionRank/2, costRank/2, drawStage/2

% The layers of files. The plug-ins share the model's, and the styles follow as 1, 2, ... in the
% order that they are stacked. Solus stamps each fact with its layer.
layerNumber(library, -1).
layerNumber(model,    0).

% How closely a style's target names a group. Of two rules that match, the higher rank wins.
targetRank(name,  4).  % the group's, or that of a node above it
targetRank(class, 3).  % a tag, a role, a shape, or a library entry or class
targetRank(kind,  2).  % `volume` or `piece`
targetRank(any,   1).

% Whose colour the groups take that sameColor ties together. The higher rank wins.
titleRank(pinned, 6).  % pinColor keeps it
titleRank(styled, 5).  % a style gives it; the cascade settles between two
titleRank(own,    4).  % the model gives it to the group itself
titleRank(tree,   3).  % or to a node above it
titleRank(object, 2).  % the group is the second of the relation
titleRank(any,    1).

% What is given up when no sketch has it all. A lower rank is avoided first.
concessionRank(unreplaced, 1).  % a match of styleReplace stays as it is
concessionRank(skipped,    2).  % a kit of styleAdd is left out
concessionRank(room,       3).  % a group is replaced to make room for a kit
concessionRank(uncoloured, 4).  % a group does not take a style's colour
concessionRank(faded,      5).  % nor that of the next rule in the cascade
concessionRank(unmet,      6).  % a `prefer` line does not hold

% The same for when the styles' relations leave no sketch. These are settled before the concessions.
costRank(style,  1).  % a style's relation gives way, a later style's being avoided first
costRank(adrift, 2).  % a group loses its hold on the rest
costRank(kit,    3).  % a relation of a kit's gives way
costRank(model,  4).  % that, or a relation, a heading or a place of the model's
costRank(axis,   5).  % an offset gives way along one more axis
costRank(remote, 6).  % what gives way is not about the group that a style moves
costRank(aloft,  7).  % a tethered group may be above or below the other
costRank(tether, 8).  % a group needs a tether, or one with a gap
costRank(prop,   9).  % it needs any relation that no file states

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
