//! The columns that stand on nothing. Only pieces that reach them from the side hold them.

use crate::blueprint::Blueprint;
use crate::cells::UP;
use rustc_hash::{FxHashMap, FxHashSet};
use solus_bricks::{PLATES_PER_BRICK, Point, Side};
use std::collections::{BTreeMap, VecDeque};

/// The lowest cell of each, with the number of cells from there up in which it is tied.
pub(super) struct Spans(BTreeMap<Point, i32>);

impl Spans {
    pub fn of(blueprint: &Blueprint) -> Spans {
        let studs: FxHashSet<Point> =
            blueprint.fixtures.iter().flat_map(|fixture| &fixture.studs).copied().collect();
        let is_free = |below: Point| blueprint.get(below).is_none() && !studs.contains(&below);
        let feet = blueprint.fills().filter(|&(cell, _)| is_free(cell - UP));
        let spans = feet.map(|(foot, fill)| {
            let is_own = |&rows: &i32| {
                blueprint
                    .get(foot + Point::new(0, rows, 0))
                    .is_some_and(|it| it.group == fill.group)
            };
            let height = (0..2 * PLATES_PER_BRICK).take_while(is_own).count() as i32;
            // A floor that lies on the table is tied by its lowest plates, and leaves its top free.
            let is_floor = foot.y == blueprint.bounds().low.y && height < 2 * PLATES_PER_BRICK;
            (foot, if is_floor { 1 } else { height.min(PLATES_PER_BRICK) })
        });
        Spans(spans.collect())
    }

    /// The cells in which a column is tied, if `foot` is its lowest.
    pub fn tied_cells(&self, foot: Point) -> impl Iterator<Item = Point> + use<> {
        (0..self.0.get(&foot).copied().unwrap_or(0)).map(move |rows| foot + Point::new(0, rows, 0))
    }

    /// Those of all the columns, with the cells beside them, as in a lintel and its two ends.
    pub fn ties(&self, blueprint: &Blueprint) -> FxHashSet<Point> {
        let cells = self.0.keys().flat_map(|&foot| self.tied_cells(foot));
        let around = cells.flat_map(|cell| beside(cell).into_iter().chain([cell]));
        around.filter(|&cell| blueprint.get(cell).is_some()).collect()
    }

    /// For the foot of each column, the next cell on the shortest way to something that stands.
    pub fn ways_to_supports(&self, blueprint: &Blueprint) -> FxHashMap<Point, Point> {
        let is_support =
            |cell: &Point| blueprint.get(*cell).is_some() && !self.0.contains_key(cell);
        let first_step = |&foot: &Point| Some((foot, beside(foot).into_iter().find(is_support)?));
        let mut waiting: VecDeque<_> = self.0.keys().filter_map(first_step).collect();
        let mut ways = FxHashMap::default();
        while let Some((foot, toward)) = waiting.pop_front() {
            if self.0.contains_key(&foot) && !ways.contains_key(&foot) {
                ways.insert(foot, toward);
                waiting.extend(beside(foot).map(|next| (next, foot)));
            }
        }
        ways
    }
}

pub(super) fn beside(cell: Point) -> [Point; 4] {
    Side::ALL.map(|side| cell + side.step())
}
