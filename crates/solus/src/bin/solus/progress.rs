//! A progress bar on standard error, if that is a terminal and the work takes long enough.

use crate::excerpt::printable;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use solus::stages::{range, realizer};
use std::sync::{Arc, Once};
use std::time::Duration;

const DELAY: Duration = Duration::from_millis(600);
const TEMPLATE: &str = "{prefix:9.20} [{bar:24}] {percent:>3}%  {wide_msg}";

#[derive(Clone)]
pub struct Bar {
    bar: ProgressBar,
    appearance: Arc<Once>,
}

impl Bar {
    pub fn new() -> Bar {
        let style = ProgressStyle::with_template(TEMPLATE).expect("the template is well formed");
        let bar = ProgressBar::with_draw_target(Some(100), ProgressDrawTarget::hidden());
        Bar { bar: bar.with_style(style.progress_chars("#-")), appearance: Arc::new(Once::new()) }
    }

    pub fn show_build(&self, progress: realizer::Progress) {
        let (stage, percents) = match progress.stage {
            realizer::Stage::Layers => ("tiling", 0.0..55.0),
            realizer::Stage::Joining => ("joining", 55.0..75.0),
            realizer::Stage::Mending => ("mending", 90.0..100.0),
            _ => ("polishing", 75.0..90.0),
        };
        let percent = (percents.start + (percents.end - percents.start) * progress.done) as u64;
        // Threads report out of turn, and the bar must not fall.
        if percent > self.bar.position() {
            self.show(stage.into(), percent, String::new());
        }
    }

    pub fn show_study(&self, progress: range::Progress) {
        let step = match progress.is_drawing {
            true => "drawing a sample".into(),
            false => format!("{} sketches", progress.sketches),
        };
        self.show(printable(progress.style), (100.0 * progress.done) as u64, step);
    }

    pub fn clear(&self) {
        self.bar.finish_and_clear();
    }

    fn show(&self, label: String, percent: u64, detail: String) {
        if self.bar.elapsed() >= DELAY {
            self.appearance.call_once(|| self.bar.set_draw_target(ProgressDrawTarget::stderr()));
        }
        self.bar.set_prefix(label);
        self.bar.set_message(detail);
        self.bar.set_position(percent);
    }
}
