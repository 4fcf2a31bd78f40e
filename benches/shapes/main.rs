//! Remakes the realizer's tables:
//!
//! ```text
//! cargo bench --bench shapes -- FOLDER [--peer PROGRAM] [--only TABLE]
//! ```
//!
//! `FOLDER` holds `.vox` and `.lp` shapes. A peer is run as `PROGRAM SHAPE.vox OUT.ldr`, and prints
//! the seconds that it spent tiling.

mod generated;
mod peer;

use anyhow::{Context, Result, ensure};
use clap::{Parser, ValueEnum};
use serde_json::Value;
use solus_bricks::read_file;
use solus_realizer::{Blueprint, Voxels};
use solus_solver::Source;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

const ONE_COLOUR: [&str; 4] = ["--parts", "classic", "--color", "red"];
/// A time is the median of this many runs.
const RUNS: usize = 3;
/// Shapes of more voxels are large: too slow without the propagator, and worth more effort.
const LARGE: usize = 10_000;

#[derive(Parser)]
struct Arguments {
    folder: Option<PathBuf>,
    #[arg(long)]
    peer: Option<PathBuf>,
    #[arg(long)]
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

struct Shape {
    path: PathBuf,
    name: String,
    voxels: usize,
    colours: usize,
}

impl Shape {
    fn read(path: PathBuf) -> Result<Shape> {
        let blueprint = match is_vox(&path) {
            true => Blueprint::from_voxels(&Voxels::parse(
                &path.to_string_lossy(),
                &read_file(&path)?,
            )?)?,
            false => {
                Blueprint::from_facts(&Source::read(&path)?).map_err(|mut all| all.remove(0))?
            }
        };
        let colours: std::collections::BTreeSet<_> =
            blueprint.cells().map(|(_, colour)| colour).collect();
        let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        Ok(Shape { voxels: blueprint.cells().count() / 3, colours: colours.len(), name, path })
    }

    /// The report of the median run, with the time of the whole process as `seconds`.
    fn realize(&self, options: &[&str], runs: usize) -> Result<Value> {
        let folder = tempfile::tempdir()?;
        let run = |_| -> Result<(f64, Value)> {
            let mut command = Command::new(env!("CARGO_BIN_EXE_solus"));
            command.arg("realize").arg(&self.path).args(options).args(["--json", "-o"]);
            let started = Instant::now();
            let output = command.arg(folder.path().join("out.ldr")).output()?;
            ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
            Ok((started.elapsed().as_secs_f64(), serde_json::from_slice(&output.stdout)?))
        };
        let mut results = (0..runs).map(run).collect::<Result<Vec<_>>>()?;
        results.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (seconds, mut report) = results.swap_remove(runs / 2);
        report["seconds"] = seconds.into();
        Ok(report)
    }

    fn in_one_colour(&self, options: &[&str], runs: usize) -> Result<Value> {
        self.realize(&[&ONE_COLOUR, options].concat(), runs)
    }
}

fn is_vox(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "vox")
}

fn head(title: &str, columns: &[&str]) {
    println!("\n{title}\n\n| {} |\n{}|", columns.join(" | "), "|---".repeat(columns.len()));
}

/// Prints a shape's row, with a cell for each of the fields of each report.
fn row(shape: &Shape, reports: &[&Value], fields: &[&str], more: &[String]) {
    let cell = |report: &Value, field: &str| match field {
        "seconds" => format!("{:.2} s", report[field].as_f64().unwrap_or(0.0)),
        "peak_bytes" => format!("{} MB", report[field].as_u64().unwrap_or(0) >> 20),
        _ => report[field].to_string(),
    };
    let cells = reports.iter().flat_map(|report| fields.iter().map(|field| cell(report, field)));
    let cells: Vec<String> = cells.chain(more.iter().cloned()).collect();
    println!("| {} | {} | {} |", shape.name, shape.voxels, cells.join(" | "));
}

