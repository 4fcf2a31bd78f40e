//! An answer of the placement, read as a sketch.

use crate::reader::Reader;
use crate::removal::Settled;
use crate::variables::Variables;
use solus_bricks::{Problem, Sketch};
use solus_solver::{Answer, Literal};
use std::cell::OnceCell;
use std::collections::HashSet;

/// An answer, while the search waits.
pub(super) struct Found<'a> {
    pub answer: &'a Answer,
    pub variables: &'a Variables,
    pub reader: &'a Reader,
    pub looks: &'a [Literal],
    /// What its removals leave, if the space has frames.
    pub settled: Option<Settled>,
    /// Otherwise its sketch, once that is needed.
    solved: OnceCell<Sketch>,
}

impl<'a> Found<'a> {
    pub fn new(
        answer: &'a Answer,
        variables: &'a Variables,
        reader: &'a Reader,
        looks: &'a [Literal],
    ) -> Found<'a> {
        let mut found =
            Found { answer, variables, reader, looks, settled: None, solved: OnceCell::new() };
        found.settled = reader.has_frames().then(|| found.settle()).flatten();
        found
    }

    pub fn sketch(&self) -> Sketch {
        self.rearranged().map_or_else(|| self.as_solved().0, Sketch::clone)
    }

    /// The sketch, unless its groups are just where the solver has them.
    pub fn rearranged(&self) -> Option<&Sketch> {
        match &self.settled {
            Some(settled) => Some(&settled.sketch),
            None => self.reader.has_copies.then(|| self.solved.get_or_init(|| self.as_solved().0)),
        }
    }

    /// What the removals did to groups that no style named.
    pub fn notes(&self) -> Vec<Problem> {
        match &self.settled {
            Some(settled) => settled.notes.clone(),
            None => {
                let removals = self.reader.removals.as_ref();
                removals
                    .map(|removals| removals.notes_without_frames(self.answer))
                    .unwrap_or_default()
            }
        }
    }

    /// Whether no answer in `seen` left the same sketch. It is added there.
    pub fn is_new(&self, seen: &mut HashSet<u64>) -> bool {
        if self.reader.has_copies && self.reader.may_repeat() {
            return self.rearranged().is_none_or(|sketch| seen.insert(self.reader.digest(sketch)));
        }
        self.settled.as_ref().is_none_or(|settled| seen.insert(settled.digest))
    }

    fn as_solved(&self) -> (Sketch, Vec<usize>) {
        self.reader.sketch(self.answer, &self.variables.current)
    }

    fn settle(&self) -> Option<Settled> {
        let removals = self.reader.removals.as_ref()?;
        let (sketch, numbers) = self.as_solved();
        Some(removals.settle(self.answer, sketch, &numbers))
    }

    /// Program literals that all hold in just the answers that look like this one.
    pub fn look(&self) -> Vec<Literal> {
        let signed = |&atom: &Literal| if self.answer.holds(atom) { atom } else { -atom };
        self.looks.iter().map(signed).chain(self.variables.position_literals()).collect()
    }
}
