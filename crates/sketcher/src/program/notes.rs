//! What a program's files say to no effect.

use super::Program;
use crate::error::Error;
use solus_bricks::Problem;
use solus_solver::Control;

impl Program {
    /// The notes from loading, and from each grounding so far.
    pub fn notes(&self) -> Vec<Problem> {
        self.notes.borrow().clone()
    }

    /// The error with all that may explain its mistakes: misspelt constants, and the notes.
    pub fn with_causes(&self, error: Error) -> Error {
        let Error::Input(mut problems) = error else { return error };
        problems.iter_mut().for_each(|problem| self.review.suggest_constant(problem));
        problems.extend(self.notes());
        Error::Input(problems)
    }

    pub(super) fn note_what_is_left_out(&self, control: &Control) {
        let mut notes = self.notes.borrow_mut();
        for note in self.review.left_out(&self.sources, control) {
            if !notes.contains(&note) {
                notes.push(note);
            }
        }
    }
}
