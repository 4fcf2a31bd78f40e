% A girl takes a cake to her grandmother, and a wolf gets there first.

title("Red Riding Hood").

place(house; forest; cottage).

character(mother; girl; wolf; grandmother; huntsman).
name(girl, "Red Riding Hood").
gender(mother, female; girl, female; grandmother, female; wolf, male; huntsman, male).
role(girl, hero).
role(wolf, villain).
trait(wolf, (animal; hungry)).

event(1, (mother; girl), goes(house)).
event(2, girl, gets(cake)).
event(2, mother, does(warn, girl)).
event(3, (girl; wolf), goes(forest)).
event(3, girl, does(meet, wolf)).
event(4, wolf, does(deceive, girl)).
event(5, (wolf; grandmother), goes(cottage)).
event(5, wolf, does(devour, grandmother)).
event(6, wolf, does(disguise)).
event(7, girl, goes(cottage)).
event(8, wolf, does(devour, girl)).
event(9, huntsman, goes(cottage)).
event(9, huntsman, gets(knife)).
event(10, huntsman, does(stab, wolf)).
event(11, huntsman, does(free, (girl; grandmother))).
event(12, girl, does(feed, grandmother)).

noun(mother, "her mother").
noun(grandmother, "her grandmother").
wording(gets(food), "packed {thing} in {their} basket").
wording(warn, "told {target} to keep to the path, whatever happened").
wording(deceive, "talked so pleasantly of the sights along the way that {target as subject} quite forgot the time").
wording(disguise, "put on a nightcap and climbed into the bed").
