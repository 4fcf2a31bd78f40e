//! Finds a file that another names.

use solus_bricks::{Files, Problem, nearest_name};
use std::path::{Path, PathBuf};

/// The most steps at the end of a path that are looked for beside the file that names it.
const DEEPEST_MOVE: usize = 4;

/// The [identity](Files::identity) of a file that another names, or else an error with no place
/// yet, which suggests a near name from the same folder. A pipe or a device does not count, since
/// reading it may never end.
pub fn find_file(files: &dyn Files, path: &Path) -> Result<PathBuf, Problem> {
    if is_plain_file(files, path)
        && let Ok(identity) = files.identity(path)
    {
        return Ok(identity);
    }
    let neighbours = neighbours(files, path);
    let names = neighbours.iter().filter_map(|neighbour| neighbour.file_name()?.to_str());
    let wanted = path.file_name().unwrap_or_default().to_string_lossy();
    Err(Problem::new(format!("there is no file `{}`", path.display()))
        .hint("a file is found relative to the one that names it")
        .suggest(nearest_name(&wanted, names).filter(|name| *name != wanted)))
}

/// The file that a name meant on the machine that wrote it. It may have come along in `folder`,
/// with only the last folders of its path, and that machine may have ignored the case of letters.
pub(crate) fn find_moved(files: &dyn Files, folder: &Path, name: &str) -> Option<PathBuf> {
    let tails = name.rmatch_indices('/').take(DEEPEST_MOVE).map(|(at, _)| &name[at + 1..]);
    let mut names = Vec::from_iter(tails.chain([name]));
    names.reverse();
    let paths = || names.iter().map(|name| folder.join(name));
    let in_any_case = |path: PathBuf| {
        let wanted = path.file_name()?;
        let is_alike =
            |it: &PathBuf| it.file_name().is_some_and(|it| it.eq_ignore_ascii_case(wanted));
        Some(path.with_file_name(neighbours(files, &path).into_iter().find(is_alike)?.file_name()?))
    };
    paths().chain(paths().filter_map(in_any_case)).find(|path| is_plain_file(files, path))
}

/// What the folder of a path holds.
fn neighbours(files: &dyn Files, path: &Path) -> Vec<PathBuf> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    files.list(folder.unwrap_or(Path::new(".")))
}

pub(crate) fn is_plain_file(files: &dyn Files, path: &Path) -> bool {
    files.is_file(path) && !files.is_pipe(path)
}
