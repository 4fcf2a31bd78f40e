//! Roofs of 45 degree slopes, which step in by one stud with each course.

use super::content::Content;
use super::fittings::Fitting;

use super::profile::Profile;
use super::walls::depth;
use solus_bricks::{Axis, Bounds, Construction, Group, PLATES_PER_BRICK, Point, RoofEnds, Side};

/// The widest course that is too narrow for two full slopes. It ends in small ones.
const CAP_SPAN: i32 = 2 * Construction::SLOPE_DEPTH - 1;

#[derive(Clone, Copy)]
pub(super) struct Roof {
    bounds: Bounds,
    ridge: Axis,
    /// The axis that the two main slopes descend along.
    across: Axis,
    ends: RoofEnds,
}

/// The sides at the low and the high end of an axis.
fn sides(axis: Axis) -> [Side; 2] {
    if axis == Axis::X { [Side::Rear, Side::Front] } else { [Side::Left, Side::Right] }
}

/// The stepped wall under the slopes of a roof in the same box.
pub(super) fn gable(bounds: Bounds, ridge: Axis) -> Content {
    Content::plain(move |cell| {
        let course = (cell.y - bounds.low.y) / PLATES_PER_BRICK;
        depth(bounds, cell, Construction::across(ridge)) >= course + Construction::SLOPE_DEPTH
    })
}

impl Roof {
    pub fn new(bounds: Bounds, ridge: Axis, ends: RoofEnds) -> Roof {
        Roof { bounds, ridge, across: Construction::across(ridge), ends }
    }

    /// Whether the cell is under the roof's slopes or in them. The ridge does not count.
    pub fn encloses(self, cell: Point) -> bool {
        self.course_at(cell).is_some_and(|course| course.size()[self.across] > CAP_SPAN)
    }

    /// The space under the slopes stays empty, unless a group is set in it or meets only it.
    pub fn needs_core(self, name: &str, groups: &[Group]) -> bool {
        let meets_only_the_core = |group: &Group| {
            let Bounds { low, high } = group.bounds();
            let corners =
                [low, high - Point::new(1, 0, 1)].map(|corner| Point { y: high.y, ..corner });
            high.y == self.bounds.low.y
                && corners
                    .iter()
                    .any(|&corner| self.is_under_slopes(corner) && !self.is_end_wall(corner))
        };
        self.ends != RoofEnds::Open
            && groups
                .iter()
                .any(|group| meets_only_the_core(group) || group.cuts.iter().any(|cut| cut == name))
    }

    pub fn content(self, with_core: bool) -> Content {
        let courses = (self.bounds.low.y..self.bounds.high.y)
            .step_by(PLATES_PER_BRICK as usize)
            .map(|y| self.course(y));
        let fittings = courses.flat_map(|course| self.fittings(course)).collect();
        let is_plain = move |cell: Point| {
            // An odd span ends in small slopes on a plate, with a row of bricks between them.
            let is_under_cap = self.course_at(cell).is_some_and(|course| {
                course.size()[self.across] == CAP_SPAN
                    && (cell.y == course.low.y || self.depth_in(course, cell) > 0)
            });
            is_under_cap || (self.is_under_slopes(cell) && (with_core || self.is_end_wall(cell)))
        };
        Content { fittings, is_plain: Box::new(is_plain) }
    }

    /// The box of the course at a height.
    fn course(self, y: i32) -> Bounds {
        let number = (y - self.bounds.low.y) / PLATES_PER_BRICK;
        let mut inset = Point::default();
        inset[self.across] = number;
        inset[self.ridge] = if self.ends == RoofEnds::Hipped { number } else { 0 };
        let bottom = self.bounds.low.y + PLATES_PER_BRICK * number;
        Bounds {
            low: Point { y: bottom, ..self.bounds.low + inset },
            high: Point { y: bottom + PLATES_PER_BRICK, ..self.bounds.high - inset },
        }
    }

    fn course_at(self, cell: Point) -> Option<Bounds> {
        self.bounds
            .contains(cell)
            .then(|| self.course(cell.y))
            .filter(|course| course.contains(cell))
    }

    /// How far the cell is from the nearest sloping edge of its course.
    fn depth_in(self, course: Bounds, cell: Point) -> i32 {
        let from_end =
            if self.ends == RoofEnds::Hipped { depth(course, cell, self.ridge) } else { i32::MAX };
        depth(course, cell, self.across).min(from_end)
    }

    pub fn has_walls(self) -> bool {
        self.ends == RoofEnds::Walled
    }

    pub fn is_under_slopes(self, cell: Point) -> bool {
        self.course_at(cell)
            .is_some_and(|course| self.depth_in(course, cell) >= Construction::SLOPE_DEPTH)
    }

    fn is_end_wall(self, cell: Point) -> bool {
        self.has_walls() && depth(self.bounds, cell, self.ridge) == 0
    }

    fn fittings(self, course: Bounds) -> Vec<Fitting> {
        let along = self.ridge;
        let hipped = self.ends == RoofEnds::Hipped;
        let [_, main] = sides(self.across);
        let both = sides(self.across).into_iter();
        let ends = sides(along).into_iter().filter(|_| hipped);
        let on_a_plate = Bounds { low: course.low + Point::new(0, 1, 0), ..course };
        match course.size()[self.across] {
            1 if hipped && course.size()[along] == 1 => {
                Fitting::row(course, Profile::Pyramid, main, 0).collect()
            }
            1 => Fitting::row(course, Profile::SmallRidge, main, 0).collect(),
            2 => Fitting::row(course, Profile::Ridge, main, hipped.into())
                .chain(ends.map(|end| Fitting::against(course, Profile::RidgeEnd, end, &[end])))
                .collect(),
            CAP_SPAN => (both
                .flat_map(|side| Fitting::row(on_a_plate, Profile::SmallSlope, side, 0)))
            .chain(ends.flat_map(|end| Fitting::row(on_a_plate, Profile::SmallSlope, end, 1)))
            .collect(),
            _ if hipped => Fitting::ring(course, Profile::Slope, Profile::Hip),
            _ => both.flat_map(|side| Fitting::row(course, Profile::Slope, side, 0)).collect(),
        }
    }
}
