% The library entry and the heading of each piece group.
%
% Reads    pieceSize/4, pieceClass/2, pieceSymmetry/2, piecePart/5, kind/2, chosen/1, allowed/3, binds/3, byHand/1
% Defines  isA(Entry, Class), mainPart(Entry, Part), picks(G, Entry), faces(G, Side), turn(G, Quarters),
%          extent(G, Axis, V), groupFacing/2

quarter(front, 0; right, 1; rear, 2; left, 3).

isA(E, E) :- pieceSize(E, _, _, _).
isA(E, C) :- pieceSize(E, _, _, _), pieceClass(E, C).

% The parts that take the group's colour.
mainPart(E, Part) :- piecePart(E, Part, _, _, main).

isPiece(G)      :- kind(G, piece(_)).
candidate(G, E) :- kind(G, piece(C)), isA(E, C), byHand(C).

turns(G)      :- isPiece(G).
mayFace(G, S) :- turns(G), allowed(G, heading, S).
mayFace(G, S) :- turns(G), quarter(S, _), not allowed(G, heading, _).
mayFace(G, S) :- turns(G), quarter(S, _), off(heading(G)).

{ picks(G, E) : candidate(G, E) } = 1 :- chosen(G), isPiece(G).
{ faces(G, S) : mayFace(G, S) } = 1   :- chosen(G), turns(G).

groupFacing(G, S) :- faces(G, S), shown(G), not lodged(G).

% A symmetric entry looks the same again after fewer than four quarter turns.
period(G, 4/N) :- picks(G, E), pieceSymmetry(E, N).
period(G, 4)   :- picks(G, E), not pieceSymmetry(E, _).
turn(G, Q \ P) :- faces(G, S), quarter(S, Q), period(G, P).

extent(G, y, Y)            :- picks(G, E), pieceSize(E, _, Y, _).
extent(G, x, X; G, z, Z)   :- picks(G, E), pieceSize(E, X, _, Z), faces(G, (front; rear)).
extent(G, x, Z; G, z, X)   :- picks(G, E), pieceSize(E, X, _, Z), faces(G, (left; right)).

% An inset piece faces out. One that a volume replaced does too, as it lends its size.
:- binds(insetIn(S), G, _), turns(G), not faces(G, S).
:- binds(insetIn(S), F, _), standIn(G, F), isPiece(G), not faces(G, S), not isPiece(F).

lends(G, G) :- isPiece(G).
lends(G, F) :- focus(swap(_,_,G), F), isPiece(G), not isPiece(F).

alike(G, H) :- binds(same, A, B), lends(G, A), lends(H, B).
alike(A, B) :- binds(mirror(_,_), A, B).
:- alike(A, B), picks(A, E), isPiece(B), not picks(B, E).

reflected(A, Q, (2*N + 6 - Q) \ 4) :- quarter(_, Q), (A, N) = (x, 0; z, 1).
reflected(y, Q, Q)                 :- quarter(_, Q).
:- binds(mirror(Axis,_), A, B), faces(B, S), quarter(S, Q), reflected(Axis, Q, R),
   period(A, P), not turn(A, R \ P).

option(Stage, entry(G), E)   :- picks(G, E), drawStage(entry, Stage).
option(Stage, heading(G), S) :- faces(G, S), drawStage(heading, Stage).
