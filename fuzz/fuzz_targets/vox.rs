//! A `.vox` file.

#![no_main]

use solus_bricks::{Bounds, Point};
use solus_fuzz::assert_placed;
use solus_import::Voxels;

libfuzzer_sys::fuzz_target!(|input: &[u8]| match Voxels::parse("a.vox", input) {
    Ok(voxels) => {
        let bounds = Bounds::new(Point::default(), voxels.size());
        assert!(voxels.cells().all(|(cell, _)| bounds.contains(cell)));
        voxels.notes().iter().for_each(assert_placed);
    }
    Err(problem) => assert_placed(&problem),
});
