//! How much of its box a volume fills, counted as `asp/placement/shapes.lp` counts its material.

use solus_bricks::{Axis, Point, Shape};

/// A roof steps in by a stud on each side with every course of this many plates.
const COURSE: i64 = 3;

pub(crate) fn cells(shape: Shape, size: Point) -> i64 {
    let [x, y, z] = <[i32; 3]>::from(size).map(i64::from);
    let inner = |side: i64, margin: i64| (side - 2 * margin).max(0);
    let walls = |thickness: i64| (x * z - inner(x, thickness) * inner(z, thickness)) * y;
    let courses = || 0..y / COURSE;
    let ridged = |ridge: Axis, filled: fn(i64) -> i64| {
        let (along, across) = if ridge == Axis::X { (x, z) } else { (z, x) };
        COURSE * along * courses().map(|step| filled(inner(across, step))).sum::<i64>()
    };
    match shape {
        Shape::Opening => 0,
        Shape::Hollow(thickness) => walls(thickness.into()),
        Shape::Battlements | Shape::Gunwale(_) => walls(1),
        Shape::GableRoof(ridge) => ridged(ridge, |span| span),
        Shape::OpenRoof(ridge) => ridged(ridge, |span| span.min(4)),
        Shape::Gable(ridge) => ridged(ridge, |span| (span - 4).max(0)),
        Shape::HipRoof => {
            COURSE * courses().map(|step| inner(x, step) * inner(z, step)).sum::<i64>()
        }
        _ => x * y * z,
    }
}
