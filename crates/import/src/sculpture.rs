//! A mesh or a voxel model as coloured cells, at the size that is asked for.

mod colouring;
mod holes;
mod occupancy;
mod palette;
mod samples;
mod thin;

pub use occupancy::Occupancy;
pub use palette::Palette;

use crate::mesh_file::{Up, read_mesh};
use crate::triangle_mesh::TriangleMesh;
use crate::vox::Voxels;
use crate::voxelize::MOST_CELLS;
use glam::{DAffine3, DVec3};
use solus_bricks::{
    Bounds, Colour, Figure, Files, PLATE_LDU, PLATES_PER_BRICK, Place, Point, Problem, STUD_LDU,
};
use std::path::Path;
use std::sync::Arc;

const PLATES_PER_STUD: f64 = STUD_LDU / PLATE_LDU;

/// What one voxel becomes. Each is a stud wide.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum VoxelShape {
    /// Three plates high.
    #[default]
    Brick,
    /// One plate high.
    Plate,
    /// Two and a half plates high, so that rows are two and three by turns.
    Cube,
}

/// How a mesh or a voxel model becomes cells.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Sculpting {
    /// The length of a mesh's longest side, up to [`Sculpting::MOST_STUDS`].
    pub studs: u32,
    /// Which way is up in a mesh, if not as is usual in its format.
    pub up: Option<Up>,
    /// How many times as large a voxel is along each axis.
    pub scale: u32,
    /// What a voxel is before that.
    pub voxel: VoxelShape,
    /// The colours to build in.
    pub palette: Palette,
    /// Whether to mix colours cell by cell for those in between.
    pub dither: bool,
}

impl Sculpting {
    /// The longest side that a mesh can be given.
    pub const MOST_STUDS: u32 = 256;
}

impl Default for Sculpting {
    fn default() -> Sculpting {
        Sculpting {
            studs: 32,
            up: None,
            scale: 1,
            voxel: VoxelShape::default(),
            palette: Palette::default(),
            dither: false,
        }
    }
}

/// Coloured cells. The lowest corner of their box is (0, 0, 0).
#[derive(Clone, Debug)]
pub struct Sculpture {
    file: String,
    size: Point,
    cells: Vec<(Point, Colour)>,
    notes: Vec<Problem>,
    occupancy: Option<Arc<Occupancy>>,
}

impl Sculpture {
    /// Reads a mesh in any format, and fills it.
    pub fn of_mesh_file(
        files: &dyn Files,
        path: &Path,
        sculpting: &Sculpting,
    ) -> Result<Sculpture, Problem> {
        let (imported, format) = read_mesh(files, path)?;
        let sculpture =
            Sculpture::of_mesh(&imported.mesh, sculpting.up.unwrap_or(format.up()), sculpting);
        let sculpture = sculpture.map_err(|problem| problem.at(Place::path(path)))?;
        Ok(Sculpture { file: path.display().to_string(), notes: imported.notes, ..sculpture })
    }

    /// The solid that a mesh seems to be. It need not be closed, nor its faces agree on an outside.
    pub fn of_mesh(
        mesh: &TriangleMesh,
        up: Up,
        sculpting: &Sculpting,
    ) -> Result<Sculpture, Problem> {
        if !(1..=Sculpting::MOST_STUDS).contains(&sculpting.studs) {
            return Err(Problem::new(format!(
                "a mesh can be from 1 to {} studs long",
                Sculpting::MOST_STUDS
            )));
        }
        let (low, high) = mesh.extent();
        let turn = up.to_y();
        let extent = (turn * (high - low)).abs();
        let scale = DVec3::new(1.0, PLATES_PER_STUD, 1.0) * f64::from(sculpting.studs)
            / extent.max_element();
        if !scale.x.is_normal() || !scale.is_finite() {
            return Err(Problem::new(
                "this mesh has no size, or one that is too large to work with",
            ));
        }
        // Each side is a whole number of cells, which keeps a symmetric mesh so and a flat face flush.
        let size = (extent * scale).round().max(DVec3::ONE);
        let stretch = DVec3::select((extent * scale).cmplt(DVec3::ONE), scale, size / extent);
        let to_cells = DAffine3::from_translation(size / 2.0)
            * DAffine3::from_scale(stretch)
            * DAffine3::from_mat3(turn)
            * DAffine3::from_translation(-low.midpoint(high));
        let size = Point::from(size.as_ivec3().to_array());

        let occupancy = Occupancy::of(mesh, to_cells, size)?;
        let solid = thin::solid_cells(&occupancy);
        let cells = colouring::paint(mesh, &occupancy, &solid, sculpting)?;
        Ok(Sculpture {
            file: "mesh".into(),
            size: solid.bounds.size(),
            cells,
            notes: Vec::new(),
            occupancy: Some(Arc::new(occupancy)),
        })
    }

    /// A voxel model, enlarged and repainted.
    pub fn of_voxels(voxels: &Voxels, sculpting: &Sculpting) -> Result<Sculpture, Problem> {
        let placed = |problem: Problem| problem.at(Place::file(voxels.file()));
        let plates = match sculpting.voxel {
            VoxelShape::Brick => PLATES_PER_BRICK.into(),
            VoxelShape::Plate => 1.0,
            VoxelShape::Cube => PLATES_PER_STUD,
        };
        let each = DVec3::new(1.0, plates, 1.0) * f64::from(sculpting.scale.max(1));
        let is_enlarged = sculpting.scale > 1;
        if is_enlarged
            && each.element_product() * voxels.voxels().count() as f64 > MOST_CELLS as f64
        {
            return Err(placed(Problem::new(format!(
                "at this scale the model has more than {MOST_CELLS} cells"
            ))));
        }
        let corner = |at: Point| {
            Point::from(
                (DVec3::from_array(<[i32; 3]>::from(at).map(f64::from)) * each)
                    .round()
                    .as_ivec3()
                    .to_array(),
            )
        };
        let block = |(at, colour): (Point, Colour)| {
            Bounds { low: corner(at), high: corner(at + Point::new(1, 1, 1)) }
                .cells()
                .map(move |cell| (cell, colour))
        };
        let mut cells = Vec::from_iter(voxels.voxels().flat_map(block));
        if sculpting.palette != Palette::Free {
            colouring::repaint(&mut cells, sculpting).map_err(placed)?;
        }
        let size = corner(Point { y: voxels.size().y / PLATES_PER_BRICK, ..voxels.size() });
        Ok(Sculpture {
            file: voxels.file().into(),
            size,
            cells,
            notes: voxels.notes().to_vec(),
            occupancy: None,
        })
    }

    /// What messages call its file.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// What the file has and the cells do not.
    pub fn notes(&self) -> &[Problem] {
        &self.notes
    }

    /// The extent of its box, in studs and plates.
    pub fn size(&self) -> Point {
        self.size
    }

    /// Every filled cell, with its colour.
    pub fn cells(&self) -> impl Iterator<Item = (Point, Colour)> {
        self.cells.iter().copied()
    }

    /// For a mesh, its solid in finer detail than the cells have.
    #[doc(hidden)]
    pub fn occupancy(&self) -> Option<&Arc<Occupancy>> {
        self.occupancy.as_ref()
    }

    /// The cells, for a group of a sketch.
    pub fn figure(&self) -> Figure {
        Figure::new(self.cells().map(|(cell, colour)| (cell, Some(colour))))
    }
}
