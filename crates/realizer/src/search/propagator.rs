//! The propagator behind tile.lp. It enforces the exact cover, learns joining cuts as they are
//! broken, prunes by the relaxation's bound, and branches where the relaxation points.

use super::relaxation::{Relaxation, WHOLE};
use super::simplex::Status;
use solus_solver::{Assignment, Conflict, Init, Literal, Propagator, Search};
use std::cell::Cell;
use std::cmp::Reverse;
use std::rc::Rc;

pub(super) struct TilingPropagator {
    relaxation: Relaxation,
    /// By variable, unless it was discarded: the program's literal, and after `init` the solver's.
    literals: Vec<Option<Literal>>,
    /// The highest cost still of interest. It falls with every answer.
    cutoff: Rc<Cell<i64>>,
    /// The variables that the relaxation uses, in the order to branch on them.
    branches: Vec<usize>,
    /// The level and the cutoff of the last check that found no conflict.
    last_check: Option<(u32, i64)>,
}

impl TilingPropagator {
    pub fn new(
        relaxation: Relaxation,
        literals: Vec<Option<Literal>>,
        cutoff: Rc<Cell<i64>>,
    ) -> TilingPropagator {
        TilingPropagator { relaxation, literals, cutoff, branches: Vec::new(), last_check: None }
    }

    fn clause(&self, variables: &[usize]) -> Vec<Literal> {
        variables.iter().filter_map(|&variable| self.literals[variable]).collect()
    }

    fn value(&self, assignment: &Assignment, variable: usize) -> Option<bool> {
        self.literals[variable].map_or(Some(false), |literal| assignment.value(literal))
    }

    /// Whether the search has only gone deeper, and ruled out nothing that the relaxation uses.
    fn is_current(&self, assignment: &Assignment) -> bool {
        let deeper = |(level, cutoff)| level < assignment.level() && cutoff == self.cutoff.get();
        self.last_check.is_some_and(deeper)
            && self.branches.iter().all(|&used| self.value(assignment, used) != Some(false))
    }

    fn add_cuts(&mut self, search: &mut Search) -> Result<(), Conflict> {
        while let Some(cut) = self.relaxation.new_cuts.pop() {
            search.add_clause(&self.clause(&cut))?;
        }
        Ok(())
    }

    fn relax(&mut self, search: &mut Search) -> Result<(), Conflict> {
        for variable in 0..self.literals.len() {
            if let Some(literal) = self.literals[variable] {
                let open = search.assignment().value(literal) != Some(false);
                self.relaxation.simplex.set_open(variable, open);
            }
        }
        let status = self.relaxation.solve(self.cutoff.get());
        self.add_cuts(search)?;
        match status {
            Status::Needs(variables) => search.learn(&self.clause(&variables))?,
            Status::OutOfWork => search.add_clause(&[])?,
            Status::Optimal => {}
        }
        // Fractions first, the largest of them first; `loose` only after every piece.
        let values = self.relaxation.simplex.values();
        let pieces = self.relaxation.puzzle.candidates.len();
        self.branches.clear();
        self.branches.extend((0..values.len()).filter(|&variable| values[variable] > WHOLE));
        self.branches.sort_by_key(|&variable| {
            let value = values[variable];
            let is_loose = variable >= pieces;
            let is_whole = value > 1.0 - WHOLE;
            (is_loose, is_whole, Reverse((value / WHOLE).round() as i64))
        });
        Ok(())
    }
}

impl Propagator for TilingPropagator {
    fn init(&mut self, init: &mut Init) -> Result<(), Conflict> {
        for literal in self.literals.iter_mut().flatten() {
            *literal = init.solver_literal(*literal);
            init.freeze(*literal);
        }
        init.check_before_decisions();
        let puzzle = &self.relaxation.puzzle;
        let mut covering = vec![Vec::new(); puzzle.blocks];
        for (candidate, literal) in puzzle.candidates.iter().zip(&self.literals) {
            if let Some(literal) = *literal {
                candidate.blocks.iter().for_each(|&block| covering[block as usize].push(literal));
            }
        }
        covering.sort_unstable();
        covering.dedup();
        for literals in covering {
            init.add_clause(&literals)?;
            init.at_most_one(&literals)?;
        }
        Ok(())
    }

    fn check(&mut self, search: &mut Search) -> Result<(), Conflict> {
        let level = search.assignment().level();
        let current = self.is_current(search.assignment());
        self.last_check = None;
        if search.assignment().is_total() {
            // The relaxation only guides; whether an answer is joined is decided here.
            let holds = |variable| self.value(search.assignment(), variable) == Some(true);
            let values: Vec<f64> = (0..self.literals.len()).map(|v| f64::from(holds(v))).collect();
            let broken = self.relaxation.broken_cuts(&values);
            self.relaxation.new_cuts.extend(broken);
            return self.add_cuts(search);
        }
        if !current {
            self.relax(search)?;
        }
        self.last_check = Some((level, self.cutoff.get()));
        Ok(())
    }

    fn decides(&self) -> bool {
        true
    }

    fn decide(&mut self, assignment: &Assignment, fallback: Literal) -> Literal {
        let free = self.branches.iter().find(|&&used| self.value(assignment, used).is_none());
        free.and_then(|&variable| self.literals[variable]).unwrap_or(fallback)
    }
}
