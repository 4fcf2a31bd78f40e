//! Where the files of an LDraw library are kept.

use solus_base::{Files, Place, Problem, Stream};
use std::collections::HashMap;
use std::io::{BufReader, Read};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use zip::ZipArchive;

const LARGEST_FILE: u64 = 32 << 20;
/// Part files are looked for this many folders down.
const DEEPEST_FOLDER: usize = 4;

type Archive = ZipArchive<BufReader<Box<dyn Stream>>>;

/// Each file is listed under the name that others include it by.
pub(super) enum Store {
    Folder { paths: HashMap<String, PathBuf>, files: Arc<dyn Files> },
    Zip { indices: HashMap<String, usize>, archive: Mutex<Archive> },
}

impl Store {
    pub fn open(files: &Arc<dyn Files>, path: &Path) -> Result<Store, Problem> {
        let refuse = |cause: String| {
            let problem = Problem::new(format!("cannot use this as an LDraw library: {cause}"));
            problem.at(Place::path(path))
        };
        let store = if files.is_file(path) {
            let archive = ZipArchive::new(BufReader::new(files.open(path)?));
            Store::of_zip(archive.map_err(|error| refuse(error.to_string()))?)
        } else {
            let mut paths = HashMap::new();
            walk(&**files, path, path, 0, &mut paths);
            Store::Folder { paths, files: files.clone() }
        };
        if store.is_empty() {
            files.identity(path).map_err(|absent| refuse(absent.to_string()))?;
            return Err(refuse("it has no `parts` folder with .dat files".into()));
        }
        Ok(store)
    }

    pub fn read(&self, name: &str) -> Option<Vec<u8>> {
        match self {
            Store::Folder { paths, files } => read_all(files.open(paths.get(name)?).ok()?),
            Store::Zip { indices, archive } => {
                let mut archive = archive.lock().unwrap_or_else(PoisonError::into_inner);
                read_all(archive.by_index(*indices.get(name)?).ok()?)
            }
        }
    }

    pub fn names(&self) -> Vec<&str> {
        match self {
            Store::Folder { paths, .. } => paths.keys().map(String::as_str).collect(),
            Store::Zip { indices, .. } => indices.keys().map(String::as_str).collect(),
        }
    }

    fn of_zip(archive: Archive) -> Store {
        let named = |index| Some((name_of(archive.name_for_index(index)?)?, index));
        let indices = (0..archive.len()).filter_map(named).collect();
        Store::Zip { indices, archive: Mutex::new(archive) }
    }

    fn is_empty(&self) -> bool {
        match self {
            Store::Folder { paths, .. } => paths.is_empty(),
            Store::Zip { indices, .. } => indices.is_empty(),
        }
    }
}

fn read_all(file: impl Read) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    file.take(LARGEST_FILE).read_to_end(&mut bytes).ok()?;
    Some(bytes)
}

/// What a part file is called by those that include it: its path below `parts/` or `p/`.
fn name_of(path: &str) -> Option<String> {
    let path = format!("/{}", path.to_lowercase().replace('\\', "/"));
    let end_of = |folder: &str| Some(path.rfind(folder)? + folder.len());
    let below = end_of("/parts/").max(end_of("/p/"))?;
    path.ends_with(".dat").then(|| path[below..].to_owned())
}

fn walk(
    files: &dyn Files,
    root: &Path,
    folder: &Path,
    depth: usize,
    found: &mut HashMap<String, PathBuf>,
) {
    for path in files.list(folder) {
        match name_of(&path.strip_prefix(root).unwrap_or(&path).to_string_lossy()) {
            Some(name) => _ = found.entry(name).or_insert(path),
            None if depth < DEEPEST_FOLDER => walk(files, root, &path, depth + 1, found),
            None => {}
        }
    }
}
