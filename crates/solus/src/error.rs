//! The one error of every stage, and the search for why there is no solution.

use solus_bricks::{Place, Problem, Severity};
use solus_sketcher::{Clash, GeneratedSketches, Request};
use std::sync::Arc;
use std::{fmt, io};

/// What went wrong, from the mildest to the gravest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is well formed, but nothing meets all that it asks.
    NoSolution,
    /// The input has mistakes, or an output cannot be written.
    BadInput,
    /// The input is larger than Solus can handle, or the deadline came.
    Limit,
}

/// Why there is no result.
#[derive(Clone, Debug)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    kind: ErrorKind,
    problems: Vec<Problem>,
    notes: Vec<Problem>,
    style: Option<String>,
    unsolved: Option<Unsolved>,
    clash: Option<Clash>,
    cause: Option<Arc<io::Error>>,
}

/// What had no solution, kept for [`Error::explained`].
#[derive(Clone)]
enum Unsolved {
    Model(Request),
    Derivation(GeneratedSketches, u64),
}

impl Error {
    /// An error of this kind, for these reasons.
    pub fn new(kind: ErrorKind, problems: impl IntoIterator<Item = Problem>) -> Error {
        Error(Box::new(Details {
            kind,
            problems: problems.into_iter().collect(),
            notes: Vec::new(),
            style: None,
            unsolved: None,
            clash: None,
            cause: None,
        }))
    }

    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// Each mistake, or the one reason.
    pub fn problems(&self) -> &[Problem] {
        &self.0.problems
    }

    /// The notes that the work had gathered before it failed.
    pub fn notes(&self) -> &[Problem] {
        &self.0.notes
    }

    /// In a study of several styles, the one that failed.
    pub fn style(&self) -> Option<&str> {
        self.0.style.as_deref()
    }

    /// The facts that cannot hold together, once the error is [explained](Error::explained).
    pub fn clash(&self) -> Option<&Clash> {
        self.0.clash.as_ref()
    }

    /// The error of the operating system behind this one, if there is one.
    pub fn io_error(&self) -> Option<&io::Error> {
        self.0.cause.as_deref()
    }

    /// The error with its [`clash`](Error::clash), if it is that a model has no sketch. The search
    /// for that takes longer than the search that failed, so it is made only on request.
    pub fn explained(mut self) -> Error {
        self.0.clash = match self.0.unsolved.take() {
            None => return self,
            Some(Unsolved::Derivation(sketches, number)) => sketches.clash(number).ok(),
            Some(Unsolved::Model(request)) => {
                let clash = solus_sketcher::explain(&request).unwrap_or_default();
                let place = self.0.problems[0].place.take().map(|place| *place);
                self.0.problems = vec![summary_of(&clash).at(place)];
                Some(clash)
            }
        };
        let notes = self.clash().map(|clash| clash.notes.clone()).unwrap_or_default();
        self.after_notes(&notes)
    }

    /// That the model of a request, which messages call `name`, has no sketch.
    pub(crate) fn unsolved_model(request: Request, name: &str) -> Error {
        let mut error = Error::from(solus_sketcher::Error::NoSolution);
        error.0.problems[0].place = Some(Box::new(Place::file(name)));
        error.0.unsolved = Some(Unsolved::Model(request));
        error
    }

    /// That nothing came of a seed of shape rules. Its first derivation is the one explained.
    pub(crate) fn unsolved_rules(sketches: &GeneratedSketches, seed: u64, file: &str) -> Error {
        let message = "no solution: the plug-ins or styles reject every derivation that was tried";
        let hint = format!(
            "a seed tries {} derivations; loosen the constraints, or change the rules",
            GeneratedSketches::ATTEMPTS
        );
        let problem = Problem::new(message).hint(hint).at(Place::file(file));
        let mut error = Error::new(ErrorKind::NoSolution, [problem]);
        error.0.unsolved = Some(Unsolved::Derivation(sketches.clone(), seed));
        error
    }

    /// An error of the story that messages call `name`. A clash comes explained.
    pub(crate) fn of_story(error: solus_story::Error, name: &str) -> Error {
        let solus_story::Error::Clash(facts) = error else { return error.into() };
        let mut clash = Clash::default();
        clash.facts = facts;
        clash.is_minimal = true;
        let summary = summary_of(&clash).at(Place::file(name));
        let hint = "nothing in the ontology brings it about, or the rules and the story leave no one to do it";
        let mut error = Error::new(
            ErrorKind::NoSolution,
            [if clash.facts.len() == 1 { summary.hint(hint) } else { summary }],
        );
        error.0.clash = Some(clash);
        error
    }

    /// The error, with this place for each problem that has none.
    pub(crate) fn or_at(mut self, place: Option<Place>) -> Error {
        for problem in self.0.problems.iter_mut().filter(|problem| problem.place.is_none()) {
            problem.place = place.clone().map(Box::new);
        }
        self
    }

    pub(crate) fn after_notes(mut self, notes: &[Problem]) -> Error {
        self.0.notes.retain(|own| !notes.contains(own));
        self.0.notes.splice(..0, notes.iter().cloned());
        self
    }

