//! Times `solus range` on large spaces against its targets: `cargo bench --bench range`.

#[path = "support/process.rs"]
mod process;

use process::{Cost, measure};
use std::error::Error;
use std::process::Command;

const SKETCHES_PER_SECOND: f64 = 200_000.0;
const MEGABYTES: i64 = 200;
const LEAST_SKETCHES: u64 = 1_000_000;

/// Each answer costs clingo a pass over all its variables, so the rate falls as models grow. Only
/// the first space has the million sketches that the target is for.
const STUDIES: [&str; 3] =
    ["cart.lp --style add_chest+add_flag", "car --style add_chest+add_flag", "house"];

fn row(study: &str) -> Result<(), Box<dyn Error>> {
    let folder = tempfile::tempdir()?;
    std::fs::write(folder.path().join("cart.lp"), include_str!("cart.lp"))?;
    let mut command = Command::new(env!("CARGO_BIN_EXE_solus"));
    command
        .arg("range")
        .args(study.split(' '))
        .args(["--no-csv", "-o", "."])
        .current_dir(folder.path());
    let Cost { seconds, processor_seconds: busy, megabytes } = measure(&mut command, 0)?;
    let text = std::fs::read_to_string(folder.path().join("summary.json"))?;
    let sketches = solus_range::Summary::from_json("summary.json", &text)?.sketches();
    let rate = sketches as f64 / seconds;
    let verdict = match rate >= SKETCHES_PER_SECOND && megabytes < MEGABYTES {
        true if sketches < LEAST_SKETCHES => "too few sketches",
        true => "met",
        false => "missed",
    };
    println!(
        "| `{study}` | {sketches} | {seconds:.1} s | {busy:.1} s | {rate:.0} | {megabytes} MB | {verdict} |"
    );
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    println!(
        "| Study | Sketches | Time | Processor time | Sketches a second | Peak memory | Target |"
    );
    println!("|---|---|---|---|---|---|---|");
    STUDIES.into_iter().try_for_each(row)
}
