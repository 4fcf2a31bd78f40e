//! Where clingo says that something is written.

use clingo_sys as sys;

/// A line and a byte column, both from 1.
pub(crate) type Position = (usize, usize);

/// The text of a statement or an atom, for [`Sources::place_of`](crate::Sources::place_of).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Span {
    pub(crate) start: Position,
    /// Just past the last character.
    pub(crate) end: Position,
}

impl Span {
    pub(crate) fn of(location: sys::clingo_location_t) -> Span {
        Span {
            start: (location.begin_line, location.begin_column),
            end: (location.end_line, location.end_column),
        }
    }

    pub(crate) fn holds(self, position: Position) -> bool {
        (self.start..self.end).contains(&position)
    }

    /// How one of clingo's messages about this span starts.
    pub(crate) fn heading(self) -> String {
        let Span { start, end } = self;
        format!("<string>:{}:{}-{}:{}", start.0, start.1, end.0, end.1)
    }

    /// The span that a line of one of clingo's messages starts with, and the rest of the line.
    pub(crate) fn of_message(line: &str) -> Option<(Span, &str)> {
        let (span, text) = line.strip_prefix("<string>:")?.split_once(": ")?;
        Some((Span::parse(span)?, text))
    }

    /// Reads `LINE:COLUMN`, `LINE:COLUMN-COLUMN` or `LINE:COLUMN-LINE:COLUMN`.
    fn parse(text: &str) -> Option<Span> {
        let numbers = text.split([':', '-']).map(|number| number.parse().ok());
        match numbers.collect::<Option<Vec<usize>>>()?[..] {
            [line, column] => Some(Span { start: (line, column), end: (line, column) }),
            [line, column, end] => Some(Span { start: (line, column), end: (line, end) }),
            [line, column, end_line, end] => {
                Some(Span { start: (line, column), end: (end_line, end) })
            }
            _ => None,
        }
    }
}
