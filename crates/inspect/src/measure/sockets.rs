//! Where the bottom of a part takes studs: there is room for one, and walls or tubes grip it.

use crate::mould::{Kind, Mould, STUD_HEIGHT};
use crate::overlap::{Extent, SLACK, Triangle};
use glam::{DVec2, DVec3, Vec3Swizzles};
use solus_bricks::STUD_LDU;
use std::f64::consts::TAU;

/// A stud's radius is 6. Files draw circles as polygons, and some round their corners.
const CLEAR_RADIUS: f64 = 5.3;
const GRIP_RADIUS: f64 = 7.0;
const NEAR_MISS: f64 = 2.5;
/// Walls are felt for in this many directions.
const FEELERS: usize = 36;
/// A stud slips out where this many of them in a row touch nothing, as it does from a notch.
const WIDEST_GAP: usize = 16;
/// The heights above the bottom at which the part is cut through.
const CUTS: [f64; 3] = [0.3, 1.7, STUD_HEIGHT - 0.7];

/// The bases of the studs, on the grid that has most of them.
pub(super) fn sockets(mould: &Mould) -> Vec<DVec3> {
    let Extent { low, high } = mould.extent;
    let half = STUD_LDU / 2.0;
    if mould.kind == Kind::Plain {
        return grid(mould.extent, low.xz() + half, high.y);
    }
    let underside = Underside::of(mould);
    // Of grids with as many, the first will do: that of its studs, of its corners, or of its origin.
    let own_grid = mould.studs.iter().find(|stud| stud.direction.y < 0.0).map(|it| it.base.xz());
    let points = own_grid.into_iter().chain([
        low.xz() + half,
        high.xz() - half,
        DVec2::splat(half),
        DVec2::ZERO,
    ]);
    let [xs, zs] = [0, 1].map(|axis| {
        let mut offsets = Vec::new();
        for offset in points.clone().map(|point| point[axis].round().rem_euclid(STUD_LDU)) {
            // A stud that is all but on the part's own grid may touch more, and is in the wrong place.
            let is_near_miss = own_grid.is_some_and(|own| {
                let off = ((offset - own[axis] + half).rem_euclid(STUD_LDU) - half).abs();
                SLACK < off && off < NEAR_MISS
            });
            offsets.extend((!is_near_miss && !offsets.contains(&offset)).then_some(offset));
        }
        offsets
    });
    let offsets =
        Vec::from_iter(xs.iter().flat_map(|&x| zs.iter().map(move |&z| DVec2::new(x, z))));
    // A rim or a pin may reach a little lower than the sockets.
    let levels = [high.y.round(), (high.y - 1.0).ceil()];
    let grids =
        levels.iter().flat_map(|&y| offsets.iter().map(move |&it| grid(mould.extent, it, y)));
    let taken = |bases: Vec<DVec3>| {
        let bases = bases.into_iter().filter(|&it| mould.takes(it));
        let touched = Vec::from_iter(bases.filter_map(|it| Some((it, underside.touches(it)?))));
        let alone = touched.iter().filter(|&&(_, touches)| grips(touches));
        let mut bases = Vec::from_iter(alone.map(|&(base, _)| base));
        // Walls with no tube between them grip only several studs together.
        if bases.is_empty() && grips(touched.iter().fold(0, |all, (_, own)| all | own)) {
            bases.extend(touched.iter().map(|&(base, _)| base));
        }
        bases
    };
    grids.map(taken).min_by_key(|bases| std::cmp::Reverse(bases.len())).unwrap_or_default()
}

/// The points of a grid that lie within a box, at one level.
fn grid(extent: Extent, through: DVec2, level: f64) -> Vec<DVec3> {
    let first = ((extent.low.xz() - through) / STUD_LDU).ceil().as_ivec2();
    let last = ((extent.high.xz() - through) / STUD_LDU).floor().as_ivec2();
    let point = |x: i32, z: i32| {
        let flat = through + DVec2::new(x.into(), z.into()) * STUD_LDU;
        DVec3::new(flat.x, level, flat.y)
    };
    (first.x..=last.x).flat_map(|x| (first.y..=last.y).map(move |z| point(x, z))).collect()
}

/// The faces that a stud could meet.
struct Underside(Vec<(Extent, Triangle)>);

impl Underside {
    fn of(mould: &Mould) -> Underside {
        let faces = mould.triangles.iter().map(|&it| (Extent::of(it), it));
        let deepest = mould.extent.high.y - STUD_HEIGHT - 1.0;
        Underside(faces.filter(|(extent, _)| extent.high.y > deepest).collect())
    }

    /// A bit for each direction in which a wall touches a stud, if there is room for it and any does.
    fn touches(&self, base: DVec3) -> Option<u64> {
        let around = Extent::of([base]).grown(GRIP_RADIUS);
        let near = self.0.iter().filter(|(extent, _)| extent.meets(around));
        let near = Vec::from_iter(near.map(|(_, face)| face.map(|corner| corner - base)));
        // A flat bottom has no wall for a cut to show.
        let core =
            Extent { low: DVec3::new(-2.0, -CUTS[2], -2.0), high: DVec3::new(2.0, SLACK, 2.0) };
        let walls = CUTS.iter().flat_map(|&up| near.iter().filter_map(move |&it| cut(it, -up)));
        let walls = Vec::from_iter(walls);
        let reach = |feeler: usize| {
            let direction = DVec2::from_angle(TAU * (feeler as f64 + 0.01) / FEELERS as f64);
            walls.iter().filter_map(|&wall| hit(direction, wall)).fold(f64::MAX, f64::min)
        };
        let reaches = Vec::from_iter((0..FEELERS).map(reach));
        let has_room = !near.iter().any(|&face| core.is_crossed_by(face))
            && reaches.iter().all(|&reach| reach > CLEAR_RADIUS);
        let touches =
            reaches.iter().fold(0, |bits, &reach| bits << 1 | u64::from(reach < GRIP_RADIUS));
        (has_room && touches != 0).then_some(touches)
    }
}

fn grips(touches: u64) -> bool {
    let touches_at = |feeler: usize| touches >> (feeler % FEELERS) & 1 == 1;
    (0..FEELERS).all(|first| (first..first + WIDEST_GAP).any(touches_at))
}

/// The line in which a face crosses a level.
fn cut([a, b, c]: Triangle, level: f64) -> Option<[DVec2; 2]> {
    let crossing = |(from, to): (DVec3, DVec3)| {
        let share = (level - from.y) / (to.y - from.y);
        ((from.y < level) != (to.y < level)).then(|| from.lerp(to, share).xz())
    };
    let mut ends = [(a, b), (b, c), (c, a)].into_iter().filter_map(crossing);
    Some([ends.next()?, ends.next()?])
}

/// How far from the origin a ray meets a line.
fn hit(direction: DVec2, [from, to]: [DVec2; 2]) -> Option<f64> {
    let across = direction.perp_dot(to - from);
    let distance = from.perp_dot(to - from) / across;
    let share = from.perp_dot(direction) / across;
    (distance >= 0.0 && (0.0..=1.0).contains(&share)).then_some(distance)
}
