% What Mazeika's names for pieces, shapes and colours are called here.
%
% @word writes a string or a name in snake case, and drops her prefix `lg_`.
%
% Reads    spoken(Term), isEntry(Term)
% Defines  means(Term, Word)

synonym((solid_brick; brick; plate; solid_plate), solid).
synonym((hollow_brick; hollow; hollow_box), hollow(1)).
synonym(gable_roof, gableRoof(x)).
synonym(hip_roof, hipRoof).
synonym(windshield, windscreen).
synonym((sloped; sloped_piece), slope).
synonym(treasure, chest).
synonym(pirate_flag, jolly_roger).

means(T, T) :- spoken(T), isEntry(T).
means(T, W) :- spoken(T), not isEntry(T), synonym(@word(T), W).
means(T, W) :- spoken(T), not isEntry(T), W = @word(T), not synonym(W, _).

% Some words are a shape only where a volume is wanted, and a tag elsewhere.
built((roof; sloped_roof), gableRoof(x)).
built((wall; walls), hollow(1)).

shapeOf(T, Shape) :- means(T, W), built(W, Shape).
shapeOf(T, W)     :- means(T, W), not built(W, _).
