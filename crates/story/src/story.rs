//! A story, as plain data.

use crate::ontology::text;
use crate::vocabulary::WORDS;
use solus_solver::Symbol;
use std::collections::BTreeMap;

/// What a character does in an event.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum What {
    Goes(Symbol),
    Gets(Symbol),
    Gains(Symbol),
    Does(Symbol, Option<Symbol>),
    Loses(Symbol),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Event {
    pub from: i32,
    pub what: What,
    pub actor: Symbol,
    pub to: i32,
    pub is_span: bool,
    pub fact: Symbol,
}

impl What {
    pub fn read(term: Symbol) -> Option<What> {
        Some(match term.parts() {
            ("goes", &[place]) => What::Goes(place),
            ("gets", &[prop]) => What::Gets(prop),
            ("gains", &[property]) => What::Gains(property),
            ("loses", &[state]) => What::Loses(state),
            ("does", &[action]) => What::Does(action, None),
            ("does", &[action, target]) => What::Does(action, Some(target)),
            _ => return None,
        })
    }

    pub fn action(self) -> Option<Symbol> {
        if let What::Does(action, _) = self { Some(action) } else { None }
    }

    pub fn target(self) -> Option<Symbol> {
        if let What::Does(_, target) = self { target } else { None }
    }
}

/// The first and last time of a number or a span.
pub(crate) fn times(time: Symbol) -> Option<[i32; 2]> {
    match time.parts() {
        ("span", [from, to]) => Some([from.as_number()?, to.as_number()?]),
        _ => time.as_number().map(|time| [time; 2]),
    }
}

impl Event {
    pub fn read(fact: Symbol) -> Option<Event> {
        let ("event", &[time, actor, what]) = fact.parts() else { return None };
        let [from, to] = times(time)?;
        Some(Event {
            from,
            to,
            actor,
            what: What::read(what)?,
            is_span: time.name() == "span",
            fact,
        })
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Story {
    /// In the order that they are written in.
    pub facts: Vec<Symbol>,
    /// In the order of their times.
    pub events: Vec<Event>,
    /// The second arguments of the other facts, by their predicate and first.
    attributes: BTreeMap<(&'static str, Symbol), Vec<Symbol>>,
}

impl Story {
    pub fn new(mut facts: Vec<Symbol>) -> Story {
        let rank = |fact: Symbol| WORDS.iter().position(|((name, _), _)| *name == fact.name());
        facts.sort_by_cached_key(|&fact| (rank(fact), Event::read(fact), fact));
        facts.dedup();
        let events = facts.iter().copied().filter_map(Event::read).collect();
        let mut attributes: BTreeMap<_, Vec<Symbol>> = BTreeMap::new();
        for fact in &facts {
            if let (name, &[subject, value]) = fact.parts() {
                attributes.entry((name, subject)).or_default().push(value);
            }
        }
        Story { facts, events, attributes }
    }

    /// The characters, or the places.
    pub fn all(&self, predicate: &str) -> impl Iterator<Item = Symbol> {
        self.facts
            .iter()
            .filter(move |fact| fact.name() == predicate)
            .map(|fact| fact.arguments()[0])
    }

    pub fn values(&self, predicate: &'static str, subject: Symbol) -> &[Symbol] {
        self.attributes.get(&(predicate, subject)).map_or(&[], Vec::as_slice)
    }

    pub fn value(&self, predicate: &'static str, subject: Symbol) -> Option<Symbol> {
        self.values(predicate, subject).first().copied()
    }

    pub fn name(&self, subject: Symbol) -> Option<String> {
        self.value("name", subject).map(text)
    }

    /// What a character or a place is: its `kind`, or else itself.
    pub fn kind(&self, thing: Symbol) -> Symbol {
        self.value("kind", thing).unwrap_or(thing)
    }
}
