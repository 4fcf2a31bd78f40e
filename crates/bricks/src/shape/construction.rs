//! The ways in which shapes are made, and the sizes that each allows.

use super::form::Contour;
use crate::{Axis, Bounds, PLATES_PER_BRICK, Point, Side};

/// How a shape is made: the form of a shape that the stages of Solus match on.
///
/// It is exhaustive on purpose, so that a stage does not compile until it handles a new one. So it
/// is for Solus's own crates, and grows without notice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Construction {
    /// No cells of its own.
    Nothing,
    /// The whole box.
    Block,
    /// The whole box, with tiles for its top layer.
    TiledBlock,
    /// Four walls.
    Walls {
        /// In studs.
        thickness: i32,
    },
    /// Four walls that end in merlons.
    Battlements,
    /// A platform on a course of inverted slopes.
    Corbelled,
    /// Courses of slopes, each one stud further in than the last.
    Roof {
        /// The axis that the ridge runs along.
        ridge: Axis,
        /// What closes it.
        ends: RoofEnds,
    },
    /// The wall under the slopes of a roof in the same box.
    Gable {
        /// The axis that the roof's ridge runs along.
        ridge: Axis,
    },
    /// A [`Deck`](crate::Deck) on flared sides.
    Hull {
        /// Where the boat points.
        bow: Side,
    },
    /// A wall around a [`Deck`](crate::Deck).
    Gunwale {
        /// Where the boat points.
        bow: Side,
    },
    /// The cells of a [`Form`](crate::Form), finished with round parts and slopes.
    Formed(Contour),
}

/// What a roof has at the ends of its ridge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RoofEnds {
    /// Upright walls.
    Walled,
    /// Nothing.
    Open,
    /// Slopes.
    Hipped,
}

impl Construction {
    /// The studs from the front to the back of a slope of a roof, or of a corbel.
    pub const SLOPE_DEPTH: i32 = 2;
    /// The thickness of battlements and of a gunwale, in studs.
    pub const PARAPET: i32 = 1;

    /// The level axis that crosses a ridge.
    pub fn across(ridge: Axis) -> Axis {
        if ridge == Axis::X { Axis::Z } else { Axis::X }
    }

    /// Whether battlements in a box have one of its cells.
    pub fn is_in_battlements(bounds: Bounds, cell: Point) -> bool {
        /// A wall of at least this many studs has merlons two studs wide.
        const LONG_WALL: i32 = 10;
        let size = bounds.size();
        let depth =
            |axis: Axis| (cell[axis] - bounds.low[axis]).min(bounds.high[axis] - 1 - cell[axis]);
        [(Axis::X, Axis::Z), (Axis::Z, Axis::X)].into_iter().any(|(across, along)| {
            let is_merlon = depth(along) / if size[along] < LONG_WALL { 1 } else { 2 } % 2 == 0;
            // A box one stud thick is one row of merlons, and not two walls.
            (size[along] > 1 || size[across] == 1)
                && depth(across) < Construction::PARAPET
                && (cell.y < bounds.high.y - PLATES_PER_BRICK || is_merlon)
        })
    }

    pub(super) fn least_size(self) -> Point {
        use Construction::*;
        match self {
            // Two corbels back to back, and a plate on them.
            Corbelled => {
                let side = 2 * Self::SLOPE_DEPTH;
                Point::new(side, PLATES_PER_BRICK + 1, side)
            }
            // Two piers and an opening, as high as the lowest arch part.
            Formed(Contour::Arch(passage)) => {
                let mut size = Point::new(3, PLATES_PER_BRICK, 3);
                size[passage] = 1;
                size
            }
            Nothing
            | Formed(_)
            | Block
            | TiledBlock
            | Walls { .. }
            | Battlements
            | Roof { .. }
            | Gable { .. }
            | Hull { .. }
            | Gunwale { .. } => Point::new(1, 1, 1),
        }
    }

    pub(super) fn height_for(self, size: Point) -> Option<i32> {
        use Construction::*;
        match self {
            Roof { ridge, .. } | Gable { ridge } => {
                let courses = (size[Self::across(ridge)] + 1) / 2;
                Some(PLATES_PER_BRICK * courses)
            }
            Nothing
            | Block
            | TiledBlock
            | Walls { .. }
            | Battlements
            | Corbelled
            | Formed(_)
            | Hull { .. }
            | Gunwale { .. } => None,
        }
    }
}
