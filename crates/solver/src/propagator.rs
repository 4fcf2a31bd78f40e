//! Constraints written in Rust, which take part in clingo's search.
//!
//! A propagator speaks in solver literals, which [`Init::solver_literal`] gives for program ones.

use crate::ffi::{self, Literal, expect, fetch, guard};
use clingo_sys as sys;
use std::ffi::c_void;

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

    /// Called with the changes of one decision level as the solver leaves it.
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
pub struct Assignment(*const sys::clingo_assignment_t);

impl Assignment {
    /// The literal's value, if it has one.
    pub fn value(&self, literal: Literal) -> Option<bool> {
        // SAFETY: the assignment lives as long as `self`.
        let value =
            fetch(|out| unsafe { sys::clingo_assignment_truth_value(self.0, literal, out) });
        let is = |truth: sys::clingo_truth_value_e| value == truth as sys::clingo_truth_value_t;
        (!is(sys::clingo_truth_value_e_clingo_truth_value_free))
            .then(|| is(sys::clingo_truth_value_e_clingo_truth_value_true))
    }

    /// The number of decisions behind the assignment.
    pub fn level(&self) -> u32 {
        // SAFETY: the assignment lives as long as `self`.
        unsafe { sys::clingo_assignment_decision_level(self.0) }
    }

    /// Whether every literal has a value.
    pub fn is_total(&self) -> bool {
        // SAFETY: the assignment lives as long as `self`.
        unsafe { sys::clingo_assignment_is_total(self.0) }
    }
}

/// The solver before a search.
pub struct Init(*mut sys::clingo_propagate_init_t, Assignment);

impl Init {
    /// The solver literal of a program literal. Equivalent atoms share one; facts have 1.
    pub fn solver_literal(&self, literal: Literal) -> Literal {
        // SAFETY: the object lives as long as `self`.
        fetch(|out| unsafe { sys::clingo_propagate_init_solver_literal(self.0, literal, out) })
    }

    /// Asks to be told when the literal becomes true.
    pub fn watch(&mut self, literal: Literal) {
        // SAFETY: the object lives as long as `self`.
        expect(unsafe { sys::clingo_propagate_init_add_watch(self.0, literal) });
    }

    /// Keeps preprocessing from removing a literal that clauses will use but nothing watches.
    pub fn freeze(&mut self, literal: Literal) {
        // SAFETY: the object lives as long as `self`.
        expect(unsafe { sys::clingo_propagate_init_freeze_literal(self.0, literal) });
    }

    /// Adds a clause for good.
    pub fn add_clause(&mut self, clause: &[Literal]) -> Result<(), Conflict> {
        // SAFETY: the object lives as long as `self`, and clingo copies the clause.
        consistent(fetch(|out| unsafe {
            sys::clingo_propagate_init_add_clause(self.0, clause.as_ptr(), clause.len(), out)
        }))
    }

    /// Lets at most one of the literals hold.
    pub fn at_most_one(&mut self, literals: &[Literal]) -> Result<(), Conflict> {
        let absent =
            |&literal: &Literal| sys::clingo_weighted_literal_t { literal: -literal, weight: 1 };
        let terms: Vec<_> = literals.iter().map(absent).collect();
        let implied =
            sys::clingo_weight_constraint_type_e_clingo_weight_constraint_type_implication_right;
        // SAFETY: the object lives as long as `self`, and clingo copies the terms.
        consistent(fetch(|out| unsafe {
            let (start, len) = (terms.as_ptr(), terms.len());
            let (truth, bound) = (1, len as i32 - 1);
            sys::clingo_propagate_init_add_weight_constraint(
                self.0, truth, start, len, bound, implied, false, out,
            )
        }))
    }

    /// Has [`Propagator::check`] called before every decision too.
    pub fn check_before_decisions(&mut self) {
        let both = sys::clingo_propagator_check_mode_e_clingo_propagator_check_mode_both;
        // SAFETY: the object lives as long as `self`.
        unsafe { sys::clingo_propagate_init_set_check_mode(self.0, both as _) };
    }

    /// What is true before any decision.
    pub fn assignment(&self) -> &Assignment {
        &self.1
    }
}

/// The solver during a search.
pub struct Search(*mut sys::clingo_propagate_control_t, Assignment);

