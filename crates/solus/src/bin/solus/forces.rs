//! The options of the force analysis, and its result for people and for scripts.

use crate::messages::{self, say, show};
use serde_json::{Value, json};
use solus::stages::bricks::Point;
use solus::stages::bricks::words::counted;
use solus::stages::forces::Strain;
use solus::{Base, Error, ErrorKind, Forces, Problem};

/// Joints with less load than this are not worth a line.
const NOTABLE_LOAD: f64 = 0.5;
const MOST_JOINTS: usize = 3;

#[derive(Clone, Copy, clap::Args)]
#[group(id = "forces")]
pub struct Settings {
    /// What the model stands on
    #[arg(long, value_name = "BASE", default_value = "table")]
    base: BaseName,
    /// Exit with status 1 unless the model is shown to stand
    #[arg(long, conflicts_with = "no_forces")]
    pub must_stand: bool,
    /// Do not work out the forces, nor mend what would fall
    #[arg(long)]
    pub no_forces: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum BaseName {
    /// A table, which only pushes
    Table,
    /// A baseplate, which holds the lowest pieces by their studs
    Plate,
}

impl Settings {
    pub fn base(&self) -> Base {
        match self.base {
            BaseName::Table => Base::Table,
            BaseName::Plate => Base::Plate,
        }
    }

    /// Fails if the model must stand, and is not known to.
    pub fn conclude(&self, forces: Option<&Forces>) -> Result<(), Error> {
        let message = match forces.and_then(Forces::stands) {
            _ if !self.must_stand => return Ok(()),
            Some(true) => return Ok(()),
            Some(false) => "the model does not stand",
            None => "the model is not known to stand",
        };
        show(&Problem::new(message));
        Err(messages::already_shown(ErrorKind::NoSolution))
    }
}

/// Such as `stands, load 0.12`.
pub fn verdict(forces: &Forces) -> String {
    let [least, most] = [forces.at_least, forces.at_most].map(figure);
    let on = if forces.base == Base::Plate { " on a baseplate" } else { "" };
    match forces.stands() {
        _ if forces.tips_over() => format!("tips over{on}"),
        Some(true) if forces.is_exact() => format!("load {most}, stands{on}"),
        Some(true) => format!("load at most {most}, stands{on}"),
        Some(false) if forces.is_exact() => format!("load {least}, falls{on}"),
        Some(false) => format!("load at least {least}, falls{on}"),
        None if forces.at_most.is_finite() => {
            format!("load from {least} to {most}{on}, not settled")
        }
        None => format!("load from {least} upward{on}, not settled"),
    }
}

fn figure(load: f64) -> String {
    format!("{load:.*}", if load < 0.1 { 3 } else { 2 })
}

/// The worst joints, if they matter, and where a support would help.
pub fn print(forces: &Forces, support: Option<Point>) {
    print_naming(forces, support, |_| None);
}

/// The same, with a name for the piece that takes each joint's studs.
pub fn print_naming(
    forces: &Forces,
    support: Option<Point>,
    name: impl Fn(usize) -> Option<String>,
) {
    let notable = forces.worst_joints.iter().filter(|joint| joint.load >= NOTABLE_LOAD);
    for &Strain { studs, at, load, upper, .. } in notable.take(MOST_JOINTS) {
        let under = name(upper).map_or(String::new(), |name| format!(", under {name}"));
        say(format_args!(
            "strained: {} at {at}, load {}{under}",
            counted(studs, "stud"),
            figure(load)
        ));
    }
    if let Some(at) = support {
        let or =
            if forces.tips_over() && forces.base == Base::Table { ", or --base plate" } else { "" };
        say(format_args!("support: it needs one under {at}{or}"));
    }
}

/// The report with the fields of the analysis, which are null if there was none. `parts` has
/// the part of each piece.
pub fn with_forces(
    mut report: Value,
    parts: &[&str],
    forces: Option<&Forces>,
    support: Option<Point>,
) -> Value {
    let rounded = |load: f64| (load * 1e4).round() / 1e4;
    let part = |piece: usize| parts.get(piece);
    let joint = |joint: &Strain| {
        json!({
            "at": joint.at,
            "studs": joint.studs,
            "load": rounded(joint.load),
            "below": joint.lower.and_then(part),
            "above": part(joint.upper),
        })
    };
    report["base"] = json!(forces.map(|it| if it.base == Base::Plate { "plate" } else { "table" }));
    report["stands"] = json!(forces.and_then(Forces::stands));
    report["load"] = json!(forces.and_then(Forces::load).map(rounded));
    report["load_bounds"] = json!(forces.map(|it| [it.at_least, it.at_most].map(rounded)));
    report["worst_joints"] = forces.iter().flat_map(|it| &it.worst_joints).map(joint).collect();
    report["support"] = json!(support);
    report
}
