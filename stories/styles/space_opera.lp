% The same tale among the stars, with admirals for kings, robots for pets, and science for magic.

styleReplace(anyone, name(starfaring)).

% Places. The closest match wins, so only those of no known kind become outposts.
styleReplace(kind(castle), kind(star_palace)).
styleReplace(kind(tower), kind(signal_tower)).
styleReplace(kind(house), kind(habitat)).
styleReplace(kind(forest), kind(asteroid_field)).
styleReplace(kind(wilderness), kind(dead_moon)).
styleReplace(kind(meadow), kind(greenhouse)).
styleReplace(anywhere, kind(outpost)).

% People.
styleReplace(kind(king), kind(admiral)).
styleReplace(kind(queen), kind(captain)).
styleReplace(kind(princess; girl; boy), kind(cadet)).
styleReplace(kind(prince; knight), kind(pilot)).
styleReplace(kind(huntsman; woodcutter), kind(ranger)).
styleReplace(kind(wise_woman; wizard), kind(scientist)).
styleReplace(kind(witch; fairy), kind(warlord)).
styleReplace(kind(animal), kind(space_beast)).
styleReplace(kind(cat), kind(robot_cat)).
styleReplace(kind(pet), kind(robot_dog)).
styleReplace(kind(bird), kind(drone)).

% Props.
styleReplace(kind(blade), kind(laser_sword)).
styleReplace(kind(axe), kind(laser_cutter)).
styleReplace(kind(bow), kind(blaster)).
styleReplace(kind(needle), kind(sleep_dart)).
styleReplace(kind(charm), kind(signal_beacon)).
styleReplace(kind(wand), kind(remote_control)).
styleReplace(kind(food), kind(ration_pack)).
styleReplace(kind(net), kind(tangle_net)).
styleReplace(kind(rope), kind(tether)).
styleReplace(kind(key), kind(keycard)).

styleWording(opening, "Far beyond the last charted star,").
styleWording(closing, "And their beacons still shine, for those who know where to look.").
styleWording(new_scene, ("Many orbits later,"; "On the next watch,")).
styleWording(goes, ("flew to {place}"; "set a course for {place}"; "took the shuttle to {place}")).
styleWording(arrives, ("docked at {place}"; "landed at {place}")).
styleWording(returns, "flew back to {place}").
styleWording(leaves, "blasted off for {place}").
styleWording(bless, "tuned {target's} life support to perfection").
styleWording(curse, "planted a virus in {target's} suit").
styleWording(prick, "brushed against the {prop} and dropped into cold sleep").
styleWording(wake, "keyed in the code that woke {target}").
styleWording(banish, "lit {their} {prop} and had {target} hauled off to the rim of the galaxy").
styleWording(imprison, "sealed {target} behind an airlock").
styleWording(climb, ("drifted up the service shaft"; "drifted up the service shaft to {target}")).
styleWording(stays(asleep), "lay frozen in {their} pods").

brickStyle(futuristic).
