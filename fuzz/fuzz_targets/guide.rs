//! A guide of any kind of file, and a short search by it.

#![no_main]

use solus_fuzz::{assert_placed, files};
use solus_guide::{Guide, Search};
use solus_rules::{Grammar, RuleFile, Settings};

const NAMES: [&str; 4] = ["in/a.json", "in/a.svg", "in/a.obj", "in/a.png"];
const BUSH: &str = "Lot = circ(0, 0, 1); Lot -> Limb;
    Limb -> [0.7] rotate(rand(0, 40), 0, rand(0, 360)) extrude(2) fill() Limb, [0.3] fill();";

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let files = files(input, &NAMES);
    for name in NAMES.into_iter().filter(|name| files.is_file(name.as_ref())) {
        let Ok(guide) = Guide::read(&*files, name.as_ref()).inspect_err(assert_placed) else {
            continue;
        };
        let mut search = Search::default();
        search.budget = Some(200);
        let grammar = Grammar::load(&RuleFile::new("bush.rule", BUSH), &Settings::default());
        let derivation = grammar.and_then(|it| it.guided(&guide, search)?.derive(1)).expect(name);
        let fit = derivation.fit().expect("it is guided");
        assert!(fit.score.is_finite(), "{fit:?}");
        assert!(fit.coverage.iter().chain(&fit.fill).all(|it| (0.0..=1.0).contains(it)), "{fit:?}");
    }
});