impl Search {
    /// Adds a clause that the solver may forget later.
    pub fn learn(&mut self, clause: &[Literal]) -> Result<(), Conflict> {
        self.add(clause, sys::clingo_clause_type_e_clingo_clause_type_learnt)
    }

    /// Adds a clause for good.
    pub fn add_clause(&mut self, clause: &[Literal]) -> Result<(), Conflict> {
        self.add(clause, sys::clingo_clause_type_e_clingo_clause_type_static)
    }

    /// Runs unit propagation over the clauses added so far.
    pub fn propagate(&mut self) -> Result<(), Conflict> {
        // SAFETY: the object lives as long as `self`.
        consistent(fetch(|out| unsafe { sys::clingo_propagate_control_propagate(self.0, out) }))
    }

    /// What is true so far.
    pub fn assignment(&self) -> &Assignment {
        &self.1
    }

    fn add(&mut self, clause: &[Literal], kind: sys::clingo_clause_type_e) -> Result<(), Conflict> {
        let kind = kind as sys::clingo_clause_type_t;
        // SAFETY: the object lives as long as `self`, and clingo copies the clause.
        consistent(fetch(|out| unsafe {
            sys::clingo_propagate_control_add_clause(
                self.0,
                clause.as_ptr(),
                clause.len(),
                kind,
                out,
            )
        }))
    }

    /// # Safety
    /// `raw` stays valid as long as the result lives.
    unsafe fn new(raw: *mut sys::clingo_propagate_control_t) -> Search {
        // SAFETY: the caller's promise.
        Search(raw, Assignment(unsafe { sys::clingo_propagate_control_assignment(raw) }))
    }
}

fn consistent(no_conflict: bool) -> Result<(), Conflict> {
    if no_conflict { Ok(()) } else { Err(Conflict) }
}

/// The callbacks for a propagator whose data is a `Box<dyn Propagator>`.
pub(crate) fn callbacks(decides: bool) -> sys::clingo_propagator_t {
    sys::clingo_propagator_t {
        init: Some(on_init),
        propagate: Some(on_propagate),
        undo: Some(on_undo),
        check: Some(on_check),
        decide: decides.then_some(on_decide),
    }
}

/// # Safety
/// `data` is what `Control::register` passed, and no other callback of it is running. That holds
/// because each control has one thread, and clingo defers backtracking until a callback returns.
unsafe fn with(data: *mut c_void, run: impl FnOnce(&mut dyn Propagator)) -> bool {
    // SAFETY: the caller's promise.
    guard(|| run(unsafe { &mut **data.cast::<Box<dyn Propagator>>() }))
}

unsafe extern "C" fn on_init(raw: *mut sys::clingo_propagate_init_t, data: *mut c_void) -> bool {
    // SAFETY: clingo's pointers are valid during the call.
    unsafe {
        let mut init = Init(raw, Assignment(sys::clingo_propagate_init_assignment(raw)));
        with(data, |propagator| _ = propagator.init(&mut init))
    }
}

unsafe extern "C" fn on_propagate(
    raw: *mut sys::clingo_propagate_control_t,
    changes: *const Literal,
    len: usize,
    data: *mut c_void,
) -> bool {
    // SAFETY: clingo's pointers are valid during the call.
    unsafe { with(data, |p| _ = p.propagate(&mut Search::new(raw), ffi::slice(changes, len))) }
}

unsafe extern "C" fn on_undo(
    raw: *const sys::clingo_propagate_control_t,
    changes: *const Literal,
    len: usize,
    data: *mut c_void,
) {
    // SAFETY: clingo's pointers are valid during the call, and only the assignment is read.
    unsafe { with(data, |p| p.undo(&Search::new(raw.cast_mut()).1, ffi::slice(changes, len))) };
}

unsafe extern "C" fn on_check(
    raw: *mut sys::clingo_propagate_control_t,
    data: *mut c_void,
) -> bool {
    // SAFETY: clingo's pointers are valid during the call.
    unsafe { with(data, |propagator| _ = propagator.check(&mut Search::new(raw))) }
}

unsafe extern "C" fn on_decide(
    _thread: sys::clingo_id_t,
    assignment: *const sys::clingo_assignment_t,
    fallback: Literal,
    data: *mut c_void,
    decision: *mut Literal,
) -> bool {
    // SAFETY: clingo's pointers are valid during the call.
    unsafe { with(data, |p| *decision = p.decide(&Assignment(assignment), fallback)) }
}
