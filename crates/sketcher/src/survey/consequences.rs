//! What can happen in some sketch.

use crate::atoms::open_atoms;
use crate::error::Error;
use solus_solver::{Assignment, Conflict, Control, Flow, Init, Literal, Propagator, Symbol};
use std::cell::RefCell;
use std::collections::HashSet;
use std::rc::Rc;

/// The terms that `asp/survey/survey.lp` shows in at least one answer.
pub(super) struct BraveConsequences {
    pub terms: Vec<Symbol>,
    set: HashSet<Symbol>,
}

impl BraveConsequences {
    pub const OPTIONS: [&str; 3] = ["--models=0", "--enum-mode=brave", "--restart-on-model"];

    pub fn find(control: &mut Control) -> Result<BraveConsequences, Error> {
        let mut terms = Vec::new();
        let sought = open_atoms::<1>(control, "sought").into_iter();
        let unseen = sought.map(|([term], atom)| (term, atom.literal)).collect();
        let agenda = Rc::new(RefCell::new(Agenda { unseen, ..Agenda::default() }));
        control.register(Seeker(Rc::clone(&agenda)))?;
        let outcome = control.solve(&[], |answer| {
            terms = answer.shown();
            agenda.borrow_mut().strike_off(&terms);
            Flow::Continue(())
        })?;
        if !outcome.satisfiable {
            return Err(Error::NoSolution);
        }
        Ok(BraveConsequences { set: terms.iter().copied().collect(), terms })
    }

    pub fn has(&self, name: &str, arguments: &[Symbol]) -> bool {
        self.set.contains(&Symbol::function(name, arguments))
    }
}

/// The terms that no answer has shown yet.
#[derive(Default)]
struct Agenda {
    unseen: Vec<(Symbol, Literal)>,
    /// How many have been tried since the last answer.
    tried: usize,
    /// The level of the last decision among them.
    level: u32,
    /// Whether a conflict has undone any of those.
    is_undone: bool,
}

impl Agenda {
    fn next_open(&mut self, assignment: &Assignment) -> Option<Literal> {
        let mut untried = self.unseen[self.tried..].iter().inspect(|_| self.tried += 1);
        untried
            .find(|&&(_, literal)| assignment.value(literal).is_none())
            .map(|&(_, literal)| literal)
    }

    fn strike_off(&mut self, seen: &[Symbol]) {
        let seen: HashSet<&Symbol> = seen.iter().collect();
        self.unseen.retain(|(term, _)| !seen.contains(term));
        (self.tried, self.level, self.is_undone) = (0, 0, false);
    }
}

/// Tries each unseen term before anything else is decided. One answer then shows many, and one that
/// cannot hold fails at once. Left to itself, the solver would decide the whole model for each.
struct Seeker(Rc<RefCell<Agenda>>);

impl Propagator for Seeker {
    fn init(&mut self, init: &mut Init) -> Result<(), Conflict> {
        for (_, literal) in &mut self.0.borrow_mut().unseen {
            *literal = init.solver_literal(*literal);
        }
        Ok(())
    }

    fn decides(&self) -> bool {
        true
    }

    fn decide(&mut self, assignment: &Assignment, fallback: Literal) -> Literal {
        let agenda = &mut *self.0.borrow_mut();
        agenda.is_undone |= assignment.level() < agenda.level;
        let mut open = agenda.next_open(assignment);
        // What was undone is tried again once the terms that cannot hold are out of the way.
        if open.is_none() && std::mem::take(&mut agenda.is_undone) {
            agenda.tried = 0;
            open = agenda.next_open(assignment);
        }
        agenda.level = if open.is_some() { assignment.level() + 1 } else { 0 };
        open.unwrap_or(fallback)
    }
}
