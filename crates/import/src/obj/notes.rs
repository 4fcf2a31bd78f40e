//! The notes on an OBJ file, kept few however much of it is skipped.

use super::statement::Statement;
use solus_bricks::{Place, Problem};
use std::collections::BTreeMap;

/// Placing a note takes a pass over the text.
const MOST_NOTES: usize = 100;

#[derive(Default)]
pub(super) struct Notes {
    single: Vec<Problem>,
    beyond_limit: usize,
    /// For each kind of statement that is skipped, the first of them and their number.
    skipped: BTreeMap<&'static str, (Place, usize)>,
}

impl Notes {
    pub fn add(&mut self, note: impl FnOnce() -> Problem) {
        match self.single.len() < MOST_NOTES {
            true => self.single.push(note().as_note()),
            false => self.beyond_limit += 1,
        }
    }

    pub fn skip(&mut self, kind: &'static str, statement: &Statement) {
        let (_, count) = self.skipped.entry(kind).or_insert_with(|| (statement.whole(), 0));
        *count += 1;
    }

    pub fn finish(self) -> Vec<Problem> {
        let mut notes = self.single;
        if self.beyond_limit > 0 {
            notes.push(Problem::note(format!("and {} more on its materials", self.beyond_limit)));
        }
        notes.extend(self.skipped.into_iter().map(|(kind, (first, count))| {
            let others = if count > 1 { format!(" ({count} in all)") } else { String::new() };
            Problem::note(format!("skipped {kind}{others}")).at(first)
        }));
        notes
    }
}
