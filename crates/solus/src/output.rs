//! Files that appear whole or not at all.

use crate::error::Error;
use solus_bricks::{Disk, Files, Place, Problem};
use std::fs;
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// The temporary files being written, which must not outlive the process.
static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn unfinished() -> MutexGuard<'static, Vec<PathBuf>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Writes these bytes to a temporary file beside the path, and renames it.
pub fn write_all(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    write(path, |out| Ok(out.write_all(bytes)?))
}

/// Lets `fill` write a temporary file beside the path, and renames it if that succeeds.
pub fn write<T>(
    path: &Path,
    fill: impl FnOnce(&mut dyn Write) -> Result<T, Error>,
) -> Result<T, Error> {
    replace(path, fill).map_err(|error| {
        let Some(cause) = error.io_error().map(ToString::to_string) else { return error };
        // The temporary file's name means nothing to the user.
        let cause = cause.split(" at path ").next().unwrap_or_default();
        Problem::new(format!("cannot write the file: {cause}")).at(Place::path(path)).into()
    })
}

/// Lets `fill` write through a buffer.
pub fn buffered<T>(
    sink: impl Write,
    fill: impl FnOnce(&mut dyn Write) -> Result<T, Error>,
) -> Result<T, Error> {
    let mut out = BufWriter::new(sink);
    let result = fill(&mut out)?;
    out.flush()?;
    Ok(result)
}

/// Refuses an output that is one of these inputs, by any name.
pub fn spare(output: &Path, inputs: &[PathBuf]) -> Result<(), Problem> {
    let Ok(own) = Disk.identity(output) else { return Ok(()) };
    match inputs.iter().any(|input| Disk.identity(input).is_ok_and(|input| input == own)) {
        true => Err(Problem::new("the output would overwrite an input").at(Place::path(output))),
        false => Ok(()),
    }
}

/// Has [`abandon`] remove a file.
pub fn remove_if_abandoned(path: &Path) {
    unfinished().push(path.to_owned());
}

/// Ends the process from any thread, leaving no half-written file. It is what to call at a
/// [limit](crate::Limits), since nothing else stops a runaway grounder.
pub fn abandon(status: i32) -> ! {
    let unfinished = unfinished();
    unfinished.iter().for_each(|path| _ = fs::remove_file(path));
    solus_solver::exit_now(status)
}

fn replace<T>(
    path: &Path,
    fill: impl FnOnce(&mut dyn Write) -> Result<T, Error>,
) -> Result<T, Error> {
    // Following a link keeps it a link.
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let existing = fs::metadata(&path).ok();
    if existing.as_ref().is_some_and(|found| !found.is_file()) {
        return buffered(fs::OpenOptions::new().write(true).open(&path)?, fill);
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let mut list = unfinished();
    let temporary = (tempfile::Builder::new().prefix(".solus-"))
        .make_in(folder.unwrap_or(Path::new(".")), |path| fs::File::create_new(path))?;
    let temporary_path = temporary.path().to_owned();
    list.push(temporary_path.clone());
    drop(list);

    let result = buffered(temporary.as_file(), fill)?;
    if let Some(existing) = existing {
        temporary.as_file().set_permissions(existing.permissions())?;
    }
    temporary.as_file().sync_data()?;
    // Holding the list keeps the process from being abandoned halfway through the renaming.
    let mut list = unfinished();
    temporary.persist(&path).map_err(|failed| failed.error)?;
    list.retain(|known| *known != temporary_path);
    Ok(result)
}
