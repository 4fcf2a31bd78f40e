//! Notes on style rules that match nothing.

use crate::atoms::atoms;
use crate::program::Program;
use solus_bricks::{Problem, Shape, nearest_name};
use solus_solver::{Control, Symbol};
use std::collections::{BTreeMap, BTreeSet};

/// A note for each statement that can match no group, and for each target that looks misspelt. The
/// bundled styles are made for any model, so it is no news that a rule of theirs has no use.
pub(crate) fn unmatched(program: &Program, control: &Control) -> Vec<Problem> {
    let mut rules: BTreeMap<Symbol, BTreeSet<Vec<Symbol>>> = BTreeMap::new();
    let mut add = |statement: Symbol, layer: i32, targets: &[Symbol]| {
        if !program.is_bundled(layer) {
            rules.entry(statement).or_default().insert(targets.to_vec());
        }
    };
    for predicate in ["styleColor", "styleReplace"] {
        program
            .stated::<2>(control, predicate)
            .iter()
            .for_each(|fact| add(fact.statement, fact.layer, &fact.arguments[..1]));
    }
    program
        .stated::<1>(control, "styleRemove")
        .iter()
        .for_each(|fact| add(fact.statement, fact.layer, &fact.arguments));
    program
        .stated::<3>(control, "styleRelate")
        .iter()
        .for_each(|fact| add(fact.statement, fact.layer, &fact.arguments[1..]));
    if rules.is_empty() {
        return Vec::new();
    }

    let seconds =
        |predicate: &str| atoms::<2>(control, predicate).into_iter().map(|([_, second], _)| second);
    let matched: BTreeSet<Symbol> = seconds("mayMatch").collect();
    let in_model: BTreeSet<String> = seconds("member")
        .chain(seconds("ownTag"))
        .map(|name| name.to_string())
        .filter(|name| name != "root")
        .collect();
    let general: BTreeSet<String> = seconds("isA")
        .map(|class| class.to_string())
        .chain(Shape::NAMES.iter().map(|&name| name.into()))
        .collect();
    let meant = |target: &Symbol| {
        let name = target.to_string();
        let known =
            in_model.iter().chain(&general).map(String::as_str).chain(["volume", "piece", "any"]);
        nearest_name(&name, known)
            .filter(|&nearest| nearest != name && strsim::damerau_levenshtein(nearest, &name) == 1)
    };
    let note = |(statement, facts): (Symbol, BTreeSet<Vec<Symbol>>)| {
        let is_idle =
            facts.iter().all(|targets| targets.iter().any(|target| !matched.contains(target)));
        let missed: BTreeSet<Symbol> =
            facts.into_iter().flatten().filter(|target| !matched.contains(target)).collect();
        let missed: Vec<Symbol> =
            missed.into_iter().filter(|target| is_idle || meant(target).is_some()).collect();
        let names: Vec<String> = missed.iter().map(|target| format!("`{target}`")).collect();
        let problem = Problem::new(format!("nothing in this model matches {}", names.join(" or ")));
        (!missed.is_empty())
            .then(|| problem.at(program.place(statement)).suggest(missed.iter().find_map(meant)))
    };
    rules.into_iter().filter_map(note).collect()
}
