//! Cuts a flat polygon into triangles.

use earcut::Earcut;

/// The triangles of a polygon, as numbers of its corners. They wind as the polygon does.
///
/// A polygon that [`is_fan`] is cut from its first corner, and any other by ear clipping. One that
/// crosses itself is covered as well as may be.
pub fn triangulate(corners: &[[f64; 2]]) -> Vec<[usize; 3]> {
    if is_fan(corners) {
        return fan(corners).collect();
    }
    let mut numbers: Vec<usize> = Vec::new();
    Earcut::new().earcut(corners.iter().copied(), &[], &mut numbers);
    let winding = winding(corners);
    let rewound = |&[a, b, c]: &[usize; 3]| match doubled_area(corners, [a, b, c]) * winding < 0.0 {
        true => [a, c, b],
        false => [a, b, c],
    };
    numbers.as_chunks().0.iter().map(rewound).collect()
}

/// Whether the triangles from its first corner cover a polygon exactly, as they do a convex one.
pub fn is_fan(corners: &[[f64; 2]]) -> bool {
    let winding = winding(corners);
    fan(corners).all(|triangle| doubled_area(corners, triangle) * winding >= 0.0)
}

fn fan(corners: &[[f64; 2]]) -> impl Iterator<Item = [usize; 3]> {
    (2..corners.len()).map(|last| [0, last - 1, last])
}

/// 1 for a counter-clockwise polygon, and -1 for a clockwise one.
fn winding(corners: &[[f64; 2]]) -> f64 {
    fan(corners).map(|triangle| doubled_area(corners, triangle)).sum::<f64>().signum()
}

/// Positive if the triangle is counter-clockwise.
fn doubled_area(corners: &[[f64; 2]], triangle: [usize; 3]) -> f64 {
    let [[ax, ay], [bx, by], [cx, cy]] = triangle.map(|number| corners[number]);
    (bx - ax) * (cy - ay) - (by - ay) * (cx - ax)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_concave_polygon_is_covered_exactly_from_any_corner_and_either_way_round() {
        let u_shape = [(0, 0), (6, 0), (12, 0), (12, 8), (8, 8), (8, 2), (4, 2), (4, 8), (0, 8)];
        let mut corners = u_shape.map(|(x, y)| [f64::from(x), f64::from(y)]);
        for sign in [1.0, -1.0] {
            for _ in 0..corners.len() {
                let area = |triangle| sign * doubled_area(&corners, triangle) / 2.0;
                let areas: Vec<f64> = triangulate(&corners).into_iter().map(area).collect();
                assert!(areas.iter().all(|&area| area >= 0.0), "{corners:?}");
                assert_eq!(areas.iter().sum::<f64>(), 12.0 * 8.0 - 4.0 * 6.0);
                corners.rotate_left(1);
            }
            corners.reverse();
        }
    }

    #[test]
    fn fewer_than_three_corners_make_no_triangle() {
        (0..3).for_each(|count| assert!(triangulate(&vec![[1.0, 2.0]; count]).is_empty()));
    }
}
