//! Starts sentences, joins clauses to them, and ends them.

use super::Teller;
use crate::prose::Run;
use crate::prose::english::capitalised;
use crate::prose::mentions::Case;
use crate::prose::plot::Clause;
use crate::story::What;
use crate::timeline::Moment;
use solus_solver::Symbol;

/// The letters after which a sentence takes no more clauses.
const FULL_SENTENCE: usize = 95;

/// The sentence being told.
pub(super) struct Sentence {
    subject: Vec<Symbol>,
    clauses: usize,
    length: usize,
    /// Whether it ends in the place that its subject went to.
    ends_in_place: bool,
    has_and: bool,
    /// Whether its subject is the word "they", even for one.
    is_they: bool,
}

impl Teller<'_> {
    /// A stranger with a name gets a sentence first, where the wording would hang an "'s" on all of that.
    pub(super) fn introduce_owner(&mut self, clause: &Clause, wording: &str) {
        let is_owner_first =
            wording.find("{target").is_some_and(|at| wording[at..].starts_with("{target's}"));
        let is_named_stranger = |&it: &Symbol| {
            !self.mentions.is_known(it)
                && self.story.name(it).is_some()
                && !clause.actors.contains(&it)
        };
        if is_owner_first && clause.targets.iter().any(is_named_stranger) {
            self.end_sentence();
            self.mentions.start_sentence();
            let lead = self.phrases.named(if self.is_begun { "elsewhere" } else { "opening" });
            let verb = if clause.targets.len() > 1 { "were" } else { "was" };
            let owner = self.mentions.characters(&clause.targets, Case::Object);
            self.push(format!("{}{lead} there {verb} {owner}.", self.gap()), false);
            (self.is_begun, self.was_led) = (true, true);
        }
    }

    /// Adds a clause to the sentence, if it has the same subject and the sentence has room.
    pub(super) fn join(
        &mut self,
        clause: &Clause,
        wording: &str,
        moment: &Moment,
        is_later: bool,
    ) -> bool {
        // A third "and" would make a breathless sentence.
        let has_room = |it: &Sentence| {
            it.clauses < 2
                && it.length < FULL_SENTENCE
                && (it.ends_in_place || !wording.contains(" and "))
        };
        let is_open = |it: &mut Sentence| {
            it.subject == clause.actors
                && !(self.was_at_home && is_later)
                && has_room(it)
                && !(clause.is_long && clause.is_deed())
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
        let is_they = sentence.is_they || link.ends_with(" they ");
        self.push(link, false);
        self.predicate(
            Sentence { clauses: sentence.clauses + 1, is_they, ..sentence },
            clause,
            wording,
            moment,
        );
        true
    }

    pub(super) fn start(&mut self, lead: &str, clause: &Clause, wording: &str, moment: &Moment) {
        self.end_sentence();
        self.mentions.start_sentence();
        let subject = self.mentions.characters(&clause.actors, Case::Subject);
        let opening = capitalised(format!("{lead} {subject} ").trim_start());
        let length = opening.len();
        self.push(self.gap().into(), false);
        self.push(opening, self.is_marked(clause));
        let sentence = Sentence {
            subject: clause.actors.clone(),
            clauses: 1,
            length,
            ends_in_place: false,
            has_and: false,
            is_they: subject == "they",
        };
        self.predicate(sentence, clause, wording, moment);
        self.was_led = !lead.is_empty();
        self.is_begun = true;
    }

    pub(super) fn predicate(
        &mut self,
        mut sentence: Sentence,
        clause: &Clause,
        wording: &str,
        moment: &Moment,
    ) {
        self.mentions.imply(&clause.actors);
        let wording = if sentence.is_they { &wording.replace("{was}", "were") } else { wording };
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
            self.was_sad = self.ontology.is_a(action, "sorrow");
            self.was_hostile =
                is_hostile || self.was_hostile && self.is_antagonist(clause.actors[0]);
        }
    }

    pub(super) fn gap(&self) -> &'static str {
        if self.runs.is_empty() { "" } else { " " }
    }

    pub(super) fn end_sentence(&mut self) {
        let is_ended = self.runs.last().is_some_and(|run| run.text.ends_with(['.', '!', '?']));
        if self.sentence.take().is_some() && !is_ended {
            self.push(".".into(), false);
        }
    }

    pub(super) fn push(&mut self, text: String, is_marked: bool) {
        match self.runs.last_mut().filter(|run| run.is_marked == is_marked) {
            Some(run) => run.text += &text,
            None if text.is_empty() => {}
            None => self.runs.push(Run { text, is_marked }),
        }
    }
}
