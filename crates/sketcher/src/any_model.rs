//! The files that state `forAnyModel`. It is no news that a rule of theirs finds no use.

use crate::program::Program;
use solus_solver::{Control, Symbol};
use std::collections::BTreeMap;

/// The names of those files, by layer.
pub(crate) struct AnyModelFiles(BTreeMap<i32, Vec<String>>);

impl AnyModelFiles {
    pub fn read(program: &Program, control: &Control) -> AnyModelFiles {
        let mut files: BTreeMap<i32, Vec<String>> = BTreeMap::new();
        for fact in program.stated::<0>(control, "forAnyModel") {
            files.entry(fact.layer).or_default().extend(fact.place().map(|place| place.file));
        }
        AnyModelFiles(files)
    }

    /// Whether a statement is in one of them.
    pub fn contain(&self, program: &Program, statement: Symbol) -> bool {
        let files = program.layer(statement).and_then(|layer| self.0.get(&layer));
        files.is_some_and(|files| {
            program.place(statement).is_some_and(|at| files.contains(&at.file))
        })
    }
}
