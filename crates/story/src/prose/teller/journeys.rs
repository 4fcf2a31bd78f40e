//! Who goes where, who comes along, and who was there already.

use super::Teller;
use crate::prose::Scene;
use crate::prose::mentions::Case;
use crate::prose::plot::{Clause, is_lead};
use crate::story::What;
use crate::timeline::Moment;
use solus_solver::Symbol;

impl Teller<'_> {
    /// The journey as it is told, which may be of only some who make it.
    pub(super) fn journey(
        &mut self,
        clause: &Clause,
        place: Symbol,
        all: &[Clause],
        moment: &Moment,
        scene: &Scene,
        afterwards: &mut Vec<(Clause, String)>,
    ) -> Option<(Clause, String)> {
        let followers = self.followers(clause);
        let strangers =
            Vec::from_iter(followers.iter().copied().filter(|&it| !self.mentions.is_known(it)));
        if !strangers.is_empty() {
            let friends = self.only(clause, |it| is_lead(it, self.story, self.ontology)).actors;
            let introduction =
                Clause { targets: friends, ..self.only(clause, |it| strangers.contains(&it)) };
            afterwards.push((introduction, self.phrases.named("befriends").into()));
        }
        let is_new = |it: Symbol| !self.mentions.is_known(it);
        let has_known = clause.actors.iter().any(|&it| !is_new(it) && !followers.contains(&it));
        let is_home = |it: Symbol| has_known && is_new(it) && is_new(place);
        // Someone whom a known character meets needs no entrance.
        let is_met = |it: Symbol| {
            is_new(it)
                && all.iter().any(|deed| {
                    deed.targets.contains(&it) && !deed.actors.iter().any(|&one| is_new(one))
                })
        };
        let told = self.only(clause, |it| !followers.contains(&it) && !is_home(it) && !is_met(it));
        let &first = told.actors.first()?;
        let has_others = moment.before.places.values().any(|&it| it == place);
        let key = match () {
            _ if is_new(first) && is_new(place) => "lives",
            _ if moment.before.is(first, "disables", self.ontology) => "carried",
            _ if self.visits.contains(&[first, place]) => "returns",
            _ if is_new(first) || has_others && self.last_place == Some(place) => "arrives",
            _ if self.is_antagonist(first) && scene.place != Some(place) => "leaves",
            _ => "goes",
        };
        Some((told, self.phrases.named(key).into()))
    }

    /// Adds to a journey who came along, now and then, and who lived there.
    pub(super) fn add_company(&mut self, journey: &Clause, told: &Clause, moment: &Moment) {
        let followers = self.followers(journey);
        let others = self.only(journey, |it| !told.actors.contains(&it));
        let known = self.only(&others, |it| followers.contains(&it) && self.mentions.is_known(it));
        let is_met = |it: Symbol| {
            let mut deeds = moment.events.iter().filter(|event| event.what.target() == Some(it));
            deeds.any(|deed| self.is_of_class(deed, "courtesy"))
        };
        let is_first_visit = !self.visits.iter().any(|&[_, place]| Some(place) == journey.place);
        let hosts =
            self.only(&others, |it| !followers.contains(&it) && !is_met(it) && is_first_visit);
        if !hosts.actors.is_empty() {
            let text =
                format!(", where {} lived", self.mentions.characters(&hosts.actors, Case::Subject));
            self.push(text, self.is_marked(&hosts));
            self.end_sentence();
        } else if !known.actors.is_empty() {
            self.followings += 1;
            if self.followings % 2 == 1 {
                let wording = self.phrases.named("followed");
                let clause = Clause { targets: known.actors.clone(), ..told.clone() };
                let text = self.phrases.fill(wording, &clause, moment, &mut self.mentions);
                self.mentions.put_in_background();
                self.push(format!(" {text}"), self.is_marked(&known));
                self.end_sentence();
            }
        }
    }

    /// In a story without places, no journey brings in a sidekick, so they come with a protagonist.
    pub(super) fn silent_companions(&mut self, clauses: &[Clause]) -> Option<(Clause, String)> {
        let is_silent = |it: Symbol| {
            !self
                .story
                .events
                .iter()
                .any(|event| event.actor == it || event.what.target() == Some(it))
        };
        let lead = clauses
            .iter()
            .flat_map(Clause::cast)
            .find(|&it| is_lead(it, self.story, self.ontology))?;
        let strangers = self
            .story
            .all("character")
            .filter(|&it| !self.mentions.is_known(it) && self.is_sidekick(it));
        let actors = Vec::from_iter(strangers.filter(|&it| is_silent(it)));
        let facts = actors.iter().map(|&it| Symbol::function("character", &[it])).collect();
        let clause = Clause {
            what: What::Goes(*actors.first()?),
            actors,
            targets: vec![lead],
            facts,
            ..clauses[0].clone()
        };
        Some((clause, self.phrases.named("befriends").into()))
    }

    /// Those who have a lesser role, and go where a protagonist goes.
    pub(super) fn followers(&self, journey: &Clause) -> Vec<Symbol> {
        let leads = |it: Symbol| is_lead(it, self.story, self.ontology);
        let follows = |&it: &Symbol| self.is_sidekick(it);
        let has_lead = journey.actors.iter().any(|&it| leads(it));
        journey.actors.iter().copied().filter(|it| has_lead && follows(it)).collect()
    }

    pub(super) fn is_sidekick(&self, character: Symbol) -> bool {
        let mut roles = self.story.values("role", character).iter();
        roles.any(|&role| self.ontology.is_a(role, "sidekick"))
            && !is_lead(character, self.story, self.ontology)
    }

    /// A clause for some of its actors.
    pub(super) fn only(&self, clause: &Clause, is_wanted: impl Fn(Symbol) -> bool) -> Clause {
        let actors = clause.actors.iter().copied().filter(|&it| is_wanted(it)).collect();
        let facts =
            clause.facts.iter().copied().filter(|fact| is_wanted(fact.arguments()[1])).collect();
        Clause { actors, facts, ..clause.clone() }
    }
}
