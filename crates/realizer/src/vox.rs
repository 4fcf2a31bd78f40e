//! Blueprints of voxel models and meshes.

use crate::blueprint::{Blueprint, Fill};
use solus_bricks::{Bounds, Colour, Point, Problem};
use solus_import::Sculpture;
pub use solus_import::Voxels;

impl Blueprint {
    /// The shape of a `.vox` file, in its colours.
    pub fn from_voxels(voxels: &Voxels) -> Result<Blueprint, Problem> {
        Blueprint::of_cells(voxels.file(), voxels.size(), voxels.cells(), voxels.notes())
    }

    /// The cells of a mesh, or of a voxel model at another size.
    pub fn from_sculpture(sculpture: &Sculpture) -> Result<Blueprint, Problem> {
        let mut blueprint = Blueprint::of_cells(
            sculpture.file(),
            sculpture.size(),
            sculpture.cells(),
            sculpture.notes(),
        )?;
        blueprint.occupancy = sculpture.occupancy().cloned();
        Ok(blueprint)
    }

    fn of_cells(
        file: &str,
        size: Point,
        cells: impl Iterator<Item = (Point, Colour)>,
        notes: &[Problem],
    ) -> Result<Blueprint, Problem> {
        let mut blueprint = Blueprint::of_file(file, Bounds::new(Point::default(), size))?;
        blueprint.notes = notes.to_vec();
        cells.for_each(|(cell, colour)| blueprint.set(cell, Some(Fill { colour, group: 0 })));
        Ok(blueprint)
    }
}
