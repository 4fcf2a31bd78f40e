//! Slopes and tiles. Shapes lay them one stud at a time, and runs are then joined into real parts.

use super::profile::{Family, Profile, RowPart};
use crate::blueprint::{Fill, Fixture};
use crate::cells::{UP, footprint};
use solus_bricks::{Axis, Bounds, Colour, PLATE_LDU, Piece, Point, Pose, STUD_LDU, Side};
use std::collections::HashSet;

const PART_COST: u32 = 10;
const ONE_STUD_SURCHARGE: u32 = 1;
/// More than any saving in parts.
const STACKED_SEAM_COST: u32 = 1000;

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
    fn along(self) -> Axis {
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

    /// The fitting, which may have been lengthened, as this part.
    fn fixture(self, row_part: RowPart, fill: Fill) -> Fixture {
        let Fitting { profile, facing, bounds } = self;
        let studs = self.layer(bounds.high.y - 1).filter(|&cell| self.has_stud(cell)).collect();
        let sockets = self.layer(bounds.low.y).filter(|&cell| self.has_socket(cell)).collect();

        let middle = |axis: Axis| f64::from(bounds.low[axis] + bounds.high[axis]) * STUD_LDU / 2.0;
        let top =
            Pose::shift(middle(Axis::X), f64::from(bounds.high.y) * PLATE_LDU, middle(Axis::Z));
        let turn = Pose::facing(if row_part.lies_across { self.sideways() } else { facing });
        let [x, y, z] = row_part.part.origin;
        let tip_height = profile.tip().map_or(0.0, |tip| f64::from(tip.size.y) * PLATE_LDU);
        let origin = [x, y + tip_height, z];
        let pose = top.compose(turn).compose(Pose { origin, ..Pose::IDENTITY });

        let piece = |number, pose| Piece::new(number, fill.colour, pose, bounds, fill.group.into());
        let mut pieces = vec![piece(row_part.part.number, pose)];
        pieces.extend(profile.tip().map(|tip| piece(tip.number, top)));
        Fixture { bounds, pieces, studs, sockets }
    }
}

/// What the fittings of one row have in common. Lower rows come first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct RowKey {
    y: i32,
    profile: Profile,
    facing: Side,
    /// Where the row lies along the axis of its facing.
    line: i32,
    colour: Colour,
}

/// Joins the fittings into as few parts as keep each seam off the one below it. On a roof of
/// slopes alone, that is what holds it together.
pub(super) fn join(mut placed: Vec<(Fill, Fitting)>) -> Vec<Fixture> {
    let row = |(fill, fitting): &(Fill, Fitting)| RowKey {
        y: fitting.bounds.low.y,
        profile: fitting.profile,
        facing: fitting.facing,
        line: fitting.bounds.low[fitting.facing.axis()],
        colour: fill.colour,
    };
    let start = |fitting: &Fitting| fitting.bounds.low[fitting.along()];
    placed.sort_by_key(|each| (row(each), start(&each.1)));
    let continues = |a: &(Fill, Fitting), b: &(Fill, Fitting)| {
        row(a) == row(b) && start(&a.1) + 1 == start(&b.1)
    };

    // The top cells that begin a part within a run, each with the run's axis.
    let mut seams: HashSet<(Point, Axis)> = HashSet::new();
    let mut fixtures = Vec::new();
    for run in placed.chunk_by(continues) {
        let is_over_seam = |at: usize| {
            let bounds = run[at].1.bounds;
            let along = run[at].1.along();
            let mut bottom = bounds.cells().filter(|cell| cell.y == bounds.low.y);
            bottom.any(|cell| seams.contains(&(cell - UP, along)))
        };
        let mut rest = run;
        for part in cut(run.len(), run[0].1.profile.parts(), is_over_seam) {
            let (fill, first) = rest[0];
            let (_, last) = rest[part.fittings - 1];
            if rest.len() < run.len() {
                let top = first.bounds.cells().filter(|cell| cell.y == first.bounds.high.y - 1);
                seams.extend(top.map(|cell| (cell, first.along())));
            }
            let lengthened = Fitting { bounds: first.bounds.union(last.bounds), ..first };
            fixtures.push(lengthened.fixture(part, fill));
            rest = &rest[part.fittings..];
        }
    }
    fixtures
}

/// The cheapest parts that add up to `length` fittings.
fn cut(length: usize, parts: &[RowPart], is_over_seam: impl Fn(usize) -> bool) -> Vec<RowPart> {
    // From each place on, the least cost and the part to start with.
    let mut least_cost = vec![0; length + 1];
    let mut first_part = vec![parts[0]; length];
    for at in (0..length).rev() {
        let seam = if at > 0 && is_over_seam(at) { STACKED_SEAM_COST } else { 0 };
        let cost = |part: &RowPart| {
            let surcharge = if part.fittings == 1 { ONE_STUD_SURCHARGE } else { 0 };
            least_cost[at + part.fittings] + seam + PART_COST + surcharge
        };
        let short_enough = parts.iter().filter(|part| at + part.fittings <= length);
        let cheapest = short_enough.min_by_key(|part| cost(part));
        first_part[at] = *cheapest.expect("every profile has a part one fitting long");
        least_cost[at] = cost(&first_part[at]);
    }
    let next = |&at: &usize| Some(at + first_part[at].fittings).filter(|&next| next < length);
    std::iter::successors(Some(0), next).map(|at| first_part[at]).collect()
}
