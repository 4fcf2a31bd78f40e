//! Slopes and tiles. Shapes lay them one stud at a time, and runs are then joined into real parts.

use super::profile::{Family, Profile};
use super::stretches::{Member, Stretch};
use crate::blueprint::{Fill, Fixture};
use crate::cells::footprint;
use solus_bricks::{Axis, Bounds, PLATE_LDU, Piece, Point, Pose, STUD_LDU, Side};

/// The shortest part of a profile, placed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Fitting {
    pub profile: Profile,
    pub facing: Side,
    pub bounds: Bounds,
}

impl Fitting {
    /// The fitting whose lowest corner is `low`.
    pub fn new(profile: Profile, facing: Side, low: Point) -> Fitting {
        let own = profile.size();
        let size = if facing.axis() == Axis::X { Point::new(own.z, own.y, own.x) } else { own };
        Fitting { profile, facing, bounds: Bounds::new(low, size) }
    }

    /// The fitting moved by whole steps toward a side.
    pub fn moved(self, toward: Side, steps: i32) -> Fitting {
        let step = toward.step();
        Fitting::new(
            self.profile,
            self.facing,
            self.bounds.low + Point::new(step.x * steps, 0, step.z * steps),
        )
    }

    /// The fitting in the lowest corner of `course`, pushed against each of the `walls`.
    pub fn against(course: Bounds, profile: Profile, facing: Side, walls: &[Side]) -> Fitting {
        walls.iter().fold(Fitting::new(profile, facing, course.low), |fitting, &wall| {
            let room = course.size()[wall.axis()] - fitting.bounds.size()[wall.axis()];
            fitting.moved(wall, if wall.step()[wall.axis()] > 0 { room } else { 0 })
        })
    }

    /// The fittings along one side of `course`, leaving `margin` cells free at each end.
    pub fn row(
        course: Bounds,
        profile: Profile,
        side: Side,
        margin: i32,
    ) -> impl Iterator<Item = Fitting> {
        let toward = side.turned(1);
        let first = Fitting::against(course, profile, side, &[side, side.turned(3)]);
        (margin..course.size()[toward.axis()] - margin).map(move |steps| first.moved(toward, steps))
    }

    /// The fittings all around `course`, with `corner` in its corners.
    pub fn ring(course: Bounds, profile: Profile, corner: Profile) -> Vec<Fitting> {
        let side = |side: Side| {
            let corner = Fitting::against(course, corner, side, &[side, side.turned(3)]);
            let margin = corner.profile.size().x;
            Fitting::row(course, profile, side, margin).chain([corner])
        };
        Side::ALL.into_iter().flat_map(side).collect()
    }

    /// The axis that runs of it follow.
    pub fn along(self) -> Axis {
        self.facing.turned(1).axis()
    }

    /// The side that a corner part also slopes to.
    pub fn sideways(self) -> Side {
        self.facing.turned(3)
    }

    /// The cells of one layer.
    pub fn layer(self, y: i32) -> impl Iterator<Item = Point> {
        footprint(Bounds { low: Point { y, ..self.bounds.low }, ..self.bounds })
    }

    /// Whether the cell is as far as can be from the side that the part slopes to, and from the
    /// other one.
    fn is_at_back(self, cell: Point) -> [bool; 2] {
        [self.facing, self.sideways()].map(|side| !self.bounds.contains(cell - side.step()))
    }

    pub fn has_stud(self, cell: Point) -> bool {
        let [back, inner] = self.is_at_back(cell);
        match self.profile.family() {
            Family::Slope => back,
            Family::Hip => back && inner,
            Family::Valley => back || inner,
            Family::Flare | Family::FlareCorner => true,
            Family::Cap => false,
        }
    }

    /// The stud on the overhang of a low inverted slope is sunk. A sloped figure does not use it.
    pub fn has_sunk_stud(self, cell: Point) -> bool {
        matches!(self.profile, Profile::Flare | Profile::FlareCorner)
            && cell.y == self.bounds.high.y - 1
            && !self.has_socket(cell)
    }

    pub fn has_socket(self, cell: Point) -> bool {
        let [back, inner] = self.is_at_back(cell);
        match self.profile.family() {
            Family::Flare => back,
            Family::FlareCorner => back && inner,
            _ => true,
        }
    }

    /// The fitting, which may have been lengthened, as these parts.
    pub fn fixture(self, stretch: &Stretch, fill: Fill) -> Fixture {
        let Fitting { profile, facing, bounds } = self;
        let studs = self.layer(bounds.high.y - 1).filter(|&cell| self.has_stud(cell)).collect();
        let sockets = self.layer(bounds.low.y).filter(|&cell| self.has_socket(cell)).collect();

        let middle = |axis: Axis| f64::from(bounds.low[axis] + bounds.high[axis]) * STUD_LDU / 2.0;
        let top =
            Pose::shift(middle(Axis::X), f64::from(bounds.high.y) * PLATE_LDU, middle(Axis::Z));
        let tip_height = profile.tip().map_or(0.0, |tip| f64::from(tip.size.y) * PLATE_LDU);
        let piece = |number, pose| Piece::new(number, fill.colour, pose, bounds, fill.group.into());
        let placed = |&Member { number, quarters, origin: [x, y, z] }: &Member| {
            let own = Pose { origin: [x, y + tip_height, z], ..Pose::IDENTITY };
            piece(number, top.compose(Pose::facing(facing.turned(quarters))).compose(own))
        };
        let tip = stretch.tip.map(|tip| piece(tip, top));
        let pieces = stretch.members.iter().map(placed).chain(tip).collect();
        Fixture { bounds, pieces, studs, sockets }
    }
}
