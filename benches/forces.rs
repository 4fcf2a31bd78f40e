//! The force analysis and the mending: `cargo bench --bench forces -- [SHAPE...]`.
//!
//! It times the analysis of two bundled models. Each shape, a `.vox` or `.lp` file, is then built
//! with both part sets, as it comes and mended.

use anyhow::{Context, Result};
use solus::stages::realizer::{Blueprint, Realized, realize};
use solus::{Base, Disk, Forces, Options, PartSet, Project};
use std::time::Instant;

const RUNS: usize = 9;
/// Each with the seconds that its analysis may take.
const MODELS: [(&str, f64); 2] = [("castle", 0.05), ("cathedral", 2.0)];

fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let started = Instant::now();
    (work(), started.elapsed().as_secs_f64())
}

fn load(forces: &Forces) -> String {
    match forces.is_exact() {
        _ if forces.tips_over() => "tips over".into(),
        true => format!("{:.3}", forces.at_most),
        false => format!("{:.3} to {:.3}", forces.at_least, forces.at_most),
    }
}

fn options(parts: PartSet, forces: bool) -> Options {
    let mut options = Options::default();
    (options.parts, options.forces) = (parts, forces);
    options
}

fn model(name: &str, target: f64) -> Result<()> {
    let design = Project::new(name).open()?.by_seed(0)?;
    let blueprint = Blueprint::from_sketch(design.sketch())?;
    let realized: Realized = realize(&blueprint, &options(PartSet::Common, false))?;
    let mut runs = Vec::from_iter((0..RUNS).map(|_| timed(|| realized.forces_on(Base::Table))));
    runs.sort_by(|a, b| a.1.total_cmp(&b.1));
    let (forces, seconds) = &runs[RUNS / 2];
    let pieces = realized.report.pieces;
    println!("| `{name}` | {pieces} | {} | {seconds:.3} s | {target} s |", load(forces));
    Ok(())
}

fn shape(path: &str, parts: PartSet) -> Result<()> {
    let blueprint = solus::Blueprint::read(&Disk::shared(), path)?;
    let (plain, before) = timed(|| blueprint.build(&options(parts, false)));
    let (mended, after) = timed(|| blueprint.build(&options(parts, true)));
    let [plain, mended] = [plain?.report, mended?.report];
    let load = load(mended.forces.as_ref().context("forces were asked for")?);
    let name = std::path::Path::new(path).file_stem().unwrap_or_default().display();
    let pieces = format!("{} | {}", plain.pieces, mended.pieces);
    println!("| {name} | {parts:?} | {pieces} | {load} | {before:.2} s | {after:.2} s |");
    Ok(())
}

fn main() -> Result<()> {
    println!("| Model | Pieces | Load | Analysis | Target |\n|---|---|---|---|---|");
    MODELS.into_iter().try_for_each(|(name, target)| model(name, target))?;
    println!(
        "\n| Shape | Parts | Pieces | Mended | Load | Time | With forces |\n|---|---|---|---|---|---|---|"
    );
    for path in std::env::args().skip(1).filter(|it| !it.starts_with("--")) {
        [PartSet::Classic, PartSet::Common]
            .into_iter()
            .try_for_each(|parts| shape(&path, parts))?;
    }
    Ok(())
}
