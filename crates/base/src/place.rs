//! A span of a file, with the text that a message shows of it.

use std::fmt;
use std::ops::Range;
use std::path::Path;

/// A place in a file: the whole file, a whole line, or a span of text.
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
    /// The line on which the span ends; 0 where there is no span.
    pub end_line: usize,
    /// The column just past the span's last character; 0 where there is no span.
    pub end_column: usize,
    /// The text of the span's lines after the first.
    pub further_source: Vec<String>,
}

impl Place {
    /// A whole file.
    pub fn file(file: impl Into<String>) -> Place {
        Place { file: file.into(), ..Place::default() }
    }

    /// The whole file at a path.
    pub fn path(path: &Path) -> Place {
        Place::file(path.display().to_string())
    }

    /// The word, string or mark at a line and byte column (both from 1) of a file that holds `text`.
    pub fn in_text(file: impl Into<String>, text: &str, line: usize, column: usize) -> Place {
        let source = text.lines().nth(line.saturating_sub(1)).unwrap_or_default();
        let column = character_column(source, column);
        let place = Place { line, column, source: source.to_owned(), ..Place::file(file) };
        if line == 0 || column == 0 {
            return place;
        }
        let width = token_width(source.chars().skip(column - 1));
        Place { end_line: line, end_column: column + width, ..place }
    }

    /// The span from one line and byte column (both from 1) up to another.
    pub fn between(
        file: impl Into<String>,
        text: &str,
        start: (usize, usize),
        end: (usize, usize),
    ) -> Place {
        let place = Place::in_text(file, text, start.0, start.1);
        if end <= start || place.end_line == 0 {
            return place;
        }
        let further = text.lines().skip(start.0).take(end.0 - start.0);
        let further_source: Vec<String> = further.map(String::from).collect();
        let end_line = start.0 + further_source.len();
        let last = further_source.last().unwrap_or(&place.source);
        let end_byte = if end_line == end.0 { end.1 } else { last.len() + 1 };
        Place { end_line, end_column: character_column(last, end_byte), further_source, ..place }
    }

    /// The span of these bytes of a file that holds `text`.
    pub fn of_bytes(file: impl Into<String>, text: &str, bytes: Range<usize>) -> Place {
        let position = |offset: usize| {
            let before = &text.as_bytes()[..offset.min(text.len())];
            let line_start = before.iter().rposition(|&byte| byte == b'\n').map_or(0, |at| at + 1);
            let line = before.iter().filter(|&&byte| byte == b'\n').count() + 1;
            (line, before.len() - line_start + 1)
        };
        Place::between(file, text, position(bytes.start), position(bytes.end))
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.file)?;
        let mut known = [self.line, self.column].into_iter().take_while(|&number| number > 0);
        known.try_for_each(|number| write!(f, ":{number}"))
    }
}

fn character_column(line: &str, byte_column: usize) -> usize {
    let starts = line.char_indices().take_while(|&(at, _)| at < byte_column).count();
    starts + usize::from(byte_column > line.len())
}

/// The length of the word or string that the characters start with, or else 1.
fn token_width(mut characters: impl Iterator<Item = char>) -> usize {
    let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
    match characters.next() {
        Some('"') => characters.position(|c| c == '"').map_or(1, |inside| inside + 2),
        Some(first) if is_in_word(first) => 1 + characters.take_while(|&c| is_in_word(c)).count(),
        _ => 1,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "size(café, \"a b\",\n     4).\n";

    fn extent(place: &Place) -> [usize; 4] {
        [place.line, place.column, place.end_line, place.end_column]
    }

    #[test]
    fn a_start_alone_spans_its_token() {
        assert_eq!(extent(&Place::in_text("f", TEXT, 1, 6)), [1, 6, 1, 10]);
        assert_eq!(extent(&Place::in_text("f", TEXT, 1, 13)), [1, 12, 1, 17]);
        assert_eq!(extent(&Place::in_text("f", TEXT, 1, 0)), [1, 0, 0, 0]);
    }

    #[test]
    fn a_span_counts_characters_and_keeps_its_lines() {
        assert_eq!(extent(&Place::of_bytes("f", TEXT, 5..10)), [1, 6, 1, 10]);
        let whole = Place::of_bytes("f", TEXT, 0..TEXT.len());
        assert_eq!(extent(&whole), [1, 1, 2, 9]);
        assert_eq!(whole.further_source, ["     4)."]);
    }
}
