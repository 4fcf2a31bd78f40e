//! What clingo would drop in silence or crash on, found in users' statements.
//!
//! clingo leaves out every instance of a rule whose arithmetic is undefined, and a sound file may
//! count on that. So it is an error only where no facts could make it defined and nothing guards
//! it, and a note everywhere else.

mod constants;
mod fault;
mod reading;
mod value;

use crate::control::Control;
use crate::letters;
use crate::sources::{MOST_PROBLEMS, Sources};
use crate::span::Span;
use crate::syntax::{Statement, StatementKind};
use constants::Constants;
use fault::{Cause, Fault};
use reading::Reading;
use solus_bricks::{Place, Problem, Severity, nearest_name};
use std::collections::{BTreeMap, BTreeSet};

/// A shorter name is near too many others to be taken for a misspelling.
const SHORTEST_MISSPELLING: usize = 3;

/// What was found in the statements of one program.
#[derive(Debug, Default)]
pub struct Review {
    problems: Vec<Problem>,
    is_fatal: bool,
    /// The statements whose arithmetic only the grounder can judge.
    undecided: Vec<Span>,
    /// The constants of the scopes so far.
    defined: BTreeSet<&'static str>,
    strays: Vec<Stray>,
}

/// A name that only one statement has, and is nearly a constant's.
#[derive(Debug)]
struct Stray {
    name: &'static str,
    meant: &'static str,
    statement: Place,
}

/// The statements that share their constants.
struct Scope<'a> {
    sources: &'a Sources,
    constants: &'a Constants,
    /// Whether there may be others, which define more constants.
    is_partial: bool,
    /// The constants that any of them compares.
    compared: BTreeSet<&'static str>,
    /// How often each name that is no constant stands for itself.
    names: BTreeMap<&'static str, usize>,
}

