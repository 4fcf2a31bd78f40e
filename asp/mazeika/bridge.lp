% The notation of Stella Mazeika's thesis on hierarchical style modeling, sections 6.4 and 6.5.
%
% This folder joins the program only if a file is written in it. That file's fact p(...) arrives
% as pSaid(Stamp, ...), and each qMeant(Stamp, ...) counts as the fact q(...) of the same line.
% What is not in her notation passes through, and so does a mistake, for Solus to report.
%
% Reads    the facts pSaid, means/2, shapeOf/2
% Defines  the facts qMeant, spoken/1, isEntry/1

% ---- Names ----

% She declares name(N), and then refers to it as N.
declaredIn(L, N) :- nodeSaid(from(L,_), N, _).
declaredIn(L, N) :- legoGroupSaid(from(L,_), N, _, _).
declaredIn(L, N) :- groupRefSaid(from(L,_), N, _, _), @functor(N) = name.
declaredIn(L, N) :- nodeRefSaid(from(L,_), N), @functor(N) = name.

names(L, P)    :- hangs(L, (parent(P); parent(P,_))).
names(L, N)    :- groupRefSaid(from(L,_), N, _, _).
names(L, N)    :- nodeRefSaid(from(L,_), N).
names(L, A; L, B) :- replaceNodeSaid(from(L,_), A, B).
names(L, A; L, B) :- focusGroupSaid(from(L,_), A, B).
names(L, A; L, B) :- constraintSaid(from(L,_), _, A, B, _).
names(L, N)    :- applies(L, N).
names(L, N)    :- anchorSaid(from(L,_), N).
names(L, N)    :- lockOrientSaid(from(L,_), N, _).
names(L, N)    :- colorRefSaid(from(L,_), N, _).

isBare(L, N) :- names(L, N), not declaredIn(L, N), @isString(N) = 1.
isBare(L, N) :- names(L, N), not declaredIn(L, N), declaredIn(L, name(N)).

refers(L, N, N)         :- names(L, N), not isBare(L, N).
refers(L, N, name(N))   :- isBare(L, N), N != "Root".
refers(L, "Root", root) :- isBare(L, "Root").

% ---- The tree ----

hangs(L, P) :- nodeSaid(from(L,_), _, P).
hangs(L, P) :- legoGroupSaid(from(L,_), _, _, P).
hangs(L, P) :- groupRefSaid(from(L,_), _, _, P).

herParent(L, parent(P,B), branch(X,B)) :- hangs(L, parent(P,B)), refers(L, P, X), not declaredIn(L, parent(P,B)).
herParent(L, parent(P), X)             :- hangs(L, parent(P)), refers(L, P, X), not declaredIn(L, parent(P)).

hangsFrom(L, P, X) :- herParent(L, P, X).
hangsFrom(L, P, P) :- hangs(L, P), not herParent(L, P, _).

nodeMeant(S, N, X) :- nodeSaid(S, N, P), S = from(L,_), hangsFrom(L, P, X).
anchorMeant(S, X)  :- anchorSaid(S, N), S = from(L,_), refers(L, N, X).

leaf(S, N, Kind, P) :- legoGroupSaid(S, N, Kind, P).
leaf(S, X, Kind, P) :- groupRefSaid(S, N, Kind, P), S = from(L,_), refers(L, N, X).

% A file's own library entry keeps its name, however that is written.
pieceSizeMeant(S, E, X, Y, Z) :- pieceSizeSaid(S, E, X, Y, Z).
isEntry(E) :- pieceSizeSaid(_, E, _, _, _).
spoken(T)  :- leaf(_, _, (piece(T); type(T); volume(T,_)), _).

herKind(Kind, piece(E))               :- leaf(_, _, Kind, _), Kind = (piece(T); type(T)), means(T, E).
herKind(volume(T,P), volume(Shape))   :- leaf(_, _, volume(T,P), _), shapeOf(T, Shape), P = (null; params).
herKind(volume(T,P), volume(Shape))   :- leaf(_, _, volume(T,P), _), shapeOf(T, Shape), extents(P, _, _, _).

