//! Removes each tag, class, shape and group from each bundled model, and replaces each volume by
//! one of its own shape: `cargo bench --bench styles -- [--every-group] [MODEL...]`.
//!
//! Each must give one object, or nothing, in at most three times the plain model's time, from
//! the start of the command to its end. Without `--every-group`, one of each family such as
//! `window(...)` stands for the rest.

use serde_json::Value;
use solus::stages::bricks::{Group, Kind, Shape};
use solus::{Project, bundled};
use std::collections::{BTreeMap, BTreeSet};
use std::process::Command;
use std::time::Instant;

type Error = Box<dyn std::error::Error>;

const SEED: u64 = 1;
const MOST_TIMES_PLAIN: f64 = 3.0;
/// Sketches enough to meet the groups of every branch.
const DRAWS: u64 = 24;

struct Outcome {
    seconds: f64,
    /// Nothing if nothing is left.
    components: Option<u64>,
    /// Whether loose pieces were left out of the build.
    is_pruned: bool,
}

/// One run of the command.
fn build(model: &str, style: Option<&str>) -> Result<Outcome, Error> {
    let folder = tempfile::tempdir()?;
    std::fs::write(folder.path().join("style.lp"), style.unwrap_or_default())?;
    let mut command = Command::new(env!("CARGO_BIN_EXE_solus"));
    command.current_dir(&folder).args(["build", model, "--json", "-o", "out.ldr"]);
    command.args(["--seed", &SEED.to_string(), "--style", style.map_or("none", |_| "style.lp")]);
    let started = Instant::now();
    let output = command.output()?;
    let seconds = started.elapsed().as_secs_f64();
    let messages = String::from_utf8(output.stderr)?;
    let is_empty = messages.contains("note: nothing is left");
    if !is_empty && !output.status.success() {
        return Err(messages.into());
    }
    let report: Value = serde_json::from_slice(&output.stdout)?;
    let components = report["components"].as_u64().filter(|_| !is_empty);
    Ok(Outcome { seconds, components, is_pruned: messages.contains("note: left out") })
}

fn median_seconds(model: &str, style: Option<&str>) -> Result<f64, Error> {
    let runs = [build(model, style)?, build(model, style)?, build(model, style)?];
    let mut seconds = runs.map(|run| run.seconds);
    seconds.sort_by(f64::total_cmp);
    Ok(seconds[1])
}

/// The one-line styles to try on a model.
fn styles(model: &str, every_group: bool) -> Result<BTreeSet<String>, Error> {
    let mut groups: BTreeMap<String, Group> = BTreeMap::new();
    let mut designs = Project::new(model).open()?;
    let draws = if designs.is_countable() { DRAWS } else { 1 };
    designs.draw(draws, SEED, |design| {
        groups.extend(design.into_sketch().groups.into_iter().map(|it| (it.name.clone(), it)));
        Ok(())
    })?;
    let library = bundled::pieces()?;
    let family = |term: &str| term.split('(').next().unwrap_or(term).to_owned();
    let mut seen = BTreeSet::new();
    let mut is_wanted = |term: &str| every_group || seen.insert(family(term));
    let mut styles = BTreeSet::new();
    let mut removed = Vec::from(["volume", "piece", "any"].map(String::from));
    for group in groups.into_values() {
        removed
            .extend(group.tags.iter().filter(|tag| !tag.contains('(') || is_wanted(tag)).cloned());
        let names = Vec::from_iter(is_wanted(&group.name).then_some(group.name));
        match group.kind {
            Kind::Piece { entry, .. } => {
                let listings = library.iter().filter(|listing| listing.name == entry);
                removed.extend(listings.flat_map(|listing| listing.classes.clone()));
            }
            Kind::Volume(Shape::Figure) => {}
            Kind::Volume(shape) => {
                removed.push(family(&shape.to_string()));
                let kit = format!("legoGroup(twin, volume({shape}), kit). focusGroup(twin, twin).");
                let targets = names.iter().cloned().chain([shape.to_string()]);
                styles.extend(targets.map(|target| format!("{kit} styleReplace({target}, twin).")));
            }
        }
        removed.extend(names);
    }
    styles.extend(removed.iter().map(|target| format!("styleRemove({target}).")));
    Ok(styles)
}

fn row(model: &str, every_group: bool) -> Result<(), Error> {
    let plain = median_seconds(model, None)?;
    let mut ratios = Vec::new();
    let mut failures = 0;
    let mut pruned = 0;
    for style in styles(model, every_group)? {
        let outcome = build(model, Some(&style));
        let mut ratio = outcome.as_ref().map_or(0.0, |outcome| outcome.seconds / plain);
        // One run is too noisy to call a miss by.
        if ratio > MOST_TIMES_PLAIN {
            ratio = median_seconds(model, Some(&style))? / median_seconds(model, None)?;
        }
        let fault = match &outcome {
            Err(error) => Some(error.to_string()),
            Ok(Outcome { components: Some(count @ 2..), .. }) => {
                Some(format!("{count} components"))
            }
            Ok(_) => (ratio > MOST_TIMES_PLAIN).then(|| format!("{ratio:.1} times as long")),
        };
        fault.iter().for_each(|fault| eprintln!("{model} under `{style}`: {fault}"));
        failures += usize::from(fault.is_some());
        pruned += usize::from(outcome.is_ok_and(|outcome| outcome.is_pruned));
        ratios.push(ratio);
    }
    ratios.sort_by(f64::total_cmp);
    let count = ratios.len();
    let [median, worst] = [ratios[count / 2], ratios[count - 1]];
    println!("| `{model}` | {count} | {failures} | {pruned} | {median:.1} | {worst:.1} |");
    Ok(())
}

fn main() -> Result<(), Error> {
    let (flags, models): (Vec<String>, Vec<String>) =
        std::env::args().skip(1).partition(|argument| argument.starts_with("--"));
    let every_group = flags.iter().any(|flag| flag == "--every-group");
    println!("| Model | Styles | Missed | With pieces left out | Median time | Worst time |");
    println!("|---|---|---|---|---|---|");
    let all = bundled::models().map(|model| model.name());
    let mut wanted = all.filter(|name| models.is_empty() || models.iter().any(|it| it == name));
    wanted.try_for_each(|model| row(model, every_group))
}
