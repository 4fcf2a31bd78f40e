//! How a study is run, and how it tells of its progress.

use crate::setup::Shard;
use solus_sketcher::Flow;
use std::path::PathBuf;
use std::time::Instant;

/// How far a study has come.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// The style under way.
    pub style: &'a str,
    /// Whether its sample is still being drawn.
    pub is_drawing: bool,
    /// Roughly the share of that step that is finished, from 0 to 1.
    pub done: f64,
    /// How many of its sketches have been measured.
    pub sketches: u64,
}

/// How to run a study. But for the shard and the deadline, none of this changes the result.
#[derive(Clone)]
#[non_exhaustive]
pub struct Run<'a> {
    /// How many threads search.
    pub threads: usize,
    /// The part to do, if not the whole.
    pub shard: Option<Shard>,
    /// When to stop. Each style gets an equal share of the time that is left when it starts.
    pub deadline: Option<Instant>,
    /// A folder for rows that wait their turn.
    pub scratch: PathBuf,
    /// Told how far the work has come, from any thread.
    pub on_progress: &'a (dyn Fn(Progress) + Sync),
}

impl Default for Run<'_> {
    fn default() -> Self {
        let threads = std::thread::available_parallelism().map_or(1, usize::from);
        Run {
            threads,
            shard: None,
            deadline: None,
            scratch: std::env::temp_dir(),
            on_progress: &|_| {},
        }
    }
}

/// The moment at which this share of the time to a deadline has gone.
pub(crate) fn share_of(deadline: Option<Instant>, share: f64) -> Option<Instant> {
    let now = Instant::now();
    deadline.map(|deadline| now + deadline.saturating_duration_since(now).mul_f64(share))
}

pub(crate) fn go_on_if(condition: bool) -> Flow {
    if condition { Flow::Continue(()) } else { Flow::Break(()) }
}
