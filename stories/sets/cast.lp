% The creatures of a storybook, for the ontology's `figure`. asp/library/vehicles.lp explains an entry.

% A wolf, a bear or a dragon.
pieceSize(story_beast, 7, 14, 2).
piecePart(story_beast, "3062b", at((30;90),24,(10;30)), front, main).
piecePart(story_beast, "3001", at(60,48,20), right, main).
piecePart(story_beast, "3021", at(110,56,20), right, main).
piecePart(story_beast, "3004", at(90,80,20), front, main).
piecePart(story_beast, "3023", at(110,64,20), front, main).
piecePart(story_beast, "6141", at(110,72,(10;30)), front, yellow).
piecePart(story_beast, "3023", at(110,80,20), front, main).
piecePart(story_beast, "3069b", at(130,64,20), front, black).
piecePart(story_beast, "4589", at(90,104,(10;30)), front, main).
piecePart(story_beast, "3040b", at(50,72,10), rear, main).

% A cat, a dog or a rabbit, sitting up.
pieceSize(story_pet, 3, 9, 2).
piecePart(story_pet, "3039", at(30,24,20), rear, main).
piecePart(story_pet, "98138", at(50,8,(10;30)), front, white).
piecePart(story_pet, "3022", at(40,32,20), front, main).
piecePart(story_pet, "3023", at((30;50),40,20), front, main).
piecePart(story_pet, "3023", at(30,48,20), front, main).
piecePart(story_pet, "98138", at(50,48,(10;30)), front, black).
piecePart(story_pet, "4589", at(30,72,(10;30)), front, main).

pieceSize(story_robot, 2, 9, 2).
piecePart(story_robot, "6141", at((10;30),8,(10;30)), front, black).
piecePart(story_robot, "3941", at(20,32,20), front, main).
piecePart(story_robot, "4032a", at(20,40,20), front, trans_light_blue).
piecePart(story_robot, "30367c", at(20,64,20), front, main).
