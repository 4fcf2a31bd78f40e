//! An LDraw part with the files that it includes.

#![no_main]

use solus_bricks::LdrawLibrary;
use solus_fuzz::files;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let files = files(input, &["in/parts/1.dat", "in/parts/2.dat", "in/p/box.dat"]);
    let library = LdrawLibrary::open(&files, "in".as_ref()).expect("it has a part");
    if let Some(geometry) = library.geometry("1") {
        let corners = geometry.triangles.values().flatten().flatten();
        let points = corners.chain(geometry.edges.as_flattened()).chain(&geometry.studs);
        assert!(points.flatten().all(|coordinate| coordinate.is_finite()));
    }
});
