//! The text of one program.

use solus_bricks::{Disk, Files, Problem};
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

    /// Where the files that it names come from.
    pub fn files(&self) -> &Arc<dyn Files> {
        &self.files
    }

    /// The file that it was read from.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }
}
