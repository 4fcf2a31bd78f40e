//! The text of a rule file, from disk or built in.

use crate::span::{Fault, Span};
use solus_bricks::{Disk, Files, Place, Problem};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The text of a rule file, with the name that messages call it by.
#[derive(Clone, Debug)]
pub struct RuleFile {
    name: String,
    text: String,
    pub(crate) path: Option<PathBuf>,
    /// Where the files that it names are read from.
    pub(crate) files: Arc<dyn Files>,
}

impl RuleFile {
    /// Rules in memory. The files that they name are relative to the working folder.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> RuleFile {
        let text = text.into();
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        RuleFile { name: name.into(), text, path: None, files: Disk::shared() }
    }

    /// Reads a file from the disk, in any of the encodings that editors save.
    pub fn read(path: impl AsRef<Path>) -> Result<RuleFile, Problem> {
        RuleFile::read_from(&Disk::shared(), path)
    }

    /// Reads a file from `files`, through which all that it inserts is read too.
    pub fn read_from(files: &Arc<dyn Files>, path: impl AsRef<Path>) -> Result<RuleFile, Problem> {
        let path = path.as_ref();
        Ok(RuleFile {
            name: path.display().to_string(),
            text: files.read_text(path)?,
            path: Some(path.to_owned()),
            files: files.clone(),
        })
    }

    /// The same rules, with all that they insert to be read from `files`.
    pub fn with_files(self, files: &Arc<dyn Files>) -> RuleFile {
        RuleFile { files: files.clone(), ..self }
    }

    /// The bundled model of this name.
    pub fn bundled(name: &str) -> Option<RuleFile> {
        let file = bundled_files().find(|file| file.name == name)?;
        Some(RuleFile::new(file.path(), file.text))
    }

    /// The names of the bundled models, in order.
    pub fn bundled_names() -> impl Iterator<Item = &'static str> {
        bundled_files().map(|file| file.name)
    }

    /// What messages call it.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The text, with `\n` line ends.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The file's name without folder or extension.
    pub(crate) fn title(&self) -> String {
        Path::new(&self.name).file_stem().unwrap_or_default().to_string_lossy().into_owned()
    }

    pub(crate) fn folder(&self) -> &Path {
        self.path.as_deref().and_then(Path::parent).unwrap_or(Path::new(""))
    }

    pub(crate) fn whole(&self) -> Place {
        Place::file(&self.name)
    }

    pub(crate) fn place(&self, span: Span) -> Place {
        Place::of_bytes(&self.name, &self.text, span.start..span.end)
    }

    pub(crate) fn problem(&self, Fault { span, problem, related }: Fault) -> Problem {
        let problem = problem.at(span.map_or_else(|| self.whole(), |span| self.place(span)));
        match related {
            Some((span, why)) => problem.related(self.place(span), why),
            None => problem,
        }
    }
}

fn bundled_files() -> impl Iterator<Item = &'static solus_bundled::File> {
    solus_bundled::files("models").filter(|file| file.extension == "rule")
}
