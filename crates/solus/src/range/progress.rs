//! A study's progress bar on standard error, if that is a terminal.

use crate::failure::printable;
use solus_range::Progress;
use std::io::{self, IsTerminal, Write};
use std::sync::Mutex;
use std::time::{Duration, Instant};

const DELAY: Duration = Duration::from_millis(500);
const INTERVAL: Duration = Duration::from_millis(100);
const WIDTH: usize = 24;
/// The whole line, which fits a terminal of 80 columns.
const LINE: usize = 78;

pub struct Bar {
    /// When to draw it next, and whether it has been drawn.
    state: Option<Mutex<(Instant, bool)>>,
}

impl Bar {
    pub fn new() -> Bar {
        Bar {
            state: io::stderr().is_terminal().then(|| Mutex::new((Instant::now() + DELAY, false))),
        }
    }

    pub fn update(&self, Progress { style, is_drawing, done, sketches, .. }: Progress) {
        let state = self.state.as_ref().and_then(|state| state.try_lock().ok());
        let Some(mut state) = state.filter(|state| state.0 <= Instant::now()) else { return };
        *state = (Instant::now() + INTERVAL, true);
        let (filled, percent) = ("#".repeat((done * WIDTH as f64) as usize), (100.0 * done) as u32);
        let step =
            if is_drawing { "drawing a sample".into() } else { format!("{sketches} sketches") };
        let line = format!("{:.20} [{filled:-<WIDTH$}] {percent:3}%  {step}", printable(style));
        _ = write!(io::stderr(), "\r{line:LINE$}");
    }

    pub fn clear(&self) {
        if self.state.as_ref().is_some_and(|state| state.lock().is_ok_and(|state| state.1)) {
            _ = write!(io::stderr(), "\r{:LINE$}\r", "");
        }
    }
}
