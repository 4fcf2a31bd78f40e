//! Users' `.lp` files: reading them, following `#include`, and finding a line again.
//!
//! clingo calls all parsed text `<string>`. Each file is therefore parsed with a run of line
//! numbers of its own, so that a line number alone tells the file.

mod messages;
mod nesting;
mod scan;
mod unbound;

use crate::ffi::Error;
use crate::letters;
use crate::source::Source;
use crate::span::{Position, Span};
use crate::syntax::{Statement, StatementKind};
use nesting::DEEPEST;
use solus_bricks::{Place, Problem};
use std::path::{Path, PathBuf};

/// The most problems of one kind that are reported. Finding the place of each reads its file.
pub(crate) const MOST_PROBLEMS: usize = 100;

/// A file as clingo got it.
struct Loaded {
    source: Source,
    /// How many of clingo's lines come before its first.
    lines_before: usize,
    /// Its text after the scan, which has the same lines.
    scanned: String,
}

impl Loaded {
    fn parse(&self) -> Result<Vec<Statement>, Error> {
        Statement::parse_all(&("\n".repeat(self.lines_before) + &self.scanned + "\n"))
    }

    /// The line and byte column in the file of one of clingo's positions.
    fn position(&self, (line, column): Position) -> Position {
        let line = line - self.lines_before;
        let text = self.scanned.lines().nth(line - 1);
        let lead = text.and_then(|text| text.get(..column.checked_sub(1)?));
        (line, lead.map_or(column, |lead| letters::restore(lead).len() + 1))
    }
}

/// The files of one program.
#[derive(Default)]
pub struct Sources {
    files: Vec<Loaded>,
    lines: usize,
}

impl Sources {
    /// The statements of a source and of the files that it includes, each file once. An include
    /// is relative to the including file, and its statements come first.
    pub fn load(&mut self, source: &Source) -> Result<Vec<Statement>, Vec<Problem>> {
        let mut seen: Vec<PathBuf> =
            source.path().iter().flat_map(|path| source.files().identity(path)).collect();
        self.load_unseen(source, &mut seen, 0)
    }

    /// The statements of all the files that were loaded, anew. Unlike statements, sources can be
    /// shared between threads.
    pub fn statements(&self) -> Result<Vec<Statement>, Error> {
        let files: Result<Vec<_>, _> = self.files.iter().map(Loaded::parse).collect();
        Ok(files?.into_iter().flatten().collect())
    }

    /// The place of the token at a statement's or an atom's position.
    pub fn place(&self, position: (usize, usize)) -> Option<Place> {
        self.place_of(Span { start: position, end: position })
    }

    /// The place of a whole statement or atom.
    pub fn place_of(&self, span: Span) -> Option<Place> {
        let file = self.files.iter().rfind(|file| file.lines_before < span.start.0)?;
        let start = file.position(span.start);
        let end = file.position(span.end.max(span.start));
        Some(Place::between(file.source.name(), file.source.text(), start, end))
    }

    /// The files that were read, included ones too.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().filter_map(|file| file.source.path())
    }

    /// Turns the variables of a fact that look like names into those names, so that the rest of the
    /// program can still be checked. Gives a problem for each.
    pub fn mend_capitals(&self, statement: &Statement) -> Vec<Problem> {
        let variables = statement.replace_variables_of_fact(&|variable, is_middle| {
            // As in `size(base, X, 4)`.
            let is_axis = is_middle && matches!(variable, "X" | "Y" | "Z");
            (is_axis || unbound::is_word(variable)).then(|| unbound::lowered(variable))
        });
        variables
            .into_iter()
            .map(|(name, span)| unbound::problem(name, true).at(self.place_of(span)))
            .collect()
    }

    /// clingo's complaints about these files, in the user's terms.
    pub fn explain(&self, error: &Error) -> Vec<Problem> {
        let explain = |message: &String| messages::explain(message, &|span| self.place_of(span));
        let mut problems: Vec<Problem> = error.messages.iter().map(explain).collect();
        // One slip, such as a curly quote, draws several complaints about its line.
        let line = |problem: &Problem| problem.place.as_ref().map(|p| (p.file.clone(), p.line));
        problems.dedup_by(|later, first| first.place.is_some() && line(later) == line(first));
        if problems.is_empty() {
            problems.push(explain(&error.summary));
        }
        problems
    }

    fn load_unseen(
        &mut self,
        source: &Source,
        seen: &mut Vec<PathBuf>,
        depth: usize,
    ) -> Result<Vec<Statement>, Vec<Problem>> {
        let scanned = scan::scan(source).map_err(|problem| vec![problem])?;
        let mut statements = Vec::new();
        for (name, place) in scanned.includes {
            let path = source.path().and_then(Path::parent).unwrap_or(Path::new("")).join(&name);
            let refuse = |cause: String| {
                vec![Problem::new(format!("cannot include {name:?}: {cause}")).at(place.clone())]
            };
            let identity =
                source.files().identity(&path).map_err(|error| refuse(error.to_string()))?;
            if depth >= DEEPEST {
                return Err(refuse(format!("includes nest more than {DEEPEST} deep")));
            }
            if !seen.contains(&identity) {
                seen.push(identity);
                let included = Source::read_from(source.files(), &path)
                    .map_err(|problem| refuse(problem.message))?;
                statements.extend(self.load_unseen(&included, seen, depth + 1)?);
            }
        }
        let file =
            Loaded { source: source.clone(), lines_before: self.lines, scanned: scanned.text };
        let parsed = file.parse();
        self.files.push(file);
        self.lines += source.text().lines().count() + 3;
        let parsed = parsed.map_err(|error| self.explain(&error))?;
        if let Some(script) = parsed.iter().find(|s| s.kind() == StatementKind::Script) {
            let problem = Problem::new("Solus does not run `#script` blocks");
            return Err(vec![problem.at(self.place_of(script.span()))]);
        }
        statements.extend(parsed);
        Ok(statements)
    }
}
