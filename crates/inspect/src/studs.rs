//! The studs of one body, or of a baseplate, that another takes.

use crate::bodies::Body;
use crate::faces::{face, to_studs};
use crate::mould::{Kind, Mould, RIM};
use crate::overlap::{Extent, SLACK};
use glam::DVec3;
use solus_bricks::STUD_LDU;
use solus_forces::Studs;

/// The cosine between a stud and the socket that takes it is at least this.
pub(crate) const ALIGNED: f64 = 0.99;
const HALF_STUD: f64 = STUD_LDU / 2.0;

/// How the studs of one body meet the underside of another.
pub(crate) struct Seating {
    pub joint: Option<Studs>,
    /// Whether a stud runs into a wall or a tube.
    pub is_off_grid: bool,
}

pub(crate) fn seating(lower: &Body, upper: &Body) -> Seating {
    let frame = upper.frame_of(lower);
    let mould = upper.mould;
    let upright =
        lower.mould.studs.iter().filter(|it| frame.transform_vector3(it.direction).y < -ALIGNED);
    let bases = upright.map(|stud| frame.transform_point3(stud.base));
    // A hollow stud, which no plain part has, may also take a pin between two sockets.
    let are_plain = lower.mould.kind == Kind::Plain && mould.kind == Kind::Plain;
    let (misplaced, mut taken): (Vec<DVec3>, Vec<DVec3>) = bases
        .filter(|&base| mould.covers(base, RIM))
        .partition(|&base| are_plain && is_off_grid(mould, base));
    taken.retain(|&base| mould.takes(base));
    Seating { joint: joint(upper, &taken), is_off_grid: !misplaced.is_empty() }
}

/// Whether a stud under a plain part is neither in a socket nor in the tube between four.
fn is_off_grid(mould: &Mould, base: DVec3) -> bool {
    let from_corner = base - mould.extent.low;
    let is_on = |offset: f64| {
        let off = |along: f64| (along - offset + HALF_STUD).rem_euclid(STUD_LDU) - HALF_STUD;
        off(from_corner.x).abs().max(off(from_corner.z).abs()) < SLACK
    };
    let fits = is_on(HALF_STUD) || is_on(0.0) && mould.covers(base, -RIM);
    (base.y - mould.extent.high.y).abs() < SLACK && !fits
}

/// The studs that a baseplate puts in a body, whose lowest face has this box in its own frame.
pub(crate) fn of_baseplate(body: &Body, sole: Extent) -> Option<Studs> {
    if body.frame.y_axis.y < ALIGNED {
        return None;
    }
    let row = |axis: usize| {
        let count = (sole.size()[axis] / STUD_LDU).round().max(1.0);
        let first = sole.centre()[axis] - (count - 1.0) * HALF_STUD;
        (0..count as u32).map(move |step| first + f64::from(step) * STUD_LDU)
    };
    let grid = row(0).flat_map(|x| row(2).map(move |z| DVec3::new(x, sole.high.y, z)));
    joint(body, &Vec::from_iter(grid.filter(|&base| body.mould.takes(base))))
}

/// The joint of the studs with these bases, in the frame of the body that takes them.
fn joint(upper: &Body, bases: &[DVec3]) -> Option<Studs> {
    let middle = bases.iter().copied().reduce(|a, b| a + b)? / bases.len() as f64;
    let cells = Extent::of(bases.iter().map(|base| base.with_y(middle.y))).grown(HALF_STUD);
    Some(Studs {
        face: face(upper.frame, cells, 1, -1.0),
        middle: to_studs(upper.frame.transform_point3(middle)),
        count: bases.len(),
        is_narrow: upper.mould.is_narrow(),
    })
}
