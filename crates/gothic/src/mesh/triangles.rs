//! Cuts a polygon into triangles, an ear at a time.

use crate::geometry::Vector;

/// The triangles of a counter-clockwise polygon, as numbers of its corners.
pub(super) fn of_polygon(polygon: &[Vector]) -> Vec<[usize; 3]> {
    let (mut left, mut triangles) = (Vec::from_iter(0..polygon.len()), Vec::new());
    let turn = |from: usize, to: usize, other: usize| {
        (polygon[to] - polygon[from]).perp_dot(polygon[other] - polygon[from])
    };
    let mut start = 0;
    while left.len() > 2 {
        let count = left.len();
        let corner = |at: usize| [at + count - 1, at, at + 1].map(|at| left[at % count]);
        let is_ear = |&at: &usize| {
            let ear @ [one, two, three] = corner(at);
            let is_inside = |&other: &usize| {
                !ear.contains(&other)
                    && [(one, two), (two, three), (three, one)]
                        .iter()
                        .all(|it| turn(it.0, it.1, other) >= 0.0)
            };
            turn(one, two, three) > 0.0 && !left.iter().any(is_inside)
        };
        // Chords can cross at the tip of a sliver, which leaves no ear and nothing worth keeping.
        let Some(at) = (start..start + count).map(|at| at % count).find(is_ear) else { break };
        triangles.push(corner(at));
        left.remove(at);
        start = at + 1;
    }
    triangles
}
