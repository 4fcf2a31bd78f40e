//! The clock: when to stop improving, and how far the work has come.

use crate::{Options, Progress, Stage};
use std::ops::Range;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Instant;

/// The share of the time that tiling the layers may take. Joining matters more, and comes later.
const LAYERS_TIME: f64 = 0.6;

pub(super) struct Clock<'a> {
    options: &'a Options,
    started: Instant,
    was_late: AtomicBool,
    /// The stage under way, and the share of it that the current step spans.
    step: Mutex<(Stage, Range<f64>)>,
}

impl Clock<'_> {
    pub fn new(options: &Options) -> Clock<'_> {
        let step = Mutex::new((Stage::Layers, 0.0..0.0));
        Clock { options, started: Instant::now(), was_late: AtomicBool::new(false), step }
    }

    /// Starts the part of a stage that takes it from `steps.start` to `steps.end`, of `total`.
    pub fn begin(&self, stage: Stage, steps: Range<usize>, total: usize) {
        let share = |steps: usize| steps as f64 / total.max(1) as f64;
        *self.step() = (stage, share(steps.start)..share(steps.end));
        self.advance(0, 1);
    }

    /// Reports that so many of the current step's windows are solved.
    pub fn advance(&self, done: usize, windows: usize) {
        if let Some(on_progress) = &self.options.on_progress {
            let (stage, Range { start, end }) = self.step().clone();
            on_progress(Progress {
                stage,
                done: start + (end - start) * done as f64 / windows as f64,
            });
        }
    }

    /// Whether to skip the work at hand.
    pub fn is_late(&self) -> bool {
        let Some(deadline) = self.options.deadline else { return false };
        let share = if self.step().0 == Stage::Layers { LAYERS_TIME } else { 1.0 };
        let allowed = deadline.saturating_duration_since(self.started).mul_f64(share);
        let late = self.started.elapsed() >= allowed;
        self.was_late.fetch_or(late, Ordering::Relaxed);
        late
    }

    /// Whether any work was skipped.
    pub fn was_late(&self) -> bool {
        self.was_late.load(Ordering::Relaxed)
    }

    fn step(&self) -> MutexGuard<'_, (Stage, Range<f64>)> {
        self.step.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