legoGroupMeant(S, N, Ours, X) :- leaf(S, N, Kind, P), S = from(L,_), hangsFrom(L, P, X), herKind(Kind, Ours).
legoGroupMeant(S, N, Kind, X) :- leaf(S, N, Kind, P), S = from(L,_), hangsFrom(L, P, X), not herKind(Kind, _).

% A volume has a least and a greatest size on each axis. A roof's height follows from its span.
extents(P, x, A, B; P, y, C, D; P, z, E, F) :- leaf(_, _, volume(_,P), _), P = params(A,B,C,D,E,F).
extents(P, x, A, A; P, y, B, B; P, z, C, C) :- leaf(_, _, volume(_,P), _), P = params(A,B,C).

slopes(T, y) :- shapeOf(T, Shape), @height(Shape, 1, 1) > 0.
sizeMeant(S, N, X, Lo..Hi) :- leaf(S, N, volume(T,P), _), extents(P, X, Lo, Hi), not slopes(T, X).

lying(x, (front; rear); z, (left; right)).
facingMeant(S, X, Side) :- lockOrientSaid(S, N, A), S = from(L,_), refers(L, N, X), lying(@word(A), Side).
facingMeant(S, X, A)    :- lockOrientSaid(S, N, A), S = from(L,_), refers(L, N, X), not lying(@word(A), _).

spoken(T; C) :- isASaid(_, T, C).
pieceClassMeant(S, E, Class) :- isASaid(S, T, C), means(T, E), means(C, Class), pieceSize(_, E, _, _, _).
pieceClassMeant(S, E, Class) :- isASaid(S, T, C), means(T, W), means(C, Class), pieceClass(_, E, W).
tagMeant(S, N, Tag)          :- isASaid(S, T, C), S = from(L,_), leaf(from(L,_), N, volume(T,_), _), means(C, Tag).

% ---- Relations ----

asksFor(C, P) :- constraintSaid(_, C, _, _, P).
asksFor(C, P) :- styleAddSaid(_, _, C, P, _), isParams(P).

% The axis is the one that the wall runs along.
wallAt(x, "-", left; x, "+", right; z, "-", rear; z, "+", front).

% @applied(C, params(A, B)) is C(A, B), with `any` for `null`. Her atFront(1) is flush.
general(C, P, @applied(C,P)) :- asksFor(C, P).
special(C, P, R)             :- general(C, P, G), R = @functor(G), R = (onTopOf; below; inside).
special(C, P, atFront(D-1))  :- general(C, P, atFront(D)), D > 0.
special(C, P, atRear(D-1))   :- general(C, P, atRear(D)), D > 0.
special(C, P, insetIn(Side)) :- general(C, P, insetIn(A,End)), wallAt(@word(A), End, Side).
special(C, P, relativePos(X,Y,Z)) :- general(C, P, relativePosition(X,Y,Z)).

relationOf(C, P, R) :- special(C, P, R).
relationOf(C, P, R) :- general(C, P, R), not special(C, P, _).

hersBetween(S, R, X, Y) :- constraintSaid(S, C, A, B, P), S = from(L,_), relationOf(C, P, R), refers(L, A, X), refers(L, B, Y).
saidBetween(S, R, X, Y)     :- hersBetween(S, R, X, Y).
saidBetween(S, R, X, Y)     :- constraintSaid(S, R, X, Y).

% What she sets in a wall is level with its foot, unless another relation gives its height.
levelled(L, X) :- saidBetween(from(L,_), (onTopOf; standsOn; below; centered(y); mirror(_,_)), X, _).
levelled(L, X) :- saidBetween(from(L,_), relativePos(_,Y,_), X, _), Y != any.

constraintMeant(S, R, X, Y)                      :- saidBetween(S, R, X, Y).
constraintMeant(S, relativePos(any,0,any), X, Y) :- hersBetween(S, insetIn(_), X, Y), S = from(L,_), not levelled(L, X).

% ---- Kits ----

applies(L, K) :- styleAddSaid(from(L,_), K, _, _, _).
applies(L, K) :- styleReplaceSaid(from(L,_), _, K).

