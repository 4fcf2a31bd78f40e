//! A stored sketch, which must be the same after it is stored again.

#![no_main]

use solus_bricks::{Sketch, decode_text};
use solus_fuzz::assert_placed;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    match decode_text("a.json", input).and_then(|text| Sketch::from_json("a.json", &text)) {
        Ok(sketch) => {
            let again =
                Sketch::from_json("b.json", &sketch.to_json()).expect("it was just written");
            assert_eq!(again.to_json_line(), sketch.to_json_line());
        }
        Err(problem) => assert_placed(&problem),
    }
});
