//! A parts list of either shop.

#![no_main]

use solus_bricks::Inventory;
use solus_fuzz::{assert_placed, files};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    match solus_import::read_inventory(&*files(input, &["list"]), "list") {
        Ok((owned, notes)) => {
            assert_eq!(owned.less(&owned), Inventory::default());
            notes.iter().for_each(assert_placed);
        }
        Err(problem) => assert_placed(&problem),
    }
});
