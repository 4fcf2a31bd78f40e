//! Words for what gave way to the styles' relations, and for what holds the groups instead.

use crate::atoms::rows;
use crate::program::Program;
use solus_bricks::Problem;
use solus_bricks::words::{listed, quoted};
use solus_solver::{Control, Symbol};
use std::collections::{BTreeMap, BTreeSet};

/// Whether what gives way is a style's relation, whose source is the number of its statement.
pub(super) fn is_of_a_style(what: Symbol) -> bool {
    matches!(what.parts(), ("relation", [source, ..]) if source.as_number().is_some())
}

/// Where the relations are written.
pub(super) struct Origins {
    /// The statement of each thing that can give way.
    statements: BTreeMap<Symbol, Symbol>,
    /// Each `styleRelate` statement, with a pair of groups that it relates.
    asked: BTreeSet<[Symbol; 3]>,
}

impl Origins {
    pub fn read(control: &Control) -> Origins {
        let asked = rows(control, "asked").into_iter();
        Origins {
            statements: rows(control, "writes").into_iter().map(|[what, at]| (what, at)).collect(),
            asked: asked.map(|[statement, _, _, a, b]| [statement, a, b]).collect(),
        }
    }

    /// Notes on the terms of a negotiation, and on the costs that they have.
    pub fn notes(&self, program: &Program, leeway: &[Symbol], costs: &[Symbol]) -> Vec<Problem> {
        let mut by_statement: BTreeMap<Option<Symbol>, Vec<Symbol>> = BTreeMap::new();
        for term in leeway {
            if let ("givesWay", &[what]) = term.parts() {
                by_statement.entry(self.statements.get(&what).copied()).or_default().push(what);
            }
        }
        let mut notes = Vec::new();
        for (statement, yielded) in by_statement {
            let verb = if yielded.len() == 1 { "gives" } else { "give" };
            let own = statement.filter(|_| is_of_a_style(yielded[0]));
            let winner = if own.is_some() { "a later style" } else { "a style" };
            let what = listed(yielded.iter().map(|&what| describe(what)), "and");
            let note = Problem::note(format!("{what} {verb} way to {winner}"));
            let groups: Vec<Symbol> =
                yielded.iter().flat_map(|it| it.arguments()).copied().collect();
            let rule = self.rule_about(&groups, |rule| {
                own.is_none_or(|own| program.layer(rule) > program.layer(own))
            });
            let place = |statement: Option<Symbol>| statement.and_then(|it| program.place(it));
            notes.push(note.at(place(statement)).related(place(rule), "the style's relation"));
        }

        let note_about = |message: String, groups: &[Symbol]| {
            let rule = self.rule_about(groups, |_| true);
            Problem::note(message).at(rule.and_then(|rule| program.place(rule)))
        };
        let mut props: Vec<(String, Symbol)> = leeway.iter().copied().filter_map(prop).collect();
        props.sort();
        props.dedup();
        if !props.is_empty() {
            let (phrases, groups): (Vec<String>, Vec<Symbol>) = props.into_iter().unzip();
            notes.push(note_about(format!("to keep a place, {}", listed(phrases, "and")), &groups));
        }
        let adrift = costs.iter().filter(|cost| cost.name() == "adrift");
        let adrift: Vec<Symbol> = adrift.map(|cost| cost.arguments()[0]).collect();
        if !adrift.is_empty() {
            let message = format!("this may leave {} loose", quoted(&adrift, "and"));
            notes.push(note_about(message, &adrift));
        }
        notes
    }

    /// The last eligible `styleRelate` that is about most of the groups.
    fn rule_about(
        &self,
        groups: &[Symbol],
        is_eligible: impl Fn(Symbol) -> bool,
    ) -> Option<Symbol> {
        let eligible = self.asked.iter().filter(|[rule, ..]| is_eligible(*rule));
        let closest = eligible.max_by_key(|[_, a, b]| (groups.contains(a), groups.contains(b)));
        closest.map(|[rule, ..]| *rule)
    }
}

fn describe(what: Symbol) -> String {
    match what.parts() {
        ("relation", [_, relation, a, b]) => format!("the relation `{relation}` of `{a}` to `{b}`"),
        (name, groups) => format!("the {name} of {}", quoted(groups, "and")),
    }
}

/// What a prop does and to which group, unless it only keeps part of a relation that was there.
fn prop(term: Symbol) -> Option<(String, Symbol)> {
    let ("prop", &[relation, group, other]) = term.parts() else { return None };
    let verb = match relation.name() {
        "onTopOf" => "now stands on",
        "bond" => "is bonded to the side of",
        "tether" => "stays next to",
        _ => return None,
    };
    Some((format!("`{group}` {verb} `{other}`"), group))
}
