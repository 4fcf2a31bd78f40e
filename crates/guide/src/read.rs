//! From a file of any kind to a guide.

mod foreign;
mod json;

use crate::guide::Guide;
use crate::plane::Plane;
use solus_bricks::{Files, Place, Problem};
use solus_import::MeshFormat;
use std::path::Path;

/// The largest coordinate or radius, as in shape rules.
const LARGEST: f64 = 1e6;

impl Guide {
    /// Reads a guide file (`.json`), the paths of an `.svg`, a silhouette (`.png` or `.jpg`), a
    /// volume (`.vox` or a mesh), or the lines and the volume of an `.obj`.
    ///
    /// A drawing is from the front, unless `side:` or `top:` comes before its path.
    pub fn read(files: &dyn Files, path: &Path) -> Result<Guide, Problem> {
        let (plane, path) = split_plane(files, path);
        let mut guide = match kind_of(path).as_str() {
            "svg" | "png" | "jpg" | "jpeg" | "vox" => foreign::read(files, path, plane)?,
            _ if MeshFormat::of_path(path).is_some() => foreign::read(files, path, plane)?,
            _ if plane.is_some() => return Err(foreign::no_drawing().at(Place::path(path))),
            _ => json::read(files, path)?,
        };
        guide.files.insert(0, path.to_owned());
        Guide::default().and(guide)
    }

    /// Whether a text says that it is a guide file, valid or not.
    pub fn is_named_in(text: &str) -> bool {
        text.contains(&format!("\"{}\"", json::FORMAT))
    }
}

fn split_plane<'a>(files: &dyn Files, path: &'a Path) -> (Option<Plane>, &'a Path) {
    let prefixed = |(name, plane): (&str, Plane)| {
        Some((Some(plane), Path::new(path.to_str()?.strip_prefix(name)?.strip_prefix(':')?)))
    };
    let split = Plane::NAMED.into_iter().find_map(prefixed);
    split.filter(|_| !files.is_file(path)).unwrap_or((None, path))
}

fn kind_of(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}
