//! Puts a part of the catalogue in the place of plain cells.

use crate::blueprint::{Blueprint, Fill, Fixture};
use crate::cells::footprint;
use solus_bricks::{
    Axis, Bounds, PLATE_LDU, PartSet, Piece, Point, Pose, STUD_LDU, ShapedPart, Side,
};
use std::cmp::Reverse;
use std::collections::BTreeSet;

/// The parts of some profiles, the largest first.
pub(super) fn parts_of(profiles: &[&str]) -> Vec<ShapedPart> {
    let mut parts = Vec::from_iter(profiles.iter().flat_map(|name| ShapedPart::with_profile(name)));
    parts.sort_by_key(|part| Reverse((part.size.x * part.size.z, part.size.z)));
    parts
}

/// The box of a part that lies along an axis.
pub(super) fn box_of(part: ShapedPart, along: Axis, low: Point) -> Bounds {
    let Point { x, y, z } = part.size;
    Bounds::new(low, if along == Axis::X { part.size } else { Point::new(z, y, x) })
}

/// Cells that parts of one kind may take.
pub(super) struct Facing {
    pub cells: BTreeSet<Point>,
    pub has_studs: bool,
    pub parts: PartSet,
}

impl Facing {
    /// Whether all of a box may be taken, and is of one colour.
    pub fn has_room(&self, blueprint: &Blueprint, bounds: Bounds) -> bool {
        let fill = blueprint.get(bounds.low);
        bounds.cells().all(|cell| self.cells.contains(&cell) && blueprint.get(cell) == fill)
    }

    /// Lays a part in a box that has room, if it is made in the colour there.
    pub fn lay(&mut self, blueprint: &mut Blueprint, part: ShapedPart, bounds: Bounds, side: Side) {
        let Some(Fill { colour, group }) = blueprint.get(bounds.low) else { return };
        let Some(number) = self.parts.mould(part.number, colour) else { return };
        for cell in bounds.cells() {
            self.cells.remove(&cell);
            blueprint.set(cell, None);
        }
        let middle = |axis: Axis| f64::from(bounds.low[axis] + bounds.high[axis]) * STUD_LDU / 2.0;
        let top =
            Pose::shift(middle(Axis::X), f64::from(bounds.high.y) * PLATE_LDU, middle(Axis::Z));
        let pose =
            top.compose(Pose::facing(side)).compose(Pose { origin: part.origin, ..Pose::IDENTITY });
        let top_layer = footprint(bounds.shifted(Point::new(0, part.size.y - 1, 0)));
        blueprint.fixtures.push(Fixture {
            bounds,
            pieces: vec![Piece::new(number, colour, pose, bounds, group.into())],
            studs: top_layer.filter(|_| self.has_studs).collect(),
            sockets: footprint(bounds).collect(),
        });
    }
}
