//! The encodings, models, styles and guides that are built into Solus.
//!
//! This is the package at the top of the repository, since a package can hold only the files beneath
//! it and users look for `asp/`, `models/` and `styles/` there.

static FILES: &[File] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

/// A text file that is built in.
#[derive(Debug)]
#[non_exhaustive]
pub struct File {
    /// Its folder, such as `asp/structure`.
    pub folder: &'static str,
    /// Its name, without the extension.
    pub name: &'static str,
    /// `lp`, `rule` or `json`.
    pub extension: &'static str,
    /// What it holds.
    pub text: &'static str,
}

impl File {
    /// Its path in the repository, which is what messages call it.
    pub fn path(&self) -> String {
        format!("{}/{}.{}", self.folder, self.name, self.extension)
    }
}

/// The files of a folder, in the order of their names.
pub fn files(folder: &str) -> impl Iterator<Item = &'static File> {
    FILES.iter().filter(move |file| file.folder == folder)
}

/// The file at a path such as `asp/realize/tile.lp`.
pub fn file(path: &str) -> Option<&'static File> {
    let (folder, _) = path.rsplit_once('/')?;
    files(folder).find(|file| file.path() == path)
}
