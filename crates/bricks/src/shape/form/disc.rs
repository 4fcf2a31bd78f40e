//! Circles and ovals on the stud grid.

use crate::{Bounds, Point};

/// A footprint with two straight sides, which may have no length, between two round ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Disc {
    /// The box around it, one plate high.
    pub bounds: Bounds,
    /// The radius of the corner parts whose outline it follows in place of a circle's.
    pub bend: Option<i32>,
}

impl Disc {
    /// The outline of a round wall in a box of this size: that of corner parts where some suit it.
    pub fn of_wall(size: Point) -> Disc {
        let bend = match size.x.min(size.z) {
            ..=3 => Some(1),
            4..=6 => Some(2),
            8..=13 => Some(4),
            _ => None,
        };
        Disc { bend, ..Disc::within(size, 0) }
    }

    /// The cells nearest to a circle that lies so many studs within a box of this size.
    pub fn within(size: Point, inset: i32) -> Disc {
        let high = Point::new(size.x - inset, 1, size.z - inset);
        Disc { bounds: Bounds { low: Point::new(inset, 0, inset), high }, bend: None }
    }

    /// The studs across its narrow way.
    pub fn width(self) -> i32 {
        let size = self.bounds.size();
        size.x.min(size.z)
    }

    /// Whether the column of this cell is in it.
    pub fn contains(self, cell: Point) -> bool {
        let Bounds { low, high } = self.bounds;
        let from_end = (cell.x - low.x).min(high.x - 1 - cell.x);
        let from_side = (cell.z - low.z).min(high.z - 1 - cell.z);
        from_end >= 0 && from_side >= self.margin(from_end)
    }

    /// The cells that are missing at either end of a row that lies so far in from a side.
    pub fn margin(self, depth: i32) -> i32 {
        let width = i64::from(self.bend.map_or(self.width(), |radius| 2 * radius));
        // In half studs, from the centre of the curve to the middle of a cell.
        let out = (width - 1 - 2 * i64::from(depth)).max(0);
        let reach = (width * width - 2 - out * out).max(0).isqrt();
        if out == 0 { 0 } else { ((width - reach) / 2) as i32 }
    }

    /// A few rectangles that hold it, and the corner parts that it stands for.
    pub(super) fn cover(self) -> Vec<Bounds> {
        let (corner, arm) = match self.bend {
            Some(..=2) => (0, 0),
            Some(_) => (1, 1),
            None => {
                // Rows nearer to a side than `corner` lie within the arms of a cross.
                let corner = (self.width() / 10).max(1);
                (corner, self.margin(corner - 1))
            }
        };
        vec![self.inset(0, arm), self.inset(arm, 0), self.inset(corner, corner)]
    }

    /// Its box, less so many studs at each end and at each side.
    pub(super) fn inset(self, x: i32, z: i32) -> Bounds {
        let by = Point::new(x, 0, z);
        Bounds { low: self.bounds.low + by, high: self.bounds.high - by }
    }
}
