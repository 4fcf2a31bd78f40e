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

#[cfg(test)]
mod tests {
    use super::*;
    use solus_bricks::Bounds;

    #[test]
    fn the_formulas_agree_with_counting_cells() {
        for (x, z) in (1..10).flat_map(|x| (1..10).map(move |z| (x, z))) {
            // How many studs a cell is inside the edge of its course, across x and across z.
            let depths = |cell: Point, step: i32| {
                (cell.x.min(x - 1 - cell.x) - step, cell.z.min(z - 1 - cell.z) - step)
            };
            let check = |shape: Shape, is_filled: fn(i32, i32) -> bool| {
                let height = shape.height_for(Point::new(x, 1, z));
                let size = Point::new(x, height.unwrap_or(5), z);
                let filled = Bounds::new(Point::default(), size).cells().filter(|&cell| {
                    let (across_x, across_z) = depths(cell, height.map_or(0, |_| cell.y / 3));
                    is_filled(across_x, across_z)
                });
                assert_eq!(cells(shape, size), filled.count() as i64, "{shape} of {size}");
            };
            check(Shape::Hollow(2), |x, z| x.min(z) < 2);
            check(Shape::Battlements, |x, z| x.min(z) < 1);
            check(Shape::GableRoof(Axis::X), |_, z| z >= 0);
            check(Shape::OpenRoof(Axis::Z), |x, _| (0..2).contains(&x));
            check(Shape::Gable(Axis::X), |_, z| z >= 2);
            check(Shape::HipRoof, |x, z| x.min(z) >= 0);
        }
    }
}
