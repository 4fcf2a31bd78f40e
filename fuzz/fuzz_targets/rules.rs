//! Shape rules with the files that they insert, derived to a mesh and a sketch.

#![no_main]

use solus_fuzz::{assert_placed, files};
use solus_rules::{Error, Grammar, RuleFile, Settings};

fn run(input: &[u8]) -> Result<(), Error> {
    let files = files(input, &["in/main.rule", "in/inner.rule", "in/a.obj", "in/a.mtl"]);
    let file = RuleFile::read_from(&files, "in/main.rule")?;
    let derivation = Grammar::load(&file, &Settings::default())?.derive(1)?;
    let mesh = derivation.mesh()?;
    let points = || mesh.surfaces.iter().flat_map(|surface| surface.positions.as_flattened());
    assert!(points().all(|coordinate| coordinate.is_finite()));
    // A large model takes seconds to put on the grid, and shows nothing that a small one does not.
    if mesh.triangles() < 2000 && points().all(|coordinate| coordinate.abs() < 40.0) {
        let (sketch, _) = derivation.sketch()?;
        assert_eq!(sketch.fault(), None);
    }
    Ok(())
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    if let Err(Error::Input(problems)) = run(input) {
        problems.iter().for_each(assert_placed);
    }
});
