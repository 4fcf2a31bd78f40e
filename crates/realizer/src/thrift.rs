//! Rebuilds a finished build from an inventory, as far as it stands.
//!
//! It starts from the build that there would be with no inventory, so whoever owns that build's
//! parts gets that build.

use crate::column_runs::ColumnRuns;
use crate::standing::Finished;
use crate::tiler::Tiler;
use crate::{Error, Options};
use solus_bricks::{Bounds, Inventory, Piece, Point};

/// Each time the owned pieces would fall, those within so many studs and plates of the worst joints
/// are left as they were.
const REACHES: [i32; 4] = [2, 4, 8, 16];

/// `finish` verifies pieces, and mends them if they would fall.
pub(crate) fn from_inventory(
    tiler: &Tiler,
    columns: &ColumnRuns,
    options: &Options,
    first: Finished,
    finish: impl Fn(&[Bounds]) -> Result<Finished, Error>,
) -> Result<Finished, Error> {
    let Some(inventory) = &options.inventory else { return Ok(first) };
    let pieces = Vec::from_iter(first.plain_pieces().map(|piece| piece.bounds));
    let to_buy = |finished: &Finished| {
        let needed = finished.plain_pieces().map(|piece| (piece.part.as_str(), piece.colour, 1));
        Inventory::from_iter(needed).less(inventory).pieces()
    };
    let mut kept: Vec<Bounds> = Vec::new();
    for reach in REACHES.map(Some).into_iter().chain([None]) {
        let Some(pieces) = tiler.use_inventory(columns, &pieces, inventory, &kept)? else { break };
        let owned = finish(&pieces)?;
        if !owned.falls() || first.falls() {
            // Mending may have bought more than was saved.
            return Ok(if to_buy(&owned) <= to_buy(&first) { owned } else { first });
        }
        let Some(reach) = reach.map(|reach| Point::new(reach, reach, reach)) else { break };
        let joints = owned.forces.iter().flat_map(|forces| &forces.worst_joints);
        kept.extend(joints.map(|joint| Bounds { low: joint.at - reach, high: joint.at + reach }));
    }
    Ok(first)
}

impl Finished {
    fn plain_pieces(&self) -> impl Iterator<Item = &Piece> {
        let plain = self.structure.bodies.iter().filter(|body| body.is_plain);
        plain.map(|body| &self.build.pieces[body.pieces.start])
    }

    fn falls(&self) -> bool {
        self.forces.as_ref().is_some_and(|forces| forces.stands() == Some(false))
    }
}
