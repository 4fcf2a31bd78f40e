% As it might be told on a winter night: no wedding, no cure, a dead villain and a haunted hero.

% Whoever is beaten is beaten by force.
styleReplace(both(action(hostile), both(causes(defeated), violence(0, 2))), violence(3, 5)).
styleReplace(action(scold; mock; shove), action(beat)).
styleReplace(action(imprison), action(capture)).

styleReplace(action(merriment), action(mourn)).
styleReplace(action(marry), action(betray)).
styleRemove(action(heal; revive)).
styleRemove(role(sidekick)).

styleAdd(ending(is(dead)), role(villain)).
styleAdd(ending(is(haunted)), role(hero)).

styleWording(opening, "Long ago, in a hard country,").
styleWording(closing, "And no one in that country speaks of it to this day.").
styleWording(sad_closing, "And no one in that country speaks of it to this day.").
styleWording(new_scene, ("One bitter night"; "When the snows came,"; "In the dead of the year,")).
styleWording(goes, ("trudged to {place}"; "crept off to {place}")).
styleWording(betray, "sold {target} to {target's} enemies for a purse of silver").
styleWording(bless, "looked long at {target} and muttered what blessings {they} dared").
styleWording(wake, "shook {target} out of {target's} sleep").

brickStyle(ruined).
