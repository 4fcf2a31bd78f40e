//! The `.lp` files that are built into the crate.

use solus_bricks::{Disk, Files, Problem, nearest_name};
use solus_bundled::File;
use solus_solver::Source;
use std::path::Path;
use std::sync::Arc;

/// A kind of file that Solus comes with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Bundled {
    /// The models.
    Model,
    /// The styles.
    Style,
}

impl Bundled {
    /// The names of the bundled files of this kind, in order.
    pub fn names(self) -> impl Iterator<Item = &'static str> {
        self.files().map(|file| file.name)
    }

    /// The bundled file of this name.
    pub fn get(self, name: &str) -> Option<Source> {
        self.files().find(|file| file.name == name).map(source)
    }

    /// The file at this path or, if there is none, the bundled one of this name.
    pub fn find(self, path_or_name: impl AsRef<Path>) -> Result<Source, Problem> {
        self.find_in(&Disk::shared(), path_or_name.as_ref())
    }

    /// The same, among these files.
    pub fn find_in(self, files: &Arc<dyn Files>, path_or_name: &Path) -> Result<Source, Problem> {
        find_in_folder(files, path_or_name, self.folder(), self.folder())
    }

    fn files(self) -> impl Iterator<Item = &'static File> {
        programs(self.folder())
    }

    fn folder(self) -> &'static str {
        match self {
            Bundled::Model => "models",
            Bundled::Style => "styles",
        }
    }
}

/// The file at this path or, if there is none, the bundled one of this name in a folder of `nouns`.
#[doc(hidden)]
pub fn find_in_folder(
    files: &Arc<dyn Files>,
    path: &Path,
    folder: &str,
    nouns: &str,
) -> Result<Source, Problem> {
    let name = path.to_string_lossy();
    if name.contains(['.', '/', '\\']) || files.is_file(path) {
        return Source::read_from(files, path);
    }
    let found = programs(folder).find(|file| file.name == name);
    found.map(|file| source(file).with_files(files)).ok_or_else(|| {
        let names = Vec::from_iter(programs(folder).map(|file| file.name));
        Problem::new(format!("`{name}` is neither a file nor one of the bundled {nouns}"))
            .hint(format!("the bundled {nouns} are {}", names.join(", ")))
            .suggest(nearest_name(&name, names))
    })
}

fn programs(folder: &str) -> impl Iterator<Item = &'static File> {
    solus_bundled::files(folder).filter(|file| file.extension == "lp")
}

/// The encodings in one folder of `asp/`.
pub(crate) fn encodings(folder: &str) -> Vec<Source> {
    solus_bundled::files(&format!("asp/{folder}")).map(source).collect()
}

fn source(file: &File) -> Source {
    Source::new(file.path(), file.text)
}
