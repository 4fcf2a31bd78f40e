//! Mistakes in the story itself.

use super::{Checked, Checker, among, none_of, string};
use crate::story::{Event, What, times};
use solus_bricks::{Problem, nearest_name};
use solus_solver::Symbol;

/// Times stay clear of the ends of clingo's numbers.
const LATEST: i32 = 1_000_000_000;
const FORMS: [&str; 6] = [
    "goes(Place)",
    "gets(Prop)",
    "gains(Property)",
    "loses(Property)",
    "does(Action)",
    "does(Action, Target)",
];

impl Checker<'_> {
    pub(super) fn story_fact(&self, fact: Symbol) -> Checked {
        match fact.parts() {
            ("title", &[text]) => string(text),
            ("character", [both]) if self.places.contains(both) => {
                Err(Problem::new(format!("`{both}` is both a character and a place")))
            }
            ("name", &[thing, text]) => self.thing(thing).and(string(text)),
            ("kind", &[thing, _]) => self.thing(thing),
            ("gender", &[character, gender]) => {
                self.character(character).and(self.known(gender, &["pronouns"]))
            }
            ("role", &[character, role]) => {
                self.character(character).and(self.known(role, &["protagonist", "antagonist"]))
            }
            ("trait", &[character, _]) => self.character(character),
            ("event", &[time, actor, what]) => {
                span(time).and(self.character(actor)).and(self.what(what))
            }
            _ => Ok(()),
        }
    }

    fn thing(&self, term: Symbol) -> Checked {
        if self.places.contains(&term) { Ok(()) } else { self.character(term) }
    }

    /// Any role or gender will do, but one that is nearly the ontology's is likely a slip.
    fn known(&self, term: Symbol, predicates: &[&'static str]) -> Checked {
        let names = Vec::from_iter(
            predicates.iter().flat_map(|it| self.ontology.subjects(it)).map(Symbol::name),
        );
        match nearest_name(term.name(), names).filter(|&name| name != term.name()) {
            Some(name) => {
                Err(Problem::note(format!("the ontology does not know `{term}`"))
                    .suggest(Some(name)))
            }
            None => Ok(()),
        }
    }

    fn what(&self, term: Symbol) -> Checked {
        match What::read(term).ok_or_else(|| none_of(term, "something that can happen", &FORMS))? {
            What::Goes(place) if !self.places.contains(&place) => among(
                place,
                self.places.iter().copied(),
                "a place",
                &format!("declare it with `place({place}).`"),
            ),
            What::Does(action, target) => {
                self.action(action)?;
                target.map_or(Ok(()), |target| self.character(target))?;
                self.deed(action, target.is_some())
            }
            _ => Ok(()),
        }
    }
}

fn span(time: Symbol) -> Checked {
    match times(time) {
        None => Err(Problem::new(format!("`{time}` is not a time"))
            .hint("write a whole number, or `span(From, To)`")),
        Some([from, to]) if from > to => {
            Err(Problem::new(format!("`{time}` ends before it starts")))
        }
        Some([from, to]) if from < -LATEST || to > LATEST => {
            Err(Problem::new(format!("`{time}` is further than {LATEST} from 0")))
        }
        Some(_) => Ok(()),
    }
}

/// What a fact settles: its word, of whom, and at what time.
type Matter = (&'static str, Option<Symbol>, i32);

/// For a fact that may have no rival: what it is about, and what to say of a rival.
pub(super) fn single_valued(fact: Symbol) -> Option<(Matter, String)> {
    if let Some(Event { from, actor, what: What::Goes(_), .. }) = Event::read(fact) {
        return Some((
            ("goes", Some(actor), from),
            format!("`{actor}` goes to two places at time {from}"),
        ));
    }
    match fact.parts() {
        ("title", _) => Some((("title", None, 0), "the story has two titles".into())),
        (word @ ("name" | "gender" | "kind"), &[thing, _]) => {
            Some(((word, Some(thing), 0), format!("`{thing}` has two {word}s")))
        }
        _ => None,
    }
}

pub(super) fn disagree(fact: Symbol, other: Symbol) -> bool {
    fact.arguments().last() != other.arguments().last()
}
