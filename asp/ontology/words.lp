% The words that hold a tale together. Where a key has several texts, they take turns.
%
% A wording is what follows the actor. It may have these blanks:
%
%   {target} {target's}           who it is done to
%   {target as subject}           the same, where its pronoun would be "she" and not "her"
%   {they} {them} {their}         the actor, as a pronoun; also {themselves}
%   {was}                         "was" or "were"
%   {prop}                        the prop that the action needs: "sword"
%   {thing}                       the prop that is got: "a sword"
%   {property}                    what is gained or lost
%   {place} {in place}            where someone goes: "the forest", "in the forest"

wording(goes, ("went to {place}"; "set off for {place}"; "made {their} way to {place}")).
wording(arrives, "came to {place}").
wording(returns, "went back to {place}").
wording(carried, "{was} carried to {place}").
wording(lives, "lived {in place}").
wording(followed, ("with {target} close behind"; "with {target} at {their} heels")).
wording(befriends, "went everywhere with {target}").
wording(leaves, "slipped away to {place}").

% These stand alone.
wording(opening, "Once upon a time").
wording(closing, "And they all lived happily ever after.").
wording(sad_closing, "And there the tale ends.").
wording(later, ("Then"; "Soon"; "Before long,"; "After that,"; "By and by,")).
wording(new_scene, ("One day"; "Some time later,"; "Not long afterwards,")).
wording(setback, "But").
wording(elsewhere, ("Now,"; "Not far away,")).
wording(meanwhile, "Meanwhile,").
wording(finally, ("At last"; "In the end,")).
wording(throughout, "For a long time").
% A story can also say how one of its times begins: wording(at(7), "Years later,").

% pronouns(Gender, Subject, Object, Possessive, Reflexive). Anyone else is "they", or "it" if an animal or a robot.
pronouns(female, "she", "her", "her", "herself").
pronouns(male, "he", "him", "his", "himself").

% One of these who has a name is called by both: King Hugo.
honorific(king; queen; prince; princess; admiral; captain).

% noun(Kind, "Text") is needed only where the name will not do. "some" marks what is not counted, and one
% that starts with "the", "her", "his" or "their" takes no article.
noun(gold, "some gold").  noun(venom, "some poison").  noun(food, "some food").  noun(bread, "some bread").
noun(water, "some water").  noun(milk, "some milk").  noun(money, "some money").  noun(silver, "some silver").
noun(home, "house").  noun(woods, "wood").  noun(stone, "heavy stone").  noun(charm, "silver charm").
