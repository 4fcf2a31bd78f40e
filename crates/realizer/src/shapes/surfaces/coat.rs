//! The steps of one volume's patterns, and which of them cover a cell.

use super::air::Air;
use super::noise::{self, WHOLE};
use crate::blueprint::{Blueprint, Fill};
use crate::cells::footprint;
use crate::shapes::walls::depth;
use rustc_hash::FxHashSet;
use solus_bricks::pattern::{Action, Area, Step};
use solus_bricks::{Axis, Bounds, Construction, Group, PLATES_PER_BRICK, Point, Side};
use std::cmp::Ordering;

/// About the width of a patch, in studs.
const PATCH_SPAN: i32 = 5;

pub(super) struct Coat<'a> {
    /// The number of the group.
    pub number: u16,
    pub group: &'a Group,
    pub bounds: Bounds,
    steps: Vec<&'a Step>,
    /// Each hole, with a cell more on every side.
    frames: Vec<Bounds>,
    spared: &'a FxHashSet<Point>,
}

/// A cell, with the level axis of the face that it is in.
#[derive(Clone, Copy)]
pub(super) struct Spot {
    cell: Point,
    along: Axis,
    is_in_a_side: bool,
    /// How far above it the outside begins, unless the next air is shut in.
    cover: Option<i32>,
    is_in_a_part: bool,
}

impl Spot {
    /// The same, as the middle of a slope or another shaped part.
    pub fn in_a_part(self) -> Spot {
        Spot { is_in_a_part: true, ..self }
    }
}

