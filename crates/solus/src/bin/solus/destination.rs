//! Where a result goes: a file, or standard output.

use crate::inputs;
use solus::{Error, Format, Place, Problem, output};
use std::fmt::Display;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// A file, or standard output for `-`.
#[derive(Clone, Debug)]
pub struct Destination(PathBuf);

impl<T: Into<PathBuf>> From<T> for Destination {
    fn from(path: T) -> Destination {
        Destination(path.into())
    }
}

impl Destination {
    pub fn standard_output() -> Destination {
        Destination::from("-")
    }

    pub fn is_standard_output(&self) -> bool {
        self.0 == Path::new("-")
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    /// The file's name without its folder.
    pub fn file_name(&self) -> Option<String> {
        let name = self.0.file_name().filter(|_| !self.is_standard_output());
        name.map(|name| name.to_string_lossy().into_owned())
    }

    /// The format that the extension picks; standard output takes the first.
    pub fn format(&self, formats: &[Format]) -> Result<Format, Problem> {
        if self.is_standard_output() { Ok(formats[0]) } else { Format::of_path(&self.0, formats) }
    }

    /// Refuses to go over any file that has been read.
    pub fn spare_inputs(&self) -> Result<(), Problem> {
        if self.is_standard_output() { Ok(()) } else { output::spare(&self.0, &inputs::read()) }
    }

    pub fn write_all(&self, bytes: &[u8]) -> Result<(), Error> {
        self.write(|out| Ok(out.write_all(bytes)?))
    }

    pub fn write<T>(
        &self,
        fill: impl FnOnce(&mut dyn Write) -> Result<T, Error>,
    ) -> Result<T, Error> {
        match self.is_standard_output() {
            true => output::buffered(io::stdout().lock(), fill),
            false => output::write(&self.0, fill),
        }
    }

    pub fn problem(&self, message: &str) -> Problem {
        Problem::new(message).at(Place::path(&self.0))
    }
}

/// Writes a line to standard output.
pub fn print(line: impl Display) -> Result<(), Error> {
    Destination::standard_output().write(|out| Ok(writeln!(out, "{line}")?))
}
