//! Times the design of windows against its target: `cargo bench --bench tracery`.

use solus_gothic::{Setting, Tree, Window};
use std::hint::black_box;
use std::time::Instant;

const SEEDS: u64 = 1000;
const MILLISECONDS: f64 = 10.0;

/// Each seed counts with the best of three runs, which leaves out the scheduler's pauses.
fn row<T>(name: &str, seeds: u64, target: Option<f64>, work: impl Fn(u64) -> T) {
    let once = |seed: u64| {
        let started = Instant::now();
        black_box(work(seed));
        started.elapsed().as_secs_f64() * 1000.0
    };
    let best = |seed: u64| (0..3).map(|_| once(seed)).fold(f64::INFINITY, f64::min);
    let mut times: Vec<f64> = (0..seeds).map(best).collect();
    times.sort_by(f64::total_cmp);
    let median = times[times.len() / 2];
    let slowest = times[times.len() - 1];
    let verdict = target.map_or(String::new(), |target| {
        format!("{target} ms: {}", if slowest < target { "met" } else { "missed" })
    });
    println!("| {name} | {seeds} | {median:.2} ms | {slowest:.2} ms | {verdict} |");
}

fn main() {
    let window = |seed, settings: &[Setting]| {
        Window::new(&Tree::new(seed), settings).expect("every seed has such a window")
    };
    let rose = ["outline=rose".parse().expect("it is a setting")];
    println!("| Work | Seeds | Median | Slowest | Target |\n|---|---|---|---|---|");
    row("A window and its SVG", SEEDS, Some(MILLISECONDS), |seed| window(seed, &[]).to_svg(200.0));
    row("The same with `outline=rose`", SEEDS, Some(MILLISECONDS), |seed| {
        window(seed, &rose).to_svg(200.0)
    });
    row("A window and its mesh", 100, None, |seed| window(seed, &[]).mesh(20.0));
    row("A window and its cells, 25 studs wide", 100, None, |seed| window(seed, &[]).figure(25));
}
