//! Ground rules, given straight to the solver.

use crate::ffi::{Literal, expect, fetch};
use crate::lease::Lease;
use crate::symbol::Symbol;
use clingo_sys as sys;
use std::ptr::null_mut;

/// Adds ground rules to a [`Control`](crate::Control). Heads are positive literals.
pub struct Backend(pub(crate) Lease<sys::clingo_backend_t>);

impl Backend {
    /// The literal of an atom, which later grounding can read; a fresh one if it has no name.
    pub fn atom(&mut self, name: Option<Symbol>) -> Literal {
        let mut symbol = name.map(|name| name.0);
        let symbol = symbol.as_mut().map_or(null_mut(), std::ptr::from_mut);
        // SAFETY: the backend is open, and the symbol is null or outlives the call.
        fetch(|out| unsafe { sys::clingo_backend_add_atom(self.0.get(), symbol, out) }) as Literal
    }

    /// Adds `head :- body.`; with no head, a constraint.
    pub fn rule(&mut self, head: Option<Literal>, body: &[Literal]) {
        self.add_rule(false, head.as_slice(), body);
    }

    /// Adds `{ heads } :- body.`
    pub fn choice(&mut self, heads: &[Literal], body: &[Literal]) {
        self.add_rule(true, heads, body);
    }

    /// Adds `head :- bound #sum { weight : literal; ... }.`; with no head, a constraint.
    pub fn weight_rule(&mut self, head: Option<Literal>, bound: i32, body: &[(Literal, i32)]) {
        let heads = head.as_slice();
        let body = weighted(body);

        // SAFETY: the backend is open, and clingo copies both arrays.
        expect(unsafe {
            sys::clingo_backend_weight_rule(
                self.0.get(),
                false,
                as_atoms(heads),
                heads.len(),
                bound,
                body.as_ptr(),
                body.len(),
            )
        });
    }

    /// Adds literals with their weights to the sum minimised at `priority`.
    pub fn minimize(&mut self, priority: i32, terms: &[(Literal, i32)]) {
        let terms = weighted(terms);
        // SAFETY: the backend is open, and clingo copies the array.
        expect(unsafe {
            sys::clingo_backend_minimize(self.0.get(), priority, terms.as_ptr(), terms.len())
        });
    }

    /// Adds atoms to those that tell answers apart under `--project`.
    pub fn project(&mut self, atoms: &[Literal]) {
        // SAFETY: the backend is open, and clingo copies the array.
        expect(unsafe { sys::clingo_backend_project(self.0.get(), as_atoms(atoms), atoms.len()) });
    }

    fn add_rule(&mut self, choice: bool, heads: &[Literal], body: &[Literal]) {
        // SAFETY: the backend is open, and clingo copies both arrays.
        expect(unsafe {
            sys::clingo_backend_rule(
                self.0.get(),
                choice,
                as_atoms(heads),
                heads.len(),
                body.as_ptr(),
                body.len(),
            )
        });
    }
}

/// clingo's atoms are unsigned, so it would take a negative literal for the four billionth.
fn as_atoms(literals: &[Literal]) -> *const sys::clingo_atom_t {
    assert!(literals.iter().all(|&literal| literal > 0), "an atom is a positive literal");
    literals.as_ptr().cast()
}

fn weighted(terms: &[(Literal, i32)]) -> Vec<sys::clingo_weighted_literal_t> {
    terms
        .iter()
        .map(|&(literal, weight)| sys::clingo_weighted_literal_t { literal, weight })
        .collect()
}
