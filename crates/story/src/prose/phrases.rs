//! The words for one clause, from the ontology's wordings.

use super::blanks::{Piece, pieces};
use super::english::{bare, past, words_of};
use super::mentions::{Case, Mentions};
use super::plot::Clause;
use crate::ontology::Ontology;
use crate::story::What;
use crate::timeline::Moment;
use solus_bricks::seed;
use solus_solver::Symbol;
use std::collections::BTreeMap;

pub(super) struct Phrasebook<'a> {
    ontology: &'a Ontology,
    /// How often each key has been used.
    uses: BTreeMap<Symbol, usize>,
    seed: u64,
}

impl<'a> Phrasebook<'a> {
    pub fn new(ontology: &'a Ontology, seed: u64) -> Phrasebook<'a> {
        Phrasebook { ontology, uses: BTreeMap::new(), seed }
    }

    /// The text of a key whose turn it is.
    pub fn text(&mut self, key: Symbol, has_target: Option<bool>) -> Option<&'static str> {
        let texts = self.ontology.wordings(key, has_target);
        let uses = self.uses.entry(key).or_default();
        *uses += 1;
        let first = (seed::keyed(self.seed, &key.to_string()) >> 32) as usize;
        texts.get((first + *uses).checked_rem(texts.len())?).copied()
    }

    pub fn named(&mut self, key: &str) -> &'static str {
        self.text(Symbol::constant(key), None).unwrap_or_default()
    }

    /// The text for a state or the nearest sort that it is, such as `gets(blade)`, or else for any.
    pub fn of_state(&mut self, verb: &str, state: Symbol) -> Option<&'static str> {
        let keys =
            self.ontology.sorts(state).into_iter().map(|sort| Symbol::function(verb, &[sort]));
        let key = keys.into_iter().find(|&key| self.ontology.has("wording", key))?;
        self.text(key, None)
    }

    /// The wording of anything but a journey, which depends on more than itself.
    pub fn wording(&mut self, clause: &Clause, is_prop: bool) -> String {
        let (verb, state) = match clause.what {
            What::Does(action, target) => {
                let plain =
                    || past(&words_of(action)) + if target.is_some() { " {target}" } else { "" };
                return self.text(action, Some(target.is_some())).map_or_else(plain, str::to_owned);
            }
            What::Goes(place) => ("goes", place),
            What::Gets(prop) => ("gets", prop),
            What::Gains(property) if clause.is_long => ("stays", property),
            What::Gains(property) => ("gains", property),
            What::Loses(state) => ("loses", state),
        };
        let general = if verb == "loses" && is_prop { "drops" } else { verb };
        self.of_state(verb, state).unwrap_or_else(|| self.named(general)).to_owned()
    }

    /// A wording with its blanks filled.
    pub fn fill(
        &self,
        wording: &str,
        clause: &Clause,
        moment: &Moment,
        mentions: &mut Mentions,
    ) -> String {
        let Clause { actors, targets, place, .. } = clause;
        let object = match clause.what {
            What::Does(action, _) => self.prop_for(action, actors[0], moment).unwrap_or(action),
            What::Goes(it) | What::Gets(it) | What::Gains(it) | What::Loses(it) => it,
        };
        let is_clear = actors.len() == 1
            && clause.cast().all(|it| mentions.pronoun(&[it], Case::Subject) != "it");
        let wording = match mentions.in_hand.take() == Some(object) && is_clear {
            true => wording.replace("{their} {prop}", "it").replace("the {prop}", "it"),
            false => wording.to_owned(),
        };
        let mut is_target_named = false;
        let mut target = |mentions: &mut Mentions, case: Case| match (targets == actors, case) {
            (true, Case::Object) => mentions.pronoun(actors, Case::Reflexive).to_owned(),
            (true, Case::Subject) => mentions.pronoun(actors, case).to_owned(),
            (true, _) => format!("{} own", mentions.pronoun(actors, case)),
            _ if std::mem::replace(&mut is_target_named, true) => {
                mentions.pronoun(targets, case).to_owned()
            }
            _ => mentions.characters(targets, case),
        };
        let filled = pieces(&wording).map(|piece| match piece {
            Piece::Text(text) => text.to_owned(),
            Piece::Blank("target") if !targets.is_empty() => target(mentions, Case::Object),
            Piece::Blank("target's") if !targets.is_empty() => target(mentions, Case::Possessive),
            Piece::Blank("target as subject") if !targets.is_empty() => {
                target(mentions, Case::Subject)
            }
            Piece::Blank("they") => mentions.pronoun(actors, Case::Subject).into(),
            Piece::Blank("them") => mentions.pronoun(actors, Case::Object).into(),
            Piece::Blank("their") => mentions.pronoun(actors, Case::Possessive).into(),
            Piece::Blank("themselves") => mentions.pronoun(actors, Case::Reflexive).into(),
            Piece::Blank("was") => if actors.len() > 1 { "were" } else { "was" }.into(),
            Piece::Blank("prop") => bare(&mentions.noun(object)).into(),
            Piece::Blank("thing") => mentions.thing(object),
            Piece::Blank("property") => mentions.noun(object),
            Piece::Blank("place") => place.map_or("that place".into(), |it| mentions.place(it)),
            Piece::Blank("in place") => place.map_or("there".into(), |it| mentions.in_place(it)),
            Piece::Blank(_) => "someone".into(),
        });
        filled.collect()
    }

    /// The prop that meets an action's need, or the need itself if the actor has none.
    fn prop_for(&self, action: Symbol, actor: Symbol, moment: &Moment) -> Option<Symbol> {
        let needs = self.ontology.rules("needs", action, "actor");
        let kind = needs.iter().find(|need| need.name() == "has")?.arguments()[0];
        let mut held = moment.after.states(actor).chain(moment.before.states(actor));
        Some(held.find(|&prop| self.ontology.sorts(prop).contains(&kind)).unwrap_or(kind))
    }
}
