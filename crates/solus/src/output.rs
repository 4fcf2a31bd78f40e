//! Output that appears whole or not at all.

use anyhow::{Context, Result};
use solus_bricks::{Place, Problem};
use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// The temporary files being written, which must not outlive the process.
static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn unfinished() -> MutexGuard<'static, Vec<PathBuf>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

const INTERRUPTED: i32 = 130;

pub fn abandon_on_interrupt() -> Result<()> {
    Ok(ctrlc::set_handler(|| abandon(INTERRUPTED))?)
}

/// Has a file removed if the process is abandoned.
pub fn remove_at_exit(path: &Path) {
    unfinished().push(path.to_owned());
}

/// Ends the process from any thread, leaving no half-written file.
pub fn abandon(status: i32) -> ! {
    let unfinished = unfinished();
    unfinished.iter().for_each(|path| _ = fs::remove_file(path));
    solus_solver::exit_now(status)
}

/// Where a result goes: a file, or standard output for `-`.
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

    /// The file of this name in the same folder.
    pub fn beside(&self, name: &str) -> Destination {
        Destination(self.0.with_file_name(name))
    }

    /// The file's name without its folder.
    pub fn file_name(&self) -> Option<String> {
        let name = self.0.file_name().filter(|_| !self.is_standard_output());
        name.map(|name| name.to_string_lossy().into_owned())
    }

    /// The format that the extension picks; standard output takes the first.
    pub fn format<T: Copy>(&self, formats: &[(&str, T)]) -> Result<T, Problem> {
        let extension = self.0.extension().unwrap_or_default();
        let picks =
            |known: &str| self.is_standard_output() || extension.eq_ignore_ascii_case(known);
        let found = formats.iter().find(|(known, _)| picks(known)).map(|&(_, format)| format);
        found.ok_or_else(|| {
            let known: Vec<String> = formats.iter().map(|(known, _)| format!(".{known}")).collect();
            self.problem("the extension names no format").hint(format!("use {}", known.join(", ")))
        })
    }

    /// Refuses to go over any of the input files.
    pub fn spare(&self, inputs: &[PathBuf]) -> Result<(), Problem> {
        let own = self.0.canonicalize().ok().filter(|_| !self.is_standard_output());
        match own.is_some() && inputs.iter().any(|input| input.canonicalize().ok() == own) {
            true => Err(self.problem("the output would overwrite an input")),
            false => Ok(()),
        }
    }

    pub fn write_all(&self, bytes: &[u8]) -> Result<()> {
        self.write(|out| Ok(out.write_all(bytes)?))
    }

    /// Writes to a temporary file beside the destination, and renames it if `fill` succeeds.
    pub fn write<T>(&self, fill: impl FnOnce(&mut dyn Write) -> Result<T>) -> Result<T> {
        if self.is_standard_output() {
            return buffered(io::stdout().lock(), fill);
        }
        self.write_file(fill).map_err(|error| match error.downcast_ref::<io::Error>() {
            Some(cause) => {
                let cause = cause.to_string();
                let cause = cause.split(" at path ").next().unwrap_or_default();
                self.problem(&format!("cannot write the file: {cause}")).into()
            }
            None => error,
        })
    }

    fn write_file<T>(&self, fill: impl FnOnce(&mut dyn Write) -> Result<T>) -> Result<T> {
        // Following a link keeps it a link.
        let path = self.0.canonicalize().unwrap_or_else(|_| self.0.clone());
        let existing = fs::metadata(&path).ok();
        if existing.as_ref().is_some_and(|found| !found.is_file()) {
            return buffered(fs::OpenOptions::new().write(true).open(&path)?, fill);
        }
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
        let mut list = unfinished();
        let temporary = (tempfile::Builder::new().prefix(".solus-"))
            .make_in(folder.unwrap_or(Path::new(".")), |path| fs::File::create_new(path))?;
        list.push(temporary.path().to_owned());
        drop(list);

        let result = buffered(temporary.as_file(), fill)?;
        if let Some(existing) = existing {
            temporary.as_file().set_permissions(existing.permissions())?;
        }
        temporary.as_file().sync_data()?;
        let _not_while_abandoning = unfinished();
        temporary.persist(&path).map_err(|failed| failed.error).context("cannot rename")?;
        Ok(result)
    }

    pub fn problem(&self, message: &str) -> Problem {
        Problem::new(message).at(Place::file(self.0.display().to_string()))
    }
}

fn buffered<T>(sink: impl Write, fill: impl FnOnce(&mut dyn Write) -> Result<T>) -> Result<T> {
    let mut out = BufWriter::new(sink);
    let result = fill(&mut out)?;
    out.flush()?;
    Ok(result)
}

/// Writes a line to standard output.
pub fn print(line: impl std::fmt::Display) -> Result<()> {
    Destination::standard_output().write(|out| Ok(writeln!(out, "{line}")?))
}