twig(S, X, Y) :- replaceNodeSaid(S, N, P), N != "", S = from(L,_), refers(L, N, X), refers(L, P, Y).

% A subtree is a kit if nothing holds it.
subtree(S, X) :- nodeRefSaid(S, N), S = from(L,_), refers(L, N, X).
subtree(S, X) :- leaf(S, _, _, parent(K)), S = from(L,_), refers(L, K, X), applies(L, A), refers(L, A, X).
subtree(S, X) :- twig(S, _, X), S = from(L,_), applies(L, A), refers(L, A, X).

isHeld(L, X) :- twig(from(L,_), X, _).
isHeld(L, X) :- nodeSaid(from(L,_), X, _).

nodeMeant(S, X, Y)   :- twig(S, X, Y).
nodeMeant(S, X, kit) :- subtree(S, X), S = from(L,_), not isHeld(L, X).

% She names the kit first when she adds it, and last when she swaps it in.
isKit(L, X) :- nodeMeant(from(L,_), X, kit).
isKit(L, X) :- legoGroupMeant(from(L,_), X, _, kit).

focusPair(S, L, X, Y)    :- focusGroupSaid(S, A, B), S = from(L,_), refers(L, A, X), refers(L, B, Y).
reversed(S, X, Y)        :- focusPair(S, L, X, Y), isKit(L, Y), not isKit(L, X).
focusGroupMeant(S, Y, X) :- reversed(S, X, Y).
focusGroupMeant(S, X, Y) :- focusPair(S, _, X, Y), not reversed(S, X, Y).

% ---- Style rules ----

isLabel(T) :- declared(_, T, _).
isLabel(T) :- tag(_, _, T).

sighted(T) :- removeSaid(_, T, _).
sighted(T) :- styleReplaceSaid(_, T, _).
sighted(T) :- colorRefSaid(_, T, _).
spoken(T)  :- sighted(T).

aims(T, T)         :- sighted(T), isLabel(T).
aims(T, name(T))   :- sighted(T), not isLabel(T), declaredIn(_, name(T)).
aims(T, W)         :- sighted(T), not isLabel(T), not declaredIn(_, name(T)), means(T, W), T != "Root".
aims("Root", any)  :- sighted("Root"), not isLabel("Root").

styleRemoveMeant(S, X)     :- removeSaid(S, T, _), T != "", aims(T, X).
styleReplaceMeant(S, X, Y) :- styleReplaceSaid(S, T, K), S = from(L,_), aims(T, X), refers(L, K, Y).

% In a model's own tree the nearest colour wins, and in a style the closest target.
ownName(L, X)    :- anchorSaid(from(L,_), _), declaredIn(L, X).
ownName(L, root) :- anchorSaid(from(L,_), _).

isOwn(S, T)                 :- colorRefSaid(S, T, _), S = from(L,_), refers(L, T, X), ownName(L, X).
colorMeant(S, X, @word(C))      :- colorRefSaid(S, T, C), isOwn(S, T), S = from(L,_), refers(L, T, X).
styleColorMeant(S, X, @word(C)) :- colorRefSaid(S, T, C), not isOwn(S, T), aims(T, X).

% Her kit may be related to any group. Beside a fixed line, an optional one asks for nothing.
isParams(P) :- styleAddSaid(_, _, _, P, _), @functor(P) = (params; null), not isLabel(P).

herLine(S, X, R, Mode) :- styleAddSaid(S, K, C, P, Mode), S = from(L,_), isParams(P), refers(L, K, X), relationOf(C, P, R).
isSpare(S, X, opt)     :- herLine(S, X, _, opt), S = from(L,_), herLine(from(L,_), X, _, fixed).

styleAddMeant(S, X, R, any, prefer) :- herLine(S, X, R, Mode), isSpare(S, X, Mode).
styleAddMeant(S, X, R, any, Mode)   :- herLine(S, X, R, Mode), not isSpare(S, X, Mode).
styleAddMeant(S, X, R, T, Mode)     :- styleAddSaid(S, K, R, T, Mode), S = from(L,_), not isParams(T), refers(L, K, X).
