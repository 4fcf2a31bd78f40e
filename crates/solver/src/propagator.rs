//! Constraints written in Rust, which take part in clingo's search.
//!
//! A propagator speaks in solver literals, which [`Init::solver_literal`] gives for program ones.
//! A method that is given a number that is no solver literal panics.

pub(crate) mod callbacks;

use crate::ffi::{Literal, expect, fetch};
use crate::lease::Lease;
use clingo_sys as sys;

/// The assignment is in conflict: the callback must return at once, and the solver backtracks.
#[derive(Clone, Copy, Debug)]
pub struct Conflict;

/// A constraint that watches the search and adds clauses to it.
pub trait Propagator {
    /// Called before each search, to map literals and set watches.
    fn init(&mut self, init: &mut Init) -> Result<(), Conflict>;

    /// Called with watched literals that have become true.
    fn propagate(&mut self, _search: &mut Search, _changes: &[Literal]) -> Result<(), Conflict> {
        Ok(())
    }

    /// Called with the changes of one decision level as the solver leaves it. For levels
    /// that this propagator's own [`Search::propagate`] leaves, it is called once the running
    /// callback has returned.
    fn undo(&mut self, _assignment: &Assignment, _changes: &[Literal]) {}

    /// Called on every total assignment, which a violated clause rejects.
    fn check(&mut self, _search: &mut Search) -> Result<(), Conflict> {
        Ok(())
    }

    /// Whether [`Propagator::decide`] is to be called.
    fn decides(&self) -> bool {
        false
    }

    /// The free literal to branch on, given the solver's own pick; 0 asks the next propagator.
    fn decide(&mut self, _assignment: &Assignment, fallback: Literal) -> Literal {
        fallback
    }
}

/// What is true so far.
pub struct Assignment {
    raw: Lease<sys::clingo_assignment_t>,
    /// In a postponed `undo`, the level that the solver has left already.
    left_level: Option<u32>,
}

impl Assignment {
    /// The literal's value, if it has one.
    pub fn value(&self, literal: Literal) -> Option<bool> {
        // SAFETY: the lease gives a valid pointer.
        let value = fetch(|out| unsafe {
            sys::clingo_assignment_truth_value(self.raw.get(), literal, out)
        });
        let is = |truth: sys::clingo_truth_value_e| value == truth as sys::clingo_truth_value_t;
        (!is(sys::clingo_truth_value_e_clingo_truth_value_free))
            .then(|| is(sys::clingo_truth_value_e_clingo_truth_value_true))
    }

    /// The number of decisions behind the assignment.
    pub fn level(&self) -> u32 {
        // SAFETY: the lease gives a valid pointer.
        self.left_level
            .unwrap_or_else(|| unsafe { sys::clingo_assignment_decision_level(self.raw.get()) })
    }

    /// Whether every literal has a value.
    pub fn is_total(&self) -> bool {
        // SAFETY: the lease gives a valid pointer.
        unsafe { sys::clingo_assignment_is_total(self.raw.get()) }
    }

    /// clingo indexes its tables by literal, without checking the bounds.
    #[track_caller]
    fn assert_known(&self, literals: &[Literal]) {
        // SAFETY: the lease gives a valid pointer.
        let known = 1..=unsafe { sys::clingo_assignment_size(self.raw.get()) };
        for literal in literals {
            assert!(
                known.contains(&(literal.unsigned_abs() as usize)),
                "{literal} is no solver literal"
            );
        }
    }
}

/// The solver before a search.
pub struct Init {
    raw: Lease<sys::clingo_propagate_init_t>,
    assignment: Assignment,
}

impl Init {
    /// The solver literal of a program literal. Equivalent atoms share one; facts have 1.
    pub fn solver_literal(&self, literal: Literal) -> Literal {
        // SAFETY: the lease gives a valid pointer.
        fetch(|out| unsafe {
            sys::clingo_propagate_init_solver_literal(self.raw.get(), literal, out)
        })
    }

    /// Asks to be told when the literal becomes true.
    pub fn watch(&mut self, literal: Literal) {
        self.assignment.assert_known(&[literal]);
        // SAFETY: the lease gives a valid pointer.
        expect(unsafe { sys::clingo_propagate_init_add_watch(self.raw.get(), literal) });
    }

