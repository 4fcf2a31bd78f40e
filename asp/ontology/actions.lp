% What characters can do. Add your own in a story, a style or a file for `--with`.
%
%   action(Action)
%   isA(Action, Class)               `hostile` ones are added only between a villain and the others
%   violence(Action, 0..5)           0 if left out
%   needs(Action, Who, Condition)    Who is `actor` or `target`: has(Prop), is(Property) or lacks(Either)
%   effect(Action, Who, Change)      gains(Property), gets(Prop) or loses(Either)
%   despite(Action, Property)        it can be done by someone who is asleep, say
%   lastResort(Action)               a retelling adds it only where nothing else will do
%   wording(Action, "Text")          what follows the actor in a sentence; words.lp has the blanks
%   wording(together(Action), "Text")   the same, where actor and target are the subject already
%
% An action takes a target if a wording has one, and can be done alone if a wording has none.

isA((attack; ruse; spell; insult; theft), hostile).

% --- Defeating someone by force ---

action(stab).  isA(stab, attack).  violence(stab, 5).
needs(stab, actor, has(blade)).  effect(stab, target, gains(dead)).
wording(stab, ("ran {target} through with {their} {prop}"; "drove {their} {prop} into {target's} heart")).

action(behead).  isA(behead, attack).  violence(behead, 5).
needs(behead, actor, has(axe)).  effect(behead, target, gains(dead)).
wording(behead, "struck off {target's} head with one swing of {their} {prop}").

action(shoot).  isA(shoot, attack).  violence(shoot, 4).
needs(shoot, actor, has(bow)).  effect(shoot, target, gains(dead)).
wording(shoot, "raised {their} {prop} and shot {target} dead").

action(burn).  isA(burn, attack).  violence(burn, 5).
needs(burn, actor, has(torch)).  effect(burn, target, gains(dead)).
wording(burn, "set {their} {prop} to the straw and burned {target} to ashes").

action(drown).  isA(drown, attack).  violence(drown, 4).
needs(drown, actor, has(stone)).  effect(drown, target, gains(dead)).
wording(drown, "weighed {target} down with {their} {prop} and let the water do the rest").

action(poison).  isA(poison, attack).  violence(poison, 4).
needs(poison, actor, has(venom)).  effect(poison, target, gains(dead)).
wording(poison, "killed {target} with three drops of {prop}").

action(kill).  isA(kill, attack).  violence(kill, 5).
needs(kill, actor, is(ruthless)).  effect(kill, target, gains(dead)).
wording(kill, "put {target} to death without a word").

% --- Defeating someone gently ---

action(break_weapon).  isA(break_weapon, ruse).  violence(break_weapon, 1).
needs(break_weapon, actor, is(distracting)).  effect(break_weapon, target, gains(defeated)).
wording(break_weapon, ("snatched {target's} weapon and snapped it in two";
    "caught {target} looking the other way and broke {target's} weapon")).

action(outwit).  isA(outwit, ruse).
needs(outwit, actor, is(clever)).  effect(outwit, target, gains(defeated)).
wording(outwit, ("beat {target} at a game of riddles"; "tricked {target} into a promise that could never be broken")).

action(banish).  isA(banish, spell).  violence(banish, 1).
needs(banish, actor, has(charm)).  effect(banish, target, gains(defeated)).
wording(banish, "raised {their} {prop} high and banished {target} for ever").

action(trap).  isA(trap, ruse).  violence(trap, 1).
needs(trap, actor, has(net)).  effect(trap, target, gains(defeated)).
wording(trap, "threw {their} {prop} over {target} and pulled it tight").

action(frighten_off).  isA(frighten_off, ruse).  violence(frighten_off, 1).
needs(frighten_off, actor, is(brave)).  effect(frighten_off, target, gains(defeated)).
wording(frighten_off, "stood up to {target} so fiercely that the fight was over before it began").

action(repent).  lastResort(repent).
needs(repent, actor, is(ashamed)).  effect(repent, actor, gains(defeated)).
wording(repent, "gave up {their} wicked ways").

% --- Hurting ---

