//! What is wrong with someone's input, as data: the cause, the place and a hint.

use std::fmt;

/// A place in a file.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Place {
    /// The file, as the user named it.
    pub file: String,
    /// The line, from 1; 0 where the whole file is meant.
    pub line: usize,
    /// The column in characters, from 1; 0 where the whole line is meant.
    pub column: usize,
    /// The text of that line.
    pub source: String,
}

impl Place {
    /// A whole file.
    pub fn file(file: impl Into<String>) -> Place {
        Place { file: file.into(), ..Place::default() }
    }

    /// A line and byte column (both from 1) of a file that holds `text`.
    pub fn in_text(file: impl Into<String>, text: &str, line: usize, column: usize) -> Place {
        let source = text.lines().nth(line.saturating_sub(1)).unwrap_or_default();
        let column = source.char_indices().take_while(|&(at, _)| at < column).count()
            + usize::from(column > source.len());
        Place { file: file.into(), line, column, source: source.to_owned() }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.file)?;
        let mut known = [self.line, self.column].into_iter().take_while(|&number| number > 0);
        known.try_for_each(|number| write!(f, ":{number}"))
    }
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
}

impl Problem {
    /// A problem with no place or hint yet.
    pub fn new(message: impl Into<String>) -> Problem {
        Problem { place: None, message: message.into(), hint: None }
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
