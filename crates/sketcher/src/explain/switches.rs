//! What the switches of `asp/explain/switches.lp` stand for.

use crate::atoms::{atoms, rows};
use crate::clash::{ClashingFact, Demand};
use crate::program::Program;
use solus_bricks::{Axis, Side};
use solus_solver::{Control, Symbol};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Default)]
pub(super) struct SwitchTable {
    /// The statements behind each switch.
    statements: BTreeMap<Symbol, BTreeSet<Symbol>>,
    /// What each `size` or `heading` switch allows while it is on.
    options: BTreeMap<Symbol, BTreeSet<Symbol>>,
    kinds: BTreeMap<Symbol, Symbol>,
    /// The groups that each relation's switch is about.
    pub related_groups: BTreeMap<Symbol, Vec<Symbol>>,
}

impl SwitchTable {
    pub fn read(control: &Control) -> SwitchTable {
        let mut table = SwitchTable::default();
        for [switch, statement] in rows(control, "blames") {
            table.statements.entry(switch).or_default().insert(statement);
        }
        for [group, axis, size] in rows(control, "sizeOption") {
            let switch = Symbol::function("size", &[group, axis]);
            table.options.entry(switch).or_default().insert(size);
        }
        for [group, key, side] in rows(control, "allowed") {
            if key.name() == "heading" {
                let switch = Symbol::function("heading", &[group]);
                table.options.entry(switch).or_default().insert(side);
            }
        }
        for [switch, group] in rows(control, "joins") {
            table.related_groups.entry(switch).or_default().push(group);
        }
        table.kinds.extend(atoms(control, "kind").iter().map(|&([group, kind], _)| (group, kind)));
        table
    }

    /// The facts behind a core, in the order of their files.
    pub fn facts(&self, program: &Program, core: &[Symbol]) -> Vec<ClashingFact> {
        // That a group exists goes without saying, unless its kind must be the trouble.
        let (groups, others): (Vec<Symbol>, Vec<Symbol>) =
            core.iter().partition(|switch| switch.name() == "group");
        let named = if others.len() < 2 { [groups, others].concat() } else { others };
        let mut facts = Vec::new();
        for switch in named {
            for &statement in self.statements.get(&switch).into_iter().flatten() {
                let fact = ClashingFact {
                    demand: self.demand(switch).unwrap_or(Demand::Rule),
                    groups: self.groups(switch),
                    place: program.place(statement),
                };
                facts.push((statement, fact));
            }
        }
        facts.sort_by_cached_key(|(statement, fact)| (*statement, fact.demand.to_string()));
        facts.into_iter().map(|(_, fact)| fact).collect()
    }

    fn groups(&self, switch: Symbol) -> Vec<String> {
        let mut groups = match switch.parts() {
            ("size" | "heading" | "group" | "place", &[group, ..]) => vec![group],
            _ => self.related_groups.get(&switch).cloned().unwrap_or_default(),
        };
        groups.sort();
        groups.iter().map(Symbol::to_string).collect()
    }

    /// What a switch asks for, unless it is a rule's.
    fn demand(&self, switch: Symbol) -> Option<Demand> {
        let options = self.options.get(&switch).into_iter().flatten();
        Some(match switch.parts() {
            ("relation", [_, relation, subject, object]) => Demand::Relation {
                relation: relation.to_string(),
                subject: subject.to_string(),
                object: object.to_string(),
            },
            ("size", [group, _]) if !self.options.contains_key(&switch) => {
                Demand::RoofHeight { group: group.to_string() }
            }
            ("size", [group, axis]) => Demand::Size {
                group: group.to_string(),
                piece: match self.kinds.get(group)?.parts() {
                    ("piece", [class]) => Some(class.to_string()),
                    _ => None,
                },
                axis: Axis::named(axis.name())?,
                options: options.filter_map(|size| size.as_number()).collect(),
            },
            ("heading", [group]) => Demand::Heading {
                group: group.to_string(),
                options: options.filter_map(|side| Side::named(side.name())).collect(),
            },
            ("group", [group]) => {
                Demand::Kind { group: group.to_string(), kind: self.kinds.get(group)?.to_string() }
            }
            ("place", [group]) => Demand::Place { group: group.to_string() },
            ("space", [axis]) => Demand::Space { axis: Axis::named(axis.name())? },
            _ => return None,
        })
    }
}
