//! Cuts the faces of an OBJ file into triangles.

use super::{Corner, Triangle};
use glam::DVec3;
use solus_bricks::Problem;

/// Cutting a concave face takes time that grows with the cube of this, at worst.
const MOST_CONCAVE_CORNERS: usize = 500;

pub(super) fn triangles(mut corners: Vec<Corner>) -> Result<Vec<Triangle>, Problem> {
    if corners.len() < 3 {
        return Err(Problem::new("a face needs at least three corners"));
    }
    let around = |all: &[Corner], at: usize| [0, 1, 2].map(|step| all[(at + step) % all.len()]);
    let points = |triangle: Triangle| triangle.map(|corner| corner.position);
    let area = |[a, b, c]: [DVec3; 3]| (b - a).cross(c - a);
    let normal: DVec3 = fan(&corners).map(|triangle| area(points(triangle))).sum();
    let turn = |triangle: [DVec3; 3]| area(triangle).dot(normal);
    let mut found = Vec::new();
    if fan(&corners).any(|triangle| turn(points(triangle)) < 0.0) {
        if corners.len() > MOST_CONCAVE_CORNERS {
            let message = format!("this concave face has over {MOST_CONCAVE_CORNERS} corners");
            return Err(Problem::new(message).hint("export the model with triangles"));
        }
        // An ear is a convex corner whose triangle holds no other. A face that crosses itself
        // may run out of them.
        let is_ear = |corners: &[Corner], at: usize| {
            let ear @ [a, b, c] = points(around(corners, at));
            let holds = |p: DVec3| [[a, b, p], [b, c, p], [c, a, p]].map(|it| turn(it) >= 0.0);
            let mut others = corners.iter().map(|it| it.position).filter(|it| !ear.contains(it));
            turn(ear) > 0.0 && !others.any(|other| holds(other) == [true; 3])
        };
        while let Some(at) = (0..corners.len()).find(|&at| is_ear(&corners, at)) {
            found.push(around(&corners, at));
            corners.remove((at + 1) % corners.len());
        }
    }
    found.extend(fan(&corners));
    Ok(found)
}

fn fan(corners: &[Corner]) -> impl Iterator<Item = Triangle> {
    corners[1..].windows(2).map(|pair| [corners[0], pair[0], pair[1]])
}
