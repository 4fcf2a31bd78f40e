% Groups that are stacked must be joined by a stud.
%
% Reads    binds/3, grip/2, studs/2, sockets/2, cuts/2, range/3, figure/3
% Defines  require/1, and the studs of sloped figures

% A sloped figure has studs where no slope takes its top layer. Added kits use them as a last resort.
loaded(B) :- link(onTopOf, _, B).
loaded(B) :- link(below, B, _).
loaded(B) :- styled(onTopOf, _, B, _, _).
loaded(B) :- styled(below, B, _, _, _).
loaded(B) :- leeway(slopes), figure(B, _, _).

flatTop(G, Patch) :- loaded(G), figure(G, N, Shape), Patch = @flatTop(N, Shape).
trait(G, stud(A,B,C,D)) :- flatTop(G, stud(A,B,C,D)).
trait(G, stud(A,B,C,D)) :- flatTop(G, toward(S,stud(A,B,C,D))), faces(G, S).

% A hole in a volume's top or bottom has no studs or sockets. The ranges rule most holes out.
hollows(C, G) :- cuts(C, G), not kind(C, volume(solid)).
mayHole(C, G, high) :- hollows(C, G), range(low(C,y), _, A), range(size(C,y), _, B),
                       range(low(G,y), P, _), range(size(G,y), Q, _), A + B >= P + Q.
mayHole(C, G, low)  :- hollows(C, G), range(low(C,y), A, _), range(low(G,y), _, P), A <= P.

% onTopOf: some patch of sockets meets some patch of studs.
{ contact(A, B, P, Q) : sockets(A, P), studs(B, Q) } = 1 :- binds(onTopOf, A, B), not binds(standsOn, A, B).
require(overlap(P, Q, (x; z))) :- contact(A, B, P, Q), not off(law(studs(A,B))).

% Where they meet is no hole: the hole stops short of that face, or both patches reach past it.
hole(A, B, C, less(high(C,y), high(B,y))) :- contact(A, B, _, _), mayHole(C, B, high).
hole(A, B, C, less(low(A,y), low(C,y)))   :- contact(A, B, _, _), mayHole(C, A, low).

{ misses(A, B, C, Way) : Way = (short; start(x); start(z); end(x); end(z)) } = 1 :- hole(A, B, C, _), not off(law(studs(A,B))).

require(Short)                             :- misses(A, B, C, short), hole(A, B, C, Short).
require(less(start((P; Q), X), low(C,X)))  :- misses(A, B, C, start(X)), contact(A, B, P, Q).
require(less(high(C,X), end((P; Q), X)))   :- misses(A, B, C, end(X)), contact(A, B, P, Q).

% standsOn: every patch of sockets lies on a patch of studs, and no hole is underneath.
{ seat(A, B, P, Q) : studs(B, Q) } = 1 :- binds(standsOn, A, B), sockets(A, P).
:- binds(standsOn, A, _), not sockets(A, _).

require(within(P, Q, (x; z))) :- seat(A, B, P, Q), not off(law(studs(A,B))).
require(apart(box(A, whole, (fromLow(-1), fromLow(0)), whole), box(C))) :- binds(standsOn, A, B), mayHole(C, B, high).

% A kit that is set in a volume is held by the material under it or over it.
masonry(G, Box) :- shape(G, (solid; tiled; hollow(_); battlements)), material(G, Box).

{ bond(A, P, Q) : sockets(A, P), masonry(B, Q) } = 1 :- grip(_, bed(A,B)).
{ bond(A, P, Q) : studs(A, P), masonry(B, Q) } = 1   :- grip(_, lintel(A,B)).

require(overlap(P, Q, (x; z)))      :- bond(_, P, Q).
require(less(low(B,y), low(A,y)))   :- grip(_, bed(A,B)).
require(less(high(A,y), high(B,y))) :- grip(_, lintel(A,B)).

% A piece in the place of another takes the same studs, or the same box if that fits it.
fitsBox(F, G) :- afoot(F, G), extent(F, x, X), extent(G, x, X), extent(F, z, Z), extent(G, z, Z).
{ foothold(F, P, Q) : sockets(F, P), patch(G, socket, Q) } = 1 :- afoot(F, G), not fitsBox(F, G).

require(equal(low(F,A), V))            :- fitsBox(F, G), coordinate(G, A, V).
require(equal(start(P,A), start(Q,A))) :- foothold(_, P, Q), A = (x; z).

option(Stage, contact(A,B), (P,Q)) :- contact(A, B, P, Q), drawStage(contact, Stage).
option(Stage, seat(A,B,P), Q)      :- seat(A, B, P, Q), drawStage(contact, Stage).
