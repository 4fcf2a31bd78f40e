//! Blueprints of MagicaVoxel's `.vox` files.

use crate::blueprint::{Blueprint, Fill};
use solus_bricks::{Bounds, Point, Problem};
pub use solus_import::Voxels;

impl Blueprint {
    /// The shape of a `.vox` file, in its colours.
    pub fn from_voxels(voxels: &Voxels) -> Result<Blueprint, Problem> {
        let bounds = Bounds::new(Point::default(), voxels.size());
        let mut blueprint = Blueprint::of_file(voxels.file(), bounds)?;
        for (cell, colour) in voxels.cells() {
            blueprint.set(cell, Some(Fill { colour, group: 0 }));
        }
        Ok(blueprint)
    }
}

#[cfg(test)]
mod tests {
    use solus_bricks::{Colour, PartSet};

    #[test]
    fn any_shape_can_be_filled_in_each_colour_that_a_voxel_can_get() {
        for colour in Colour::all().filter(|colour| colour.is_current() && colour.is_opaque()) {
            assert!(PartSet::Common.fills_with(colour), "{colour}");
        }
    }
}
