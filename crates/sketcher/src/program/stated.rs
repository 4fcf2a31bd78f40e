//! The ground facts of the language, each with the statement that it came from.

use super::Program;
use crate::vocabulary::internal;
use solus_bricks::{Place, Problem};
use solus_solver::{Atom, Control, Symbol};

/// A ground fact of the language, and where it came from.
#[derive(Clone, Copy)]
pub(crate) struct Stated<'a, const N: usize> {
    pub arguments: [Symbol; N],
    pub layer: i32,
    /// Whether it holds in every sketch.
    pub is_fact: bool,
    pub statement: Symbol,
    program: &'a Program,
}

impl<const N: usize> Stated<'_, N> {
    pub fn place(&self) -> Option<Place> {
        self.program.place(self.statement)
    }

    pub fn problem(&self, message: impl Into<String>) -> Problem {
        Problem::new(message).at(self.place())
    }
}

impl Program {
    /// The facts of one predicate of the language that may hold, in the order they were written.
    pub fn stated<'a, const N: usize>(
        &'a self,
        control: &Control,
        name: &str,
    ) -> Vec<Stated<'a, N>> {
        let read = |atom: Atom| {
            let (stamp, arguments) = atom.symbol.arguments().split_first()?;
            let &[layer, statement] = stamp.arguments() else { return None };
            Some(Stated {
                arguments: arguments.try_into().ok()?,
                layer: layer.as_number()?,
                is_fact: atom.is_fact,
                statement,
                program: self,
            })
        };
        let atoms = control.atoms(&internal(name), N as u32 + 1);
        let mut stated: Vec<Stated<N>> = atoms.into_iter().filter_map(read).collect();
        stated.sort_by_key(|fact| fact.statement.as_number());
        stated
    }
}