    pub(crate) fn under_style(mut self, style: &str) -> Error {
        self.0.style = Some(style.to_owned());
        self
    }

    /// The graver of two errors, with the problems of both if both are bad input.
    pub(crate) fn and(mut self, other: Error) -> Error {
        if other.kind() > self.kind() {
            return other.after_notes(self.notes());
        }
        let are_both_input = [self.kind(), other.kind()] == [ErrorKind::BadInput; 2];
        let is_new = |problem: &Problem| are_both_input && !self.0.problems.contains(problem);
        let new: Vec<Problem> = other.0.problems.into_iter().filter(is_new).collect();
        self.0.problems.extend(new);
        self.0.notes.extend(other.0.notes);
        self
    }
}

/// The sentence that introduces a clash's facts.
fn summary_of(clash: &Clash) -> Problem {
    let cause = match clash.facts.len() {
        0 => "the cause was not found; look at any choice rules and their bounds".to_owned(),
        1 => "this fact cannot hold".to_owned(),
        count if clash.is_minimal => format!("these {count} facts clash"),
        count => format!("these {count} facts clash, though fewer might"),
    };
    let without = |is_solvable: Option<bool>, what: &str| {
        let not = if is_solvable? { "" } else { "not " };
        Some(format!("the model is {not}solvable without the {what}"))
    };
    let hints = [
        without(clash.solvable_without_styles, "styles"),
        without(clash.solvable_without_plugins, "plug-ins"),
    ];
    let reason = clash.reason.as_ref().map(|reason| format!(": {reason}")).unwrap_or_default();
    let mut summary = Problem::new(format!("no solution: {cause}{reason}"));
    summary.hint = hints.into_iter().flatten().reduce(|first, next| format!("{first}; {next}"));
    summary
}

impl fmt::Debug for Unsolved {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Unsolved")
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let clashing = self.clash().into_iter().flat_map(|clash| &clash.facts);
        let lines = self.problems().iter().chain(clashing).map(Problem::to_string);
        f.write_str(&Vec::from_iter(lines).join("\n"))
    }
}

impl std::error::Error for Error {}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Error {
        Error::new(ErrorKind::BadInput, [problem])
    }
}

impl From<Vec<Problem>> for Error {
    fn from(problems: Vec<Problem>) -> Error {
        let (notes, errors): (Vec<Problem>, Vec<Problem>) =
            problems.into_iter().partition(|problem| problem.severity == Severity::Note);
        Error::new(ErrorKind::BadInput, errors).after_notes(&notes)
    }
}

impl From<io::Error> for Error {
    fn from(cause: io::Error) -> Error {
        let mut error = Error::from(Problem::new(cause.to_string()));
        error.0.cause = Some(Arc::new(cause));
        error
    }
}

impl From<solus_sketcher::Error> for Error {
    fn from(error: solus_sketcher::Error) -> Error {
        match error {
            solus_sketcher::Error::Input(problems) => problems.into(),
            solus_sketcher::Error::Limit(problem) => Error::new(ErrorKind::Limit, [problem]),
            other => {
                Error::new(ErrorKind::NoSolution, [Problem::new(format!("no solution: {other}"))])
            }
        }
    }
}

impl From<solus_story::Error> for Error {
    fn from(error: solus_story::Error) -> Error {
        match error {
            solus_story::Error::Input(problems) => problems.into(),
            solus_story::Error::Limit(problem) => Error::new(ErrorKind::Limit, [problem]),
            other => {
                Error::new(ErrorKind::NoSolution, [Problem::new(format!("no solution: {other}"))])
            }
        }
    }
}

impl From<solus_rules::Error> for Error {
    fn from(error: solus_rules::Error) -> Error {
        for_sketcher(error).into()
    }
}

/// An error of shape rules, as the sketcher takes it from a function that makes sketches.
pub(crate) fn for_sketcher(error: solus_rules::Error) -> solus_sketcher::Error {
    match error {
        solus_rules::Error::Input(problems) => solus_sketcher::Error::Input(problems),
        solus_rules::Error::Limit(problem) => solus_sketcher::Error::Limit(problem),
        other => Problem::new(other.to_string()).into(),
    }
}

impl From<solus_realizer::Error> for Error {
    fn from(error: solus_realizer::Error) -> Error {
        let kind = match error {
            solus_realizer::Error::Input(problems) => return problems.into(),
            solus_realizer::Error::OutOfTime => ErrorKind::Limit,
            _ => ErrorKind::NoSolution,
        };
        Error::new(kind, [Problem::new(error.to_string())])
    }
}

impl From<solus_range::Error> for Error {
    fn from(error: solus_range::Error) -> Error {
        match error {
            solus_range::Error::Input(problem) => problem.into(),
            solus_range::Error::Sketcher(error) => error.into(),
            solus_range::Error::Realizer(error) => error.into(),
            solus_range::Error::Output(error) => error.into(),
            other => Problem::new(other.to_string()).into(),
        }
    }
}
