//! clingo 5.6 keeps one table of strings and terms for the whole process, and reads an entry after
//! it has unlocked the table. If another thread adds an entry just then, the first gets the wrong
//! term. So every call that can look a name up takes this lock; only the search runs without it.

use std::cell::Cell;
use std::sync::{Mutex, MutexGuard, PoisonError};

static TABLE: Mutex<()> = Mutex::new(());

thread_local! {
    static IS_HELD: Cell<bool> = const { Cell::new(false) };
}

/// The right to use the table. A thread that has it may take it again, as callbacks do.
#[must_use]
pub(crate) struct Interning(Option<MutexGuard<'static, ()>>);

pub(crate) fn lock() -> Interning {
    let is_first = !IS_HELD.replace(true);
    Interning(is_first.then(|| TABLE.lock().unwrap_or_else(PoisonError::into_inner)))
}

impl Drop for Interning {
    fn drop(&mut self) {
        if self.0.is_some() {
            IS_HELD.set(false);
        }
    }
}
