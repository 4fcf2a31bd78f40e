//! The `.lp` files that are built into the crate.

use solus_bricks::{Problem, nearest_name};
use solus_solver::Source;
use std::path::Path;

/// The folder, the name and the text of each file.
const FILES: &[(&str, &str, &str)] = include!(concat!(env!("OUT_DIR"), "/bundled.rs"));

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
        files(self.folder()).map(|(name, _)| name)
    }

    /// The bundled file of this name.
    pub fn get(self, name: &str) -> Option<Source> {
        let (_, text) = files(self.folder()).find(|(known, _)| *known == name)?;
        Some(Source::new(format!("{}/{name}.lp", self.folder()), text))
    }

    /// The file at this path or, if there is none, the bundled one of this name.
    pub fn find(self, path_or_name: impl AsRef<Path>) -> Result<Source, Problem> {
        let path = path_or_name.as_ref();
        let name = path.to_string_lossy();
        let is_file = path.exists() && !path.is_dir();
        if is_file || name.contains(['.', '/', '\\']) {
            return Source::read(path);
        }
        self.get(&name).ok_or_else(|| {
            let (folder, all) = (self.folder(), self.names().collect::<Vec<_>>().join(", "));
            Problem::new(format!("`{name}` is neither a file nor one of the bundled {folder}"))
                .hint(format!("the bundled {folder} are {all}"))
                .suggest(nearest_name(&name, self.names()))
        })
    }

    /// Whether this is one of the bundled files, and not a user's copy.
    pub(crate) fn holds(self, source: &Source) -> bool {
        source.path().is_none() && files(self.folder()).any(|(_, text)| text == source.text())
    }

    fn folder(self) -> &'static str {
        match self {
            Bundled::Model => "models",
            Bundled::Style => "styles",
        }
    }
}

/// The encodings in one folder of `asp/`.
pub(crate) fn encodings(folder: &'static str) -> impl Iterator<Item = Source> {
    files(folder).map(move |(name, text)| Source::new(format!("asp/{folder}/{name}.lp"), text))
}

fn files(folder: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    FILES.iter().filter(move |file| file.0 == folder).map(|&(_, name, text)| (name, text))
}
