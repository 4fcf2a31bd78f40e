//! Mistakes in what users add to the ontology.

use super::{Checked, Checker, among, none_of, string};
use crate::program::{Layer, Stated};
use crate::prose::blanks::{BLANKS, Piece, pieces};
use solus_bricks::{Colour, Problem, nearest_name, words};
use solus_solver::Symbol;

const MOST_VIOLENCE: i32 = 5;

impl Checker<'_> {
    pub(super) fn ontology_fact(&self, fact: Symbol) -> Checked {
        match fact.parts() {
            ("action", &[action]) if !self.ontology.has("wording", action) => Err(Problem::note(
                format!("`{action}` has no wording, so the prose makes do with its name"),
            )
            .hint(format!("add one such as `wording({action}, \"waved to {{target}}\").`"))),
            ("violence", &[action, level]) => self.action(action).and(violence(level)),
            ("despite", &[action, _]) | ("lastResort", &[action]) => self.action(action),
            ("needs", &[action, who, term]) => {
                self.action(action).and(party(who)).and(condition(term))
            }
            ("effect", &[action, who, change]) => {
                self.action(action).and(party(who))?;
                match change.parts() {
                    ("gains" | "gets" | "loses", [_]) => Ok(()),
                    _ => Err(none_of(
                        change,
                        "an effect",
                        &["gains(Property)", "gets(Prop)", "loses(Either)"],
                    )),
                }
            }
            ("wording" | "styleWording", &[key, text]) => {
                self.key(key).and(string(text)).and(blanks(text)).and(self.fits(key, text))
            }
            ("noun" | "preposition", &[_, text]) | ("givenName", &[_, _, text]) => string(text),
            ("pronouns", [_, texts @ ..]) => texts.iter().copied().try_for_each(string),
            ("figure", &[_, _, colour]) if Colour::named(colour.name()).is_none() => {
                let nearest = nearest_name(colour.name(), Colour::all().map(Colour::name));
                Err(Problem::new(format!("`{colour}` is not a colour")).suggest(nearest))
            }
            _ => Ok(()),
        }
    }

    fn fits(&self, key: Symbol, text: Symbol) -> Checked {
        let has_target = text.as_string().is_some_and(|text| text.contains("{target"));
        let is_usual =
            |it: &Stated| it.layer == Layer::Ontology && !it.fact.to_string().contains("{target");
        let all = self.ontology.stated("wording", key);
        let is_bundled = self.ontology.has("action", key) && all[0].layer == Layer::Ontology;
        match is_bundled && !has_target && !all.iter().any(is_usual) {
            true => Err(Problem::note(format!(
                "this wording has no {{target}}, so it is not used where `{key}` has one"
            ))),
            false => Ok(()),
        }
    }

    fn key(&self, key: Symbol) -> Checked {
        const OF_STATES: [&str; 7] =
            ["gets", "gains", "loses", "stays", "leaves", "together", "at"];
        if key.arguments().len() == 1 && OF_STATES.contains(&key.name()) {
            return Ok(());
        }
        let bundled = self
            .ontology
            .subjects("wording")
            .filter(|&known| self.ontology.stated("wording", known)[0].layer == Layer::Ontology);
        let hint = format!("declare it with `action({key}).`");
        among(
            key,
            bundled.chain(self.ontology.subjects("action")),
            "an action, or anything else that has wordings",
            &hint,
        )
    }
}

fn party(who: Symbol) -> Checked {
    match who.parts() {
        ("actor" | "target", []) => Ok(()),
        _ => Err(none_of(who, "a party to an action", &["actor", "target"])),
    }
}

pub(super) fn condition(term: Symbol) -> Checked {
    match term.parts() {
        ("has" | "is" | "lacks", [_]) => Ok(()),
        _ => Err(none_of(term, "a condition", &["has(Prop)", "is(Property)", "lacks(Either)"])),
    }
}

fn violence(level: Symbol) -> Checked {
    match level.as_number() {
        Some(0..=MOST_VIOLENCE) => Ok(()),
        _ => Err(Problem::new(format!("violence is from 0 to {MOST_VIOLENCE}, and not `{level}`"))),
    }
}

fn blanks(text: Symbol) -> Checked {
    let unknown = pieces(text.as_string().unwrap_or_default()).find_map(|piece| match piece {
        Piece::Blank(name) if !BLANKS.contains(&name) => Some(name),
        _ => None,
    });
    unknown.map_or(Ok(()), |name| {
        let hint = format!(
            "a wording follows its actor, and its blanks are {}",
            words::quoted(BLANKS, "and")
        );
        Err(Problem::new(format!("`{{{name}}}` is not a blank"))
            .hint(hint)
            .suggest(nearest_name(name, BLANKS)))
    })
}
