% Sorts of character and of place. A thing is of the kind that its name ends in, unless `kind` says otherwise.
%
%   isA(Kind, Wider)
%   usualGender(Kind, Gender)       for a character who has none
%   figure(Kind, Entry, Colour)     the piece that stands for it in a picture; also of role(R) and gender(G)
%   preposition(Kind, "on")         where one is not "in" such a place
%   placeModel(Kind, Model)         a bundled model, set(Name) from stories/sets, or "file.lp"

protagonist(hero).
antagonist(villain).

isA((queen; princess; witch; fairy; mother; stepmother; grandmother; girl; wife; sister; daughter; maid), woman).
isA((king; prince; wizard; father; boy; husband; brother; son; huntsman; woodcutter; knight), man).
usualGender(woman, female).
usualGender(man, male).

% A name of one word that is no kind, as `alice` is none, is told as a person's name.
isA((woman; man; child; baby; heir; guard; soldier; servant; page; cook; baker; miller; smith; tailor; cobbler; farmer), person).
isA((gardener; shepherd; fisherman; sailor; merchant; beggar; thief; robber; hunter; doctor; priest; monk; judge), person).
isA((mayor; lord; lady; emperor; stranger; traveller; friend; hero; villain; sidekick; teacher; detective; spy), person).
isA((giant; ogre; troll; goblin; dwarf; elf; ghost; monster; genie; mermaid; vampire; demon; sorcerer; alien), creature).
isA((sorceress; enchantress; widow; aunt; nurse), woman).

isA((lion; tiger; hare; deer; cow; sheep; lamb; donkey; rat; snake; toad; fish; ant; bee; spider; tortoise; monkey), animal).
isA((crow; eagle; hen; duck; goose; swan; sparrow), bird).
isA((cat; dog; fox; rabbit; frog; parrot), pet).
isA((pet; wolf; bear; goat; pig; horse; mouse; dragon; bird; space_beast), animal).
isA((parrot; owl; raven; dove), bird).
isA((robot_cat; robot_dog; drone), robot).

figure(king, minifig_king, red).              figure(queen, minifig_queen, medium_lilac).
figure(princess, minifig_princess, dark_pink).  figure((prince; knight), minifig_knight, blue).
figure(witch, minifig_witch, black).          figure(wizard, minifig_wizard, blue).
figure(fairy, minifig_witch, medium_lavender).  figure(wise_woman, minifig_witch, medium_azure).
figure(grandmother, minifig_princess, sand_blue).  figure(girl, minifig_princess, red).
figure((huntsman; woodcutter), minifig_villager, dark_green).
figure(pirate, minifig_pirate, red).
figure((admiral; captain; cadet; pilot; scientist; ranger; engineer), minifig_astronaut, white).
figure(warlord, minifig_astronaut, black).
figure((robot; android), story_robot, light_bluish_grey).
figure(frog, part("33320"), lime).           figure(bird, part("2546"), red).
figure(wolf, story_beast, dark_bluish_grey).  figure(bear, story_beast, reddish_brown).
figure(dragon, story_beast, green).           figure(space_beast, story_beast, lime).
figure((cat; fox), story_pet, orange).        figure(dog, story_pet, medium_nougat).
figure((rabbit; mouse), story_pet, white).    figure(animal, story_beast, tan).
figure(role(villain), minifig_witch, black).
figure(gender(female), minifig_princess, medium_blue).
figure(gender(male), minifig_villager, tan).

isA((palace; fortress; court), castle).
isA((cottage; hut; home; cabin; farm; mill; inn), house).
isA((wood; woods; thicket; grove), forest).
isA((desert; moor; wasteland; mountain; cave; lair), wilderness).
isA((garden; field; road; path), meadow).
isA((pond; river; sea; shore), lake).
isA((town; market; city), village).

placeModel(castle, castle).  placeModel(tower, tower).  placeModel(house, house).
placeModel(ship, ship).  placeModel(bridge, bridge).  placeModel(lighthouse, lighthouse).
placeModel(village, house).
placeModel(forest, set(forest)).  placeModel(meadow, set(meadow)).
placeModel(wilderness, set(wilderness)).  placeModel(lake, set(lake)).

placeModel(star_palace, castle).  placeModel(signal_tower, tower).  placeModel(habitat, house).
placeModel((asteroid_field; dead_moon; outpost), set(moon)).
placeModel(greenhouse, set(meadow)).

preposition((bridge; ship; road; path; mountain; moor; shore; island; farm; dead_moon), "on").
preposition((lake; well; market; inn; mill; outpost), "at").
