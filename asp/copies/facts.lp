% legoGroup(C, model(...), Parent): the facts of each copy of a model, as facts of the model that holds it.
%
% Solus loads a model's file once for each copy C. Its fact p(...) arrives as pIn(C, Stamp, ...), and
% @within(C, N) gives the name that N has outside, such as in(C, N). This folder joins the program
% only if it has copies.
%
% Reads    those facts
% Defines  copyOf(C, First)  C is a copy of the same model as First, which comes first by name
%          isCopy(C), interior(C, Root), inner(C, N, OutsideName), and the stamped facts

copyOf(C, First) :- (C, First) = @copies.
isCopy(C)        :- copyOf(C, _).

interior(C, @within(C,root)) :- isCopy(C).
inner(C, N, @within(C,N))    :- nodeIn(C, _, N, _).
inner(C, N, @within(C,N))    :- legoGroupIn(C, _, N, _, _).

% The tree of a copy hangs from a root of its own, so a relation to C says nothing of its groups.
named(model, Root, Root) :- interior(_, Root).

node(S, @within(C,N), @within(C,P))             :- nodeIn(C, S, N, P).
legoGroup(S, @within(C,N), Outer, @within(C,P)) :- legoGroupIn(C, S, N, Kind, P), outerKind(C, Kind, Outer).

size(S, @within(C,N), X, V)   :- sizeIn(C, S, N, X, V).
facing(S, @within(C,N), Side) :- facingIn(C, S, N, Side).
tag(S, @within(C,N), T)       :- tagIn(C, S, N, T).
color(S, @within(C,N), V)     :- colorIn(C, S, N, V).
pinColor(S, @within(C,N))     :- pinColorIn(C, S, N).
relation(S, Name)             :- relationIn(_, S, Name).

constraint(S, @relationWithin(C,R), @within(C,A), @within(C,B)) :- constraintIn(C, S, R, A, B).
someOf(L, End, @within(C,N)) :- constraintIn(C, from(L,_), _, A, B), some(N) = (A; B), End = @within(C,some(N)),
                                not declared(L, End, _).

% A model's own style rules keep to its copy (see targets.lp).
focusGroup(S, @within(C,K), @within(C,N))                       :- focusGroupIn(C, S, K, N).
styleAdd(S, @within(C,K), @relationWithin(C,R), own(C,T), Mode) :- styleAddIn(C, S, K, R, T, Mode).
styleRelate(S, @relationWithin(C,R), own(C,T), own(C,U))        :- styleRelateIn(C, S, R, T, U).
styleReplace(S, own(C,T), @within(C,K))                         :- styleReplaceIn(C, S, T, K).
styleRemove(S, own(C,T))                                        :- styleRemoveIn(C, S, T).
styleLeaveOpen(S, own(C,T))                                     :- styleLeaveOpenIn(C, S, T).
styleColor(S, own(C,T), V)                                      :- styleColorIn(C, S, T, V).
stylePalette(S, own(C,T), V)                                    :- stylePaletteIn(C, S, T, V).
styleMakeRoom(S, @within(C,K))                                  :- styleMakeRoomIn(C, S, K).
forAnyModel(S)                                                  :- forAnyModelIn(_, S).

% So do its patterns, which are looked up in a layer of its own.
patternStep(from(own(F),N), P, Q)         :- patternStepIn(F, from(_,N), P, Q), copyOf(F, F).
styleSurface(from(own(F),N), own(C,T), P) :- styleSurfaceIn(C, from(_,N), T, P), copyOf(C, F).
inherits(@within(C,X), 0, N, (own(F),P))  :- surfaceIn(C, from(_,N), X, P), copyOf(C, F).
asks(own(F), P)                           :- surfaceIn(C, _, _, P), copyOf(C, F).
usesPatternIn(C, P)                       :- asks(own(F), P), copyOf(C, F).
groupSurfaceIn(C, N, P)                   :- groupSurface(G, P), inner(C, N, G).