fn shapes_table(shapes: &[Shape], peer: Option<&Path>) -> Result<()> {
    let own = ["Shape", "Voxels", "Bound", "Pieces", "Components", "Time", "Memory"];
    let other = ["Peer's pieces", "Components", "Time", "Speed-up"];
    head("In one colour", &[&own[..], if peer.is_some() { &other } else { &[] }].concat());
    for shape in shapes {
        let report = shape.in_one_colour(&[], RUNS)?;
        let more = match peer {
            Some(peer) if is_vox(&shape.path) => {
                peer::cells(peer, &shape.path, report["seconds"].as_f64().unwrap_or(0.0))?
            }
            _ => vec![String::new(); if peer.is_some() { other.len() } else { 0 }],
        };
        row(
            shape,
            &[&report],
            &["lower_bound", "pieces", "components", "seconds", "peak_bytes"],
            &more,
        );
    }
    Ok(())
}

fn print(table: Table, shapes: &[Shape], peer: Option<&Path>) -> Result<()> {
    match table {
        Table::Shapes => shapes_table(shapes, peer)?,
        Table::Colours => {
            let columns = [
                "Shape",
                "Voxels",
                "Classic: pieces",
                "Components",
                "Common: pieces",
                "Components",
            ];
            head("In their own colours", &columns);
            for shape in shapes.iter().filter(|shape| shape.colours > 1) {
                let classic = shape.realize(&ONE_COLOUR[..2], 1)?;
                let common = shape.realize(&[], 1)?;
                row(shape, &[&classic, &common], &["pieces", "components"], &[]);
            }
        }
        Table::Propagator => {
            let columns =
                ["With: pieces", "Components", "Time", "Without: pieces", "Components", "Time"];
            head("With and without the propagator", &[&["Shape", "Voxels"], &columns[..]].concat());
            for shape in shapes.iter().filter(|shape| shape.voxels <= LARGE) {
                let with = shape.in_one_colour(&[], RUNS)?;
                let without = shape.in_one_colour(&["--no-propagator"], 1)?;
                row(shape, &[&with, &without], &["pieces", "components", "seconds"], &[]);
            }
        }
        Table::Effort => {
            head(
                "By effort",
                &["Shape", "Voxels", "1: pieces", "Time", "3: pieces", "Time", "5: pieces", "Time"],
            );
            for shape in shapes.iter().filter(|shape| shape.voxels > LARGE) {
                let [low, middle, high] =
                    ["1", "3", "5"].map(|n| shape.in_one_colour(&["--effort", n], 1));
                row(shape, &[&low?, &middle?, &high?], &["pieces", "seconds"], &[]);
            }
        }
        Table::Growth => {
            head(
                "Ten times the size",
                &["Shape", "Voxels", "Bound", "Pieces", "Components", "Time", "Memory"],
            );
            let folder = tempfile::tempdir()?;
            for path in generated::write(folder.path())? {
                let shape = Shape::read(path)?;
                let fields = ["lower_bound", "pieces", "components", "seconds", "peak_bytes"];
                row(&shape, &[&shape.in_one_colour(&[], 1)?], &fields, &[]);
            }
        }
    }
    Ok(())
}

fn main() -> Result<()> {
    let Arguments { folder, peer, only, .. } = Arguments::parse();
    // Cargo runs a benchmark in its package's folder, and the user means the shell's.
    let here = PathBuf::from(std::env::var_os("PWD").unwrap_or_default());
    let peer = peer.map(|peer| if here.join(&peer).is_file() { here.join(peer) } else { peer });
    let mut shapes = Vec::new();
    if let Some(folder) = folder.map(|folder| here.join(folder)) {
        for entry in
            folder.read_dir().with_context(|| format!("cannot list {}", folder.display()))?
        {
            let path = entry?.path();
            if is_vox(&path) || path.extension().is_some_and(|extension| extension == "lp") {
                shapes.push(Shape::read(path)?);
            }
        }
    }
    shapes.sort_by_key(|shape| (shape.voxels, shape.name.clone()));
    for &table in Table::value_variants() {
        if only.is_none_or(|only| only == table) && (table == Table::Growth || !shapes.is_empty()) {
            print(table, &shapes, peer.as_deref())?;
        }
    }
    Ok(())
}
