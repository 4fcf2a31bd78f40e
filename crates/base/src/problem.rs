//! What is wrong with someone's input, as data: the cause, the places and a hint.

use crate::place::Place;
use std::fmt;

/// How grave a problem is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Severity {
    /// The work went on, but perhaps not as was meant.
    Note,
    /// The work cannot go on.
    #[default]
    Error,
}

impl Severity {
    /// The word that a message of this severity starts with.
    pub fn name(self) -> &'static str {
        match self {
            Severity::Note => "note",
            Severity::Error => "error",
        }
    }
}

/// Another place that has to do with a problem, such as the first of two declarations.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Related {
    /// Where it is.
    pub place: Place,
    /// What it has to do with the problem.
    pub message: String,
}

/// One mistake in an input, or one remark about it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Problem {
    /// Where it is.
    pub place: Option<Box<Place>>,
    /// What it is.
    pub message: String,
    /// What might mend it.
    pub hint: Option<String>,
    /// How grave it is.
    pub severity: Severity,
    /// The other places that have to do with it.
    pub related: Vec<Related>,
}

impl Problem {
    /// An error with no place or hint yet.
    pub fn new(message: impl Into<String>) -> Problem {
        Problem {
            place: None,
            message: message.into(),
            hint: None,
            severity: Severity::Error,
            related: Vec::new(),
        }
    }

    /// A note with no place or hint yet.
    pub fn note(message: impl Into<String>) -> Problem {
        Problem::new(message).as_note()
    }

    /// The problem as one that does not stop the work.
    #[allow(clippy::wrong_self_convention, reason = "it reads as the other builders do")]
    pub fn as_note(self) -> Problem {
        Problem { severity: Severity::Note, ..self }
    }

    /// The problem with one more related place, if that place is known.
    pub fn related(mut self, place: impl Into<Option<Place>>, why: impl Into<String>) -> Problem {
        self.related.extend(place.into().map(|place| Related { place, message: why.into() }));
        self
    }

    /// The problem with its place.
    pub fn at(self, place: impl Into<Option<Place>>) -> Problem {
        Problem { place: place.into().map(Box::new), ..self }
    }

    /// The problem with a hint.
    pub fn hint(self, hint: impl Into<String>) -> Problem {
        Problem { hint: Some(hint.into()), ..self }
    }

    /// The problem with a likely spelling as its hint, if there is one.
    pub fn suggest(self, name: Option<&str>) -> Problem {
        match name {
            Some(name) => self.hint(format!("did you mean `{name}`?")),
            None => self,
        }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(place) = &self.place {
            write!(f, "{place}: ")?;
        }
        f.write_str(&self.message)?;
        self.hint.iter().try_for_each(|hint| write!(f, " ({hint})"))
    }
}

impl std::error::Error for Problem {}

/// The known name that `name` is most likely a misspelling of.
pub fn nearest_name<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let lower = name.to_lowercase();
    let distance = |other: &str| strsim::damerau_levenshtein(&lower, &other.to_lowercase());
    let (edits, nearest) = known.into_iter().map(|other| (distance(other), other)).min()?;
    (edits <= name.len().div_ceil(3)).then_some(nearest)
}
