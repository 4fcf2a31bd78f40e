//! What can happen in some sketch.

use crate::error::Error;
use solus_solver::{Control, Flow, Symbol};
use std::collections::HashSet;

/// The terms that `asp/survey/survey.lp` shows in at least one answer.
pub(super) struct BraveConsequences {
    pub terms: Vec<Symbol>,
    set: HashSet<Symbol>,
}

impl BraveConsequences {
    pub fn find(control: &mut Control) -> Result<BraveConsequences, Error> {
        let mut terms = Vec::new();
        let outcome = control.solve(&[], |answer| {
            terms = answer.shown();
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
