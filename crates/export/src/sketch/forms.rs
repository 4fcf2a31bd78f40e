//! The round shapes in the picture of a sketch.

use crate::scene::{CELL, corner};
use glam::{Vec2, Vec3};
use solus_bricks::{Axis, Bounds, Contour, Form, Point};
use std::f32::consts::{FRAC_PI_2, TAU};

/// The sides of a round outline, and the rings of a dome.
const SIDES: usize = 32;
const RINGS: usize = 8;
/// A larger form is drawn as the few boxes that hold it.
const MOST_COLUMNS: u64 = 1 << 16;

/// The surface of a form that curves or slopes all the way up. Walls, stairs and arches have [`blocks`].
pub(super) fn smooth(contour: Contour, bounds: Bounds) -> Option<Vec<[Vec3; 3]>> {
    let [low, high] = [bounds.low, bounds.high].map(corner);
    let (middle, half) = (low.midpoint(high), (high - low) / 2.0);
    let radius = half.x.min(half.z);
    let around =
        || (0..SIDES).map(|side| Vec2::from_angle(TAU * (side as f32 + 0.5) / SIDES as f32));
    let level = |y: f32, own: f32| {
        let straight = Vec2::new(half.x, half.z) - radius;
        let outline = around().map(|way| way * own + way.signum() * straight);
        Vec::from_iter(outline.map(|at| Vec3::new(middle.x + at.x, y, middle.z + at.y)))
    };
    let unit = |axis: Axis| Vec3::AXES[axis as usize];
    let drawn_out = |along: Axis, section: Vec<Vec3>| {
        let end =
            |way: f32| section.iter().map(|&it| middle + half * (it + way * unit(along))).collect();
        vec![end(-1.0), end(1.0)]
    };
    let rings: Vec<Vec<Vec3>> = match contour {
        Contour::Drum { .. } | Contour::Stairs(_) | Contour::Arch(_) => return None,
        Contour::Cone { top } => {
            let top = top.map_or(0.0, |studs| radius.min(studs as f32 * CELL.x / 2.0));
            vec![level(low.y, radius), level(high.y, top)]
        }
        Contour::Dome => {
            let cap = radius.min(high.y - low.y);
            let curve =
                (0..=RINGS).map(|it| Vec2::from_angle(FRAC_PI_2 * it as f32 / RINGS as f32));
            let curve = curve.map(|way| level(high.y - cap * (1.0 - way.y), radius * way.x));
            std::iter::once(level(low.y, radius)).chain(curve).collect()
        }
        Contour::Barrel(along) => {
            let across = unit(contour.across()?);
            drawn_out(along, around().map(|way| across * way.x + Vec3::Y * way.y).collect())
        }
        Contour::Wedge(foot) => {
            let ahead = corner(foot.step()).normalize();
            let section = vec![ahead - Vec3::Y, Vec3::Y - ahead, -Vec3::Y - ahead];
            drawn_out(foot.turned(1).axis(), section)
        }
    };
    Some(lofted(&rings, middle.lerp(rings[0].iter().sum::<Vec3>() / rings[0].len() as f32, 0.5)))
}

/// The convex solid through some rings of points, with its faces turned away from a point in it.
fn lofted(rings: &[Vec<Vec3>], inside: Vec3) -> Vec<[Vec3; 3]> {
    let bands = rings.windows(2).flat_map(|pair| {
        (0..pair[0].len()).flat_map(move |at| {
            let next = (at + 1) % pair[0].len();
            [[pair[0][at], pair[0][next], pair[1][next]], [pair[0][at], pair[1][next], pair[1][at]]]
        })
    });
    let ends = [rings.first(), rings.last()].into_iter().flatten();
    let lids = ends.flat_map(|ring| ring[1..].windows(2).map(|pair| [ring[0], pair[0], pair[1]]));
    let outward = |[a, b, c]: [Vec3; 3]| {
        if (b - a).cross(c - a).dot(a - inside) < 0.0 { [a, c, b] } else { [a, b, c] }
    };
    bands.chain(lids).map(outward).collect()
}

/// The cells of a form, as one box for each run of like columns.
pub(super) fn blocks(contour: Contour, bounds: Bounds) -> Vec<Bounds> {
    let form = Form::new(contour, bounds.size());
    let floor = Bounds::new(Point::default(), Point { y: 1, ..form.size });
    let column = |foot: Point| {
        let levels = form.column(foot);
        Bounds::new(Point { y: levels.start, ..foot }, Point::new(1, levels.len() as i32, 1))
    };
    let mut blocks = match floor.volume() {
        ..=MOST_COLUMNS => floor.cells().map(column).filter(|it| it.volume() > 0).collect(),
        _ => form.cover(),
    };
    for axis in [Axis::X, Axis::Z] {
        blocks.sort_by_key(|block| {
            let mut key = *block;
            (key.low[axis], key.high[axis]) = (0, 0);
            (key, block.low[axis])
        });
        blocks.dedup_by(|next, kept| {
            let joined = kept.union(*next);
            let is_one = joined.volume() == kept.volume() + next.volume();
            *kept = if is_one { joined } else { *kept };
            is_one
        });
    }
    blocks.into_iter().map(|block| block.shifted(bounds.low)).collect()
}
