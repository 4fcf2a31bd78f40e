//! The version of the stored formats that a sketch needs.

use super::Sketch;
use crate::{Group, Kind, Shape};

impl Sketch {
    /// The highest version of the stored formats that is read and written.
    #[doc(hidden)]
    pub const NEWEST_VERSION: u64 = 2;

    /// The lowest version of the stored formats that holds it, so that as many releases as can
    /// will open it.
    #[doc(hidden)]
    pub fn format_version(&self) -> u64 {
        if self.groups.iter().all(fits_version_1) { 1 } else { Sketch::NEWEST_VERSION }
    }
}

fn fits_version_1(group: &Group) -> bool {
    use Shape::*;
    let has_old_kind = match group.kind {
        Kind::Piece { .. } => true,
        Kind::Volume(Solid | Tiled | Hollow(_) | Opening | Battlements | Corbelled | Figure) => {
            true
        }
        Kind::Volume(GableRoof(_) | OpenRoof(_) | Gable(_) | HipRoof) => true,
        Kind::Volume(shape) => matches!(shape, Hull(_) | Gunwale(_)),
    };
    let has_recipe = group.figure.as_ref().is_some_and(|figure| figure.recipe().is_some());
    has_old_kind && group.surface.is_empty() && !has_recipe
}
