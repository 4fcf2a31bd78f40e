//! The parts that a mesh can be finished with, and the grains that each fills.

use crate::shapes::fittings::Fitting;
use crate::shapes::forms::Placed;
use crate::shapes::profile::Profile;
use solus_bricks::{Bounds, Moulding, Point, Side};
use solus_import::Occupancy;

/// The lip at the foot of a slope, in plates.
const LIP: f64 = 0.5;
const PROFILES: [Profile; 8] = {
    use Profile::*;
    [SmallSlope, Slope, GentleSlope, TallSlope, SteepSlope, Hip, Flare, SteepFlare]
};

#[derive(Clone, Copy)]
pub(super) enum Part {
    Straight(Fitting),
    Curved(Placed),
}

/// A part that is turned to a side, with its box at the origin.
pub(super) struct Form {
    pub part: Part,
    pub size: Point,
    /// The cells that it reaches into, each with a bit for every grain that it fills.
    pub cells: Vec<(Point, u32)>,
    pub studs: Vec<Point>,
    pub sockets: Vec<Point>,
    /// Whether it is inverted.
    pub hangs: bool,
    pub facing: Side,
}

pub(super) fn all() -> Vec<Form> {
    let curves = || Moulding::with_role("curve").filter(|it| it.size.z == 1);
    let turned = |facing: Side| {
        let straight =
            PROFILES.map(|profile| straight(Fitting::new(profile, facing, Point::default())));
        straight.into_iter().chain(
            curves()
                .map(move |moulding| curved(Placed { moulding, facing, low: Point::default() })),
        )
    };
    Side::ALL.into_iter().flat_map(turned).collect()
}

/// How far a point is from the back of a box, toward a side, in studs.
fn depth([x, _, z]: [f64; 3], size: Point, side: Side) -> f64 {
    let along = if side.step().x == 0 { z } else { x };
    if side.step()[side.axis()] > 0 { along } else { f64::from(size[side.axis()]) - along }
}

/// The grains of a cell whose middles are in a solid.
fn mask(cell: Point, is_solid: impl Fn([f64; 3]) -> bool) -> u32 {
    let grains = Occupancy::GRAINS;
    let middle = |grain: Point| {
        solus_bricks::Axis::ALL
            .map(|it| f64::from(cell[it]) + (f64::from(grain[it]) + 0.5) / f64::from(grains[it]))
    };
    (0..)
        .zip(Bounds::new(Point::default(), grains).cells())
        .map(|(bit, grain)| u32::from(is_solid(middle(grain))) << bit)
        .sum()
}

fn straight(fitting: Fitting) -> Form {
    let Fitting { profile, facing, bounds } = fitting;
    let size = bounds.size();
    let (height, length) = (f64::from(size.y), f64::from(size[facing.axis()]));
    let level = if length > 1.0 { 1.0 } else { 0.0 };
    let is_solid = |point: [f64; 3]| {
        let sides =
            [facing].into_iter().chain((profile == Profile::Hip).then(|| fitting.sideways()));
        let out = sides.map(|side| depth(point, size, side)).fold(level, f64::max);
        let thickness = height - (height - LIP) * (out - level) / (length - level);
        (if profile.hangs() { height - point[1] } else { point[1] }) < thickness
    };
    Form {
        part: Part::Straight(fitting),
        size,
        cells: bounds.cells().map(|cell| (cell, mask(cell, is_solid))).collect(),
        studs: fitting
            .layer(size.y - 1)
            .filter(|&it| fitting.has_stud(it) && !fitting.has_sunk_stud(it))
            .collect(),
        sockets: fitting.layer(0).filter(|&it| fitting.has_socket(it)).collect(),
        hangs: profile.hangs(),
        facing,
    }
}

fn curved(placed: Placed) -> Form {
    let Placed { moulding, facing, .. } = placed;
    let size = placed.bounds().size();
    let height = f64::from(size.y);
    let is_solid = |point: [f64; 3]| {
        point[1]
            < height
                - (height - LIP) * (depth(point, size, facing) / f64::from(moulding.size.x)).powi(2)
    };
    let turned = |cells: &[Point]| Vec::from_iter(cells.iter().map(|&own| placed.cell(own)));
    Form {
        part: Part::Curved(placed),
        size,
        cells: turned(&moulding.cells)
            .into_iter()
            .map(|cell| (cell, mask(cell, is_solid)))
            .collect(),
        studs: turned(&moulding.studs),
        sockets: turned(&moulding.sockets),
        hangs: false,
        facing,
    }
}
