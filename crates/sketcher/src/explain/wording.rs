//! Says what the switches of a clash stand for.

use crate::program::Program;
use crate::survey::atoms;
use solus_bricks::Problem;
use solus_solver::{Control, Symbol};
use std::collections::{BTreeMap, BTreeSet};

/// The most options that are spelled out.
const MOST_OPTIONS: usize = 4;

#[derive(Default)]
pub(super) struct Wording {
    /// The statements behind each switch.
    blames: BTreeMap<Symbol, BTreeSet<Symbol>>,
    /// What each `size` or `heading` switch allows while it is on.
    options: BTreeMap<Symbol, BTreeSet<Symbol>>,
    kinds: BTreeMap<Symbol, Symbol>,
}

impl Wording {
    pub fn read(control: &Control) -> Wording {
        let mut wording = Wording::default();
        for ([switch, statement], _) in atoms(control, "blames") {
            wording.blames.entry(switch).or_default().insert(statement);
        }
        for ([group, axis, value], _) in atoms(control, "sizeOption") {
            wording
                .options
                .entry(Symbol::function("size", &[group, axis]))
                .or_default()
                .insert(value);
        }
        for ([group, _, side], _) in
            atoms(control, "allowed").into_iter().filter(|([_, key, _], _)| key.name() == "heading")
        {
            wording.options.entry(Symbol::function("heading", &[group])).or_default().insert(side);
        }
        wording.kinds =
            atoms(control, "kind").into_iter().map(|([group, kind], _)| (group, kind)).collect();
        wording
    }

    pub fn facts(&self, program: &Program, core: &[Symbol]) -> Vec<Problem> {
        // That a group exists goes without saying, unless its kind must be the trouble.
        let (groups, others): (Vec<Symbol>, Vec<Symbol>) =
            core.iter().partition(|switch| switch.name() == "group");
        let named = if others.len() < 2 { [groups, others].concat() } else { others };
        let mut facts: Vec<(Symbol, String)> = Vec::new();
        for switch in named {
            facts.extend(
                self.blames
                    .get(&switch)
                    .into_iter()
                    .flatten()
                    .map(|&statement| (statement, self.describe(switch))),
            );
        }
        facts.sort();
        facts
            .into_iter()
            .map(|(statement, message)| Problem::new(message).at(program.place(statement)))
            .collect()
    }

    fn describe(&self, switch: Symbol) -> String {
        let kind = |group: &Symbol| self.kinds.get(group).map_or(String::new(), Symbol::to_string);
        let options: Vec<String> =
            self.options.get(&switch).into_iter().flatten().map(Symbol::to_string).collect();
        let options = match &options[..] {
            [first, .., last] if options.len() > MOST_OPTIONS => format!("{first} to {last}"),
            few => few.join(" or "),
        };
        match switch.parts() {
            ("relation", [_, relation, a, b]) => format!("constraint({relation}, {a}, {b})"),
            ("size", [group, _]) if options.is_empty() => {
                format!("the height of `{group}` follows from its span")
            }
            ("size", [group, axis]) => {
                let what = Some(kind(group))
                    .filter(|kind| kind.starts_with("piece"))
                    .map_or(String::new(), |kind| format!(", a {kind},"));
                let unit = if axis.name() == "y" {
                    "plates high".to_owned()
                } else {
                    format!("studs along {axis}")
                };
                format!("`{group}`{what} is {options} {unit}")
            }
            ("heading", [group]) => format!("`{group}` faces {options}"),
            ("group", [group]) => format!("`{group}` is a {}", kind(group)),
            ("place", [group]) => format!("the place of `{group}`"),
            ("space", [axis]) => format!("`space` bounds positions along {axis}"),
            _ => "this rule".to_owned(),
        }
    }
}
