//! Puts slope parts in place of the steps of sloped figures, above and below.

mod holding;

use super::fittings::{self, Fitting};
use super::profile::{Family, Profile};
use crate::blueprint::{Blueprint, Fill};
use crate::site::UP;
use solus_bricks::{Bounds, Point, Side};
use std::collections::{HashMap, HashSet};

/// The order in which profiles are tried: tips, then corners, and the small ones for what is left.
const ORDER: [Profile; 19] = {
    use Profile::*;
    [
        Needle,
        Peak,
        Cone,
        Pyramid,
        RidgeEnd,
        Ridge,
        SmallRidge,
        SteepHip,
        GentleHip,
        Hip,
        SteepSlope,
        TallSlope,
        GentleSlope,
        Slope,
        Valley,
        FlareCorner,
        SteepFlare,
        Flare,
        SmallSlope,
    ]
};

/// A face that drops further than this many plates is a wall and not a step.
const HIGHEST_STEP: i32 = 9;

struct Fitter<'a> {
    blueprint: &'a Blueprint,
    /// By group.
    is_sloped: &'a [bool],
    /// The cells of the parts that were placed before.
    fixed: HashSet<Point>,
    /// For each cell of a fitting, that fitting.
    taken: HashMap<Point, Fitting>,
}

/// `is_sloped` tells for each group whether its steps stand for slopes.
pub(super) fn fit(blueprint: &mut Blueprint, is_sloped: &[bool]) {
    if !is_sloped.contains(&true) {
        return;
    }
    let fixed = blueprint.fixtures.iter().flat_map(|fixture| fixture.bounds.cells()).collect();
    let mut fitter = Fitter { blueprint, is_sloped, fixed, taken: HashMap::new() };
    let cells = blueprint.fills().filter(|(_, fill)| is_sloped[usize::from(fill.group)]);
    let cells: Vec<Point> = cells.map(|(cell, _)| cell).collect();
    let [tops, bottoms] = [UP, Point::default() - UP].map(|outward| {
        Vec::from_iter(cells.iter().copied().filter(|&cell| fitter.is_empty(cell + outward)))
    });
    let mut placed = Vec::new();
    let passes = ORDER.map(|profile| (profile, Fitter::suits as fn(&_, _, _) -> bool));
    for (profile, suits) in [(Profile::Flare, Fitter::is_apex as _)].into_iter().chain(passes) {
        let hangs = matches!(profile.family(), Family::Flare | Family::FlareCorner);
        let height = profile.size().y;
        for (&tip, facing) in if hangs { &bottoms } else { &tops }
            .iter()
            .flat_map(|tip| Side::ALL.map(|side| (tip, side)))
        {
            let column = Bounds::new(
                tip - Point::new(0, if hangs { 0 } else { height - 1 }, 0),
                Point::new(1, height, 1),
            );
            let fitting = Fitting::against(column, profile, facing, &[facing, facing.turned(3)]);
            if let Some(fill) = fitter
                .sloped(tip)
                .filter(|&fill| suits(&fitter, fitting, tip) && fitter.has_room(fitting, fill))
            {
                fitter.taken.extend(fitting.bounds.cells().map(|cell| (cell, fitting)));
                placed.push((fill, fitting));
            }
        }
    }
    let stray = fitter.keep_together(&cells);
    let Fitter { taken, .. } = fitter;
    placed.retain(|(_, fitting)| taken.contains_key(&fitting.bounds.low));
    taken.keys().chain(&stray).for_each(|&cell| blueprint.set(cell, None));
    for mut fixture in fittings::join(placed) {
        fixture.studs.retain(|stud| !taken[stud].has_sunk_stud(*stud));
        blueprint.fixtures.push(fixture);
    }
}

impl Fitter<'_> {
    fn is_empty(&self, cell: Point) -> bool {
        self.blueprint.get(cell).is_none() && !self.fixed.contains(&cell)
    }

    fn sloped(&self, cell: Point) -> Option<Fill> {
        self.blueprint.get(cell).filter(|fill| self.is_sloped[usize::from(fill.group)])
    }

    /// Whether the cells are all free and of one colour, and nothing rests on a slanted face.
    fn has_room(&self, fitting: Fitting, fill: Fill) -> bool {
        let Bounds { low, high } = fitting.bounds;
        let is_free = |cell: Point| {
            self.sloped(cell).is_some_and(|own| own.colour == fill.colour)
                && !self.taken.contains_key(&cell)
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
    fn is_apex(&self, fitting: Fitting, tip: Point) -> bool {
        let (step, over) = (fitting.facing.step(), Point { y: fitting.bounds.high.y, ..tip });
        let mut stone =
            [tip + step, tip - step - UP, tip + step + step - UP, over, over - step].into_iter();
        self.is_empty(tip + step - UP) && stone.all(|cell| self.sloped(cell).is_some())
    }

    /// Whether the figure has the shape of the fitting around it. `tip` is its outermost cell.
    fn suits(&self, fitting: Fitting, tip: Point) -> bool {
        let (Fitting { profile, facing, bounds }, sideways) = (fitting, fitting.sideways());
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
        let rises =
            || fitting.layer(tip.y).any(|cell| fitting.has_stud(cell) && !self.is_empty(cell + UP));
        let footing =
            || fitting.layer(tip.y).find(|&cell| fitting.has_socket(cell)).map(|cell| cell - UP);
        let behind = |studs: usize| (0..studs).fold(tip, |cell, _| cell - facing.step());
        let is_one_course = || self.sloped(Point { y: bounds.low.y - 3, ..tip }).is_none();
        let rear = facing.turned(2);
        // Slopes from both sides would want the same middle row.
        let is_three_wide = || {
            self.is_empty(behind(3)) && self.is_empty(behind(2) + UP) && !self.is_empty(behind(2))
        };
        let is_tall_step = || {
            let lower = Point { y: bounds.low.y - 3, ..tip };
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
            _ => is_open(facing) && !is_three_wide() && (rises() || descends(facing)),
        }
    }
}
