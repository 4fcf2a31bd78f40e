//! A smooth model, and the formats that hold one.

use crate::error::Error;
use crate::export::{Export, Exported, Format, Presentation};
use crate::marks::Marks;
use solus_bricks::{Mesh, Problem};
use solus_export::Picture;
use solus_guide::Fit;

/// A model as triangles, which need not fit the stud grid.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Smooth {
    /// The triangles, with their materials.
    pub mesh: Mesh,
    /// What the files asked for and it does not have.
    pub notes: Vec<Problem>,
    pub(crate) marks: Marks,
}

impl Smooth {
    /// How well it follows its guides, if it has any.
    pub fn fit(&self) -> Option<&Fit> {
        self.marks.fit()
    }
}

impl Export for Smooth {
    const FORMATS: &[Format] = &[Format::Obj, Format::Glb, Format::Png];

    fn export_as(&self, format: Format, looks: &Presentation) -> Result<Exported, Error> {
        let mesh = &self.mesh;
        let geometry = &looks.geometry;
        Ok(match format {
            Format::Png => {
                let strokes = self.marks.strokes(looks);
                Exported::new(
                    Picture::of_marked_mesh(mesh, &strokes, geometry, &looks.shot()).to_png(),
                )
            }
            Format::Glb => Exported::new(solus_export::mesh_glb(mesh, geometry)),
            Format::Obj => {
                let name = looks.file_name(&mesh.title, format);
                Exported::obj(&name, |mtl| solus_export::mesh_obj(mesh, geometry, mtl))
            }
            _ => return Err(format.cannot_hold("a mesh", Smooth::FORMATS)),
        })
    }
}
