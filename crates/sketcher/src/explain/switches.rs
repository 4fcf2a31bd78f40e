//! What the switches of `asp/explain/switches.lp` stand for.

use crate::atoms::{atoms, rows};
use crate::clash::{ClashingFact, Demand};
use crate::program::Program;
use solus_bricks::{Axis, Side};
use solus_solver::{Control, Literal, Symbol};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Default)]
pub(super) struct SwitchTable {
    /// The statements behind each switch.
    statements: BTreeMap<Symbol, BTreeSet<Symbol>>,
    /// What each `size` or `heading` switch allows while it is on.
    options: BTreeMap<Symbol, BTreeSet<Symbol>>,
    /// The sizes that are stated for a group itself, by its `size` switch.
    own_sizes: BTreeMap<Symbol, Vec<i32>>,
    /// For each `size` switch, every size with the literal that says that the group has it.
    size_atoms: BTreeMap<Symbol, Vec<(i32, Literal)>>,
    /// The statement that declares each group.
    declarations: BTreeMap<Symbol, Symbol>,
    /// The volumes whose sizes are up to the files.
    stretching: BTreeSet<Symbol>,
    pub kinds: BTreeMap<Symbol, Symbol>,
    /// The shape that each roof, or what replaces it, has the height of.
    pub pitches: BTreeMap<Symbol, Symbol>,
    /// The heights that the spans of the core's roofs give them, once they are worked out.
    pub roof_heights: BTreeMap<Symbol, Vec<i32>>,
    /// Each switch with a plain relation that it asks for, and that relation's two groups.
    pub relations: Vec<[Symbol; 4]>,
    /// The literal of each group and heading.
    pub headings: BTreeMap<[Symbol; 2], Literal>,
    pub wall_thicknesses: BTreeMap<Symbol, i32>,
    pub with_studs: BTreeSet<Symbol>,
    pub with_sockets: BTreeSet<Symbol>,
    /// The groups that have no sockets but the whole of their underside.
    pub on_whole_footprint: BTreeSet<Symbol>,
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
        for [group, key, size] in rows(control, "own") {
            if let ("size", &[axis]) = key.parts() {
                let sizes = table.own_sizes.entry(Symbol::function("size", &[group, axis]));
                sizes.or_default().extend(size.as_number());
            }
        }
        table.own_sizes.values_mut().for_each(|sizes| sizes.sort_unstable());
        for ([group, axis, size], atom) in atoms(control, "sized") {
            let sizes = table.size_atoms.entry(Symbol::function("size", &[group, axis]));
            sizes.or_default().extend(size.as_number().map(|size| (size, atom.literal)));
        }
        let pairs = |name: &str| rows(control, name).into_iter().map(|[key, value]| (key, value));
        let headings = atoms(control, "faces").into_iter();
        let with_sockets: BTreeSet<Symbol> = pairs("sockets").map(|(group, _)| group).collect();
        let patchy = pairs("sockets").filter(|(_, patch)| patch.arguments().len() > 1);
        SwitchTable {
            on_whole_footprint: &with_sockets - &patchy.map(|(group, _)| group).collect(),
            declarations: pairs("declares").collect(),
            stretching: rows(control, "stretches").into_iter().map(|[group]| group).collect(),
            kinds: pairs("kind").collect(),
            pitches: pairs("pitched").collect(),
            relations: rows(control, "relates"),
            headings: headings.map(|(key, atom)| (key, atom.literal)).collect(),
            wall_thicknesses: (pairs("wall"))
                .filter_map(|(group, thickness)| Some((group, thickness.as_number()?)))
                .collect(),
            with_studs: pairs("studs").map(|(group, _)| group).collect(),
            with_sockets,
            ..table
        }
    }

    /// The facts behind a core, in the order of their files.
    pub fn facts(&self, program: &Program, core: &[Symbol]) -> Vec<ClashingFact> {
        let facts_of = |&switch: &Symbol| {
            self.statements.get(&switch).into_iter().flatten().map(move |&statement| {
                let fact = ClashingFact {
                    demand: self.demand(switch, statement).unwrap_or(Demand::Rule),
                    groups: self.groups(switch),
                    place: program.place(statement),
                };
                (statement, fact)
            })
        };
        // That a group exists goes without saying, unless its kind must be the trouble.
        let (groups, others): (Vec<Symbol>, Vec<Symbol>) =
            core.iter().partition(|switch| switch.name() == "group");
        let mut facts: Vec<_> = others.iter().flat_map(facts_of).collect();
        if others.len() < 2 && !others.iter().any(|&switch| self.wrong_size(switch).is_some()) {
            facts.extend(groups.iter().flat_map(facts_of));
        }
        facts.sort_by_cached_key(|(statement, fact)| (*statement, fact.demand.to_string()));
        facts.into_iter().map(|(_, fact)| fact).collect()
    }

    /// Whether all that a switch does is to pass sizes from group to group.
    pub fn only_sizes(&self, switch: Symbol) -> bool {
        let mut own = self.relations.iter().filter(|[each, ..]| *each == switch).peekable();
        own.peek().is_some()
            && own.all(|[_, relation, ..]| matches!(relation.name(), "relativeSize" | "same"))
    }

    pub fn size_atoms(&self, group: Symbol, axis: Axis) -> &[(i32, Literal)] {
        let switch = Symbol::function("size", &[group, Symbol::constant(axis.name())]);
        self.size_atoms.get(&switch).map_or(&[], Vec::as_slice)
    }

    /// The sizes that a `size` switch allows, in rising order.
    pub fn size_options(&self, switch: Symbol) -> Vec<i32> {
        self.options.get(&switch).into_iter().flatten().filter_map(|it| it.as_number()).collect()
    }

    /// For a `size` switch whose stated sizes the group cannot have: those, and the ones that it can.
    pub fn wrong_size(&self, switch: Symbol) -> Option<[Vec<i32>; 2]> {
        let ("size", &[group, axis]) = switch.parts() else { return None };
        let stated = self.own_sizes.get(&switch)?;
        let possible = match self.roof_heights.get(&group) {
            Some(heights) if axis.name() == Axis::Y.name() => heights.clone(),
            _ => self.size_options(switch),
        };
        let is_wrong = !stated.iter().any(|size| possible.contains(size));
        is_wrong.then(|| [stated.clone(), possible])
    }

    /// What one of the statements behind a `size` switch asks for.
    fn size_demand(&self, switch: Symbol, statement: Symbol) -> Option<Demand> {
        let &[group, axis] = switch.arguments() else { return None };
        let axis = Axis::named(axis.name())?;
        let is_declaration = self.declarations.get(&group) == Some(&statement);
        let is_pitched = axis == Axis::Y && self.pitches.contains_key(&group);
        if is_pitched && (is_declaration || !self.options.contains_key(&switch)) {
            let heights = self.roof_heights.get(&group).cloned().unwrap_or_default();
            return Some(Demand::RoofHeight { group: group.to_string(), heights });
        }
        let overrides = !is_declaration && !self.stretching.contains(&group);
        let (piece, options) = match (self.own_sizes.get(&switch), self.kinds.get(&group)?.parts())
        {
            (Some(stated), _) if overrides => (None, stated.clone()),
            (_, ("piece", [class])) => (Some(class.to_string()), self.size_options(switch)),
            _ => (None, self.size_options(switch)),
        };
        Some(Demand::Size { group: group.to_string(), piece, axis, options })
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
    fn demand(&self, switch: Symbol, statement: Symbol) -> Option<Demand> {
        let options = self.options.get(&switch).into_iter().flatten();
        Some(match switch.parts() {
            ("relation", [_, relation, subject, object]) => Demand::Relation {
                relation: relation.to_string(),
                subject: subject.to_string(),
                object: object.to_string(),
            },
            ("size", _) => self.size_demand(switch, statement)?,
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
