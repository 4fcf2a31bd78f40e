//! Binary STL, as printers take it: in millimetres, with z up.

use crate::geometry::Geometry;
use crate::grouped_mesh::{GroupedMesh, in_ldu};
use crate::scene::{METRES, Scene};
use glam::Vec3;
use solus_bricks::{Build, Mesh};

const HEADER: usize = 80;

/// The parts of a build, standing on the origin, without the studs that cannot be seen.
pub fn stl(build: &Build, geometry: &Geometry) -> Vec<u8> {
    let scene = Scene::of(build, geometry).with_studs(&build.pieces);
    file(triangles(&scene), scene.origin_shift())
}

/// A smooth mesh with its real parts, at the scale and in the place that a build would have.
pub fn mesh_stl(mesh: &Mesh, geometry: &Geometry) -> Vec<u8> {
    let grouped = GroupedMesh::new(mesh);
    let parts = Scene::of(&grouped.parts, geometry).with_studs(&grouped.parts.pieces);
    let smooth = mesh.surfaces.iter().flat_map(|surface| {
        surface.triangles.iter().map(|it| it.map(|at| in_ldu(surface.positions[at as usize])))
    });
    file(smooth.chain(triangles(&parts)), grouped.origin_shift(&parts))
}

fn triangles(scene: &Scene) -> impl Iterator<Item = [Vec3; 3]> {
    scene.instances.iter().flat_map(|instance| {
        scene.mesh(instance).surfaces.iter().flat_map(|surface| {
            let place =
                |at: u32| instance.transform.transform_point3(surface.positions[at as usize]);
            surface.triangles.iter().map(move |it| it.map(place))
        })
    })
}

fn file(triangles: impl Iterator<Item = [Vec3; 3]>, shift: Vec3) -> Vec<u8> {
    // A header that starts with `solid` would pass for text.
    let mut bytes = b"Made with Solus, in millimetres".to_vec();
    bytes.resize(HEADER + size_of::<u32>(), 0);
    let mut count = 0_u32;
    for triangle in triangles {
        let [a, b, c] = triangle.map(|corner| {
            let Vec3 { x, y, z } = (corner + shift) * (1000.0 * METRES);
            Vec3::new(x, -z, y)
        });
        let numbers = [(b - a).cross(c - a).normalize_or_zero(), a, b, c].map(|it| it.to_array());
        bytes.extend(numbers.as_flattened().iter().flat_map(|number| number.to_le_bytes()));
        bytes.extend([0, 0]);
        count += 1;
    }
    bytes[HEADER..][..size_of::<u32>()].copy_from_slice(&count.to_le_bytes());
    bytes
}
