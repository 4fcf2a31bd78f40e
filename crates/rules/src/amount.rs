//! Sizes as rules give them, and patterns of them that divide a length.

use crate::number::TINY;

/// A share of some whole, or a length in units.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Amount {
    Ratio(f64),
    Length(f64),
}

impl Amount {
    pub fn of(self, whole: f64) -> f64 {
        match self {
            Amount::Ratio(ratio) => ratio * whole,
            Amount::Length(length) => length,
        }
    }

    pub fn doubled_if_length(self) -> Amount {
        if let Amount::Length(length) = self { Amount::Length(2.0 * length) } else { self }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Repeat {
    Times(usize),
    /// As many times as come nearest to this length each.
    Every(f64),
}

impl Repeat {
    /// How many times a pattern goes into a length.
    pub fn within(self, whole: f64) -> usize {
        match self {
            Repeat::Times(count) => count,
            Repeat::Every(length) => ((whole / length + TINY).round() as usize).max(1),
        }
    }
}

/// A pattern of parts, whose ratios share what its lengths leave.
#[derive(Clone, Debug)]
pub(crate) struct Division {
    pub repeat: Repeat,
    pub parts: Vec<Amount>,
}

impl Division {
    pub fn even(repeat: Repeat) -> Division {
        Division { repeat, parts: vec![Amount::Ratio(1.0)] }
    }

    pub fn once(parts: Vec<Amount>) -> Division {
        Division { repeat: Repeat::Times(1), parts }
    }

    pub fn len(&self, whole: f64) -> usize {
        self.repeat.within(whole).saturating_mul(self.parts.len())
    }
}
