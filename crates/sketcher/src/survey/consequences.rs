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
        let agenda = Rc::new(RefCell::new(Agenda { unseen, tried: 0 }));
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
struct Agenda {
    unseen: Vec<(Symbol, Literal)>,
    /// How many have been tried since the last answer.
    tried: usize,
}

impl Agenda {
    fn strike_off(&mut self, seen: &[Symbol]) {
        let seen: HashSet<&Symbol> = seen.iter().collect();
        self.unseen.retain(|(term, _)| !seen.contains(term));
        self.tried = 0;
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
        let mut untried = agenda.unseen[agenda.tried..].iter().inspect(|_| agenda.tried += 1);
        let open = untried.find(|&&(_, literal)| assignment.value(literal).is_none());
        open.map_or(fallback, |&(_, literal)| literal)
    }
}
