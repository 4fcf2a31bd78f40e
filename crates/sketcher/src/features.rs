//! A sketch as a row of numbers. Each feature is one thing in which sketches can differ, and
//! sketches sort by their rows as words do by their letters.

use crate::atoms::{atoms, open_atoms};
use crate::inequality::{Groups, Variable};
use crate::variables::Variables;
use solus_solver::{Atom, Control, Literal, Symbol};
use std::ops::Range;

/// What a choice is about. Sketches sort by these in turn, with the positions before the colours:
/// what comes last changes most often, and nothing costs less to change than a colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Aspect {
    Kind,
    /// The copy of a model that an added kit is in.
    Site,
    Size(Symbol),
    Turn,
    Colour,
    Repainted,
    /// A value of `metric/2`. It and the next tell no sketches apart.
    Metric,
    /// What a sketch records but does not show. Ordering it too makes equal rows read alike.
    Detail,
}

/// Atoms of which at most one holds.
pub(crate) struct Choice {
    pub aspect: Aspect,
    /// The group, or the metric's name.
    pub subject: Symbol,
    /// Its atoms, as places in [`Features::atoms`].
    pub slots: Range<usize>,
}

#[derive(Clone, Copy)]
pub(crate) enum Feature {
    /// Its value is the number of the atom that holds, or the number of atoms if none does.
    Choice(usize),
    /// Its value counts from the low end of the variable's whole range.
    Position(Variable),
}

/// A place in the row, and the value there.
pub(crate) type Setting = (usize, u32);

pub(crate) struct Features {
    /// The atoms of all choices in order, each with the term that it chooses.
    pub atoms: Vec<(Atom, Symbol)>,
    pub choices: Vec<Choice>,
    /// Narrow ranges first, which works outward from the anchor.
    pub positions: Vec<Variable>,
    /// The first slots that come after the positions, and after all features.
    pub late_slot: usize,
    pub unseen_slot: usize,
    pub row: Vec<Feature>,
}

/// An atom, with the choice that it belongs to and the term that it chooses.
struct Slot {
    aspect: Aspect,
    subject: Symbol,
    term: Symbol,
    atom: Atom,
}

/// The atoms of all choices, in order.
fn slots(control: &Control) -> Vec<Slot> {
    let mut slots = Vec::new();
    for ([group, look], atom) in atoms(control, "look") {
        let (aspect, term) = match look.parts() {
            ("size", &[axis, size]) => (Aspect::Size(axis), size),
            ("turn", &[quarters]) => (Aspect::Turn, quarters),
            ("colour", &[colour]) => (Aspect::Colour, colour),
            ("site", &[copy]) => (Aspect::Site, copy),
            ("repainted", _) => (Aspect::Repainted, look),
            _ => (Aspect::Kind, look),
        };
        slots.push(Slot { aspect, subject: group, term, atom });
    }
    for ([name, value], atom) in atoms(control, "metric") {
        slots.push(Slot { aspect: Aspect::Metric, subject: name, term: value, atom });
    }
    for predicate in ["groupFacing", "groupColor", "cuts", "tagged", "wears", "recoloured"] {
        for ([group, _], atom) in open_atoms(control, predicate) {
            slots.push(Slot { aspect: Aspect::Detail, subject: group, term: atom.symbol, atom });
        }
    }
    slots.sort_by_key(|slot| (slot.aspect, slot.subject, slot.term));
    slots
}

impl Features {
    pub fn new(control: &Control, variables: &Variables) -> Features {
        let all = slots(control);

        let mut choices: Vec<Choice> = Vec::new();
        for same in all.chunk_by(|a, b| a.aspect == b.aspect && a.subject == b.subject) {
            let start = choices.last().map_or(0, |last| last.slots.end);
            let Slot { aspect, subject, .. } = same[0];
            choices.push(Choice { aspect, subject, slots: start..start + same.len() });
        }
        let width = |variable: &Variable| variables.atoms[variable.0].len();
        let mut positions: Vec<Variable> = (0..variables.whole.len()).map(Variable).collect();
        positions.retain(|variable| !variable.is_size() && width(variable) > 0);
        positions.sort_by_key(width);

        let open = |aspects: Range<Aspect>| {
            let is_open =
                |choice: &Choice| !all[choice.slots.clone()].iter().any(|slot| slot.atom.is_fact);
            let numbers = 0..choices.len();
            let wanted =
                |&at: &usize| aspects.contains(&choices[at].aspect) && is_open(&choices[at]);
            numbers.filter(wanted).map(Feature::Choice).collect::<Vec<_>>()
        };
        let mut row = open(Aspect::Kind..Aspect::Colour);
        row.extend(positions.iter().copied().map(Feature::Position));
        row.extend(open(Aspect::Colour..Aspect::Metric));
        Features {
            late_slot: all.partition_point(|slot| slot.aspect < Aspect::Colour),
            unseen_slot: all.partition_point(|slot| slot.aspect < Aspect::Metric),
            atoms: all.into_iter().map(|slot| (slot.atom, slot.term)).collect(),
            choices,
            positions,
            row,
        }
    }

    pub fn options(&self, choice: usize) -> &[(Atom, Symbol)] {
        &self.atoms[self.choices[choice].slots.clone()]
    }

    /// The highest value that a feature can take.
    pub fn most(&self, feature: Feature, variables: &Variables) -> u32 {
        match feature {
            Feature::Choice(choice) => self.options(choice).len() as u32,
            Feature::Position(variable) => variables.atoms[variable.0].len() as u32,
        }
    }

    /// The program literals that give a row these values.
    pub fn literals(
        &self,
        settings: impl Iterator<Item = Setting>,
        variables: &Variables,
    ) -> Vec<Literal> {
        let mut literals = Vec::new();
        for (feature, value) in settings.map(|(at, value)| (self.row[at], value)) {
            let exactly = match feature {
                Feature::Choice(choice) => {
                    self.options(choice).get(value as usize).map(|(atom, _)| atom.literal)
                }
                Feature::Position(variable) => {
                    variables.atoms[variable.0].get(value as usize).map(|above| -above)
                }
            };
            literals.extend(exactly);
            if exactly.is_none() || matches!(feature, Feature::Position(_)) {
                literals.extend(self.at_least(feature, value, variables));
            }
        }
        literals
    }

    /// The program literals that keep a feature at `value` or above.
    pub fn at_least(&self, feature: Feature, value: u32, variables: &Variables) -> Vec<Literal> {
        let value = value as usize;
        match feature {
            Feature::Choice(choice) => {
                self.options(choice)[..value].iter().map(|(atom, _)| -atom.literal).collect()
            }
            Feature::Position(variable) => {
                variables.atoms[variable.0][..value].last().copied().into_iter().collect()
            }
        }
    }

    /// What each value of each feature means, in words.
    pub fn legend(&self, groups: &Groups, variables: &Variables) -> String {
        let describe = |&feature: &Feature| match feature {
            Feature::Choice(choice) => {
                let options = self.options(choice).iter().map(|&(_, term)| term);
                format!("{}{:?}", self.choices[choice].subject, Vec::from_iter(options))
            }
            Feature::Position(variable) => {
                format!("{}{}", groups.term(variable), variables.whole[variable.0].low)
            }
        };
        self.row.iter().map(describe).collect()
    }
}
