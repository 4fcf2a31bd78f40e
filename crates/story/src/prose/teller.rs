//! Tells the clauses of a story one after another, and keeps track of what the listener knows.

mod connectives;
mod journeys;
mod sentences;

use super::english::looks_like_adjective;
use super::mentions::Mentions;
use super::phrases::Phrasebook;
use super::plot::Clause;
use super::{Run, Scene};
use crate::ontology::Ontology;
use crate::story::{Event, Story, What};
use crate::timeline::{Moment, effects};
use sentences::Sentence;
use solus_solver::Symbol;
use std::collections::BTreeSet;

pub(super) struct Teller<'a> {
    story: &'a Story,
    ontology: &'a Ontology,
    /// The facts whose clauses are marked.
    marked: &'a BTreeSet<Symbol>,
    mentions: Mentions<'a>,
    phrases: Phrasebook<'a>,
    runs: Vec<Run>,
    sentence: Option<Sentence>,
    /// Each character with a place where they have been.
    visits: BTreeSet<[Symbol; 2]>,
    last_subject: Vec<Symbol>,
    last_cast: Vec<Symbol>,
    last_place: Option<Symbol>,
    is_begun: bool,
    was_hostile: bool,
    /// Whether the sentence before began with a connective.
    was_led: bool,
    followings: usize,
    /// Whether all that has been told of the last subject is where they lived.
    was_at_home: bool,
    /// Whether the last deed was a sad one.
    was_sad: bool,
    /// Those whose fate has been told.
    settled: BTreeSet<Symbol>,
}

impl<'a> Teller<'a> {
    pub fn new(
        story: &'a Story,
        ontology: &'a Ontology,
        marked: &'a BTreeSet<Symbol>,
        seed: u64,
    ) -> Teller<'a> {
        Teller {
            story,
            ontology,
            marked,
            mentions: Mentions::new(story, ontology),
            phrases: Phrasebook::new(ontology, seed),
            runs: Vec::new(),
            sentence: None,
            visits: BTreeSet::new(),
            last_subject: Vec::new(),
            last_cast: Vec::new(),
            last_place: None,
            is_begun: false,
            was_hostile: false,
            was_led: false,
            followings: 0,
            was_at_home: false,
            was_sad: false,
            settled: BTreeSet::new(),
        }
    }

    pub fn tell(&mut self, moment: &Moment, clauses: &[Clause], scene: &Scene) {
        let mut lead = self.phrases.text(Symbol::function("at", &[moment.time.into()]), None);
        if lead.is_some() {
            self.end_sentence();
        }
        let mut is_first = true;
        let mut afterwards = Vec::new();
        for clause in clauses {
            let Some((told, wording)) =
                self.prepare(clause, clauses, moment, scene, &mut afterwards)
            else {
                continue;
            };
            self.introduce_owner(&told, &wording);
            if !self.join(&told, &wording, moment, is_first) {
                let lead = lead.take().unwrap_or_else(|| self.connective(&told, clauses, is_first));
                self.start(lead, &told, &wording, moment);
            }
            self.add_company(clause, &told, moment);
            self.aftermath(&told, moment);
            self.was_at_home = wording.contains("{in place}") && matches!(told.what, What::Goes(_));
            is_first = false;
            self.last_subject = told.actors.clone();
            self.last_cast = told.cast().collect();
            self.last_place = told.place;
        }
        afterwards.extend(self.silent_companions(clauses));
        for (clause, wording) in afterwards {
            self.start("", &clause, &wording, moment);
            self.end_sentence();
        }
        self.visits.extend(moment.after.places.iter().map(|(&who, &place)| [who, place]));
    }

    /// The text of the scene so far. The last scene has the closing words.
    pub fn end_scene(&mut self, end: Option<&Moment>) -> Vec<Run> {
        self.end_sentence();
        if let Some(moment) = end {
            let closing = self.closing(&moment.after);
            self.push(format!("{}{closing}", self.gap()), false);
        }
        self.mentions.start_paragraph();
        std::mem::take(&mut self.runs)
    }

    /// The clause as it is told, with its wording.
    fn prepare(
        &mut self,
        clause: &Clause,
        all: &[Clause],
        moment: &Moment,
        scene: &Scene,
        afterwards: &mut Vec<(Clause, String)>,
    ) -> Option<(Clause, String)> {
        if let What::Does(action, _) = clause.what
            && self.last_subject.len() > 1
            && BTreeSet::from_iter(clause.cast())
                == BTreeSet::from_iter(self.last_subject.iter().copied())
            && let Some(wording) = self.phrases.text(Symbol::function("together", &[action]), None)
        {
            return Some((
                Clause { actors: self.last_subject.clone(), ..clause.clone() },
                wording.into(),
            ));
        }
        match clause.what {
            What::Goes(place) => self.journey(clause, place, all, moment, scene, afterwards),
            What::Loses(state) => {
                Some((clause.clone(), self.phrases.wording(clause, self.is_prop(state))))
            }
            What::Gets(_) if clause.actors.len() > 1 => {
                Some((clause.clone(), format!("each {}", self.phrases.wording(clause, true))))
            }
            _ => Some((clause.clone(), self.phrases.wording(clause, false))),
        }
    }

    /// Whether what is lost is a thing. Where neither the story nor the ontology says, its ending does.
    fn is_prop(&self, state: Symbol) -> bool {
        let is_told = |what: What| self.story.events.iter().any(|event| event.what == what);
        let is_trait =
            self.story.all("character").any(|it| self.story.values("trait", it).contains(&state));
        let is_worded = ["gains", "loses"]
            .iter()
            .any(|verb| self.ontology.has("wording", Symbol::function(verb, &[state])));
        is_told(What::Gets(state))
            || !(is_trait
                || is_worded
                || is_told(What::Gains(state))
                || !self.ontology.is_kind(state) && looks_like_adjective(state.name()))
    }

    /// Tells what a deed leaves of its target, if the story has no more of them.
    fn aftermath(&mut self, deed: &Clause, moment: &Moment) {
        let Some(event) =
            deed.facts.first().and_then(|&fact| Event::read(fact)).filter(|_| deed.is_deed())
        else {
            return;
        };
        for (who, what) in effects(&event, self.ontology) {
            let What::Gains(state) = what else { continue };
            let acts_again =
                self.story.events.iter().any(|it| it.actor == who && it.from > moment.time);
            if deed.targets == [who]
                && !acts_again
                && self.settled.insert(who)
                && let Some(wording) = self.phrases.text(Symbol::function("leaves", &[state]), None)
            {
                let result = Clause { actors: vec![who], targets: Vec::new(), ..deed.clone() };
                self.start("", &result, wording, moment);
                self.end_sentence();
            }
        }
    }

    fn is_of_class(&self, event: &Event, class: &str) -> bool {
        event.what.action().is_some_and(|action| self.ontology.is_a(action, class))
    }

    fn is_antagonist(&self, character: Symbol) -> bool {
        self.story
            .values("role", character)
            .iter()
            .any(|&role| self.ontology.has("antagonist", role))
    }

    fn is_marked(&self, clause: &Clause) -> bool {
        clause.facts.iter().any(|fact| self.marked.contains(fact))
    }
}
