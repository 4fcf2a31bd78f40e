//! The cells in and around a box.

use solus_bricks::{Bounds, Point, Side};

pub(crate) const UP: Point = Point::new(0, 1, 0);

/// The cells of a box's bottom layer, with x running fastest.
pub(crate) fn footprint(Bounds { low, high }: Bounds) -> impl Iterator<Item = Point> {
    (low.z..high.z).flat_map(move |z| (low.x..high.x).map(move |x| Point::new(x, low.y, z)))
}

/// Each cell of a box's bottom layer that is on a side, with that side.
pub(crate) fn rim(piece: Bounds) -> impl Iterator<Item = (Point, Side)> {
    Side::ALL.into_iter().flat_map(move |side| {
        let Bounds { mut low, mut high } = piece;
        match side {
            Side::Front => low.x = high.x - 1,
            Side::Right => low.z = high.z - 1,
            Side::Rear => high.x = low.x + 1,
            Side::Left => high.z = low.z + 1,
        }
        footprint(Bounds { low, high }).map(move |cell| (cell, side))
    })
}

/// The studs that a box stands on.
pub(crate) fn area(piece: Bounds) -> i32 {
    piece.size().x * piece.size().z
}
