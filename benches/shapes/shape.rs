//! A shape to measure on, and runs of the command on it.

use anyhow::{Context, Result, ensure};
use serde_json::Value;
use solus_bricks::{PLATES_PER_BRICK, read_file};
use solus_realizer::{Blueprint, Voxels};
use solus_solver::Source;
use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

/// A run of less than this many seconds is repeated, since noise is much of its time.
const SHORT_RUN: f64 = 2.0;
const RUNS: usize = 3;

pub struct Shape {
    pub path: PathBuf,
    pub name: String,
    pub voxels: usize,
    pub colours: usize,
    /// By options. Tables that share a measurement show the same one.
    timed: RefCell<HashMap<String, Value>>,
}

impl Shape {
    /// The `.vox` and `.lp` shapes in a folder, the smallest first.
    pub fn all_in(folder: &Path) -> Result<Vec<Shape>> {
        let entries =
            folder.read_dir().with_context(|| format!("cannot list {}", folder.display()))?;
        let mut shapes = Vec::new();
        for entry in entries {
            let path = entry?.path();
            if has_extension(&path, "vox") || has_extension(&path, "lp") {
                shapes.push(Shape::read(path)?);
            }
        }
        shapes.sort_by_key(|shape| (shape.voxels, shape.name.clone()));
        Ok(shapes)
    }

    pub fn read(path: PathBuf) -> Result<Shape> {
        let blueprint = if has_extension(&path, "vox") {
            Blueprint::from_voxels(&Voxels::parse(&path.to_string_lossy(), &read_file(&path)?)?)?
        } else {
            Blueprint::from_facts(&Source::read(&path)?).map_err(|mut all| all.remove(0))?
        };
        let colours: BTreeSet<_> = blueprint.cells().map(|(_, colour)| colour).collect();
        Ok(Shape {
            name: path.file_stem().unwrap_or_default().to_string_lossy().into_owned(),
            voxels: blueprint.cells().count() / PLATES_PER_BRICK as usize,
            colours: colours.len(),
            timed: RefCell::default(),
            path,
        })
    }

    pub fn is_vox(&self) -> bool {
        has_extension(&self.path, "vox")
    }

    /// The report of one run, with the time of the whole process as `seconds`.
    pub fn run(&self, options: &[&str]) -> Result<Value> {
        let folder = tempfile::tempdir()?;
        let mut command = Command::new(env!("CARGO_BIN_EXE_solus"));
        command.arg("realize").arg(&self.path).args(options);
        command.args(["--no-forces", "--json", "-o"]).arg(folder.path().join("out.ldr"));
        let started = Instant::now();
        let output = command.output()?;
        let seconds = started.elapsed().as_secs_f64();
        ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        let mut report: Value = serde_json::from_slice(&output.stdout)?;
        report["seconds"] = seconds.into();
        Ok(report)
    }

    /// The report of the median run, in one colour and from the classic parts.
    pub fn timed(&self, options: &[&str]) -> Result<Value> {
        let key = options.join(" ");
        if let Some(report) = self.timed.borrow().get(&key) {
            return Ok(report.clone());
        }
        let options = [&["--parts", "classic", "--color", "red"], options].concat();
        let mut reports = vec![self.run(&options)?];
        while reports.len() < RUNS && seconds(&reports[0]) < SHORT_RUN {
            reports.push(self.run(&options)?);
        }
        reports.sort_by(|a, b| seconds(a).total_cmp(&seconds(b)));
        let median = reports.swap_remove(reports.len() / 2);
        self.timed.borrow_mut().insert(key, median.clone());
        Ok(median)
    }
}

pub fn seconds(report: &Value) -> f64 {
    report["seconds"].as_f64().unwrap_or(0.0)
}

fn has_extension(path: &Path, wanted: &str) -> bool {
    path.extension().is_some_and(|extension| extension == wanted)
}
