//! The answer of a shape's program that a seed picks.

use super::{BAD, EMPTY, TO_FILL};
use crate::program::Program;
use rustc_hash::FxHashMap;
use solus_bricks::Problem;
use solus_solver::{Atom, Backend, Control, Error, Flow, Literal, Statement, Symbol};

/// The atoms that hold in one answer.
pub(super) struct Answer {
    pub filled: Vec<Symbol>,
    pub bad: Vec<Symbol>,
    /// Whether another answer might have others.
    pub has_choices: bool,
}

/// A ground program with the atoms of its shape.
struct Ground {
    control: Control,
    filled: Vec<Atom>,
    bad: Vec<Atom>,
}

impl Answer {
    /// An answer with cells if there is one, or else any.
    pub fn find(
        program: &Program,
        statements: &[Statement],
        is_empty_bad: bool,
        seed: u64,
    ) -> Result<Option<Answer>, Vec<Problem>> {
        let search = |options: &[&str], needs_cells: bool| {
            let mut ground = Ground::new(program, statements, is_empty_bad, options)?;
            let assumed = if needs_cells { vec![ground.has_cells()?] } else { Vec::new() };
            ground.solve(&assumed)
        };
        let explain = |error: Error| program.explain(&error);
        let mut first = None;
        if seed == 0 {
            first = search(&[], false).map_err(explain)?;
            if first.as_ref().is_none_or(|first| !first.has_choices || first.has_cells()) {
                return Ok(first);
            }
        }
        // The first few descents choose at random, and clingo's own heuristic takes any hard rest.
        let seed = format!("--seed={}", fastrand::Rng::with_seed(seed).u32(..) >> 1);
        let drawn = search(&[&seed, "--sign-def=rnd", "--rand-prob=2,100"], true);
        match drawn.map_err(explain)?.or(first) {
            None => search(&[], false).map_err(explain),
            found => Ok(found),
        }
    }

    fn has_cells(&self) -> bool {
        let mut bad: Vec<&[Symbol]> = self.bad.iter().map(|atom| atom.arguments()).collect();
        bad.sort_unstable();
        self.filled.iter().any(|atom| bad.binary_search(&atom.arguments()).is_err())
    }
}

impl Ground {
    fn new(
        program: &Program,
        statements: &[Statement],
        is_empty_bad: bool,
        options: &[&str],
    ) -> Result<Ground, Error> {
        let mut control = Control::new(options)?;
        if is_empty_bad {
            control.add(&format!("{}(X,Y,Z) :- {}(X,Y,Z).", BAD.0, EMPTY.0))?;
        }
        program.ground(&mut control, statements)?;
        let atoms = |(name, arity): (&str, usize)| control.atoms(name, arity as u32);
        // These come first, so that a message has the name that the file wrote.
        let empty = if is_empty_bad { atoms(EMPTY) } else { Vec::new() };
        Ok(Ground { filled: atoms(TO_FILL), bad: [empty, atoms(BAD)].concat(), control })
    }

    /// A literal that holds if some cell is to be filled and is not bad.
    fn has_cells(&mut self) -> Result<Literal, Error> {
        let bad: FxHashMap<&[Symbol], Literal> =
            self.bad.iter().map(|atom| (atom.symbol.arguments(), atom.literal)).collect();
        self.control.with_backend(|backend: &mut Backend| {
            let has_cells = backend.atom(None);
            // Without any cell, this rule alone tells the solver of the atom.
            backend.rule(Some(has_cells), &[has_cells]);
            for cell in &self.filled {
                let is_spared = bad.get(cell.symbol.arguments()).map(|bad| -bad);
                let body = Vec::from_iter([cell.literal].into_iter().chain(is_spared));
                backend.rule(Some(has_cells), &body);
            }
            has_cells
        })
    }

    fn solve(mut self, assumed: &[Literal]) -> Result<Option<Answer>, Error> {
        let has_choices = self.filled.iter().chain(&self.bad).any(|atom| !atom.is_fact);
        let mut found = None;
        self.control.solve(assumed, |answer| {
            let [filled, bad] = [&self.filled, &self.bad].map(|atoms| {
                let holding = atoms.iter().filter(|atom| answer.holds(atom.literal));
                holding.map(|atom| atom.symbol).collect()
            });
            found = Some(Answer { filled, bad, has_choices });
            Flow::Break(())
        })?;
        Ok(found)
    }
}
