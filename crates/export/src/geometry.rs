//! The shape of each part: from an LDraw library, or else from simple solids.

pub(crate) mod mesh;
pub(crate) mod solids;

use mesh::{Mesh, MeshBuilder};
use solus_bricks::{Build, Disk, Files, LdrawLibrary, Part, Piece, Problem};
use std::collections::{BTreeSet, HashMap};
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

/// Where pictures and meshes get the shapes of parts from.
pub struct Geometry {
    library: Option<LdrawLibrary>,
    /// The library's parts that have been asked for.
    loaded: Mutex<HashMap<String, Option<Arc<Mesh>>>>,
}

impl Geometry {
    /// The simple solids of the catalogue, which need nothing installed.
    pub fn simple() -> Geometry {
        Geometry { library: None, loaded: Mutex::default() }
    }

    /// The real parts of an LDraw library, in a folder or a zip file. Simple solids stand in for
    /// any that it lacks.
    pub fn ldraw(path: impl AsRef<Path>) -> Result<Geometry, Problem> {
        Geometry::ldraw_from(&Disk::shared(), path)
    }

    /// As [`Geometry::ldraw`], reading through these files.
    pub fn ldraw_from(files: &Arc<dyn Files>, path: impl AsRef<Path>) -> Result<Geometry, Problem> {
        let library = LdrawLibrary::open(files, path.as_ref())?;
        Ok(Geometry { library: Some(library), ..Geometry::simple() })
    }

    /// The numbers of the build's parts that have no shape here. A piece group of only such parts
    /// is drawn as its box.
    pub fn missing<'a>(&self, build: &'a Build) -> BTreeSet<&'a str> {
        let mut seen = BTreeSet::new();
        let each_part = build.pieces.iter().filter(|piece| seen.insert(&piece.part));
        each_part
            .filter(|piece| self.mesh(piece).is_none())
            .map(|piece| piece.part.as_str())
            .collect()
    }

    /// Whom to credit for the shapes.
    #[doc(hidden)]
    pub fn credit(&self) -> Option<&'static str> {
        self.library.as_ref().map(|_| "Part geometry from the LDraw.org Parts Library, CC BY")
    }

    pub(crate) fn mesh(&self, piece: &Piece) -> Option<Arc<Mesh>> {
        let real = self.library.as_ref().and_then(|library| {
            let mut loaded = self.loaded.lock().unwrap_or_else(PoisonError::into_inner);
            loaded
                .entry(piece.part.clone())
                .or_insert_with(|| real_mesh(library, &piece.part).map(Arc::new))
                .clone()
        });
        real.or_else(|| {
            let bundled = Part::find(&piece.part).map_or(&[][..], |part| &part.outline);
            let outline = if piece.outline.is_empty() { bundled } else { &piece.outline };
            (!outline.is_empty()).then(|| Arc::new(solids::mesh(outline)))
        })
    }
}

fn real_mesh(library: &LdrawLibrary, number: &str) -> Option<Mesh> {
    let mesh = MeshBuilder::from(library.geometry(number)?).finish();
    (!mesh.surfaces.is_empty()).then_some(mesh)
}
