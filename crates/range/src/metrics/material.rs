//! How much of its box a volume fills.

use solus_bricks::{Bounds, Point, Shape};

pub(crate) fn cells(shape: Shape, size: Point) -> i64 {
    shape.material(size).map(Bounds::volume).sum::<u64>() as i64
}

#[cfg(test)]
mod tests {
    use super::*;
    use solus_bricks::Axis;

    #[test]
    fn the_formulas_agree_with_counting_cells() {
        for (x, z) in (1..10).flat_map(|x| (1..10).map(move |z| (x, z))) {
            // How many studs a cell is inside the edge of its course, across x and across z.
            let depths = |cell: Point, step: i32| {
                (cell.x.min(x - 1 - cell.x) - step, cell.z.min(z - 1 - cell.z) - step)
            };
            let check = |shape: Shape, is_filled: &dyn Fn(i32, i32, bool) -> bool| {
                let height = shape.height_for(Point::new(x, 1, z));
                let size = Point::new(x, height.unwrap_or(5), z);
                let filled = Bounds::new(Point::default(), size).cells().filter(|&cell| {
                    let (across_x, across_z) = depths(cell, height.map_or(0, |_| cell.y / 3));
                    is_filled(across_x, across_z, cell.y >= size.y - 3)
                });
                assert_eq!(cells(shape, size), filled.count() as i64, "{shape} of {size}");
            };
            check(Shape::Hollow(2), &|x, z, _| x.min(z) < 2);
            check(Shape::Battlements, &|x, z, _| x.min(z) < 1);
            check(Shape::GableRoof(Axis::X), &|_, z, _| z >= 0);
            // At the ridge of an odd span, the encoding counts each slope in full.
            check(Shape::OpenRoof(Axis::Z), &|across, _, is_top| {
                (0..2).contains(&across) || (is_top && x % 2 == 1 && across == -1)
            });
            check(Shape::Gable(Axis::X), &|_, z, _| z >= 2);
            check(Shape::HipRoof, &|x, z, _| x.min(z) >= 0);
        }
    }
}
