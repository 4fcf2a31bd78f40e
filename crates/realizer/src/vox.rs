//! Blueprints of MagicaVoxel's `.vox` files.

use crate::blueprint::{Blueprint, Fill};
use solus_bricks::{Bounds, Point, Problem};
pub use solus_import::Voxels;

impl Blueprint {
    /// The shape of a `.vox` file, in its colours.
    pub fn from_voxels(voxels: &Voxels) -> Result<Blueprint, Problem> {
        let bounds = Bounds::new(Point::default(), voxels.size());
        let mut blueprint = Blueprint::of_file(voxels.file(), bounds)?;
        blueprint.notes = voxels.notes().to_vec();
        for (cell, colour) in voxels.cells() {
            blueprint.set(cell, Some(Fill { colour, group: 0 }));
        }
        Ok(blueprint)
    }
}
