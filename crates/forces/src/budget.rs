//! How much an analysis may do. It counts arithmetic, so the result is the same on every machine.

use std::time::Instant;

// In products of two blocks, of which a core does some thirty million a second.
const TO_SETTLE: u64 = 300_000_000;
const AT_ONCE: u64 = 30_000_000;
const TO_SHARPEN_QUICKLY: u64 = 1_000_000;
const TO_SHARPEN_THOROUGHLY: u64 = 600_000_000;

/// How much work an analysis may do.
#[derive(Clone, Copy, Debug)]
pub struct Budget {
    work: u64,
    /// The most for bringing the bounds together, once they show a model to be safe.
    to_sharpen: u64,
    deadline: Option<Instant>,
}

impl Budget {
    /// Enough to tell whether a model stands. A large one that is safe gets only an upper bound.
    pub fn quick() -> Budget {
        Budget { work: TO_SETTLE, to_sharpen: TO_SHARPEN_QUICKLY, deadline: None }
    }

    /// Enough for the load itself, of a model of some thousands of pieces.
    pub fn thorough() -> Budget {
        let work = TO_SHARPEN_THOROUGHLY;
        Budget { work, to_sharpen: work, deadline: None }
    }

    /// The same, but at this time it ends with the bounds that it has.
    pub fn until(self, deadline: Option<Instant>) -> Budget {
        Budget { deadline, ..self }
    }

    pub(crate) fn affords(&self, work: u64) -> bool {
        work <= self.work && self.deadline.is_none_or(|deadline| Instant::now() < deadline)
    }

    /// Whether there was that much left.
    pub(crate) fn spend(&mut self, work: u64) -> bool {
        let had_enough = self.affords(work);
        self.work = self.work.saturating_sub(work);
        had_enough
    }

    /// What one step may take, so that others can follow it.
    pub(crate) fn share(&self, one_in: u64) -> Budget {
        Budget { work: self.work / one_in, ..*self }
    }

    /// What a whole program may take before smaller ones have been tried.
    pub(crate) fn at_once(&self) -> Budget {
        Budget { work: self.work.min(self.to_sharpen.max(AT_ONCE)), ..*self }
    }

    pub(crate) fn only_sharpen(&mut self) {
        self.work = self.work.min(self.to_sharpen);
    }
}
