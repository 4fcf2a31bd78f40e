//! A smooth model, and the formats that hold one.

use crate::error::Error;
use crate::export::{Export, Exported, Format, Presentation};
use crate::marks::Marks;
use crate::smooth_sketch;
use solus_bricks::{Mesh, Problem, Sketch};
use solus_export::{Page, Picture};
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
    /// Whether an STL file has its clear surfaces, which it cannot tell from the rest.
    pub(crate) prints_glass: bool,
}

impl Smooth {
    pub(crate) fn new(mesh: Mesh, notes: Vec<Problem>) -> Smooth {
        Smooth { mesh, notes, marks: Marks::default(), prints_glass: true }
    }

    /// The smooth model of a sketch: its volumes with true slopes and curves, and the real parts of
    /// its pieces.
    pub fn of_sketch(sketch: &Sketch) -> Result<Smooth, Error> {
        let (mesh, notes) = smooth_sketch::mesh(sketch)?;
        Ok(Smooth::new(mesh, notes))
    }

    /// How well it follows its guides, if it has any.
    pub fn fit(&self) -> Option<&Fit> {
        self.marks.fit()
    }
}

impl Export for Smooth {
    const FORMATS: &[Format] = &[Format::Obj, Format::Glb, Format::Png, Format::Stl, Format::Html];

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
            Format::Stl => {
                let mut printed = mesh.clone();
                printed.surfaces.retain(|it| self.prints_glass || !it.material.is_glass());
                Exported::new(solus_export::mesh_stl(&printed, geometry))
            }
            Format::Html => {
                let mut page = Page::default();
                page.view = looks.view.unwrap_or_default();
                page.follows = looks.reload_signal.clone();
                Exported::new(solus_export::mesh_html(mesh, geometry, &page))
            }
            Format::Obj => {
                let name = looks.file_name(&mesh.title, format);
                Exported::obj(&name, |mtl| solus_export::mesh_obj(mesh, geometry, mtl))
            }
            _ => return Err(format.cannot_hold("a mesh", Smooth::FORMATS)),
        })
    }
}
