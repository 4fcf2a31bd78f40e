% Fit for all ages: names for all, an animal sidekick, a small cast, a beaten villain and nothing too violent.
%
% These are the five rules of Stella Mazeika's "Hierarchical Style Modeling", chapter 4.

% The most violence that is let through, from 0 to 5.
#const most_violence = 2.
% How many are kept of those who do the same things.
#const lookalikes_kept = 2.

styleAdd(name(storybook), anyone).

styleAdd(companion(sidekick, animal, pet), role(hero)).

styleRemove(lookalikes(lookalikes_kept)).

styleAdd(ending(is(defeated)), role(villain)).

styleReplace(violence(most_violence + 1, 5), anyAction).
