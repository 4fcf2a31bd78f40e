//! Puts the facts of a clash, and its reason, into words.

use crate::clash::{Clash, ClashingFact, Demand, Reason};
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
                write!(f, " is {}", extent(options, *axis))
            }
            Demand::RoofHeight { group, heights } if heights.is_empty() => {
                write!(f, "the height of `{group}` follows from its span")
            }
            Demand::RoofHeight { group, heights } => {
                write!(f, "the span of `{group}` makes it {}", extent(heights, Axis::Y))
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

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Reason::NoStuds { group, kind } => match kind.as_str() {
                "volume(tiled)" => write!(f, "`{group}` is tiled, and tiles have no studs"),
                _ => write!(f, "`{group}`, a {kind}, has no studs on top"),
            },
            Reason::NoSockets { group, kind } => {
                write!(f, "`{group}`, a {kind}, has no sockets underneath to take studs")
            }
            Reason::StudsMissed { upper, lower } => {
                write!(f, "`{lower}` has no studs where `{upper}` needs them")
            }
            Reason::OddOnEven { group, other, axis, sizes, other_sizes } => write!(
                f,
                "{} {}{} cannot be centred on {}, as one is odd and the other even \
                 (`{group}` on `{other}`, along {})",
                any_of(sizes),
                if *axis == Axis::Y { "plate" } else { "stud" },
                plural(sizes),
                any_of(other_sizes),
                axis.name(),
            ),
            Reason::TooLarge { group, host, axis, size, room } => write!(
                f,
                "`{group}` is too {} to fit: it is {}, and `{host}` has room for {room}",
                if *axis == Axis::Y { "tall" } else { "wide" },
                extent(&[*size], *axis),
            ),
            Reason::TooSmall { group, kind, axis, least } => {
                write!(f, "`{group}`, a {kind}, must be at least {}", extent(&[*least], *axis))
            }
            Reason::WrongSize { group, axis, stated, possible } => {
                write!(f, "`{group}` must be {}, not {}", extent(possible, *axis), any_of(stated))
            }
            Reason::FacesOut { group, side } => {
                write!(f, "`{group}` must face {}, out of the side that it is set in", side.name())
            }
            Reason::Overlap { group, other } => write!(f, "`{group}` would run into `{other}`"),
        }
    }
}

fn extent(sizes: &[i32], axis: Axis) -> String {
    let plural = plural(sizes);
    match axis {
        Axis::Y => format!("{} plate{plural} high", any_of(sizes)),
        _ => format!("{} stud{plural} along {}", any_of(sizes), axis.name()),
    }
}

fn plural(sizes: &[i32]) -> &'static str {
    if sizes == [1] { "" } else { "s" }
}

fn any_of(options: &[impl fmt::Display]) -> String {
    match options {
        [first, .., last] if options.len() > MOST_OPTIONS => format!("{first} to {last}"),
        few => few.iter().map(ToString::to_string).collect::<Vec<_>>().join(" or "),
    }
}
