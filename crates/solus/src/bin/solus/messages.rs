//! Messages on standard error, and the exit status.

use crate::excerpt::{located, printable};
use clap::builder::styling::AnsiColor;
use serde_json::{Value, json};
use solus::{Error, ErrorKind, Place, Problem, Severity};
use std::fmt::Display;
use std::io::{self, Write};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// The most errors shown; one slip in a rule can cause thousands.
const MOST_SHOWN: usize = 30;

pub fn status(kind: ErrorKind) -> u8 {
    match kind {
        ErrorKind::NoSolution => 1,
        ErrorKind::Limit => 3,
        _ => 2,
    }
}

/// Writes a line to standard error, in colour only on a terminal and without `NO_COLOR`. A closed
/// one is no reason to stop.
pub fn say(line: impl Display) {
    _ = writeln!(anstream::stderr(), "{line}");
}

pub fn show(problem: &Problem) {
    show_as(problem.severity.name(), problem);
}

fn show_as(label: &str, problem: &Problem) {
    let colour = if label == Severity::Error.name() { AnsiColor::Red } else { AnsiColor::Yellow };
    let style = colour.on_default().bold();
    let mut text = format!("{style}{label}{style:#}: {}", printable(&problem.message));
    text.extend(problem.place.as_deref().map(located));
    for related in &problem.related {
        text += &format!("\n  see also: {}", printable(&related.message));
        text += &located(&related.place);
    }
    text.extend(problem.hint.iter().map(|hint| format!("\n  hint: {}", printable(hint))));
    say(text);
}

/// The notes of this run so far.
static NOTES: Mutex<Vec<Problem>> = Mutex::new(Vec::new());

fn notes() -> MutexGuard<'static, Vec<Problem>> {
    NOTES.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Shows each note the first time that it comes, and keeps it for the report to scripts.
pub fn show_notes<'a>(new: impl IntoIterator<Item = &'a Problem>) {
    for note in new {
        let mut known = notes();
        if !known.contains(note) {
            show(note);
            known.push(note.clone());
        }
    }
}

pub fn notes_to_json() -> Value {
    notes().iter().map(to_json).collect()
}

/// A report with one more field, if there are notes.
pub fn with_notes(mut report: Value) -> Value {
    if !notes().is_empty() {
        report["notes"] = notes_to_json();
    }
    report
}

/// Tells why the command stops, and gives its exit status.
pub fn report(error: &Error, as_json: bool) -> u8 {
    // Whoever reads our output, such as `head`, has all that it wants.
    if error.io_error().is_some_and(|cause| cause.kind() == io::ErrorKind::BrokenPipe) {
        return 0;
    }
    show_notes(error.notes());
    if let Some(style) = error.style() {
        say(format_args!("under the style {style:?}:"));
    }
    let problems = error.problems();
    let clashing = error.clash().map_or(&[][..], |clash| &clash.facts);
    problems.iter().take(MOST_SHOWN).for_each(show);
    clashing.iter().for_each(|fact| show_as("clash", fact));
    if problems.len() > MOST_SHOWN {
        say(format_args!("and {} more errors", problems.len() - MOST_SHOWN));
    }
    let status = status(error.kind());
    if as_json && !problems.is_empty() {
        let [errors, clash] =
            [problems, clashing].map(|all| Value::from_iter(all.iter().map(to_json)));
        let report = with_notes(json!({ "status": status, "errors": errors, "clash": clash }));
        _ = writeln!(io::stdout(), "{report}");
    }
    status
}

/// An error whose cause has been shown already. It adds nothing to a report that scripts read.
pub fn already_shown(kind: ErrorKind) -> Error {
    Error::new(kind, [])
}

fn to_json(problem: &Problem) -> Value {
    let mut value = placed(&problem.message, problem.place.as_deref());
    let related = problem.related.iter().map(|other| placed(&other.message, Some(&other.place)));
    value["severity"] = problem.severity.name().into();
    value["hint"] = problem.hint.clone().into();
    value["related"] = related.collect();
    value
}

fn placed(message: &str, place: Option<&Place>) -> Value {
    let known = |number: fn(&Place) -> usize| place.map(number).filter(|&number| number > 0);
    json!({
        "message": message,
        "file": place.map(|place| &place.file),
        "line": known(|place| place.line),
        "column": known(|place| place.column),
        "end_line": known(|place| place.end_line),
        "end_column": known(|place| place.end_column),
    })
}
