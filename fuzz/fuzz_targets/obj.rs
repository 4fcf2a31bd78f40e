//! An OBJ file with its materials and a texture, as a smooth model and as cells.

#![no_main]

use glam::{DAffine3, DVec3};
use solus_bricks::{Bounds, Point};
use solus_fuzz::{assert_placed, files};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let files = files(input, &["in/a.obj", "in/a.mtl", "in/b.mtl", "in/a.png"]);
    let mesh = match solus_import::read_obj(&*files, "in/a.obj".as_ref()) {
        Ok(imported) => imported.mesh,
        Err(problem) => return assert_placed(&problem),
    };
    for material in mesh.submeshes.iter().flat_map(|submesh| &submesh.material) {
        assert!(material.rgba.iter().all(|channel| (0.0..=1.0).contains(channel)));
    }
    let (low, high) = mesh.extent();
    let scale = 4.0 / (high - low).max(DVec3::splat(1e-9));
    let to_cells = DAffine3::from_scale(scale) * DAffine3::from_translation(-low);
    assert!(mesh.to_mesh("a", to_cells).triangles() <= mesh.triangles().count());
    let cells = mesh.voxelize(to_cells, Bounds::new(Point::default(), Point::new(4, 4, 4)));
    assert!(cells.is_err() || cells.is_ok_and(|cells| !cells.concat().is_empty()));
});
