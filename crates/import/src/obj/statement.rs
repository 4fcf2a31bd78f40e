//! The statements of an OBJ or MTL file: a keyword and its arguments, on one logical line.

use solus_bricks::{Place, Problem};
use std::borrow::Cow;
use std::path::{Path, PathBuf};

/// The largest size of a number.
const LARGEST: f64 = 1e6;

pub(super) struct Statement<'a> {
    path: &'a Path,
    file_text: &'a str,
    /// Its lines, without comments and joined by spaces.
    text: Cow<'a, str>,
    /// Where `text` starts in the file, in bytes.
    start: usize,
    continuations: Vec<Continuation>,
}

/// Where a line after the first starts, in bytes.
struct Continuation {
    in_statement: usize,
    in_file: usize,
}

pub(super) fn statements<'a>(path: &'a Path, text: &'a str) -> impl Iterator<Item = Statement<'a>> {
    let mut lines = text.lines().map(|line| line.split('#').next().unwrap_or(line).trim());
    std::iter::from_fn(move || {
        let first = lines.next()?;
        let mut joined = Cow::from(first);
        let mut continuations = Vec::new();
        // A backslash at its end joins a line to the next.
        while joined.ends_with('\\') {
            let joined = joined.to_mut();
            joined.pop();
            joined.push(' ');
            if let Some(next) = lines.next() {
                let in_file = offset(text, next);
                continuations.push(Continuation { in_statement: joined.len(), in_file });
                joined.push_str(next);
            }
        }
        let start = offset(text, first);
        Some(Statement { path, file_text: text, text: joined, start, continuations })
    })
}

/// Where a slice of a text starts in it.
fn offset(text: &str, slice: &str) -> usize {
    slice.as_ptr().addr() - text.as_ptr().addr()
}

impl Statement<'_> {
    pub fn keyword(&self) -> &str {
        self.text.split(char::is_whitespace).next().unwrap_or(&self.text)
    }

    /// All that follows the keyword.
    pub fn arguments(&self) -> &str {
        self.text[self.keyword().len()..].trim()
    }

    /// The first `N` numbers, of which those after the first `least` default to 0.
    pub fn numbers<const N: usize>(&self, least: usize) -> Result<[f64; N], Problem> {
        let refused = |place: Place| {
            let message = format!("expected {least} numbers, each at most {LARGEST} in size");
            Problem::new(message).at(place)
        };
        let mut numbers = [0.0; N];
        let mut words = self.arguments().split_whitespace();
        for (index, number) in numbers.iter_mut().enumerate() {
            match words.next() {
                Some(word) => {
                    let value = word.parse().ok().filter(|value: &f64| value.abs() <= LARGEST);
                    *number = value.ok_or_else(|| refused(self.place(word)))?;
                }
                None if index < least => return Err(refused(self.whole())),
                None => break,
            }
        }
        Ok(numbers)
    }

    /// The path of a file that it names. Programs on Windows part folders with backslashes.
    pub fn path_of(&self, name: &str) -> PathBuf {
        self.path.with_file_name("").join(name.replace('\\', "/"))
    }

    pub fn whole(&self) -> Place {
        self.place(self.text.trim_end())
    }

    /// The place of a slice of its text.
    pub fn place(&self, slice: &str) -> Place {
        let start = offset(&self.text, slice);
        let bytes = self.in_file(start)..self.in_file(start + slice.len());
        Place::of_bytes(self.path.display().to_string(), self.file_text, bytes)
    }

    fn in_file(&self, offset: usize) -> usize {
        match self.continuations.iter().rfind(|line| line.in_statement <= offset) {
            Some(line) => line.in_file + offset - line.in_statement,
            None => self.start + offset,
        }
    }
}
