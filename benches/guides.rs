//! The three searches on `tree` under a guide, over 20 seeds: `cargo bench --bench guides -- [GUIDE...]`.
//!
//! `mcmc` and `random` get the budget with which they take as long as the default search. Coverage
//! and distance are those of the fit. It also times the work that Calder's figure is for.

use anyhow::{Context, Result};
use solus::stages::guide::Guide;
use solus::stages::rules::{Grammar, RuleFile, Settings};
use solus::{Disk, Fit, Method, Overlay, Search, bundled};
use std::time::Instant;

const SEEDS: u64 = 20;
/// Calder's figure is for this many particles and generations.
const PARTICLES: u32 = 85;
const GENERATIONS: u64 = 100;

struct Runs {
    /// The median.
    milliseconds: f64,
    fits: Vec<Fit>,
}

impl Runs {
    fn mean(&self, of: impl Fn(&Fit) -> f64) -> f64 {
        self.fits.iter().map(of).sum::<f64>() / self.fits.len() as f64
    }
}

/// Each run fits the guide to the grammar, searches, and derives what it finds.
fn run(settings: &Settings, guide: &Guide, search: Search) -> Result<Runs> {
    let file = RuleFile::bundled("tree").context("`tree` is bundled")?;
    let mut times = Vec::new();
    let mut fits = Vec::new();
    for seed in 0..SEEDS {
        let grammar = Grammar::load(&file, settings)?;
        let started = Instant::now();
        fits.extend(grammar.guided(guide, search)?.derive(seed)?.fit().cloned());
        times.push(1e3 * started.elapsed().as_secs_f64());
    }
    times.sort_by(f64::total_cmp);
    Ok(Runs { milliseconds: times[times.len() / 2], fits })
}

fn search(method: Method, budget: f64, particles: Option<u32>) -> Search {
    let mut search = Search::default();
    (search.method, search.budget, search.particles) = (method, Some(budget as u64), particles);
    search
}

fn row(name: &str, method: Method, runs: &Runs) {
    let coverage = |fit: &Fit| 100.0 * fit.coverage.iter().sum::<f64>() / fit.coverage.len() as f64;
    let least = runs.fits.iter().map(coverage).fold(100.0, f64::min);
    println!(
        "| `{name}` | `{method}` | {:.0} | {:.0} | {:.0}% | {least:.0}% | {:.2} | {:.0} |",
        runs.milliseconds,
        runs.mean(|fit| fit.work as f64),
        runs.mean(coverage),
        runs.mean(|fit| fit.distance.unwrap_or(f64::NAN)),
        runs.mean(|fit| fit.score),
    );
}

fn read(name: &str) -> Result<Guide> {
    let own = bundled::guides().filter(|guide| guide.name() == name);
    let files =
        own.fold(Overlay::on(Disk::shared()), |files, guide| files.with(name, guide.text()));
    Ok(Guide::read(&files, name.as_ref())?)
}

fn main() -> Result<()> {
    let mut names = Vec::from_iter(std::env::args().skip(1).filter(|it| !it.starts_with("--")));
    if names.is_empty() {
        names = vec!["wind".into(), "candelabra".into()];
    }
    let mut settings = Settings::default();
    settings.library = bundled::pieces()?;

    println!("| Guide | Search | ms | Work | Covered | At worst | Distance | Score |");
    println!("|---|---|---|---|---|---|---|---|");
    for name in &names {
        let guide = read(name)?;
        let usual = run(&settings, &guide, Search::default())?;
        row(name, Method::Smc, &usual);
        for method in [Method::Mcmc, Method::Random] {
            let work = usual.mean(|fit| fit.work as f64);
            let trial = run(&settings, &guide, search(method, work, None))?;
            let budget = work * usual.milliseconds / trial.milliseconds;
            row(name, method, &run(&settings, &guide, search(method, budget, None))?);
        }
    }

    let guide = read(&names[0])?;
    let steps = (u64::from(PARTICLES) * GENERATIONS) as f64;
    let mut budget = steps;
    loop {
        let runs = run(&settings, &guide, search(Method::Smc, budget, Some(PARTICLES)))?;
        let taken = runs.mean(|fit| fit.steps as f64);
        if taken >= steps {
            let time = runs.milliseconds;
            println!("\n{PARTICLES} particles, {taken:.0} steps in all: {time:.1} ms");
            return Ok(());
        }
        budget *= (steps / taken).clamp(1.03, 2.0);
    }
}
