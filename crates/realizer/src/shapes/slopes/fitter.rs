//! Where the surface of a sloped figure has the shape of a slope part.

use crate::blueprint::{Blueprint, Fill};
use crate::cells::UP;
use crate::shapes::fittings::Fitting;
use crate::shapes::profile::Profile;
use solus_bricks::{Bounds, PLATES_PER_BRICK, Point, Side};
use std::collections::{HashMap, HashSet};

/// A face that drops further than this many plates is a wall and not a step.
const HIGHEST_STEP: i32 = 3 * PLATES_PER_BRICK;

pub(super) struct Fitter<'a> {
    pub blueprint: &'a Blueprint,
    /// By group.
    pub is_sloped: &'a [bool],
    /// The cells of the parts that were placed before.
    pub fixed: HashSet<Point>,
    /// The cells whose stud is all that holds such a part.
    pub perches: HashSet<Point>,
    /// For each cell of a fitting, that fitting.
    pub taken: HashMap<Point, Fitting>,
}

impl Fitter<'_> {
    pub fn is_empty(&self, cell: Point) -> bool {
        self.blueprint.get(cell).is_none() && !self.fixed.contains(&cell)
    }

    pub fn sloped(&self, cell: Point) -> Option<Fill> {
        self.blueprint.get(cell).filter(|fill| self.is_sloped[usize::from(fill.group)])
    }

    /// Whether the cells are all free and of one colour, and nothing rests on a slanted face.
    pub fn has_room(&self, fitting: Fitting, fill: Fill) -> bool {
        let Bounds { low, high } = fitting.bounds;
        let is_free = |cell: Point| {
            self.sloped(cell).is_some_and(|own| own.colour == fill.colour)
                && !self.taken.contains_key(&cell)
                && !(fitting.has_sunk_stud(cell) && self.perches.contains(&cell))
        };
        let hangs_free = |cell: Point| fitting.has_socket(cell) || self.is_empty(cell - UP);
        fitting.bounds.cells().all(is_free)
            && fitting
                .layer(high.y - 1)
                .all(|cell| fitting.has_stud(cell) || self.is_empty(cell + UP))
            && fitting.layer(low.y).all(hangs_free)
    }

    /// Whether an inverted slope would meet its twin in the point of an arch, under a course that
    /// holds both.
    pub fn is_apex(&self, fitting: Fitting, tip: Point) -> bool {
        let step = fitting.facing.step();
        let over = Point { y: fitting.bounds.high.y, ..tip };
        let mut stone =
            [tip + step, tip - step - UP, tip + step + step - UP, over, over - step].into_iter();
        self.is_empty(tip + step - UP) && stone.all(|cell| self.sloped(cell).is_some())
    }

    /// Whether the figure has the shape of the fitting around it. `tip` is its outermost cell.
    pub fn matches_surface(&self, fitting: Fitting, tip: Point) -> bool {
        let Fitting { profile, facing, bounds } = fitting;
        let sideways = fitting.sideways();
        if profile != Profile::Valley && !self.is_empty(tip + facing.step()) {
            return false;
        }
        let is_open = |side: Side| {
            let beyond = bounds.cells().map(|cell| cell + side.step());
            beyond.filter(|&cell| !bounds.contains(cell)).all(|cell| self.is_empty(cell))
        };
        // The course below reaches further out on that side.
        let descends = |side: Side| {
            let edge = fitting.layer(tip.y).find(|&cell| !bounds.contains(cell + side.step()));
            let drop =
                (1..=HIGHEST_STEP).map(|depth| edge.unwrap_or(tip) - Point::new(0, depth, 0));
            let mut beside = drop.map(|cell| (cell, cell + side.step()));
            let ledge = beside
                .find(|&(cell, beside)| self.sloped(cell).is_none() || !self.is_empty(beside));
            ledge.is_some_and(|(_, beside)| self.sloped(beside).is_some())
        };
        // Something else that stands on the flat top of a wall makes no step of it.
        let is_wall =
            || self.sloped(Point { y: bounds.low.y - 1, ..tip }).is_some() && !descends(facing);
        let rises = || {
            let studs = fitting.layer(tip.y).filter(|&cell| fitting.has_stud(cell));
            let mut above = studs.map(|cell| cell + UP).filter(|&cell| !self.is_empty(cell));
            above.any(|cell| self.sloped(cell).is_some() || !is_wall())
        };
        let footing =
            || fitting.layer(tip.y).find(|&cell| fitting.has_socket(cell)).map(|cell| cell - UP);
        let behind = |studs: usize| (0..studs).fold(tip, |cell, _| cell - facing.step());
        let is_one_course =
            || self.sloped(Point { y: bounds.low.y - PLATES_PER_BRICK, ..tip }).is_none();
        let rear = facing.turned(2);
        // Slopes from both sides would want the same middle row.
        let is_three_wide = || {
            self.is_empty(behind(3)) && self.is_empty(behind(2) + UP) && !self.is_empty(behind(2))
        };
        let is_tall_step = || {
            let lower = Point { y: bounds.low.y - PLATES_PER_BRICK, ..tip };
            self.sloped(lower).is_some()
                && [facing, sideways].iter().all(|side| self.is_empty(lower + side.step()))
        };
        let is_all_open = || Side::ALL.into_iter().all(is_open);
        match profile {
            Profile::Needle | Profile::Peak | Profile::Cone | Profile::Pyramid => is_all_open(),
            Profile::RidgeEnd => [facing, sideways, facing.turned(1)]
                .into_iter()
                .all(|side| is_open(side) && descends(side)),
            Profile::Ridge | Profile::SmallRidge => [facing, rear]
                .into_iter()
                .all(|side| is_open(side) && (descends(side) || is_one_course())),
            Profile::SmallSlope => {
                is_open(facing) && (descends(facing) || !self.is_empty(behind(1) + UP))
            }
            Profile::GentleHip => is_open(facing) && is_open(sideways) && rises(),
            Profile::GentleSlope => is_open(facing) && rises(),
            // On a step two bricks high it would be a knob, so the tall slopes run through.
            Profile::Hip if is_tall_step() => false,
            Profile::Hip | Profile::SteepHip => {
                is_open(facing)
                    && is_open(sideways)
                    && !is_three_wide()
                    && (rises() || (descends(facing) && descends(sideways)))
            }
            Profile::Valley => {
                self.is_empty(tip + facing.step() + sideways.step())
                    && rises()
                    && [facing, sideways]
                        .iter()
                        .all(|side| self.taken.contains_key(&(tip + side.step())))
            }
            Profile::FlareCorner => {
                is_open(facing)
                    && is_open(sideways)
                    && footing().is_some_and(|cell| !self.is_empty(cell))
            }
            Profile::SteepFlare => {
                is_open(facing) && footing().is_some_and(|cell| self.sloped(cell).is_some())
            }
            Profile::Flare => is_open(facing) && footing().is_some_and(|cell| !self.is_empty(cell)),
            Profile::Slope | Profile::TallSlope | Profile::SteepSlope => {
                is_open(facing) && !is_three_wide() && (rises() || descends(facing))
            }
            Profile::WideTile | Profile::Tile | Profile::RoundPeak => false,
        }
    }
}
