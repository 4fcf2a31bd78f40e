//! Times whole runs of the command against their targets: `cargo bench --bench models`.

#[path = "support/process.rs"]
mod process;

use solus_export::{Geometry, Picture, Shot};
use solus_realizer::{Blueprint, Options, realize};
use solus_sketcher::{Bundled, Request, Space};
use std::error::Error;
use std::process::Command;
use std::time::Instant;

const RUNS: u64 = 9;

/// Models of 200 groups, each hard in its own way.
const LARGE: [(&str, &str); 3] = [
    (
        "200 volumes, loosely stacked",
        "anchor(b(1)). legoGroup(b(1..200), volume(solid), root).
         size(b(1..200), (x;z), 3..4). size(b(1..200), y, 3).
         constraint(onTopOf, b(N+1), b(N)) :- N = 1..199.",
    ),
    (
        "200 pieces, loosely stacked",
        "anchor(b(1)). legoGroup(b(1..200), piece(mast), root).
         constraint(onTopOf, b(N+1), b(N)) :- N = 1..199.",
    ),
    (
        "199 pieces anywhere on a plate",
        "anchor(plate). legoGroup(plate, volume(solid), root). size(plate, (x;z), 60). size(plate, y, 1).
         legoGroup(b(1..199), piece(barrel), root). constraint(onTopOf, b(1..199), plate).",
    ),
];

/// 10,000 towers of five boxes and a cone: just over a million triangles.
const MILLION_TRIANGLES: &str = "
    City = rect(0, 0, 1000, 1000);
    City -> lot_split(99, 99) center(6, 6) extrude(rand(5, 30)) comp(4) {Top | Wall};
    Top  -> fill() insert_cone(1, 4u, 24);
    Wall -> fill();";

/// For each bundled model, a fact that leaves it without a sketch.
const CONTRADICTIONS: [(&str, &str); 5] = [
    ("car", "constraint(below, windscreen, floor)."),
    ("house", "constraint(inside, chimney, footing(main))."),
    ("tower", "facing(entrance, left)."),
    ("ship", "constraint(distanceApart(1), helm, poop)."),
    ("castle", "constraint(below, door, keep)."),
];

/// The seconds and the peak megabytes of one run, which must end with the `expected` status.
fn measure(arguments: &[&str], seed: u64, expected: i32) -> Result<(f64, i64), Box<dyn Error>> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_solus"));
    let cost =
        process::measure(command.args(arguments).args(["--seed", &seed.to_string()]), expected)?;
    Ok((cost.seconds, cost.megabytes))
}

fn row(name: &str, arguments: &[&str], status: i32, target: f64) -> Result<(), Box<dyn Error>> {
    let mut runs =
        (1..=RUNS).map(|seed| measure(arguments, seed, status)).collect::<Result<Vec<_>, _>>()?;
    runs.sort_by(|a, b| a.0.total_cmp(&b.0));
    let median = runs[runs.len() / 2].0;
    let slowest = runs[runs.len() - 1].0;
    let memory = runs.iter().map(|run| run.1).max().unwrap_or(0);
    let verdict = if median < target && memory < 1024 { "" } else { " (missed)" };
    println!("| {name} | {median:.2} s | {slowest:.2} s | {memory} MB | {target} s{verdict} |");
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("| Run | Median | Slowest | Peak memory | Target |\n|---|---|---|---|---|");
    for (model, target) in [("car", 0.3), ("house", 0.3), ("castle", 5.0)] {
        for style in ["none", "pirate", "futuristic", "fortress"] {
            row(
                &format!("`build {model} --style {style}`"),
                &["build", model, "--style", style],
                0,
                target,
            )?;
        }
    }
    let folder = tempfile::tempdir()?;
    for style in ["none", "pirate"] {
        row(
            &format!("`build chateau --style {style}`"),
            &["build", "chateau", "--style", style],
            0,
            10.0,
        )?;
    }
    for plan in ["classic", "paris"] {
        let setting = format!("plan={plan}");
        row(
            &format!("`build cathedral -c {setting}`"),
            &["build", "cathedral", "-c", &setting],
            0,
            30.0,
        )?;
    }
    let [rules, glb, obj] = ["cones.rule", "cones.glb", "cones.obj"]
        .map(|name| folder.path().join(name).display().to_string());
    std::fs::write(&rules, MILLION_TRIANGLES)?;
    for (format, output) in [("glTF", glb), ("OBJ", obj)] {
        row(
            &format!("A million triangles from rules, as {format}"),
            &["build", &rules, "--mesh", "-o", &output],
            0,
            1.0,
        )?;
    }
    for (name, text) in LARGE {
        let path = folder.path().join("large.lp");
        std::fs::write(&path, text)?;
        row(&format!("`sketch`: {name}"), &["sketch", &path.to_string_lossy()], 0, 5.0)?;
    }
    for (model, fact) in CONTRADICTIONS {
        let text = Bundled::Model.find(model)?.text().to_owned() + fact;
        let path = folder.path().join("impossible.lp");
        std::fs::write(&path, text)?;
        row(
            &format!("Explaining a clash in `{model}`"),
            &["sketch", &path.to_string_lossy()],
            1,
            2.0,
        )?;
    }
    drawing()
}

/// Times the picture of a finished castle, with the real parts too if `LDRAWDIR` names a library.
fn drawing() -> Result<(), Box<dyn Error>> {
    let sketch = Space::new(&Request::new(Bundled::Model.find("castle")?))?.sketch(1)?;
    let build = realize(&Blueprint::from_sketch(&sketch)?, &Options::default())?.build;
    for library in [None].into_iter().chain(std::env::var_os("LDRAWDIR").map(Some)) {
        let time = |_| -> Result<f64, Box<dyn Error>> {
            let started = Instant::now();
            let geometry = library.as_ref().map_or(Ok(Geometry::simple()), Geometry::ldraw)?;
            std::hint::black_box(Picture::of_build(&build, &geometry, &Shot::default()).to_png());
            Ok(started.elapsed().as_secs_f64())
        };
        let mut times = (0..RUNS).map(time).collect::<Result<Vec<_>, _>>()?;
        times.sort_by(f64::total_cmp);
        let pieces = build.pieces.len();
        let parts = if library.is_some() { "real parts" } else { "simple shapes" };
        let median = times[times.len() / 2];
        let slowest = times[times.len() - 1];
        println!("| A PNG of {pieces} pieces, {parts} | {median:.2} s | {slowest:.2} s | | 1 s |");
    }
    Ok(())
}
