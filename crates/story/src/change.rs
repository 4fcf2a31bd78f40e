//! How a retelling differs from its story, and why.

use crate::story::Story;
use solus_bricks::Place;
use solus_solver::Symbol;
use std::collections::{BTreeMap, BTreeSet};

/// One fact that was added, removed or replaced.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// The fact of the original, unless this is an addition.
    pub old: Option<String>,
    /// The fact of the retelling, unless this is a removal.
    pub new: Option<String>,
    /// Why it was needed, in words.
    pub reason: String,
    /// The rule of a style that asked for it, or for what it follows from. There is none if the
    /// story itself was not consistent, or a plug-in asked.
    pub rule: Option<Rule>,
    pub(crate) facts: [Option<Symbol>; 2],
    /// Whether it is a removal that no rule asked for.
    pub(crate) is_loss: bool,
}

/// A rule of a style.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rule {
    /// The rule, with the values of its constants.
    pub text: String,
    /// Where it is written.
    pub place: Option<Place>,
}

impl Change {
    /// `add`, `remove` or `replace`.
    pub fn operation(&self) -> &'static str {
        match self.facts {
            [None, _] => "add",
            [_, None] => "remove",
            _ => "replace",
        }
    }

    /// The fact of the retelling or, for a removal, of the original.
    pub(crate) fn fact(&self) -> Option<Symbol> {
        self.facts[1].or(self.facts[0])
    }
}

/// The differences between two stories, with the reasons that an answer shows.
pub(crate) fn between(
    original: &Story,
    retold: &Story,
    shown: &[Symbol],
    rules: &BTreeMap<usize, Rule>,
) -> Vec<Change> {
    let [before, after] =
        [original, retold].map(|story| BTreeSet::from_iter(story.facts.iter().copied()));
    let mut predecessors = BTreeMap::new();
    // A style's own asking comes before what follows from it, and that before the story's faults.
    let mut causes: BTreeMap<Symbol, (Symbol, bool, Symbol)> = BTreeMap::new();
    for atom in shown {
        match atom.parts() {
            ("supplants", &[new, old]) if !after.contains(&old) => {
                _ = predecessors.insert(new, old)
            }
            ("because", &[fact, reason, statement]) => {
                let cause = (statement, reason.name() != "style", reason);
                causes.entry(fact).and_modify(|known| *known = cause.min(*known)).or_insert(cause);
            }
            _ => {}
        }
    }
    let added = retold.facts.iter().filter(|fact| !before.contains(fact));
    let mut pairs = Vec::from_iter(added.map(|&new| [predecessors.get(&new).copied(), Some(new)]));
    let replaced = BTreeSet::from_iter(pairs.iter().filter_map(|[old, _]| *old));
    let removed =
        original.facts.iter().filter(|fact| !after.contains(fact) && !replaced.contains(fact));
    pairs.extend(removed.map(|&old| [Some(old), None]));
    pairs.sort_by_cached_key(|pair| pair[1].or(pair[0]).and_then(crate::story::Event::read));

    let change = |facts @ [old, new]: [Option<Symbol>; 2]| {
        let cause = [new, old].into_iter().flatten().find_map(|fact| causes.get(&fact));
        let statement = cause.and_then(|(statement, ..)| statement.as_number());
        Change {
            old: old.map(|fact| fact.to_string()),
            new: new.map(|fact| fact.to_string()),
            reason: worded(cause.map(|&(.., reason)| reason), new.is_some()),
            rule: statement.and_then(|number| rules.get(&(number as usize)).cloned()),
            facts,
            is_loss: new.is_none()
                && cause.is_none_or(|(.., reason)| reason.name() == "unreplaced"),
        }
    };
    pairs.into_iter().map(change).collect()
}

fn worded(reason: Option<Symbol>, is_added: bool) -> String {
    match reason.map(Symbol::parts) {
        Some(("style", _)) => "the style asks for it".into(),
        Some(("precondition", [action])) => format!("`{action}` needs it"),
        Some(("meeting", [other])) => format!("to be where `{other}` is"),
        Some(("company", [other])) => format!("to stay with `{other}`"),
        Some(("unreplaced", _)) => "no action that is allowed can take its place".into(),
        Some(("unneeded", _)) => "nothing needs it any more".into(),
        _ if is_added => "the rules cannot be met without it".into(),
        _ => "it cannot happen under the rules".into(),
    }
}
