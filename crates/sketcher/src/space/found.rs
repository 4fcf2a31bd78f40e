//! An answer of the placement, read as a sketch.

use crate::reader::Reader;
use crate::variables::Variables;
use solus_bricks::Sketch;
use solus_solver::{Answer, Literal};

/// An answer, while the search waits.
pub(super) struct Found<'a> {
    pub answer: &'a Answer,
    pub variables: &'a Variables,
    pub reader: &'a Reader,
    pub looks: &'a [Literal],
}

impl Found<'_> {
    pub fn sketch(&self) -> Sketch {
        self.reader.sketch(self.answer, &self.variables.current)
    }

    /// Program literals that all hold in just the answers that look like this one.
    pub fn look(&self) -> Vec<Literal> {
        let signed = |&atom: &Literal| if self.answer.holds(atom) { atom } else { -atom };
        self.looks.iter().map(signed).chain(self.variables.position_literals()).collect()
    }
}
