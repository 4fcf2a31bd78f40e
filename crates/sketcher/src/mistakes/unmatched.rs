//! Notes on style rules that match nothing, and on kits that no rule uses.

use crate::any_model::AnyModelFiles;
use crate::atoms::rows;
use crate::program::Program;
use solus_bricks::words::quoted;
use solus_bricks::{Problem, Shape, nearest_name};
use solus_solver::{Control, Symbol};
use std::collections::{BTreeMap, BTreeSet};

/// The targets of each fact that a statement makes.
type Targets = BTreeSet<Vec<Symbol>>;

/// A note for each target that looks misspelt, and one for all the other statements of a style that
/// can match no group.
pub(crate) fn unmatched(
    program: &Program,
    control: &Control,
    for_any_model: &AnyModelFiles,
) -> Vec<Problem> {
    let mut statements = targets_by_statement(program, control);
    statements.retain(|&statement, _| {
        !for_any_model.contain(program, statement) && !program.is_copied(statement)
    });
    if statements.is_empty() {
        return Vec::new();
    }
    let matched: BTreeSet<Symbol> =
        rows(control, "mayMatch").into_iter().map(|[_, target]| target).collect();
    let known = known_targets(control);
    let meant = |target: &Symbol| {
        let name = target.to_string();
        nearest_name(&name, known.iter().map(String::as_str))
            .filter(|nearest| strsim::damerau_levenshtein(nearest, &name) == 1)
    };

    let note = |statement: Symbol, targets: &[Symbol]| {
        let message = format!("nothing in this model matches {}", quoted(targets, "or"));
        (statement, Problem::note(message).at(program.place(statement)))
    };

    let mut notes = Vec::new();
    let mut misspelt = BTreeSet::new();
    // For each style, its first idle statement and the targets of them all.
    let mut idle: BTreeMap<Option<i32>, (Symbol, Vec<Symbol>)> = BTreeMap::new();
    for (statement, facts) in statements {
        let is_missed = |target: &Symbol| !matched.contains(target);
        let is_idle = facts.iter().all(|targets| targets.iter().any(is_missed));
        let missed: BTreeSet<Symbol> = facts.into_iter().flatten().filter(is_missed).collect();
        for target in missed {
            if let Some(name) = meant(&target) {
                let (statement, note) = note(statement, &[target]);
                let is_new = misspelt.insert((program.layer(statement), target));
                notes.extend(is_new.then(|| (statement, note.suggest(Some(name)))));
            } else if is_idle {
                let (_, all) = idle.entry(program.layer(statement)).or_insert((statement, vec![]));
                all.extend((!all.contains(&target)).then_some(target));
            }
        }
    }
    notes.extend(idle.values().map(|(statement, targets)| note(*statement, targets)));
    notes.sort_by_key(|(statement, _)| *statement);
    notes.into_iter().map(|(_, note)| note).collect()
}

/// A note for each kit that no rule adds or swaps in, unless a rule of its layer is switched off.
pub(crate) fn unused_kits(program: &Program, control: &Control) -> Vec<Problem> {
    let added = program.stated::<4>(control, "styleAdd");
    let swapped = program.stated::<2>(control, "styleReplace");
    let uses: Vec<(i32, Symbol, Symbol)> = (added.iter())
        .map(|fact| (fact.layer, fact.arguments[0], fact.statement))
        .chain(swapped.iter().map(|fact| (fact.layer, fact.arguments[1], fact.statement)))
        .collect();
    let is_off = |&rule: &Symbol| !uses.iter().any(|&(_, _, statement)| statement == rule);
    let unsure: Vec<i32> =
        program.kit_rules().filter(is_off).filter_map(|rule| program.layer(rule)).collect();

    let mut seen = BTreeSet::from_iter(uses.iter().map(|&(layer, kit, _)| (layer, kit)));
    let mut notes = Vec::new();
    for fact in program.stated::<2>(control, "focusGroup") {
        let [kit, _] = fact.arguments;
        if !program.is_copied(fact.statement)
            && !unsure.contains(&fact.layer)
            && seen.insert((fact.layer, kit))
        {
            let note = fact.problem(format!("no rule uses the kit `{kit}`")).as_note();
            notes.push(note.hint("`styleAdd` adds a kit, and `styleReplace` swaps one in"));
        }
    }
    notes
}

fn targets_by_statement(program: &Program, control: &Control) -> BTreeMap<Symbol, Targets> {
    let mut statements: BTreeMap<Symbol, Targets> = BTreeMap::new();
    let mut add = |statement: Symbol, targets: &[Symbol]| {
        statements.entry(statement).or_default().insert(targets.to_vec());
    };
    for predicate in ["styleColor", "stylePalette", "styleSurface", "styleReplace"] {
        for fact in program.stated::<2>(control, predicate) {
            add(fact.statement, &fact.arguments[..1]);
        }
    }
    for fact in program.stated::<1>(control, "styleRemove") {
        add(fact.statement, &fact.arguments);
    }
    for fact in program.stated::<3>(control, "styleRelate") {
        add(fact.statement, &fact.arguments[1..]);
    }
    statements
}

/// The names, tags, classes and shapes that a target might be a misspelling of.
fn known_targets(control: &Control) -> BTreeSet<String> {
    let names =
        |predicate: &str| rows(control, predicate).into_iter().map(|[_, name]| name.to_string());
    let in_model = names("member").chain(names("ownTag")).filter(|name| name != "root");
    let general = Shape::NAMES.iter().copied().chain(["volume", "piece", "any"]).map(String::from);
    let in_copies = rows::<3>(control, "inner").into_iter().map(|[_, name, _]| name.to_string());
    in_model.chain(in_copies).chain(names("isA")).chain(general).collect()
}
