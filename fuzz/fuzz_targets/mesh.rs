//! An STL, PLY or glTF file, as a small sculpture.

#![no_main]

use solus_bricks::{Bounds, Point};
use solus_fuzz::{assert_placed, files};
use solus_import::{Sculpting, Sculpture};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let name = if input.starts_with(b"{") { "in/a.gltf" } else { "in/a.stl" };
    let files = files(input, &[name, "in/a.bin", "in/a.png"]);
    let mut sculpting = Sculpting::default();
    sculpting.studs = 2;
    match Sculpture::of_mesh_file(&*files, name.as_ref(), &sculpting) {
        Ok(sculpture) => {
            let bounds = Bounds::new(Point::default(), sculpture.size());
            assert!(sculpture.cells().next().is_some());
            assert!(sculpture.cells().all(|(cell, _)| bounds.contains(cell)));
        }
        Err(problem) => assert_placed(&problem),
    }
});
