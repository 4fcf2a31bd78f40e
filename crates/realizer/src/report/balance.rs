//! What a build weighs, and whether it stands.

use crate::verify::Body;
use solus_bricks::Part;

/// A centre of mass that is this little outside the hull is on its edge.
const TOLERANCE: f64 = 1e-9;

pub(super) fn grams(body: &Body) -> f64 {
    let size = body.bounds.size();
    if body.is_plain { Part::plain_grams(size) } else { Part::boxed_grams(size, body.pieces.len()) }
}

/// Whether the centre of mass lies outside the convex hull of what touches the table.
pub(super) fn tips_over(bodies: &[&Body]) -> bool {
    let mut mass = 0.0;
    let mut moment = [0.0; 2];
    for body in bodies {
        let middle_twice = body.bounds.low + body.bounds.high;
        let grams = grams(body);
        mass += grams;
        moment[0] += grams * f64::from(middle_twice.x) / 2.0;
        moment[1] += grams * f64::from(middle_twice.z) / 2.0;
    }
    let table = bodies.iter().map(|body| body.bounds.low.y).min();
    let mut corners = Vec::new();
    for bounds in bodies.iter().map(|body| body.bounds).filter(|b| Some(b.low.y) == table) {
        for x in [bounds.low.x, bounds.high.x] {
            corners.extend([bounds.low.z, bounds.high.z].map(|z| [x, z].map(f64::from)));
        }
    }
    corners.sort_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
    let centre = moment.map(|moment| moment / mass);
    let halves = [half_hull(corners.iter()), half_hull(corners.iter().rev())];
    halves
        .iter()
        .flat_map(|half| half.windows(2))
        .any(|edge| turn(edge[0], edge[1], centre) < -TOLERANCE)
}

/// One side of the convex hull of sorted points, turning left all the way.
fn half_hull<'a>(points: impl Iterator<Item = &'a [f64; 2]>) -> Vec<[f64; 2]> {
    let mut hull: Vec<[f64; 2]> = Vec::new();
    for &point in points {
        while matches!(hull[..], [.., a, b] if turn(a, b, point) <= 0.0) {
            hull.pop();
        }
        hull.push(point);
    }
    hull
}

/// Positive where `c` is to the left of the line from `a` to `b`.
fn turn(a: [f64; 2], b: [f64; 2], c: [f64; 2]) -> f64 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}
