//! Puts the facts of a clash into words.

use crate::clash::{Clash, ClashingFact, Demand};
use solus_bricks::{Axis, Problem};
use std::fmt;

/// The most options that are spelled out.
const MOST_OPTIONS: usize = 4;

impl Clash {
    /// The clash with this core, and with the same in words.
    pub(crate) fn with_core(self, core: Vec<ClashingFact>) -> Clash {
        Clash { facts: core.iter().map(Problem::from).collect(), core, ..self }
    }
}

impl From<&ClashingFact> for Problem {
    fn from(fact: &ClashingFact) -> Problem {
        Problem::new(fact.demand.to_string()).at(fact.place.clone())
    }
}

impl fmt::Display for Demand {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Demand::Relation { relation, subject, object } => {
                write!(f, "constraint({relation}, {subject}, {object})")
            }
            Demand::Size { group, piece, axis, options } => {
                write!(f, "`{group}`")?;
                if let Some(piece) = piece {
                    write!(f, ", a piece({piece}),")?;
                }
                let sizes = any_of(options);
                match axis {
                    Axis::Y => write!(f, " is {sizes} plates high"),
                    _ => write!(f, " is {sizes} studs along {}", axis.name()),
                }
            }
            Demand::RoofHeight { group } => {
                write!(f, "the height of `{group}` follows from its span")
            }
            Demand::Heading { group, options } => {
                let sides: Vec<&str> = options.iter().map(|side| side.name()).collect();
                write!(f, "`{group}` faces {}", any_of(&sides))
            }
            Demand::Kind { group, kind } => write!(f, "`{group}` is a {kind}"),
            Demand::Place { group } => write!(f, "the place of `{group}`"),
            Demand::Space { axis } => write!(f, "`space` bounds positions along {}", axis.name()),
            Demand::Rule => f.write_str("this rule"),
        }
    }
}

fn any_of(options: &[impl fmt::Display]) -> String {
    match options {
        [first, .., last] if options.len() > MOST_OPTIONS => format!("{first} to {last}"),
        few => few.iter().map(ToString::to_string).collect::<Vec<_>>().join(" or "),
    }
}
