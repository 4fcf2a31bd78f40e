//! Finds a file that another names.

use solus_bricks::{Files, Problem, nearest_name};
use std::path::{Path, PathBuf};

/// The [identity](Files::identity) of a file that another names, or else an error with no place
/// yet, which suggests a near name from the same folder. A pipe or a device does not count, since
/// reading it may never end.
pub fn find_file(files: &dyn Files, path: &Path) -> Result<PathBuf, Problem> {
    if is_plain_file(files, path)
        && let Ok(identity) = files.identity(path)
    {
        return Ok(identity);
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let neighbours = files.list(folder.unwrap_or(Path::new(".")));
    let names = neighbours.iter().filter_map(|neighbour| neighbour.file_name()?.to_str());
    let wanted = path.file_name().unwrap_or_default().to_string_lossy();
    Err(Problem::new(format!("there is no file `{}`", path.display()))
        .hint("a file is found relative to the one that names it")
        .suggest(nearest_name(&wanted, names).filter(|name| *name != wanted)))
}

pub(crate) fn is_plain_file(files: &dyn Files, path: &Path) -> bool {
    files.is_file(path) && !files.is_pipe(path)
}
