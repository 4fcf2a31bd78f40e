//! The words that carry a tale along, and those that end it.

use super::Teller;
use crate::prose::plot::{Clause, is_lead};
use crate::story::{Event, What};
use crate::timeline::{World, effects};
use solus_solver::Symbol;

impl Teller<'_> {
    /// The words that a sentence starts with, given the rest of its moment.
    pub(super) fn connective(
        &mut self,
        clause: &Clause,
        all: &[Clause],
        is_later: bool,
    ) -> &'static str {
        let own_deeds = || {
            all.iter()
                .filter(|it| it.actors == clause.actors)
                .flat_map(|it| it.facts.first().copied().and_then(Event::read))
        };
        let is_hostile = |event: Event| self.is_of_class(&event, "hostile");
        let defeats = |event: Event| {
            let is_defeat = |(who, what)| {
                matches!(what, What::Gains(it) if self.ontology.is_a(it, "defeated"))
                    && self.is_antagonist(who)
            };
            effects(&event, self.ontology).into_iter().any(is_defeat)
        };
        let is_elsewhere = clause.place != self.last_place
            && !matches!(clause.what, What::Goes(_))
            && !clause.cast().any(|it| self.last_cast.contains(&it));
        let is_new = |it: Symbol| !self.mentions.is_known(it);
        let is_new_home =
            matches!(clause.what, What::Goes(place) if is_new(place)) && is_new(clause.actors[0]);
        let key = match () {
            _ if !self.is_begun => "opening",
            _ if clause.is_long && clause.is_deed() => "throughout",
            _ if is_elsewhere => "meanwhile",
            _ if is_new_home => "elsewhere",
            _ if !is_later => return "",
            _ if self.is_antagonist(clause.actors[0])
                && !self.was_hostile
                && own_deeds().any(is_hostile) =>
            {
                "setback"
            }
            _ if self.runs.is_empty()
                && !clause.actors.iter().any(|it| self.last_subject.contains(it)) =>
            {
                "new_scene"
            }
            _ if self.was_at_home && clause.actors == self.last_subject => "new_scene",
            _ if self.runs.is_empty() => "later",
            _ if self.was_led => return "",
            _ if own_deeds().any(defeats) => "finally",
            _ => "later",
        };
        self.phrases.named(key)
    }

    /// The last words. They are happy unless a hero, or someone in the last clause, has come to grief.
    pub(super) fn closing(&mut self, world: &World) -> &'static str {
        let is_lost = |it: Symbol| {
            ["harm", "disables", "confines"].iter().any(|state| world.is(it, state, self.ontology))
        };
        let is_beaten =
            |it: Symbol| world.states(it).any(|own| self.ontology.is_a(own, "defeated"));
        let is_bad_end =
            |&it: &Symbol| if self.is_antagonist(it) { !is_beaten(it) } else { is_lost(it) };
        let cast = Vec::from_iter(self.story.all("character"));
        let is_happy = cast.iter().filter(|&&it| !self.is_antagonist(it)).count() > 1
            && !self.was_sad
            && !cast.iter().any(|&it| is_lead(it, self.story, self.ontology) && is_lost(it))
            && !self.last_cast.iter().any(is_bad_end);
        self.phrases.named(if is_happy { "closing" } else { "sad_closing" })
    }
}