impl Review {
    /// Looks over statements that share their constants, and rewrites the arithmetic that could
    /// crash clingo. Statements are to be reviewed once, before they are grounded.
    pub fn add<'a>(
        &mut self,
        sources: &Sources,
        statements: impl IntoIterator<Item = &'a Statement>,
    ) {
        self.add_scope(sources, statements, false);
    }

    /// The same for statements that are meant to join others, which may define their constants.
    pub fn add_part<'a>(
        &mut self,
        sources: &Sources,
        statements: impl IntoIterator<Item = &'a Statement>,
    ) {
        self.add_scope(sources, statements, true);
    }

    fn add_scope<'a>(
        &mut self,
        sources: &Sources,
        statements: impl IntoIterator<Item = &'a Statement>,
        is_partial: bool,
    ) {
        let (definitions, others): (Vec<&Statement>, Vec<&Statement>) = (statements.into_iter())
            .partition(|statement| matches!(statement.kind(), StatementKind::Constant(_)));
        let (constants, mut readings) = Constants::read(&definitions);
        let others = others.into_iter().map(|statement| Reading::of(statement, &constants).0);
        readings.extend(others.filter(|reading| !reading.is_plain()));

        let compared = readings.iter().flat_map(|reading| &reading.compared).copied().collect();
        let mut scope =
            Scope { sources, constants: &constants, compared, is_partial, names: BTreeMap::new() };
        for name in readings.iter().flat_map(|reading| &reading.names) {
            *scope.names.entry(name).or_default() += 1;
        }
        for reading in &readings {
            self.judge(reading, &scope);
        }
        self.defined.extend(constants.names());
    }

    /// The errors and the notes.
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// Whether clingo may be given the statements. Most errors still allow it, so that one run can
    /// report the mistakes behind them too.
    pub fn is_groundable(&self) -> bool {
        !self.is_fatal
    }

    /// Notes on the instances that a control left out or wrapped round when it grounded the statements.
    pub fn left_out(&self, sources: &Sources, control: &Control) -> Vec<Problem> {
        let is_undecided = |span: &&Span| self.undecided.iter().any(|own| own.holds(span.start));
        let mut spans: Vec<&Span> = control.undefined().iter().filter(is_undecided).collect();
        spans.dedup_by_key(|span| span.start.0);
        let note = |&span: &Span| {
            let place = sources.place_of(span);
            let term = fault::quoted(place.as_ref());
            let message =
                format!("arithmetic is undefined at {term} for some values, which are left out");
            let hint = self.strays.first().map_or_else(
                || "arithmetic and weights need whole numbers, and a divisor other than 0".into(),
                Stray::hint,
            );
            Problem::note(message).hint(hint).at(place)
        };
        let overflows = control.overflows().iter().filter(|(span, _)| is_undecided(span));
        let wrapped = overflows.map(|(&span, &[left, right, result])| {
            let mut note = Fault::new(span, Cause::Overflow(result)).problem(sources).as_note();
            note.message += &format!(" for {left} and {right}");
            note
        });
        spans.into_iter().map(note).chain(wrapped).take(MOST_PROBLEMS).collect()
    }

    /// Adds to the hint of a problem that names what is likely a misspelt constant.
    pub fn suggest_constant(&self, problem: &mut Problem) {
        let is_cause = |stray: &&Stray| {
            let mut words = problem.message.split(|c: char| !c.is_alphanumeric() && c != '_');
            problem.place.as_ref().is_some_and(|place| place.file == stray.statement.file)
                && (problem.hint.is_none() || !stray.is_sibling())
                && words.any(|word| word == letters::restore(stray.name))
        };
        if let Some(stray) = self.strays.iter().find(is_cause) {
            let hints = [stray.hint()].into_iter().chain(problem.hint.take());
            problem.hint = Some(Vec::from_iter(hints).join(" Or else: "));
        }
    }

    fn judge(&mut self, reading: &Reading, scope: &Scope) {
        for fault in &reading.faults {
            self.is_fatal |= fault.cause.is_fatal();
            let has_room = self.problems.len() < MOST_PROBLEMS;
            if let Some(severity) = self.severity(fault, reading, scope)
                && (has_room || severity == Severity::Error && self.lacks_errors())
            {
                let mut problem = fault.problem(scope.sources);
                problem.severity = severity;
                let hint = fault.cause.unknown().and_then(|name| self.hint(name, scope));
                problem.hint = hint.or(problem.hint);
                if !self.problems.contains(&problem) {
                    self.problems.push(problem);
                }
            }
        }
        if !reading.is_never_defined {
            self.undecided.push(reading.span);
        }
        let mut uses: BTreeMap<&'static str, usize> = BTreeMap::new();
        reading.names.iter().for_each(|name| *uses.entry(name).or_default() += 1);
        for (name, _) in uses.into_iter().filter(|(name, count)| scope.names[name] == *count) {
            if let Some(meant) = scope.misspelt(name)
                && self.strays.len() < MOST_PROBLEMS
                && let Some(statement) = scope.sources.place_of(reading.span)
            {
                let stray = Stray { name, meant, statement };
                // In a fact, a name that should be a number gets an error of its own.
                let is_silent = reading.is_conditional && reading.faults.is_empty();
                self.problems.extend((is_silent && stray.is_slip()).then(|| stray.note()));
                self.strays.extend(reading.faults.is_empty().then_some(stray));
            }
        }
    }

    fn lacks_errors(&self) -> bool {
        self.problems.iter().all(|problem| problem.severity == Severity::Note)
    }

    /// How grave a fault is; `None` if the file clearly expects it.
    fn severity(&self, fault: &Fault, reading: &Reading, scope: &Scope) -> Option<Severity> {
        let error_if = |is_sure| Some(if is_sure { Severity::Error } else { Severity::Note });
        let rests_on =
            |compared: &BTreeSet<&str>| fault.constants.iter().any(|c| compared.contains(c));
        match fault.cause {
            _ if fault.cause.is_fatal() => Some(Severity::Error),
            Cause::Overflow(_) | Cause::Ignored(_) => Some(Severity::Note),
            Cause::UnknownBound(name) if scope.names.contains_key(name) => None,
            Cause::UnknownBound(name) => error_if(scope.misspelt(name).is_some()),
            Cause::Unknown(name) if scope.is_partial => error_if(scope.misspelt(name).is_some()),
            Cause::Unknown(name) => error_if(!reading.compared.contains(name)),
            _ if fault.constants.is_empty() => Some(Severity::Error),
            _ if rests_on(&reading.compared) => None,
            _ => error_if(!reading.is_conditional && !rests_on(&scope.compared)),
        }
    }

    fn hint(&self, unknown: &str, scope: &Scope) -> Option<String> {
        if self.defined.contains(unknown) {
            let hint = "a model and each style have constants of their own, so define it here too";
            return Some(hint.into());
        }
        let meant = nearest_name(unknown, scope.constants.names().filter(|&own| own != unknown))?;
        Some(format!("did you mean `{}`?", letters::restore(meant)))
    }
}

impl Scope<'_> {
    fn misspelt(&self, name: &str) -> Option<&'static str> {
        let others = self.constants.names().filter(|&constant| constant != name);
        nearest_name(name, others).filter(|_| name.len() >= SHORTEST_MISSPELLING)
    }
}

impl Stray {
    /// Whether it is the constant's singular or plural, or differs only in its number.
    fn is_sibling(&self) -> bool {
        let is_ending = |last: char| last == 's' || last.is_ascii_digit();
        self.name.trim_end_matches(is_ending) == self.meant.trim_end_matches(is_ending)
    }

    fn is_slip(&self) -> bool {
        self.name.len() > SHORTEST_MISSPELLING
            && !self.is_sibling()
            && strsim::damerau_levenshtein(self.name, self.meant) == 1
    }

    fn note(&self) -> Problem {
        let [name, meant] = [self.name, self.meant].map(letters::restore);
        let note = Problem::note(format!("`{name}` is no constant, and is written only here"));
        note.suggest(Some(&meant)).at(self.statement.clone())
    }

    fn hint(&self) -> String {
        let [name, meant] = [self.name, self.meant].map(letters::restore);
        format!("`{name}` on line {} is no constant; did you mean `{meant}`?", self.statement.line)
    }
}
