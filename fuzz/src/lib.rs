//! What the fuzz targets share.

use solus_bricks::{Files, Place, Problem};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The line that parts one file of an input from the next.
const SEPARATOR: &[u8] = b"\n====\n";

/// Files in memory with no disk beneath them, so that an input can name no real file.
struct Folder(BTreeMap<PathBuf, Vec<u8>>);

impl Files for Folder {
    fn read(&self, path: &Path) -> Result<Vec<u8>, Problem> {
        let absent = || Problem::new("there is no such file").at(Place::path(path));
        self.0.get(path).cloned().ok_or_else(absent)
    }

    fn list(&self, folder: &Path) -> Vec<PathBuf> {
        let child =
            |path: &PathBuf| Some(folder.join(path.strip_prefix(folder).ok()?.iter().next()?));
        Vec::from_iter(BTreeSet::from_iter(self.0.keys().filter_map(child)))
    }
}

/// The parts of an input as files of these names, for as long as there are parts.
pub fn files(mut input: &[u8], names: &[&str]) -> Arc<dyn Files> {
    let mut files = BTreeMap::new();
    for name in names {
        let end = input.windows(SEPARATOR.len()).position(|window| window == SEPARATOR);
        files.insert(name.into(), input[..end.unwrap_or(input.len())].to_vec());
        let Some(end) = end else { break };
        input = &input[end + SEPARATOR.len()..];
    }
    Arc::new(Folder(files))
}

/// A reader that refuses an input must say where the mistake is.
pub fn assert_placed(problem: &Problem) {
    assert!(problem.place.is_some(), "no place: {problem}");
}
