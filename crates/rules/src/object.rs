//! An imported mesh, made ready to be fitted to shapes.

use glam::DVec3;
use solus_import::TriangleMesh;

/// The size that a flat mesh counts as having, so that it can be divided by.
const THINNEST: f64 = 1e-9;

#[derive(Debug)]
pub(crate) struct Object {
    /// It fills the unit box, from (-0.5, -0.5, 0) to (0.5, 0.5, 1).
    pub mesh: TriangleMesh,
    /// How high it was in its file.
    pub height: f64,
}

impl Object {
    pub fn new(mut mesh: TriangleMesh) -> Object {
        let (low, high) = mesh.extent();
        let size = (high - low).max(DVec3::splat(THINNEST));
        let foot = low.midpoint(high).with_z(low.z);
        for submesh in &mut mesh.submeshes {
            for vertex in submesh.triangles.as_flattened_mut() {
                vertex.position = (vertex.position - foot) / size;
                vertex.normal = vertex.normal.map(|normal| normal * size.as_vec3());
            }
        }
        Object { mesh, height: size.z }
    }
}
