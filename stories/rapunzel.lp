% A witch keeps a girl in a tower, and casts her out when a prince finds the way up.

title("Rapunzel").

place(garden; tower; desert; palace).

character(witch; gardener; girl; prince).
name(girl, "Rapunzel").
gender(witch, female; girl, female; gardener, male; prince, male).
role(girl, hero).
role(witch, villain).
trait(witch, jealous).

event(1, witch, goes(garden)).
event(2, gardener, goes(garden)).
event(2, gardener, does(steal, witch)).
event(3, witch, does(threaten, gardener)).
event(4, (witch; girl), goes(tower)).
event(4, witch, gets(key)).
event(5, witch, does(imprison, girl)).
event(6, girl, does(sing)).
event(7, prince, goes(tower)).
event(7, prince, does(climb, girl)).
event(8, girl, does(love, prince)).
event(9, witch, gains(angry)).
event(9, witch, does(cast_out, girl)).
event(10, girl, goes(desert)).
event(11, witch, does(blind, prince)).
event(12, prince, goes(desert)).
event(13, girl, does(heal, prince)).
event(14, (girl; prince), goes(palace)).
event(14, girl, does(marry, prince)).

wording(steal, "stole a handful of {target's} greens").
wording(threaten, "demanded {target's} only child in payment").
wording(sing, "sang at the window to pass the years").
wording(climb, "climbed up to {target} by {target's} long, long hair").
wording(cast_out, "cut off {target's} hair and turned {target} out of doors").
wording(heal, "wept over {target} until every hurt was mended").
