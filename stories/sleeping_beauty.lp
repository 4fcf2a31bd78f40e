% A princess is cursed in her cradle, and sleeps until a prince gets past the fairy who did it.

title("Sleeping Beauty").

place(castle; tower; forest).

character(king; queen; princess; wise_woman(1..3); old_fairy; prince).
gender(queen, female; princess, female; wise_woman(1..3), female; old_fairy, female).
gender(king, male; prince, male).
role(princess, hero).
role(old_fairy, villain).
trait(old_fairy, spiteful).

event(1, (king; queen), goes(castle)).
event(2, princess, goes(castle)).
event(2, queen, does(give_birth, princess)).
event(3, wise_woman(1..3), goes(castle)).
event(4, wise_woman(1..3), does(bless, princess)).
event(5, old_fairy, goes(castle)).
event(5, old_fairy, does(curse, princess)).
event(6, old_fairy, goes(forest)).
event(7, princess, goes(tower)).
event(7, princess, gets(spindle)).
event(7, princess, does(prick)).
event(span(8, 11), (king; queen), gains(asleep)).
event(9, prince, goes(forest)).
event(9, prince, gets(blade)).
event(10, prince, does(stab, old_fairy)).
event(11, prince, goes(tower)).
event(11, prince, does(wake, princess)).
event(12, (prince; princess), goes(castle)).
event(12, princess, does(marry, prince)).

% A story may word things its own way.
wording(bless, "bent over the cradle and wished {target} wit, grace and a kind heart").
wording(curse, "swore that a sharp point would one day be {target's} undoing").
wording(stays(asleep), "fell asleep where {they} sat, and a hundred years went by").
wording(wake, "woke {target} with a kiss").
wording(at(7), "When fifteen summers had passed,").
wording(at(8), "At that very moment").
wording(at(9), "At long last").
