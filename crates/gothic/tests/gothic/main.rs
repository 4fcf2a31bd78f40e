//! Windows, checked with geometry that shares no code with the generator.

mod bricks;
mod geometry;
mod oracle;
mod solids;
mod trees;

use solus_bricks::Problem;
use solus_gothic::{Setting, Tree, Window};

fn with(tree: &Tree, settings: &str) -> Result<Window, Problem> {
    let settings: Result<Vec<Setting>, _> = settings.split_whitespace().map(str::parse).collect();
    Window::new(tree, &settings?)
}

#[track_caller]
fn window(seed: u64, settings: &str) -> Window {
    with(&Tree::new(seed), settings).unwrap_or_else(|problem| panic!("seed {seed}: {problem}"))
}
