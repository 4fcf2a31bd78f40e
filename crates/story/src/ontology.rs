//! The ontology, as the prose and the checks look things up in it.

use crate::program::{Layer, Stated};
use crate::vocabulary::{Purpose, purpose};
use solus_solver::Symbol;
use std::collections::{BTreeMap, BTreeSet};

/// The facts of the ontology and of the styles.
#[derive(Clone, Default)]
pub(crate) struct Ontology {
    /// By their predicate and first argument, in the order of their statements.
    facts: BTreeMap<(&'static str, Symbol), Vec<Stated>>,
    /// Every name that is a sort of something, or has sorts or a figure.
    kinds: BTreeSet<&'static str>,
}

/// The text of a term: a string without its quotes, or else as it is written.
pub(crate) fn text(term: Symbol) -> String {
    term.as_string().map_or_else(|| term.to_string(), str::to_owned)
}

/// Whether a wording has no target, and is the ontology's own and not a style's.
fn is_own_and_alone(wording: &Stated) -> bool {
    wording.fact.name() == "wording" && !text(wording.fact.arguments()[1]).contains("{target")
}

impl Ontology {
    pub fn new(stated: &[Stated]) -> Ontology {
        let mut ontology = Ontology::default();
        for each in stated {
            let (name, arguments) = each.fact.parts();
            if purpose((name, arguments.len())) == Some(Purpose::Story) {
                continue;
            }
            let name = if name == "styleWording" { "wording" } else { name };
            ontology.facts.entry((name, arguments[0])).or_default().push(*each);
            match name {
                "isA" => ontology.kinds.extend(arguments.iter().map(|kind| kind.name())),
                "figure" | "placeModel" | "usualGender" => {
                    _ = ontology.kinds.insert(arguments[0].name())
                }
                _ => {}
            }
        }
        ontology
    }

    pub fn stated(&self, predicate: &'static str, subject: Symbol) -> &[Stated] {
        self.facts.get(&(predicate, subject)).map_or(&[], Vec::as_slice)
    }

    /// The other arguments of each fact about a subject.
    pub fn about(
        &self,
        predicate: &'static str,
        subject: Symbol,
    ) -> impl DoubleEndedIterator<Item = &'static [Symbol]> {
        self.stated(predicate, subject).iter().map(|each| &each.fact.arguments()[1..])
    }

    pub fn has(&self, predicate: &'static str, subject: Symbol) -> bool {
        self.facts.contains_key(&(predicate, subject))
    }

    pub fn subjects(&self, predicate: &'static str) -> impl Iterator<Item = Symbol> {
        self.facts.keys().filter(move |(name, _)| *name == predicate).map(|&(_, subject)| subject)
    }

    /// The latest fact about a thing or, failing that, about the nearest sort that it is.
    pub fn nearest(&self, predicate: &'static str, thing: Symbol) -> Option<&Stated> {
        self.sorts(thing).into_iter().find_map(|sort| self.stated(predicate, sort).last())
    }

    /// A thing and all that it counts as, the nearest first.
    pub fn sorts(&self, thing: Symbol) -> Vec<Symbol> {
        let mut sorts = vec![thing, self.named_kind(thing)];
        sorts.dedup();
        let mut at = 0;
        while let Some(&sort) = sorts.get(at) {
            for wider in self.about("isA", sort) {
                sorts.extend((!sorts.contains(&wider[0])).then_some(wider[0]));
            }
            at += 1;
        }
        sorts
    }

    /// The longest ending of a name that is a known kind, or else the name without its arguments.
    pub fn named_kind(&self, thing: Symbol) -> Symbol {
        let name = thing.name();
        let mut endings =
            [name].into_iter().chain(name.match_indices('_').map(|(at, _)| &name[at + 1..]));
        match endings.find(|ending| self.kinds.contains(ending)).unwrap_or(name) {
            "" => thing,
            kind => Symbol::constant(kind),
        }
    }

    pub fn is_kind(&self, term: Symbol) -> bool {
        self.kinds.contains(term.name())
    }

    /// The ontology as it words the original.
    pub fn without_styles(&self) -> Ontology {
        let is_plain = |each: &&Stated| each.fact.name() != "styleWording";
        Ontology::new(&Vec::from_iter(self.facts.values().flatten().filter(is_plain).copied()))
    }

    pub fn is_a(&self, thing: Symbol, sort: &str) -> bool {
        self.sorts(thing).iter().any(|own| own.name() == sort)
    }

    /// The texts of a key that have a target, or that have none, from the strongest layer that has any.
    pub fn wordings(&self, key: Symbol, has_target: Option<bool>) -> Vec<&'static str> {
        let text = |each: &Stated| each.fact.arguments()[1].as_string().unwrap_or_default();
        let fits =
            |each: &&Stated| has_target.is_none_or(|it| it == text(each).contains("{target"));
        let all = || self.stated("wording", key).iter().filter(fits);
        let strongest: Option<Layer> = all().map(|each| each.layer).max();
        all().filter(|each| Some(each.layer) == strongest).map(text).collect()
    }

    /// Whether an action can be done to someone, or else alone.
    pub fn can_be_done(&self, action: Symbol, has_target: bool) -> bool {
        let mut rules = self.about("needs", action).chain(self.about("effect", action));
        let is_worded = |has_target| !self.wordings(action, Some(has_target)).is_empty();
        match rules.any(|rule| rule[0].name() == "target") {
            true => {
                has_target
                    || is_worded(true)
                        && self.stated("wording", action).iter().any(is_own_and_alone)
            }
            false => !self.has("wording", action) || is_worded(has_target),
        }
    }

    /// What an action needs of, or does to, its `actor` or its `target`.
    pub fn rules(&self, predicate: &'static str, action: Symbol, who: &str) -> Vec<Symbol> {
        self.about(predicate, action)
            .filter(|rule| rule[0].name() == who)
            .map(|rule| rule[1])
            .collect()
    }
}
