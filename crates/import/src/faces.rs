//! Cuts a face in space into triangles.

use crate::paint::Corner;
use glam::DVec3;
use solus_bricks::{Problem, is_fan, triangulate};

/// Ear clipping takes time that grows with the cube of this, at worst.
const MOST_CONCAVE_CORNERS: usize = 500;

/// There must be at least three corners.
pub(crate) fn triangles(corners: &[Corner]) -> Result<Vec<[Corner; 3]>, Problem> {
    if let [a, b, c] = *corners {
        return Ok(vec![[a, b, c]]);
    }
    let polygon = flattened(corners);
    if corners.len() > MOST_CONCAVE_CORNERS && !is_fan(&polygon) {
        let message = format!("this concave face has over {MOST_CONCAVE_CORNERS} corners");
        return Err(Problem::new(message).hint("export the model with triangles"));
    }
    let triangle = |numbers: [usize; 3]| numbers.map(|number| corners[number]);
    Ok(triangulate(&polygon).into_iter().map(triangle).collect())
}

/// The triangles of a strip, which all wind as its first does.
pub(crate) fn strip<T: Copy>(corners: &[T]) -> impl Iterator<Item = [T; 3]> {
    corners.windows(3).enumerate().map(|(at, it)| [it[at % 2], it[1 - at % 2], it[2]])
}

/// The face as it is seen along its normal, which matters where it is not quite flat.
fn flattened(corners: &[Corner]) -> Vec<[f64; 2]> {
    let first = corners[0].vertex.position;
    let offsets: Vec<DVec3> = corners.iter().map(|it| it.vertex.position - first).collect();
    let normal: DVec3 = offsets.windows(2).map(|pair| pair[0].cross(pair[1])).sum();
    let Some(normal) = normal.try_normalize() else { return vec![[0.0; 2]; corners.len()] };
    let (across, up) = normal.any_orthonormal_pair();
    offsets.iter().map(|offset| [offset.dot(across), offset.dot(up)]).collect()
}