action(fight).  isA(fight, attack).  violence(fight, 2).
wording(fight, ("fought with {target}"; "flew at {target} in a fury")).

action(beat).  isA(beat, attack).  violence(beat, 3).  effect(beat, target, gains(wounded)).
wording(beat, "beat {target} black and blue").

action(bite).  isA(bite, attack).  violence(bite, 3).  effect(bite, target, gains(wounded)).
wording(bite, "bit {target} to the bone").

action(blind).  isA(blind, attack).  violence(blind, 4).  effect(blind, target, gains(blind)).
wording(blind, "put out {target's} eyes").

action(shove).  isA(shove, attack).  violence(shove, 1).
wording(shove, "sent {target} sprawling").

action(devour).  isA(devour, attack).  violence(devour, 4).
needs(devour, actor, is(hungry)).  effect(devour, target, gains(captive)).
wording(devour, ("swallowed {target} whole"; "gobbled {target} up in one mouthful")).

action(imprison).  isA(imprison, theft).  violence(imprison, 1).
needs(imprison, actor, has(key)).  effect(imprison, target, gains(captive)).
wording(imprison, ("locked {target} up"; "shut {target} in and turned the {prop}")).

action(capture).  isA(capture, attack).  violence(capture, 2).
needs(capture, actor, has(rope)).  effect(capture, target, gains(captive)).
wording(capture, "tied {target} up with {their} {prop}").

action(steal).  isA(steal, theft).  violence(steal, 1).
wording(steal, ("stole from {target}"; "took what was not {their} own")).

action(chase).  isA(chase, attack).  violence(chase, 1).
wording(chase, "chased {target} round and round").

action(threaten).  isA(threaten, insult).  violence(threaten, 1).  effect(threaten, target, gains(afraid)).
wording(threaten, "swore that {target as subject} would be sorry").

action(scold).  isA(scold, insult).
wording(scold, "gave {target} a piece of {their} mind").

action(mock).  isA(mock, insult).
wording(mock, "laughed in {target's} face").

action(deceive).  isA(deceive, ruse).  effect(deceive, target, gains(fooled)).
wording(deceive, "told {target} a sweet and wicked lie").

action(betray).  isA(betray, ruse).  violence(betray, 1).
wording(betray, "betrayed {target}").

action(cast_out).  isA(cast_out, insult).  violence(cast_out, 1).  effect(cast_out, target, loses(captive)).
wording(cast_out, "turned {target} out of doors with nothing").

% --- Magic ---

action(bless).  isA(bless, kindness).  effect(bless, target, gains(blessed)).
wording(bless, ("gave {target} {their} blessing"; "blessed {target}")).

action(curse).  isA(curse, spell).  violence(curse, 1).  effect(curse, target, gains(cursed)).
wording(curse, ("laid a curse on {target}"; "cursed {target}")).

action(lift_curse).  isA(lift_curse, kindness).
needs(lift_curse, target, is(cursed)).  effect(lift_curse, target, loses(cursed)).
wording(lift_curse, "lifted the curse from {target}").

action(enchant).  isA(enchant, spell).  violence(enchant, 1).
needs(enchant, actor, has(wand)).  effect(enchant, target, gains(asleep)).
wording(enchant, "waved {their} {prop} and sent {target} into a deep sleep").

action(prick).  violence(prick, 1).
needs(prick, actor, has(needle)).  effect(prick, actor, gains(asleep)).
wording(prick, "pricked {their} finger on the {prop} and sank into a deep sleep").

action(revive).  isA(revive, kindness).
needs(revive, actor, has(potion)).  needs(revive, target, is(dead)).  effect(revive, target, loses(dead)).
wording(revive, "brought {target} back to life with {their} {prop}").

% --- Helping ---

action(wake).  isA(wake, kindness).
needs(wake, target, is(asleep)).  effect(wake, target, loses(asleep)).
wording(wake, ("woke {target}"; "called {target's} name until {target's} eyes opened")).

action(free).  isA(free, kindness).
needs(free, target, is(captive)).  effect(free, target, loses(captive)).
wording(free, ("set {target} free"; "let {target} out")).