    /// Keeps preprocessing from removing a literal that clauses will use but nothing watches.
    pub fn freeze(&mut self, literal: Literal) {
        self.assignment.assert_known(&[literal]);
        // SAFETY: the lease gives a valid pointer.
        expect(unsafe { sys::clingo_propagate_init_freeze_literal(self.raw.get(), literal) });
    }

    /// Adds a clause for good.
    pub fn add_clause(&mut self, clause: &[Literal]) -> Result<(), Conflict> {
        self.assignment.assert_known(clause);
        // SAFETY: the lease gives a valid pointer, and clingo copies the clause.
        consistent(fetch(|out| unsafe {
            sys::clingo_propagate_init_add_clause(
                self.raw.get(),
                clause.as_ptr(),
                clause.len(),
                out,
            )
        }))
    }

    /// Lets at most one of the literals hold.
    pub fn at_most_one(&mut self, literals: &[Literal]) -> Result<(), Conflict> {
        self.assignment.assert_known(literals);
        let absent =
            |&literal: &Literal| sys::clingo_weighted_literal_t { literal: -literal, weight: 1 };
        let terms: Vec<_> = literals.iter().map(absent).collect();
        let implied =
            sys::clingo_weight_constraint_type_e_clingo_weight_constraint_type_implication_right;
        let always = 1;
        let least_absent = terms.len() as i32 - 1;
        // SAFETY: the lease gives a valid pointer, and clingo copies the terms.
        consistent(fetch(|out| unsafe {
            sys::clingo_propagate_init_add_weight_constraint(
                self.raw.get(),
                always,
                terms.as_ptr(),
                terms.len(),
                least_absent,
                implied,
                false,
                out,
            )
        }))
    }

    /// Has [`Propagator::check`] called before every decision too.
    pub fn check_before_decisions(&mut self) {
        let both = sys::clingo_propagator_check_mode_e_clingo_propagator_check_mode_both;
        // SAFETY: the lease gives a valid pointer.
        unsafe { sys::clingo_propagate_init_set_check_mode(self.raw.get(), both as _) };
    }

    /// What is true before any decision.
    pub fn assignment(&self) -> &Assignment {
        &self.assignment
    }
}

/// The solver during a search.
pub struct Search {
    raw: Lease<sys::clingo_propagate_control_t>,
    assignment: Assignment,
}

impl Search {
    /// Adds a clause that the solver may forget later.
    pub fn learn(&mut self, clause: &[Literal]) -> Result<(), Conflict> {
        self.add(clause, sys::clingo_clause_type_e_clingo_clause_type_learnt)
    }

    /// Adds a clause for good.
    pub fn add_clause(&mut self, clause: &[Literal]) -> Result<(), Conflict> {
        self.add(clause, sys::clingo_clause_type_e_clingo_clause_type_static)
    }

    /// Runs unit propagation over the clauses added so far. Another propagator may make it
    /// backtrack, which also counts as a [`Conflict`].
    pub fn propagate(&mut self) -> Result<(), Conflict> {
        // SAFETY: the lease gives a valid pointer.
        consistent(fetch(|out| unsafe {
            sys::clingo_propagate_control_propagate(self.raw.get(), out)
        }))
    }

    /// What is true so far.
    pub fn assignment(&self) -> &Assignment {
        &self.assignment
    }

    fn add(&mut self, clause: &[Literal], kind: sys::clingo_clause_type_e) -> Result<(), Conflict> {
        self.assignment.assert_known(clause);
        let kind = kind as sys::clingo_clause_type_t;
        // SAFETY: the lease gives a valid pointer, and clingo copies the clause.
        consistent(fetch(|out| unsafe {
            sys::clingo_propagate_control_add_clause(
                self.raw.get(),
                clause.as_ptr(),
                clause.len(),
                kind,
                out,
            )
        }))
    }
}

fn consistent(no_conflict: bool) -> Result<(), Conflict> {
    if no_conflict { Ok(()) } else { Err(Conflict) }
}
