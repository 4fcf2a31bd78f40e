//! The realizer's report, for people and for scripts.

use crate::excerpt::printable;
use crate::messages::say;
use crate::{forces, sculpting};
use serde_json::{Value, json};
use solus::stages::bricks::words::counted;
use solus::stages::realizer::Loose;
use solus::{Built, Limits, PartSet, Report};

/// The most loose components and weak points that are listed for people.
const MOST_LOOSE: usize = 20;
const MOST_WEAK: usize = 3;

pub fn print(report: &Report, seconds: f64) {
    let pieces = counted(report.pieces, "piece");
    let components = counted(report.components, "component");
    say(format_args!("{pieces}, {components}, {seconds:.2} s"));
    say(format_args!(
        "lower bound {} (gap {:.1}%), {}, about {:.0} g, {}",
        report.lower_bound,
        100.0 * report.gap(),
        counted(report.weak_points.len(), "weak point"),
        report.grams.ceil(),
        match &report.forces {
            Some(forces) => forces::verdict(forces),
            None if report.tips_over => "tips over".to_owned(),
            None => "forces not checked".to_owned(),
        },
    ));
    report.forces.iter().for_each(|forces| forces::print(forces, report.support));
    if !report.weak_points.is_empty() {
        let places: Vec<String> =
            report.weak_points.iter().take(MOST_WEAK).map(|at| at.to_string()).collect();
        let more = if report.weak_points.len() > MOST_WEAK { ", ..." } else { "" };
        say(format_args!("weak: one stud holds at {}{more}", places.join(", ")));
    }
    for Loose { pieces, at, groups, .. } in report.loose.iter().take(MOST_LOOSE) {
        let groups = printable(&groups.join(", "));
        say(format_args!("loose: {} of {groups} at {at}", counted(*pieces, "piece")));
    }
    if let Some(more @ 1..) = report.loose.len().checked_sub(MOST_LOOSE) {
        say(format_args!("loose: {more} more, which --json lists"));
    }
    sculpting::print(report);
    // Those of slopes and library parts have notes of their own.
    let is_plain = |&&(asked, built): &&_| PartSet::Common.buildable(asked) == built;
    for (asked, built) in report.substitutes.iter().filter(is_plain) {
        say(format_args!(
            "note: the 1 x 1 plate is not made in {asked}, so {built} stands in for it"
        ));
    }
}

pub fn to_json(Built { build, report, .. }: &Built, seconds: f64) -> Value {
    let loose =
        |loose: &Loose| json!({ "pieces": loose.pieces, "at": loose.at, "groups": loose.groups });
    let substitutes =
        report.substitutes.iter().map(|(asked, built)| json!({ "asked": asked, "built": built }));
    let rounded = |value: f64, scale: f64| (value * scale).round() / scale;
    let figures = json!({
        "pieces": report.pieces,
        "lower_bound": report.lower_bound,
        "gap": rounded(report.gap(), 1e4),
        "components": report.components,
        "loose": report.loose.iter().map(loose).collect::<Vec<_>>(),
        "twins": report.twins,
        "weak_points": report.weak_points,
        "grams": rounded(report.grams, 10.0),
        "tips_over": report.tips_over,
        "substitutes": substitutes.collect::<Vec<_>>(),
        "cut_short": report.cut_short,
        "seconds": seconds,
        "peak_bytes": Limits::peak_memory(),
    });
    let parts = Vec::from_iter(build.pieces.iter().map(|piece| piece.part.as_str()));
    forces::with_forces(
        sculpting::with_sculpting(figures, report),
        &parts,
        report.forces.as_ref(),
        report.support,
    )
}
