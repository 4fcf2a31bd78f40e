//! Where clingo says that something is written.

use clingo_sys as sys;

/// A line and a byte column, both from 1.
pub(crate) type Position = (usize, usize);

/// The text of a statement or an atom, for [`Sources::place_of`](crate::Sources::place_of).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

    /// Reads `LINE:COLUMN`, `LINE:COLUMN-COLUMN` or `LINE:COLUMN-LINE:COLUMN`.
    pub(crate) fn parse(text: &str) -> Option<Span> {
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