action(rescue).  isA(rescue, kindness).  effect(rescue, target, loses(captive)).
wording(rescue, "came to {target's} rescue").

action(heal).  isA(heal, kindness).  effect(heal, target, loses(hurt)).
wording(heal, "nursed {target} back to health").

action(help).  isA(help, kindness).
wording(help, "lent {target} a hand").

action(warn).  isA(warn, kindness).
wording(warn, "warned {target} to take care").

action(comfort).  isA(comfort, kindness).  effect(comfort, target, loses(afraid)).
wording(comfort, "dried {target's} tears").

action(feed).  isA(feed, kindness).
needs(feed, actor, has(food)).  effect(feed, target, loses(hungry)).
wording(feed, "shared {their} {prop} with {target}").

action(reward).  isA(reward, kindness).
needs(reward, actor, has(gold)).  effect(reward, target, gains(rich)).
wording(reward, "filled {target's} pockets with {prop}").

action(forgive).  isA(forgive, kindness).
wording(forgive, "forgave {target} with all {their} heart").

action(thank).  isA(thank, kindness).
wording(thank, "thanked {target} again and again").

% --- Living ---

action(meet).  isA(meet, courtesy).
wording(meet, ("met {target}"; "came upon {target}")).

action(greet).  isA(greet, courtesy).
wording(greet, "wished {target} good day").

action(talk).  isA(talk, courtesy).
wording(talk, "talked with {target}").  wording(together(talk), "fell to talking").

action(promise).  isA(promise, courtesy).
wording(promise, ("gave {target} {their} word"; "made a solemn vow")).

action(give_birth).
wording(give_birth, "gave birth to {target}").

action(love).  isA(love, affection).  effect(love, actor, gains(in_love)).
wording(love, "lost {their} heart to {target}").

action(kiss).  isA(kiss, affection).
wording(kiss, "kissed {target}").

action(marry).  isA(marry, affection).  effect(marry, (actor; target), gains(married)).
wording(marry, "married {target}").  wording(together(marry), "{was} married").

action(crown).  needs(crown, actor, has(crown)).  effect(crown, target, gains(royal)).
wording(crown, "set the {prop} on {target's} head").

action(dance).  isA(dance, merriment).
wording(dance, ("danced with {target} until dawn"; "danced for joy")).  wording(together(dance), "danced until dawn").

action(sing).  isA(sing, merriment).
wording(sing, ("sang to {target}"; "sang an old, sweet song")).

action(celebrate).  isA(celebrate, merriment).
wording(celebrate, "held a great feast").

action(eat).  wording(eat, "ate {their} fill").  effect(eat, actor, loses(hungry)).
action(search).  wording(search, ("searched high and low"; "looked {target} up and down")).
action(wander).  wording(wander, "wandered about").
action(hide).  wording(hide, ("hid"; "hid {target} away")).
action(flee).  wording(flee, ("took to {their} heels"; "fled from {target}")).
action(climb).  wording(climb, ("climbed up, hand over hand"; "climbed up to {target}")).
action(disguise).  wording(disguise, "put on a disguise").  effect(disguise, actor, gains(disguised)).

action(weep).  isA(weep, sorrow).
wording(weep, ("wept bitterly"; "wept over {target}")).

action(mourn).  isA(mourn, sorrow).
wording(mourn, ("mourned for all that had been lost"; "knelt and mourned for {target}")).

action(sleep).  despite(sleep, asleep).  wording(sleep, "slept").
action(dream).  despite(dream, asleep).  wording(dream, "dreamed a long, strange dream").

action(die).  violence(die, 2).  despite(die, asleep).  lastResort(die).
effect(die, actor, gains(dead)).
wording(die, "closed {their} eyes for the last time").

% None of these can be done to the dead, and the last three not to a sleeper.
needs(Action, target, lacks(dead)) :- isA(Action, (attack; ruse; courtesy)).
needs((marry; wake; free; heal; feed), target, lacks(dead)).
needs((talk; dance; marry), target, lacks(asleep)).
