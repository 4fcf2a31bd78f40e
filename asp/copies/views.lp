% The groups of copies, as files read them. Plug-ins and styles see them turned and moved to where they
% end up. The rules of a copy see its own groups, by the names and on the site that its model gives them.
%
% Reads    facts.lp, sites.lp, turning/4, value/2, structure/own_view.lp
% Defines  more of the predicates that files read, and each of those with In after its name

% quarters(S, C, Q): seen from site S, site C is turned Q times.
quarters(S, S, 0)           :- lodging(S).
quarters(C, C, 0)           :- isCopy(C).
quarters(S, D, (Q + R) \ 4) :- quarters(S, C, Q), isCopy(D), site(D, C), faces(D, Side), quarter(Side, R).

% Each of these says how a group of some copy looks from site S.
turnFrom(S, G, Q)      :- site(G, C), isCopy(C), quarters(S, C, Q).
headingFrom(S, G, New) :- turnFrom(S, G, Q), faces(G, Old), quarter(Old, R), quarter(New, (Q + R) \ 4).
sizeFrom(S, G, Y, V)   :- turnFrom(S, G, Q), quarter(Side, Q), turning(Side, X, Y, _), hasBox(G), value(size(G,X), V).

% A position is passed outward, one box at a time. The steps are small so that few values are paired.
posFrom(C, G, X, V)     :- site(G, C), isCopy(C), hasBox(G), value(low(G,X), V).
afterLow(C, G, X, V-U)  :- posFrom(C, G, X, V), interior(C, Root), value(low(Root,X), U), U <= V.
endsAt(C, G, X, V+W)    :- afterLow(C, G, X, V), sizeFrom(C, G, X, W).
offsetIn(C, G, Y, V)    :- afterLow(C, G, X, V), faces(C, S), turning(S, X, Y, 1).
offsetIn(C, G, Y, W-V)  :- endsAt(C, G, X, V), faces(C, S), turning(S, X, Y, -1), interior(C, Root), value(size(Root,X), W), V <= W.
posFrom(S, G, X, U+V)   :- offsetIn(C, G, X, V), site(C, S), value(low(C,X), U).

finalChosen(G, @turned(Kind,Q)) :- shown(G), boxKind(G, Kind), turnFrom(root, G, Q).
groupFacing(G, Side)            :- shown(G), headingFrom(root, G, Side).
groupSize(G, X, V)              :- shown(G), sizeFrom(root, G, X, V).
groupPos(G, X, V)               :- shown(G), posFrom(root, G, X, V), not moves(G, X, _).
groupPos(G, X, V + D)           :- shown(G), posFrom(root, G, X, V), moves(G, X, D).

% sees(S, N, G): the model on site S calls the group N.
sees(root, G, G)    :- seen(G), lodged(G).
sees(C, N, G)       :- seen(G), inner(C, N, G).
sees(C, in(K,N), G) :- inner(C, K, D), sees(D, N, G).

declaredAs(G, piece(Plain)) :- seen(G), picks(G, E), plainName(E, Plain).
declaredAs(G, piece(E))     :- seen(G), picks(G, E), not plainName(E, _).
declaredAs(G, Kind)         :- seen(G), kind(G, Kind), not isPiece(G).

finalChosenIn(S, N, @turned(Kind,Q)) :- modelReads(finalChosen), sees(S, N, G), declaredAs(G, Kind), turnFrom(S, G, Q).
groupSizeIn(S, N, X, V)              :- modelReads(groupSize), sees(S, N, G), seenAs(G, F), sizeFrom(S, F, X, V).
groupPosIn(S, N, X, V)               :- modelReads(groupPos), sees(S, N, G), seenAs(G, F), posFrom(S, F, X, V).

groupFacingIn(S, N, Side) :- modelReads(groupFacing), sees(S, N, G), seenAs(G, F), headingFrom(S, F, Side).
groupFacingIn(S, N, Side) :- modelReads(groupFacing), sees(S, N, G), headingFrom(S, G, Side), not turns(F) : seenAs(G, F).

groupColorIn(C, N, V) :- sees(C, N, G), groupColorForModel(G, V).
hasTagIn(C, N, T)     :- sees(C, N, G), hasTagForModel(G, T), not plainName(T, _).
hasTagIn(C, N, T)     :- sees(C, N, G), hasTagForModel(G, K), plainName(K, T).

finalConstraintIn(C, R, M, N) :- modelReads(finalConstraint), finalConstraint(R, A, B), inner(C, M, A), inner(C, N, B).

finalChosenForModel(G, Kind) :- finalChosenIn(root, G, Kind).
finalChosenForModel(C, Kind) :- modelReads(finalChosen), seen(C), isCopy(C), kind(C, Kind).
groupFacingForModel(G, Side) :- groupFacingIn(root, G, Side).
groupSizeForModel(G, X, V)   :- groupSizeIn(root, G, X, V).
groupPosForModel(G, X, V)    :- groupPosIn(root, G, X, V).
