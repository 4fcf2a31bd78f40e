//! Messages on standard error, and the exit status.

use clap::builder::styling::AnsiColor;
use serde_json::json;
use solus_bricks::{Place, Problem};
use std::fmt;
use std::io::{self, Write};
use std::ops::Range;
use std::process::ExitCode;

/// The most problems shown; one slip in a rule can cause thousands.
const MOST_SHOWN: usize = 30;
/// The most characters shown of a source line.
const WIDEST_SOURCE: usize = 140;
const MOST_SOURCE_LINES: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    NoSolution = 1,
    BadInput = 2,
    Limit = 3,
}

/// Why the command stops. Any other error counts as bad input. Where there is no solution, the
/// problems after the first are the facts that clash.
#[derive(Clone, Debug)]
pub struct Failure {
    pub status: Status,
    pub problems: Vec<Problem>,
}

impl Failure {
    pub fn new(status: Status, problem: Problem) -> Failure {
        Failure { status, problems: vec![problem] }
    }

    pub fn of(error: &anyhow::Error) -> Failure {
        error.downcast_ref::<Failure>().cloned().unwrap_or_else(|| {
            let problem = error.downcast_ref::<Problem>().cloned();
            Failure::new(
                Status::BadInput,
                problem.unwrap_or_else(|| Problem::new(format!("{error:#}"))),
            )
        })
    }

    /// The graver of two failures, with the problems of both if both are bad input.
    pub fn and(mut self, other: Failure) -> Failure {
        if other.status > self.status {
            return other;
        }
        if (self.status, other.status) == (Status::BadInput, Status::BadInput) {
            let new: Vec<Problem> =
                other.problems.into_iter().filter(|each| !self.problems.contains(each)).collect();
            self.problems.extend(new);
        }
        self
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.problems.iter().try_for_each(|problem| writeln!(f, "{problem}"))
    }
}

impl std::error::Error for Failure {}

/// Writes a line to standard error, in colour only on a terminal and without `NO_COLOR`. A closed
/// one is no reason to stop.
pub fn say(line: impl fmt::Display) {
    _ = writeln!(anstream::stderr(), "{line}");
}

pub fn show(label: &str, problem: &Problem) {
    let style =
        if label == "error" { AnsiColor::Red } else { AnsiColor::Yellow }.on_default().bold();
    let mut text = format!("{style}{label}{style:#}: {}", printable(&problem.message));
    if let Some(place) = &problem.place {
        text += &located(place);
    }
    for related in &problem.related {
        text +=
            &format!("\n  see also: {}{}", printable(&related.message), located(&related.place));
    }
    text.extend(problem.hint.iter().map(|hint| format!("\n  hint: {}", printable(hint))));
    say(text);
}

pub fn report(error: &anyhow::Error, as_json: bool) -> ExitCode {
    // Whoever reads our output, such as `head`, has all that it wants.
    if error
        .downcast_ref::<io::Error>()
        .is_some_and(|cause| cause.kind() == io::ErrorKind::BrokenPipe)
    {
        return ExitCode::SUCCESS;
    }
    let Failure { status, problems } = Failure::of(error);
    let (errors, clashing) = problems.split_at(if status == Status::NoSolution {
        problems.len().min(1)
    } else {
        problems.len()
    });
    errors.iter().take(MOST_SHOWN).for_each(|problem| show("error", problem));
    clashing.iter().for_each(|fact| show("clash", fact));
    if errors.len() > MOST_SHOWN {
        say(format_args!("and {} more errors", errors.len() - MOST_SHOWN));
    }
    if as_json && !problems.is_empty() {
        let [errors, clash] =
            [errors, clashing].map(|some| some.iter().map(to_json).collect::<Vec<_>>());
        _ = writeln!(
            io::stdout(),
            "{}",
            json!({ "status": status as u8, "errors": errors, "clash": clash })
        );
    }
    ExitCode::from(status as u8)
}

pub fn to_json(problem: &Problem) -> serde_json::Value {
    let place = problem.place.as_deref();
    let known = |number: usize| (number > 0).then_some(number);
    json!({
        "message": problem.message,
        "hint": problem.hint,
        "file": place.map(|place| &place.file),
        "line": place.and_then(|place| known(place.line)),
        "column": place.and_then(|place| known(place.column)),
    })
}

/// Where a place is, and its lines with the span underlined.
fn located(place: &Place) -> String {
    let mut text = format!("\n  --> {}", printable(&place.to_string()));
    if place.source.trim().is_empty() {
        return text;
    }
    let margin = place.line.max(place.end_line).to_string().len().max(4);
    let lines = std::iter::once(&place.source).chain(&place.further_source);
    for (number, line) in (place.line..).zip(lines).take(MOST_SOURCE_LINES) {
        let line: Vec<char> = printable(line).chars().collect();
        let span = underlined(place, number, &line);
        let is_long = line.len() > WIDEST_SOURCE;
        let skipped = if is_long { (span.start + 1).saturating_sub(WIDEST_SOURCE / 2) } else { 0 };
        let shown: String = line.iter().skip(skipped).take(WIDEST_SOURCE).collect();
        text += &format!("\n{number:>margin$} | {shown}");
        if !span.is_empty() {
            let indent = span.start - skipped;
            let marks = "^".repeat(span.len().min(WIDEST_SOURCE.saturating_sub(indent).max(1)));
            text += &format!("\n{:margin$} | {:indent$}{marks}", "", "");
        }
    }
    text
}

/// The characters of a line that lie in a place's span, counted from 0.
fn underlined(place: &Place, number: usize, line: &[char]) -> Range<usize> {
    if place.column == 0 {
        return 0..0;
    }
    let is_text = |c: &char| !c.is_whitespace();
    let end = match number == place.end_line {
        true => place.end_column.saturating_sub(1),
        false => line.iter().rposition(is_text).map_or(0, |last| last + 1),
    };
    match number == place.line {
        true => place.column - 1..end.max(place.column),
        false => line.iter().position(is_text).unwrap_or(end)..end,
    }
}

/// Users' text without the control characters that a terminal would obey.
pub fn printable(text: &str) -> String {
    text.chars().map(|c| if c.is_control() { ' ' } else { c }).collect()
}

pub fn is_no_solution(error: &anyhow::Error) -> bool {
    error
        .downcast_ref::<Failure>()
        .is_some_and(|failure| matches!(failure.status, Status::NoSolution))
}
