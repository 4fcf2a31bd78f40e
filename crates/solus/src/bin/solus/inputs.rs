//! The disk as the command reads it: each file is noted, so that no output goes over it and a watch
//! follows it.

use crate::watch;
use solus::{Disk, Files, Problem, Stream};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

/// What messages call standard input.
pub const STANDARD_INPUT: &str = "<standard input>";

static HAS_READ_STANDARD_INPUT: AtomicBool = AtomicBool::new(false);
static READ: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

pub fn files() -> Arc<dyn Files> {
    Arc::new(Recorder)
}

/// The LDraw library that `LDRAWDIR` names, if it names one.
pub fn ldraw_library() -> Option<PathBuf> {
    std::env::var_os("LDRAWDIR").filter(|path| !path.is_empty()).map(PathBuf::from)
}

/// The files that have been asked for so far, whether they were there or not.
pub fn read() -> Vec<PathBuf> {
    READ.lock().unwrap_or_else(PoisonError::into_inner).clone()
}

/// What messages call all that has been read.
pub fn names() -> Vec<String> {
    let piped = HAS_READ_STANDARD_INPUT.load(Ordering::Relaxed).then(|| STANDARD_INPUT.to_owned());
    piped.into_iter().chain(read().iter().map(|path| path.display().to_string())).collect()
}

pub fn read_standard_input() -> io::Result<Vec<u8>> {
    HAS_READ_STANDARD_INPUT.store(true, Ordering::Relaxed);
    let mut bytes = Vec::new();
    io::stdin().read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn record(path: &Path) {
    let mut read = READ.lock().unwrap_or_else(PoisonError::into_inner);
    if !read.iter().any(|known| known == path) {
        watch::depends_on(path);
        read.push(path.to_owned());
    }
}

struct Recorder;

impl Files for Recorder {
    fn read(&self, path: &Path) -> Result<Vec<u8>, Problem> {
        record(path);
        Disk.read(path)
    }

    fn open(&self, path: &Path) -> Result<Box<dyn Stream>, Problem> {
        record(path);
        Disk.open(path)
    }

    fn identity(&self, path: &Path) -> io::Result<PathBuf> {
        // A file that is missing is never read, but making it must start a new build.
        Disk.identity(path).inspect_err(|_| record(path))
    }

    fn is_file(&self, path: &Path) -> bool {
        Disk.is_file(path)
    }

    fn is_pipe(&self, path: &Path) -> bool {
        Disk.is_pipe(path)
    }

    fn list(&self, folder: &Path) -> Vec<PathBuf> {
        Disk.list(folder)
    }
}
