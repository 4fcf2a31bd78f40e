//! A progress bar on standard error, for runs that take long enough to want one.

use solus_realizer::{Progress, Stage};
use std::io::{self, IsTerminal, Write};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

const DELAY: Duration = Duration::from_millis(700);
const WIDTH: usize = 30;

pub struct Bar {
    /// When it may first appear; never, unless a terminal would show it.
    from: Option<Instant>,
    /// The percentage on show. It never falls.
    shown: Mutex<Option<usize>>,
}

impl Bar {
    pub fn new() -> Bar {
        let from = io::stderr().is_terminal().then(|| Instant::now() + DELAY);
        Bar { from, shown: Mutex::new(None) }
    }

    pub fn update(&self, progress: Progress) {
        if self.from.is_none_or(|from| Instant::now() < from) {
            return;
        }
        let (name, start, span) = match progress.stage {
            Stage::Layers => ("tiling", 0.0, 55.0),
            Stage::Joining => ("joining", 55.0, 20.0),
            _ => ("polishing", 75.0, 25.0),
        };
        let percent = (start + span * progress.done) as usize;
        let mut shown = self.shown.lock().unwrap_or_else(PoisonError::into_inner);
        if *shown < Some(percent) {
            *shown = Some(percent);
            let filled = "#".repeat(percent * WIDTH / 100);
            _ = write!(io::stderr(), "\r{name:9} [{filled:-<WIDTH$}] {percent:3}%");
        }
    }

    pub fn clear(&self) {
        if self.shown.lock().unwrap_or_else(PoisonError::into_inner).take().is_some() {
            _ = write!(io::stderr(), "\r{:1$}\r", "", WIDTH + 17);
        }
    }
}
