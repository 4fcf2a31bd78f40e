% The moves that may be added: someone may go to meet another, or to keep them company.

mayMeet(A, B, T) :- may(Time, A, does(_, B), _), A != B, within(T, Time).
within(T, T)          :- moment(T).
within(T, span(F, L)) :- lasts(span(F, L), F, L), moment(T), F <= T, T <= L.
mayMove(A, T; B, T) :- mayMeet(A, B, T).
mayFollow(X, C) :- mayAccompany(X, C, _).
mayMove(X, T)   :- mayFollow(X, C), mayMove(C, T).
mayMove(X, T)   :- mayFollow(X, C), may(Time, (X; C), goes(_), _), lasts(Time, T, _).

% They go where they, or someone whom they may meet, go in the original; failing that, anywhere.
haunts(C, P)      :- event(_, C, goes(P)).
partner(A, B; B, A) :- mayMeet(A, B, _).
venue(C, P)       :- haunts(C, P).
venue(C, P)       :- partner(C, B), haunts(B, P).
venue(C, P)       :- mayFollow(X, C), haunts(X, P).
destination(C, P) :- venue(C, P).
destination(C, P) :- partner(C, B), venue(B, P), not haunts(B, _).
destination(C, P) :- partner(C, B), place(P), not venue(C, _), not venue(B, _).
destination(X, P) :- mayFollow(X, C), destination(C, P).
{ added(T, C, goes(P)) : destination(C, P), not mayKeep(T, C, _, goes(P)) } 1 :- mayMove(C, T).
