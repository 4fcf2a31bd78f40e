//! Prints the tables of timings and counts in docs/realizer.md, under the same headings:
//!
//! ```text
//! cargo bench --bench shapes -- FOLDER [--peer PROGRAM] [--patience SECONDS] [--only TABLE]
//! ```

mod generated;
mod peer;
mod shape;

use anyhow::Result;
use clap::{Parser, ValueEnum};
use peer::Peer;
use serde_json::Value;
use shape::{Shape, seconds};
use std::path::PathBuf;
use std::time::Duration;

/// Shapes of more voxels are large: too slow without the propagator, and worth more effort.
const LARGE: usize = 10_000;

const FULL_FIELDS: [&str; 5] = ["lower_bound", "pieces", "components", "seconds", "peak_bytes"];
const FULL_COLUMNS: [&str; 5] = ["Bound", "Pieces", "Components", "Time", "Memory"];

#[derive(Parser)]
struct Arguments {
    /// Holds `.vox` and `.lp` shapes
    folder: Option<PathBuf>,
    /// Is run as `PROGRAM SHAPE.vox OUT.ldr`, and prints the seconds that it spent tiling
    #[arg(long, value_name = "PROGRAM")]
    peer: Option<PathBuf>,
    /// Stops the peer after this long on a shape
    #[arg(long, value_name = "SECONDS", default_value_t = 120)]
    patience: u64,
    /// Prints this table alone
    #[arg(long, value_name = "TABLE")]
    only: Option<Table>,
    /// Cargo passes this.
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Table {
    Shapes,
    Colours,
    Propagator,
    Effort,
    Growth,
}

fn head(title: &str, columns: &[&str]) {
    let rule = "|---".repeat(columns.len());
    println!("\n### {title}\n\n| Shape | Voxels | {} |\n|---|---{rule}|", columns.join(" | "));
}

/// A cell for each of the fields of each report.
fn cells(reports: &[Value], fields: &[&str]) -> Vec<String> {
    let cell = |report: &Value, field: &str| match field {
        "seconds" => format!("{:.2} s", seconds(report)),
        "peak_bytes" => format!("{} MB", report[field].as_u64().unwrap_or(0) >> 20),
        _ => report[field].to_string(),
    };
    reports.iter().flat_map(|report| fields.iter().map(|field| cell(report, field))).collect()
}

fn row(shape: &Shape, cells: &[String]) {
    println!("| {} | {} | {} |", shape.name, shape.voxels, cells.join(" | "));
}

fn against_a_peer(shapes: &[Shape], peer: Option<&Peer>) -> Result<()> {
    let peer_columns = if peer.is_some() { &Peer::COLUMNS[..] } else { &[] };
    head("Against a peer", &[&FULL_COLUMNS, peer_columns].concat());
    for shape in shapes {
        let report = shape.timed(&[])?;
        let own_seconds = seconds(&report);
        let mut cells = cells(&[report], &FULL_FIELDS);
        if let Some(peer) = peer.filter(|_| shape.is_vox()) {
            cells.extend(peer.cells(&shape.path, own_seconds)?);
        }
        cells.resize(FULL_COLUMNS.len() + peer_columns.len(), String::new());
        row(shape, &cells);
    }
    Ok(())
}

fn colours(shapes: &[Shape]) -> Result<()> {
    head(
        "In their own colours",
        &["Classic: pieces", "Components", "Common: pieces", "Components"],
    );
    for shape in shapes.iter().filter(|shape| shape.colours > 1) {
        let reports = [shape.run(&["--parts", "classic"])?, shape.run(&[])?];
        row(shape, &cells(&reports, &["pieces", "components"]));
    }
    Ok(())
}

fn propagator(shapes: &[Shape]) -> Result<()> {
    let columns = ["With: pieces", "Components", "Time", "Without: pieces", "Components", "Time"];
    head("What the propagator saves", &columns);
    for shape in shapes.iter().filter(|shape| shape.voxels <= LARGE) {
        let reports = [shape.timed(&[])?, shape.timed(&["--no-propagator"])?];
        row(shape, &cells(&reports, &["pieces", "components", "seconds"]));
    }
    Ok(())
}

/// High effort is slow, so only the middle one of the large shapes is run.
fn effort(shapes: &[Shape]) -> Result<()> {
    head("Effort", &["1: pieces", "Time", "3: pieces", "Time", "5: pieces", "Time"]);
    let large: Vec<&Shape> = shapes.iter().filter(|shape| shape.voxels > LARGE).collect();
    if let Some(shape) = large.get(large.len() / 2) {
        let reports = ["1", "3", "5"].into_iter().map(|effort| shape.timed(&["--effort", effort]));
        row(shape, &cells(&reports.collect::<Result<Vec<_>>>()?, &["pieces", "seconds"]));
    }
    Ok(())
}

fn growth() -> Result<()> {
    head("Growth", &FULL_COLUMNS);
    let folder = tempfile::tempdir()?;
    for path in generated::write(folder.path())? {
        let shape = Shape::read(path)?;
        row(&shape, &cells(&[shape.timed(&[])?], &FULL_FIELDS));
    }
    Ok(())
}

fn main() -> Result<()> {
    let Arguments { folder, peer, patience, only, .. } = Arguments::parse();
    // Cargo runs a benchmark in its package's folder, and the user means the shell's.
    let here = PathBuf::from(std::env::var_os("PWD").unwrap_or_default());
    let peer = peer.map(|program| Peer {
        program: if here.join(&program).is_file() { here.join(program) } else { program },
        patience: Duration::from_secs(patience),
    });
    let shapes = folder.map_or(Ok(Vec::new()), |folder| Shape::all_in(&here.join(folder)))?;
    for &table in Table::value_variants() {
        match table {
            _ if only.is_some_and(|only| only != table) => {}
            Table::Growth => growth()?,
            _ if shapes.is_empty() => {}
            Table::Shapes => against_a_peer(&shapes, peer.as_ref())?,
            Table::Colours => colours(&shapes)?,
            Table::Propagator => propagator(&shapes)?,
            Table::Effort => effort(&shapes)?,
        }
    }
    Ok(())
}
