//! Clauses into sentences: who is named, what is joined, and the words that carry the tale along.

use super::english::capitalised;
use super::mentions::{Case, Mentions};
use super::phrases::Phrasebook;
use super::plot::{Clause, is_lead};
use super::{Run, Scene};
use crate::ontology::Ontology;
use crate::story::{Event, Story, What};
use crate::timeline::{Moment, effects};
use solus_solver::Symbol;
use std::collections::BTreeSet;

/// The letters after which a sentence takes no more clauses.
const FULL_SENTENCE: usize = 95;

/// The sentence being told.
struct Sentence {
    subject: Vec<Symbol>,
    clauses: usize,
    length: usize,
    /// Whether it ends in the place that its subject went to.
    ends_in_place: bool,
    has_and: bool,
}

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
            if !self.join(&told, &wording, moment, is_first) {
                let lead = lead.take().unwrap_or_else(|| self.connective(&told, clauses, is_first));
                self.start(lead, &told, &wording, moment);
            }
            self.add_company(clause, &told, moment);
            self.aftermath(&told, moment);
            is_first = false;
            self.last_subject = told.actors.clone();
            self.last_cast = told.cast().collect();
            self.last_place = told.place;
        }
        for (clause, wording) in afterwards {
            self.start("", &clause, &wording, moment);
            self.end_sentence();
        }
        self.visits.extend(moment.after.places.iter().map(|(&who, &place)| [who, place]));
    }

    /// The text of the scene so far. The last scene has the closing words.
    pub fn end_scene(&mut self, end: Option<&Moment>) -> Vec<Run> {
        self.end_sentence();
        if let Some(Moment { after, .. }) = end {
            let is_lost = |it: Symbol| {
                after.is(it, "harm", self.ontology)
                    || after.is(it, "disables", self.ontology)
                    || after.is(it, "confines", self.ontology)
            };
            let is_at_large =
                |it: Symbol| !after.states(it).any(|own| self.ontology.is_a(own, "defeated"));
            let is_sad = |it: Symbol| is_lead(it, self.story, self.ontology) && is_lost(it);
            let is_bad_end =
                |&it: &Symbol| if self.is_antagonist(it) { is_at_large(it) } else { is_lost(it) };
            let is_happy =
                !self.story.all("character").any(is_sad) && !self.last_cast.iter().any(is_bad_end);
            let closing = self.phrases.named(if is_happy { "closing" } else { "sad_closing" });
            self.push(format!("{}{closing}", self.gap()), false);
        }
        self.mentions.start_paragraph();
        std::mem::take(&mut self.runs)
    }

    /// The clause as it is told, with its wording. A journey may be told of only some who make it.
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
        let What::Goes(place) = clause.what else {
            let is_got = |event: &Event| matches!((event.what, clause.what), (What::Gets(a), What::Loses(b)) if a == b);
            return Some((
                clause.clone(),
                self.phrases.wording(clause, self.story.events.iter().any(is_got)),
            ));
        };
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

    /// Those who have a lesser role, and go where a protagonist goes.
    fn followers(&self, journey: &Clause) -> Vec<Symbol> {
        let leads = |it: Symbol| is_lead(it, self.story, self.ontology);
        let follows = |&it: &Symbol| {
            self.story.values("role", it).iter().any(|&role| self.ontology.is_a(role, "sidekick"))
                && !leads(it)
        };
        let has_lead = journey.actors.iter().any(|&it| leads(it));
        journey.actors.iter().copied().filter(|it| has_lead && follows(it)).collect()
    }

    /// A clause for some of its actors.
    fn only(&self, clause: &Clause, is_wanted: impl Fn(Symbol) -> bool) -> Clause {
        let actors = clause.actors.iter().copied().filter(|&it| is_wanted(it)).collect();
        let facts =
            clause.facts.iter().copied().filter(|fact| is_wanted(fact.arguments()[1])).collect();
        Clause { actors, facts, ..clause.clone() }
    }

    /// Adds to a journey who came along, now and then, and who lived there.
    fn add_company(&mut self, journey: &Clause, told: &Clause, moment: &Moment) {
        let followers = self.followers(journey);
        let others = self.only(journey, |it| !told.actors.contains(&it));
        let known = self.only(&others, |it| followers.contains(&it) && self.mentions.is_known(it));
        let is_met = |it: Symbol| {
            moment.events.iter().any(|event| matches!(event.what, What::Does(action, Some(target)) if target == it && self.ontology.is_a(action, "courtesy")))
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
                && let Some(wording) = self.phrases.text(Symbol::function("leaves", &[state]), None)
            {
                let result = Clause { actors: vec![who], targets: Vec::new(), ..deed.clone() };
                self.start("", &result, wording, moment);
                self.end_sentence();
            }
        }
    }

    /// Adds a clause to the sentence, if it has the same subject and the sentence has room.
    fn join(&mut self, clause: &Clause, wording: &str, moment: &Moment, is_later: bool) -> bool {
        // A third "and" would make a breathless sentence.
        let has_room = |it: &Sentence| {
            it.clauses < 2
                && it.length < FULL_SENTENCE
                && (it.ends_in_place || !wording.contains(" and "))
        };
        let is_open = |it: &mut Sentence| {
            it.subject == clause.actors && has_room(it) && !(clause.is_long && clause.is_deed())
        };
        let Some(sentence) = self.sentence.take_if(is_open) else { return false };
        let has_and = sentence.has_and || wording.contains(" and ");
        let pronoun = self.mentions.pronoun(&clause.actors, Case::Subject);
        let link = match () {
            _ if sentence.ends_in_place
                && !matches!(clause.what, What::Goes(_))
                && (has_and || !clause.is_deed() || wording.starts_with("{was}")) =>
            {
                format!(", where {pronoun} ")
            }
            _ if has_and && is_later => ", and then ".into(),
            _ if has_and => ", and ".into(),
            _ => " and ".into(),
        };
        self.push(link, false);
        self.predicate(
            Sentence { clauses: sentence.clauses + 1, ..sentence },
            clause,
            wording,
            moment,
        );
        true
    }

    fn start(&mut self, lead: &str, clause: &Clause, wording: &str, moment: &Moment) {
        self.end_sentence();
        self.mentions.start_sentence();
        let subject = self.mentions.characters(&clause.actors, Case::Subject);
        let opening = capitalised(format!("{lead} {subject} ").trim_start());
        let length = opening.len();
        self.push(self.gap().into(), false);
        self.push(opening, self.is_marked(clause));
        let wording =
            if subject == "they" { wording.replace("{was}", "were") } else { wording.into() };
        let sentence = Sentence {
            subject: clause.actors.clone(),
            clauses: 1,
            length,
            ends_in_place: false,
            has_and: false,
        };
        self.predicate(sentence, clause, &wording, moment);
        self.was_led = !lead.is_empty();
        self.is_begun = true;
    }

    fn predicate(
        &mut self,
        mut sentence: Sentence,
        clause: &Clause,
        wording: &str,
        moment: &Moment,
    ) {
        self.mentions.imply(&clause.actors);
        let text = self.phrases.fill(wording, clause, moment, &mut self.mentions);
        sentence.length += text.len();
        sentence.ends_in_place = wording.ends_with("{place}");
        // Whatever came next would seem to belong to the inner clause.
        sentence.clauses += usize::from(wording.contains(" that "));
        sentence.has_and = text.contains(" and ");
        self.push(text, self.is_marked(clause));
        self.sentence = Some(sentence);
        if let What::Does(action, _) = clause.what {
            let is_hostile = self.ontology.is_a(action, "hostile");
            self.was_hostile =
                is_hostile || self.was_hostile && self.is_antagonist(clause.actors[0]);
        }
    }

    /// The words that a sentence starts with, given the rest of its moment.
    fn connective(&mut self, clause: &Clause, all: &[Clause], is_later: bool) -> &'static str {
        let own_deeds = || {
            all.iter()
                .filter(|it| it.actors == clause.actors)
                .flat_map(|it| it.facts.first().copied().and_then(Event::read))
        };
        let is_hostile = |event: Event| matches!(event.what, What::Does(action, _) if self.ontology.is_a(action, "hostile"));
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
        let key = match () {
            _ if !self.is_begun => "opening",
            _ if clause.is_long && clause.is_deed() => "throughout",
            _ if is_elsewhere => "meanwhile",
            _ if matches!(clause.what, What::Goes(place) if !self.mentions.is_known(place) && !self.mentions.is_known(clause.actors[0])) => {
                "elsewhere"
            }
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
            _ if self.runs.is_empty() => "later",
            _ if self.was_led => return "",
            _ if own_deeds().any(defeats) => "finally",
            _ => "later",
        };
        self.phrases.named(key)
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

    fn gap(&self) -> &'static str {
        if self.runs.is_empty() { "" } else { " " }
    }

    fn end_sentence(&mut self) {
        let is_ended = self.runs.last().is_some_and(|run| run.text.ends_with(['.', '!', '?']));
        if self.sentence.take().is_some() && !is_ended {
            self.push(".".into(), false);
        }
    }

    fn push(&mut self, text: String, is_marked: bool) {
        match self.runs.last_mut().filter(|run| run.is_marked == is_marked) {
            Some(run) => run.text += &text,
            None if text.is_empty() => {}
            None => self.runs.push(Run { text, is_marked }),
        }
    }
}
