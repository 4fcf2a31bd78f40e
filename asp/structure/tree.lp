% Which groups a sketch has.
%
% Reads    top/2, parent/2, branch/3, kind/2, focus/2, used/1, removed/1, picks/2
% Defines  chosen(X)      X is on the branches that were taken
%          standing(G)    G is chosen and was not replaced
%          present(G)     G is standing and was not removed
%          hasBox(G)      G is present, or is a frame (see frames.lp); boxKind(G, Kind) says of what
%          shown(G)       G is present, and will not go for lack of support
%          standIn(G, F)  F is G, or the group that took G's relations over
%          site(G, S)     G is placed among the groups of site S
%          finalChosen/2

used(model).

{ takes(Y, Label) : branch(Y, Label, _) } = 1 :- chosen(Y), branch(Y, _, _).

chosen(X) :- used(I), top(I, X).
chosen(X) :- chosen(Y), parent(X, Y), not branch(Y, _, X).
chosen(X) :- takes(Y, Label), branch(Y, Label, X).

standing(G) :- chosen(G), kind(G, _), not used(swap(_,_,G)), not off(group(G)).
present(G)  :- standing(G), not removed(G).

hasBox(G) :- present(G).
hasBox(G) :- framed(G).

standIn(G, G) :- standing(G).
standIn(G, F) :- focus(swap(_,_,G), Focus), standIn(Focus, F).

boxKind(G, volume(Shape)) :- hasBox(G), kind(G, volume(Shape)).
boxKind(G, piece(Entry))  :- hasBox(G), picks(G, Entry).

% A group that is lodged in a copy of a model is placed on that copy's site (see copies/).
site(G, root) :- kind(G, _), not lodged(G).

shown(G)             :- present(G), not lost(G).
finalChosen(G, Kind) :- shown(G), boxKind(G, Kind), not lodged(G).

% The seed draws among the options of each key, stage by stage. A lone option is taken or not,
% and a node's branches wait until the node is chosen.
option(Stage, branch(Y), Label) :- takes(Y, Label), drawStage(branch, Stage).
option(Stage, group(G), chosen) :- chosen(G), kind(G, _), named(model, G, G), drawStage(presence, Stage).
ready(branch(Y))                :- chosen(Y), branch(Y, _, _).
