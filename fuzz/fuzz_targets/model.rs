//! An LDraw model with a file beside it.

#![no_main]

use solus_fuzz::{assert_placed, files};
use solus_inspect::Inspector;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let files = files(input, &["./in/main.mpd", "./in/a.ldr"]);
    match Inspector::default().inspect(&*files, "./in/main.mpd".as_ref()) {
        Ok(found) => assert_eq!(found.components.concat().len(), found.pieces.len()),
        Err(problems) => problems.iter().for_each(assert_placed),
    }
});
