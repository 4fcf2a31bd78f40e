//! The one door through which Solus reads.

use crate::place::Place;
use crate::problem::Problem;
use crate::text::decode_text;
use std::collections::BTreeMap;
use std::fmt;
use std::fs::{self, File};
use std::io::{self, Cursor, Read, Seek};
use std::panic::RefUnwindSafe;
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

const LARGEST_FILE: u64 = 256 << 20;

/// An open file, for readers that need only a part of it.
pub trait Stream: Read + Seek + Send {}

impl<T: Read + Seek + Send> Stream for T {}

/// Where inputs come from: the [`Disk`], or something that stands in front of it, such as an
/// editor's unsaved text or a watcher that notes each path. Only [`read`](Files::read) is required.
pub trait Files: Send + Sync + RefUnwindSafe {
    /// The bytes of a file.
    fn read(&self, path: &Path) -> Result<Vec<u8>, Problem>;

    /// The text of a file, in any encoding that [`decode_text`] knows.
    fn read_text(&self, path: &Path) -> Result<String, Problem> {
        decode_text(&path.display().to_string(), &self.read(path)?)
    }

    /// A file that may be too large to read whole.
    fn open(&self, path: &Path) -> Result<Box<dyn Stream>, Problem> {
        Ok(Box::new(Cursor::new(self.read(path)?)))
    }

    /// Whether there is something to read at this path.
    fn is_file(&self, path: &Path) -> bool {
        self.read(path).is_ok()
    }

    /// Whether reading uses the file up, as it does a pipe.
    fn is_pipe(&self, _path: &Path) -> bool {
        false
    }

    /// A path that is the same for every way to name the file.
    fn identity(&self, path: &Path) -> io::Result<PathBuf> {
        Ok(without_detours(path))
    }

    /// The paths of what is in a folder, in order. There are none if it is no folder.
    fn list(&self, _folder: &Path) -> Vec<PathBuf> {
        Vec::new()
    }
}

impl fmt::Debug for dyn Files {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Files")
    }
}

/// The file system. It reads files of at most 256 MiB whole.
#[derive(Clone, Copy, Debug, Default)]
pub struct Disk;

impl Disk {
    /// The file system, in the form that readers keep.
    pub fn shared() -> Arc<dyn Files> {
        Arc::new(Disk)
    }
}

impl Files for Disk {
    fn read(&self, path: &Path) -> Result<Vec<u8>, Problem> {
        let mut bytes = Vec::new();
        File::open(path)
            .and_then(|file| file.take(LARGEST_FILE + 1).read_to_end(&mut bytes))
            .map_err(|cause| unreadable(path, &cause))?;
        if bytes.len() as u64 > LARGEST_FILE {
            let message = format!("the file is larger than {} MiB", LARGEST_FILE >> 20);
            return Err(Problem::new(message).at(Place::path(path)));
        }
        Ok(bytes)
    }

    fn open(&self, path: &Path) -> Result<Box<dyn Stream>, Problem> {
        Ok(Box::new(File::open(path).map_err(|cause| unreadable(path, &cause))?))
    }

    fn is_file(&self, path: &Path) -> bool {
        fs::metadata(path).is_ok_and(|found| !found.is_dir())
    }

    fn is_pipe(&self, path: &Path) -> bool {
        self.is_file(path) && !path.is_file()
    }

    fn identity(&self, path: &Path) -> io::Result<PathBuf> {
        path.canonicalize()
    }

    fn list(&self, folder: &Path) -> Vec<PathBuf> {
        let entries = fs::read_dir(folder).into_iter().flatten().flatten();
        let mut paths: Vec<PathBuf> = entries.map(|entry| entry.path()).collect();
        paths.sort();
        paths
    }
}

/// Files in memory, which hide those of the same path beneath them.
///
/// ```
/// # use solus_base::{Disk, Files, Overlay};
/// let files = Overlay::on(Disk::shared()).with("town/hut.lp", "anchor(floor).");
/// assert_eq!(files.read_text("town/./hut.lp".as_ref()).unwrap(), "anchor(floor).");
/// ```
#[derive(Clone, Debug)]
pub struct Overlay {
    beneath: Arc<dyn Files>,
    own: BTreeMap<PathBuf, Vec<u8>>,
}

impl Overlay {
    /// An overlay that hides nothing yet.
    pub fn on(beneath: Arc<dyn Files>) -> Overlay {
        Overlay { beneath, own: BTreeMap::new() }
    }

    /// The overlay with one more file.
    pub fn with(mut self, path: impl AsRef<Path>, bytes: impl Into<Vec<u8>>) -> Overlay {
        self.own.insert(self.key(path.as_ref()), bytes.into());
        self
    }

    fn key(&self, path: &Path) -> PathBuf {
        self.beneath.identity(path).unwrap_or_else(|_| absolute(path))
    }

    fn get(&self, path: &Path) -> Option<&Vec<u8>> {
        self.own.get(&self.key(path))
    }
}

impl Files for Overlay {
    fn read(&self, path: &Path) -> Result<Vec<u8>, Problem> {
        self.get(path).map_or_else(|| self.beneath.read(path), |bytes| Ok(bytes.clone()))
    }

    fn open(&self, path: &Path) -> Result<Box<dyn Stream>, Problem> {
        match self.get(path) {
            Some(bytes) => Ok(Box::new(Cursor::new(bytes.clone()))),
            None => self.beneath.open(path),
        }
    }

    fn is_file(&self, path: &Path) -> bool {
        self.get(path).is_some() || self.beneath.is_file(path)
    }

    fn is_pipe(&self, path: &Path) -> bool {
        self.get(path).is_none() && self.beneath.is_pipe(path)
    }

    fn identity(&self, path: &Path) -> io::Result<PathBuf> {
        match self.get(path) {
            Some(_) => Ok(self.key(path)),
            None => self.beneath.identity(path),
        }
    }

    fn list(&self, folder: &Path) -> Vec<PathBuf> {
        let spellings = [self.key(folder), absolute(folder)];
        let first_step = |path: &PathBuf| {
            let inside = spellings.iter().find_map(|folder| path.strip_prefix(folder).ok())?;
            Some(folder.join(inside.components().next()?))
        };
        let mut paths = self.beneath.list(folder);
        paths.extend(self.own.keys().filter_map(first_step));
        paths.sort();
        paths.dedup();
        paths
    }
}

/// The bytes of a file on the [`Disk`].
pub fn read_file(path: &Path) -> Result<Vec<u8>, Problem> {
    Disk.read(path)
}

fn unreadable(path: &Path, cause: &io::Error) -> Problem {
    Problem::new(format!("cannot read the file: {cause}")).at(Place::path(path))
}

fn absolute(path: &Path) -> PathBuf {
    without_detours(&std::path::absolute(path).unwrap_or_else(|_| path.to_owned()))
}

/// The path without `.`, and without each folder that a `..` leaves again.
fn without_detours(path: &Path) -> PathBuf {
    let mut direct = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if direct.file_name().is_some() => _ = direct.pop(),
            other => direct.push(other),
        }
    }
    direct
}
