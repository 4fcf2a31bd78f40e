//! The statements of an OBJ or MTL file: a keyword and its arguments, on one logical line.

use crate::lookup::find_moved;
use solus_bricks::words::counted;
use solus_bricks::{Files, Place, Problem};
use std::borrow::Cow;
use std::path::{Path, PathBuf};

/// The largest size of a number. Surveys place their models in millions of metres.
const LARGEST: f64 = 1e9;
/// The keywords that a name follows.
const NAMING: [&str; 4] = ["newmtl", "usemtl", "mtllib", "map_Kd"];

pub(super) struct Statement<'a> {
    path: &'a Path,
    file_text: &'a str,
    /// Its lines, without comments and joined by spaces.
    text: Cow<'a, str>,
    /// Where `text` starts in the file, in bytes.
    start: usize,
    keyword_length: usize,
    continuations: Vec<Continuation>,
}

/// Where a line after the first starts, in bytes.
struct Continuation {
    in_statement: usize,
    in_file: usize,
}

pub(super) fn statements<'a>(path: &'a Path, text: &'a str) -> impl Iterator<Item = Statement<'a>> {
    let mut lines = text.lines().map(content);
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
        let keyword_length = joined.find(char::is_whitespace).unwrap_or(joined.len());
        Some(Statement {
            path,
            file_text: text,
            text: joined,
            start,
            keyword_length,
            continuations,
        })
    })
}

/// A line without its comment. A name may hold a `#`, as in 3ds Max's `Material #25`, so whoever
/// looks one up tries it both with and without what follows.
fn content(line: &str) -> &str {
    let line = line.trim();
    if !line.contains('#') {
        return line;
    }
    let bare = without_comment(line);
    let keyword = bare.split_whitespace().next().unwrap_or_default();
    let is_naming = NAMING.iter().any(|naming| naming.eq_ignore_ascii_case(keyword));
    if is_naming && !bare.ends_with('\\') && !line.ends_with('\\') { line } else { bare }
}

/// The `#` in a number such as `1.#IND` starts no comment.
pub(super) fn without_comment(text: &str) -> &str {
    let is_in_number =
        |at: usize| text[..at].ends_with("1.") && text[at + 1..].starts_with(['I', 'Q']);
    let start = text.match_indices('#').map(|(at, _)| at).find(|&at| !is_in_number(at));
    text[..start.unwrap_or(text.len())].trim_end()
}

/// Programs in some languages write a decimal comma.
pub(super) fn parse_number(word: &str) -> Option<f64> {
    let number = word.parse().or_else(|_| word.replace(',', ".").parse());
    number.ok().filter(|value: &f64| value.abs() <= LARGEST)
}

fn portable(name: &str) -> String {
    name.trim_matches('"').replace('\\', "/")
}

/// Where a slice of a text starts in it.
fn offset(text: &str, slice: &str) -> usize {
    slice.as_ptr().addr() - text.as_ptr().addr()
}

impl Statement<'_> {
    /// In lower case.
    pub fn keyword(&self) -> Cow<'_, str> {
        let keyword = &self.text[..self.keyword_length];
        match keyword.bytes().any(|byte| byte.is_ascii_uppercase()) {
            true => keyword.to_ascii_lowercase().into(),
            false => keyword.into(),
        }
    }

    /// All that follows the keyword.
    pub fn arguments(&self) -> &str {
        self.text[self.keyword_length..].trim()
    }

    /// The words of its arguments.
    pub fn words(&self) -> impl Iterator<Item = &str> {
        // Other kinds of space are rare, and slow to look for.
        let text = self.arguments();
        let (plain, other) = if text.is_ascii() { (text, "") } else { ("", text) };
        plain.split_ascii_whitespace().chain(other.split_whitespace())
    }

    /// The first `N` numbers, of which those after the first `least` default to 0.
    pub fn numbers<const N: usize>(&self, least: usize) -> Result<[f64; N], Problem> {
        let mut numbers = [0.0; N];
        let mut words = self.words();
        for (index, number) in numbers.iter_mut().enumerate() {
            match words.next() {
                None if index >= least => break,
                word => *number = self.parsed(word, least)?,
            }
        }
        Ok(numbers)
    }

    /// The number that a slice of its text starts with. An error says how many are `expected`.
    pub fn number(&self, slice: &str, expected: usize) -> Result<f64, Problem> {
        self.parsed(slice.split_whitespace().next(), expected)
    }

    fn parsed(&self, word: Option<&str>, expected: usize) -> Result<f64, Problem> {
        word.and_then(parse_number).ok_or_else(|| {
            let numbers = counted(expected, "number");
            Problem::new(format!("expected {numbers} of at most {LARGEST} in size"))
                .at(word.map_or_else(|| self.whole(), |word| self.place(word)))
        })
    }

    /// The path of a file that it names. Programs on Windows part folders with backslashes.
    pub fn path_of(&self, name: &str) -> PathBuf {
        self.folder().join(portable(name))
    }

    /// The file that it names, wherever that has moved to.
    pub fn find(&self, files: &dyn Files, name: &str) -> Option<PathBuf> {
        find_moved(files, self.folder(), &portable(name))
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

    fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(Path::new(""))
    }

    fn in_file(&self, offset: usize) -> usize {
        match self.continuations.iter().rfind(|line| line.in_statement <= offset) {
            Some(line) => line.in_file + offset - line.in_statement,
            None => self.start + offset,
        }
    }
}
