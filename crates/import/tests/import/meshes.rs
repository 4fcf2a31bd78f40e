//! Imported triangles as cells and as a smooth model.

use crate::obj::read;
use glam::{DAffine3, DVec3, Vec3};
use solus_bricks::{Bounds, Point};
use solus_import::TriangleMesh;

/// The unit cube, whose last face is its top.
const CUBE: &str = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 0 0 1\nv 1 0 1\nv 1 1 1\nv 0 1 1
f 4 3 2 1\nf 5 6 7 8\nf 1 2 6 5\nf 2 3 7 6\nf 4 1 5 8\nf 3 4 8 7";

fn mesh(obj: &str) -> TriangleMesh {
    read(obj, "").unwrap().mesh
}

fn cells(mesh: &TriangleMesh, side: i32) -> Vec<Point> {
    let bounds = Bounds::new(Point::default(), Point::new(side, side, side));
    mesh.voxelize(DAffine3::from_scale(DVec3::splat(side.into())), bounds).unwrap().concat()
}

#[test]
fn a_closed_surface_is_filled_and_an_open_one_is_a_shell() {
    assert_eq!(cells(&mesh(CUBE), 6).len(), 6 * 6 * 6);
    let without_top = CUBE.rsplit_once('\n').unwrap().0;
    assert_eq!(cells(&mesh(without_top), 6).len(), 6 * 6 * 6 - 4 * 5 * 4);
}

#[test]
fn a_tetrahedron_gets_the_cells_that_it_reaches_into() {
    let faces = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4";
    let found = cells(&mesh(faces), 10);
    for cell in Bounds::new(Point::default(), Point::new(10, 10, 10)).cells() {
        // Its slanted face clips a corner off the cells for which the sum is 9.
        match cell.x + cell.y + cell.z {
            ..9 => assert!(found.contains(&cell), "{cell}"),
            9 => {}
            _ => assert!(!found.contains(&cell), "{cell}"),
        }
    }
}

#[test]
fn work_beyond_the_limits_is_refused() {
    let cube = |side| Bounds::new(Point::default(), Point::new(side, side, side));
    let huge = DAffine3::from_scale(DVec3::splat(1e5));
    assert!(mesh(CUBE).voxelize(huge, cube(1)).unwrap_err().message.contains("too much surface"));
    assert!(mesh(CUBE).voxelize(huge, cube(100_000)).unwrap_err().message.contains("cells"));
}

#[test]
fn a_mirrored_mesh_still_faces_outward() {
    let smooth = mesh(CUBE).to_mesh("cube", DAffine3::from_scale(DVec3::new(-2.0, 3.0, 4.0)));
    let surface = &smooth.surfaces[0];
    let mut volume = 0.0;
    for triangle in &surface.triangles {
        let [a, b, c] = triangle.map(|vertex| Vec3::from(surface.positions[vertex as usize]));
        let normal = Vec3::from(surface.normals[triangle[0] as usize]);
        assert!(normal.dot(a - Vec3::new(-1.0, 1.5, 2.0)) > 0.0);
        volume += a.dot(b.cross(c));
    }
    assert_eq!(volume / 6.0, 24.0);
}
