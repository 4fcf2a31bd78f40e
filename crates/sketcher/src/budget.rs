//! Searches that may give up. They count conflicts and not seconds, so they end alike on every machine.

use crate::error::Error;
use solus_solver::{Answer, Control, Flow, Literal, Verdict};

/// How many times a budget can be halved.
const HALVINGS: u32 = 4;

/// What came of a search for one answer.
pub(crate) enum Finding<T> {
    Found(T),
    Impossible,
    Unknown,
}

/// The conflicts that each search gets. A search that runs out halves them for the next, since hard
/// questions tend to come in runs.
#[derive(Clone, Copy)]
pub(crate) struct Budget {
    conflicts: u32,
    fewest: u32,
}

impl Budget {
    pub fn new(conflicts: u32) -> Budget {
        Budget { conflicts, fewest: conflicts >> HALVINGS }
    }

    /// Looks for an answer in which the literals hold, and reads it.
    pub fn find<T>(
        &mut self,
        control: &mut Control,
        assumed: &[Literal],
        read: impl Fn(&Answer) -> T,
    ) -> Result<Finding<T>, Error> {
        let mut found = None;
        let outcome = self.limit(control, |control| {
            control.solve(assumed, |answer| {
                found = Some(read(answer));
                Flow::Break(())
            })
        })?;
        Ok(match found {
            Some(found) => Finding::Found(found),
            None if outcome.exhausted => Finding::Impossible,
            None => {
                self.shrink();
                Finding::Unknown
            }
        })
    }

    /// Whether the literals can hold together.
    pub fn test(&mut self, control: &mut Control, assumed: &[Literal]) -> Result<Verdict, Error> {
        let verdict = self.limit(control, |control| control.test(assumed))?;
        if verdict == Verdict::Unknown {
            self.shrink();
        }
        Ok(verdict)
    }

    fn limit<T>(
        &self,
        control: &mut Control,
        search: impl FnOnce(&mut Control) -> Result<T, solus_solver::Error>,
    ) -> Result<T, Error> {
        control.configure("solve.solve_limit", &self.conflicts.to_string())?;
        let outcome = search(control)?;
        control.configure("solve.solve_limit", "umax")?;
        Ok(outcome)
    }

    fn shrink(&mut self) {
        self.conflicts = (self.conflicts / 2).max(self.fewest);
    }
}
