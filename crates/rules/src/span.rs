//! Stretches of a rule file's text, and the mistakes in them.

use solus_bricks::Problem;

/// Bytes of a file's text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Span {
    pub start: usize,
    pub end: usize,
}

/// A problem that does not know its file yet.
pub(crate) struct Fault {
    /// None where the whole file is meant.
    pub span: Option<Span>,
    pub problem: Box<Problem>,
    /// A second place, and what it has to do with the problem.
    pub related: Option<(Span, &'static str)>,
}

impl Span {
    /// From its start to the end of another.
    pub fn through(self, last: Span) -> Span {
        Span { end: last.end, ..self }
    }

    pub fn with(self, problem: Problem) -> Fault {
        Fault { span: Some(self), ..Fault::of_file(problem) }
    }

    pub fn fault(self, message: impl Into<String>) -> Fault {
        self.with(Problem::new(message))
    }

    pub fn hinted(self, message: impl Into<String>, hint: impl Into<String>) -> Fault {
        self.fault(message).hint(hint)
    }
}

impl Fault {
    pub fn of_file(problem: Problem) -> Fault {
        Fault { span: None, problem: Box::new(problem), related: None }
    }

    pub fn hint(mut self, hint: impl Into<String>) -> Fault {
        self.problem.hint = Some(hint.into());
        self
    }

    pub fn related(self, span: Span, why: &'static str) -> Fault {
        Fault { related: Some((span, why)), ..self }
    }
}