impl<'a> Coat<'a> {
    pub fn new(
        number: u16,
        group: &'a Group,
        holes: Vec<Bounds>,
        spared: &'a FxHashSet<Point>,
    ) -> Coat<'a> {
        let margin = Point::new(1, 1, 1);
        let frame = |hole: Bounds| Bounds { low: hole.low - margin, high: hole.high + margin };
        let steps = group.surface.iter().flat_map(|pattern| &pattern.steps).collect();
        let frames = holes.into_iter().map(frame).collect();
        Coat { number, group, bounds: group.bounds(), steps, frames, spared }
    }

    /// The coat of the group with this number, among coats that are in the order of their groups.
    pub fn find<'c>(coats: &'c [Coat<'a>], group: usize) -> Option<&'c Coat<'a>> {
        coats.binary_search_by_key(&group, |coat| coat.number.into()).ok().map(|at| &coats[at])
    }

    pub fn actions(&self) -> impl Iterator<Item = Action> {
        self.steps.iter().map(|step| step.action)
    }

    /// What a cell is made of, if it is the volume's to dress. The glass in a figure is not.
    pub fn fill(&self, blueprint: &Blueprint, cell: Point) -> Option<Fill> {
        let is_glazing = |fill: &Fill| fill.colour.is_glass() && !self.group.colour.is_glass();
        let own = blueprint.get(cell).filter(|fill| fill.group == self.number && !is_glazing(fill));
        own.filter(|_| !self.spared.contains(&cell))
    }

    /// The cells that are the volume's to dress.
    pub fn cells(&self, blueprint: &Blueprint) -> impl Iterator<Item = (Point, Fill)> {
        let rows = self.bounds.low.y..self.bounds.high.y;
        let cells = footprint(self.bounds)
            .flat_map(move |foot| rows.clone().map(move |y| Point { y, ..foot }));
        cells.filter_map(|cell| Some((cell, self.fill(blueprint, cell)?)))
    }

    pub fn spares(&self, bounds: Bounds) -> bool {
        bounds.cells().any(|cell| self.spared.contains(&cell))
    }

    pub fn spot(&self, cell: Point, air: &Air) -> Spot {
        let is_open_along = |axis| {
            Side::ALL.iter().any(|side| side.axis() == axis && air.is_open(cell + side.step()))
        };
        let open = [Axis::X, Axis::Z].map(is_open_along);
        let [from_x, from_z] = self.depths(cell);
        let along = match (open, from_x.cmp(&from_z)) {
            ([true, false], _) => Axis::Z,
            ([false, true], _) => Axis::X,
            (_, Ordering::Less) => Axis::Z,
            (_, Ordering::Greater) => Axis::X,
            (_, Ordering::Equal) => self.leading_axis(cell.y),
        };
        Spot {
            cell,
            along,
            is_in_a_side: open.contains(&true),
            cover: air.cover(cell),
            is_in_a_part: false,
        }
    }

    /// The actions of one kind that cover a spot, in order. `of_kind` gives their arguments.
    pub fn at<T>(
        &self,
        spot: Spot,
        of_kind: impl Fn(Action) -> Option<T>,
    ) -> impl DoubleEndedIterator<Item = T> {
        self.steps.iter().enumerate().filter_map(move |(number, step)| {
            of_kind(step.action).filter(|_| self.covers(&step.area, spot, number as i32))
        })
    }

    /// The axis whose bricks take the corners, in the course at this height.
    pub fn leading_axis(&self, y: i32) -> Axis {
        if self.course(y) % 2 == 0 { Axis::X } else { Axis::Z }
    }

    /// The cell's place along a course of stones two studs long. Each starts at an even place, which
    /// gives a running bond whose corners interlock.
    pub fn place_in_bond(&self, cell: Point, along: Axis) -> i32 {
        cell[along] - self.bounds.low[along] + i32::from(along != self.leading_axis(cell.y))
    }

    fn course(&self, y: i32) -> i32 {
        (y - self.bounds.low.y).div_euclid(PLATES_PER_BRICK)
    }

    fn depths(&self, cell: Point) -> [i32; 2] {
        [Axis::X, Axis::Z].map(|axis| depth(self.bounds, cell, axis))
    }

    /// Steps with another `salt` draw by themselves.
    fn covers(&self, area: &Area, spot: Spot, salt: i32) -> bool {
        let Spot { cell, along, is_in_a_side, cover, is_in_a_part } = spot;
        let height = cell.y - self.bounds.low.y;
        let from_end = depth(self.bounds, cell, along);
        let [from_x, from_z] = self.depths(cell);
        let recurs = |at: i32, count: i32, period: i32| at >= 0 && at % period < count;
        let is_under = |value: i64, percent: i32| value * 100 < WHOLE * i64::from(percent);
        match area {
            Area::All => true,
            &Area::Rows { from, count, period } => recurs(height - from, count, period),
            &Area::Columns { from, count, period } => recurs(from_end - from, count, period),
            &Area::Diagonals { period } => (from_end - self.course(cell.y)) % period == 0,
            &Area::Top { plates } => cell.y >= self.bounds.high.y - plates,
            &Area::Bottom { plates } => height < plates,
            &Area::Corners { studs } => from_x.min(from_z) == 0 && from_x.max(from_z) < studs,
            Area::Rim => is_in_a_side || from_x.min(from_z) == 0,
            &Area::Exposed { plates } => cover.is_some_and(|cover| cover <= plates),
            Area::Bricks => !is_in_a_part,
            &Area::Along(axis) => along == axis,
            Area::Frames => self.frames.iter().any(|frame| frame.contains(cell)),
            &Area::Chance { percent } => {
                let Point { x, y, z } = self.stone(spot);
                is_under(noise::scattered(&[salt, x, y, z]), percent)
            }
            &Area::Patches { percent } => {
                let Point { x, y, z } = self.stone(spot);
                let bricks = y.div_euclid(PLATES_PER_BRICK);
                // A slanting plane, so that the value drifts over every face.
                is_under(noise::drifting(salt, [x + bricks, z - bricks], PATCH_SPAN), percent)
            }
            Area::Both(areas) => areas.iter().all(|area| self.covers(area, spot, salt)),
            Area::Either(areas) => areas.iter().any(|area| self.covers(area, spot, salt)),
            Area::Outside(area) => !self.covers(area, spot, salt),
        }
    }

    /// The first cell of the stone that a spot is in.
    fn stone(&self, Spot { cell, along, .. }: Spot) -> Point {
        let mut first =
            Point { y: self.bounds.low.y + PLATES_PER_BRICK * self.course(cell.y), ..cell };
        first[along] -= self.place_in_bond(cell, along).rem_euclid(2);
        first
    }

    /// The side toward which a part that lies along an axis shows its face, if it shows any.
    pub fn outward(&self, part: Bounds, along: Axis, air: &Air) -> Option<Side> {
        let across = Construction::across(along);
        let shows = |side: &Side| {
            side.axis() == across && part.shifted(side.step()).cells().all(|it| air.is_outside(it))
        };
        let twice_middle = |bounds: Bounds| bounds.low[across] + bounds.high[across];
        let off_centre = twice_middle(part) - twice_middle(self.bounds);
        Side::ALL.into_iter().filter(shows).max_by_key(|side| side.step()[across] * off_centre)
    }
}
