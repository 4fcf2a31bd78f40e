//! One rule file, parsed, with all that it names.

use crate::file::RuleFile;
use crate::object::Object;
use crate::recursion::habits;
use crate::span::Fault;
use crate::syntax::{Guard, Name, Rule, Syntax};
use rustc_hash::FxHashMap;
use solus_bricks::{Listing, Place, Problem, seed};
use solus_import::Image;
use std::collections::HashMap;
use std::sync::Arc;

pub(crate) struct Module {
    pub file: RuleFile,
    /// The chain of `insert` calls by which it was first reached.
    pub origin: Origin,
    pub syntax: Syntax,
    /// The rules of each handle.
    pub rules: FxHashMap<Name, Vec<SaltedRule>>,
    /// What `insert` and `add_texture` name, by the text that names it.
    pub inserts: FxHashMap<Name, Asset>,
    pub images: HashMap<Name, Image>,
}

#[derive(Clone, Copy)]
pub(crate) struct SaltedRule {
    /// Its place in `Syntax::rules`.
    pub number: usize,
    /// What sets its random numbers apart from those of the handle's other rules.
    pub salt: u64,
}

#[derive(Clone)]
pub(crate) enum Asset {
    Rules(Arc<Module>),
    Object(Arc<Object>),
    /// One entry, or those of a class.
    Entries(Arc<[Listing]>),
}

/// The places that lead from a file back to the main one, the nearest first.
#[derive(Clone, Default)]
pub(crate) struct Origin(Vec<Place>);

impl Origin {
    /// The origin of what this file inserts at a place.
    pub fn through(&self, place: Place) -> Origin {
        Origin([place].into_iter().chain(self.0.iter().cloned()).collect())
    }

    pub fn explain(&self, problem: Problem) -> Problem {
        let add = |problem: Problem, place: &Place| problem.related(place.clone(), "inserted here");
        self.0.iter().fold(problem, add)
    }
}

impl Module {
    /// A module whose assets are not loaded yet. Its rules are put in an order of their own, so
    /// that the file's does not matter.
    pub fn new(file: RuleFile, origin: Origin, mut syntax: Syntax) -> Module {
        let order = |rule: &Rule| (matches!(rule.guard, Guard::Else), rule.spelling.clone());
        syntax.lots.sort_by_cached_key(order);
        syntax.rules.sort_by_cached_key(order);
        let habits = habits(&syntax, file.text()).into_iter().flatten();
        for (rule, habit) in syntax.lots.iter_mut().chain(&mut syntax.rules).zip(habits) {
            rule.habit = habit;
        }
        let mut rules: FxHashMap<Name, Vec<SaltedRule>> = FxHashMap::default();
        let mut occurrences: HashMap<u64, u64> = HashMap::new();
        for (number, rule) in syntax.rules.iter().enumerate() {
            let hash = rule_hash(rule);
            let occurrence = occurrences.entry(hash).or_default();
            *occurrence += 1;
            let salt = seed::mix(hash, *occurrence);
            rules.entry(rule.handle.name.clone()).or_default().push(SaltedRule { number, salt });
        }
        Module {
            file,
            origin,
            syntax,
            rules,
            inserts: FxHashMap::default(),
            images: HashMap::new(),
        }
    }

    pub fn problem(&self, fault: Fault) -> Problem {
        self.origin.explain(self.file.problem(fault))
    }
}

/// A hash of a rule's handles. Changing a number then leaves the rest of a design as it was.
pub(crate) fn rule_hash(rule: &Rule) -> u64 {
    let successors = rule.branches.iter().flat_map(|branch| &branch.successors);
    let names = successors.map(|handle| seed::of_text(&handle.name));
    names.fold(seed::of_text(&rule.handle.name), seed::mix)
}
