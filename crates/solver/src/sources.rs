//! Users' `.lp` files: reading them, following `#include`, and finding a line again.
//!
//! clingo calls all parsed text `<string>`. Each file is therefore parsed with a run of line
//! numbers of its own, so that a line number alone tells the file.

mod messages;
mod scan;

use crate::{Error, Statement, StatementKind};
use solus_bricks::{Disk, Files, Place, Problem};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The text of a program, and where it came from.
#[derive(Clone, Debug)]
pub struct Source {
    name: String,
    text: String,
    path: Option<PathBuf>,
    files: Arc<dyn Files>,
}

impl Source {
    /// Program text that is in no file. Messages call it `name`.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Source {
        Source { name: name.into(), text: text.into(), path: None, files: Disk::shared() }
    }

    /// The program in a file, in any encoding that [`solus_bricks::decode_text`] knows.
    pub fn read(path: impl AsRef<Path>) -> Result<Source, Problem> {
        Source::read_from(&Disk::shared(), path.as_ref())
    }

    /// The same from these files, which its includes then come from too.
    pub fn read_from(files: &Arc<dyn Files>, path: &Path) -> Result<Source, Problem> {
        let source = Source::new(path.display().to_string(), files.read_text(path)?);
        Ok(Source { path: Some(path.to_owned()), ..source.with_files(files) })
    }

    /// The source, with its includes to come from these files.
    pub fn with_files(self, files: &Arc<dyn Files>) -> Source {
        Source { files: files.clone(), ..self }
    }

    /// What messages call it.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The program.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The file that it was read from.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }
}

/// The files of one program.
#[derive(Default)]
pub struct Sources {
    /// Each file, with the number of lines that come before it, and the text that clingo got.
    files: Vec<(usize, Source, String)>,
    lines: usize,
}

impl Sources {
    /// The statements of a source and of the files that it includes, each file once. An include
    /// is relative to the including file, and its statements come first.
    pub fn load(&mut self, source: &Source) -> Result<Vec<Statement>, Vec<Problem>> {
        let mut seen: Vec<PathBuf> =
            source.path().iter().flat_map(|path| source.files.identity(path)).collect();
        self.load_unseen(source, &mut seen, 0)
    }

    /// The place of a statement's or an atom's position.
    pub fn place(&self, (line, column): (usize, usize)) -> Option<Place> {
        let (before, source, parsed) = self.files.iter().rfind(|(before, ..)| *before < line)?;
        let lead = parsed
            .lines()
            .nth(line - before - 1)
            .and_then(|text| text.get(..column.checked_sub(1)?));
        let column = lead.map_or(column, |lead| crate::letters::restore(lead).len() + 1);
        Some(Place::in_text(&source.name, &source.text, line - before, column))
    }

    /// The files that were read, included ones too.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().filter_map(|(_, source, _)| source.path())
    }

    /// Turns the variables of a fact, which nothing can give a value, into the names that were
    /// likely meant, so that the rest of the program can still be checked. Gives a problem for each.
    pub fn mend_capitals(&self, statement: &Statement) -> Vec<Problem> {
        let variables = statement.replace_variables_of_fact(&messages::lowered);
        variables
            .into_iter()
            .map(|(name, position)| messages::unbound(name).at(self.place(position)))
            .collect()
    }

    /// clingo's complaints about these files, in the user's terms.
    pub fn explain(&self, error: &Error) -> Vec<Problem> {
        let mut problems: Vec<Problem> =
            error.messages.iter().map(|message| messages::explain(self, message)).collect();
        // One slip, such as a curly quote, draws several complaints about its line.
        let line = |problem: &Problem| problem.place.as_ref().map(|p| (p.file.clone(), p.line));
        problems.dedup_by(|later, first| first.place.is_some() && line(later) == line(first));
        if problems.is_empty() {
            problems.push(messages::explain(self, &error.summary));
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
                source.files.identity(&path).map_err(|error| refuse(error.to_string()))?;
            if depth >= scan::DEEPEST {
                return Err(refuse(format!("includes nest more than {} deep", scan::DEEPEST)));
            }
            if !seen.contains(&identity) {
                seen.push(identity);
                let included = Source::read_from(&source.files, &path)
                    .map_err(|problem| refuse(problem.message))?;
                statements.extend(self.load_unseen(&included, seen, depth + 1)?);
            }
        }
        let numbered = "\n".repeat(self.lines) + &scanned.text + "\n";
        self.files.push((self.lines, source.clone(), scanned.text));
        self.lines += source.text.lines().count() + 3;
        let parsed = Statement::parse_all(&numbered).map_err(|error| self.explain(&error))?;
        if let Some(script) = parsed.iter().find(|s| s.kind() == StatementKind::Script) {
            let problem = Problem::new("Solus does not run `#script` blocks");
            return Err(vec![problem.at(self.place(script.position()))]);
        }
        statements.extend(parsed);
        Ok(statements)
    }
}
