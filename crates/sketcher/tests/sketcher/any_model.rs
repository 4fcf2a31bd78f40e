//! `forAnyModel`, and that nothing else sets a bundled style apart.

use crate::support::*;
use solus_bricks::{Disk, Files, Overlay};
use solus_sketcher::{Bundled, Request, Source};
use std::path::Path;
use std::sync::Arc;

const IDLE: &str = "styleRemove(chimney).";

/// A user's file, beside another that it can include.
fn file(name: &str, text: &str) -> Source {
    let general = format!("forAnyModel. {IDLE}");
    let files = Overlay::on(Disk::shared()).with(name, text).with("general.lp", general);
    Source::read_from(&(Arc::new(files) as Arc<dyn Files>), Path::new(name)).unwrap()
}

#[test]
fn a_copy_of_a_bundled_style_gives_the_same_sketches_and_notes() {
    for name in Bundled::Style.names() {
        let bundled = Bundled::Style.get(name).unwrap();
        let copy = file(bundled.name(), &format!("{}% Mine.\n", bundled.text()));
        for unstyled in [model(KNOB), Request::new(Bundled::Model.get("car").unwrap())] {
            let [original, copied] = [&bundled, &copy].map(|style| {
                let mut space = space(&unstyled.clone().style(style.clone()));
                ([0, 1].map(|seed| space.sketch(seed).unwrap()), space.notes().to_vec())
            });
            assert_eq!(original, copied, "{name}");
            let (_, notes) = original;
            for note in notes {
                assert!(
                    !note.message.contains("matches") && !note.message.contains("prefers"),
                    "{note}"
                );
            }
        }
    }
}

#[test]
fn it_silences_idle_rules_and_unmet_preferences_but_not_skipped_kits() {
    let rules = format!(
        "{IDLE} legoGroup((a; b), piece(dot), kit). focusGroup(a, a; b, b).
        styleAdd(a, onTopOf, base, fixed). styleAdd(a, onTopOf, knob, prefer).
        styleAdd(b, onTopOf, chimney, fixed)."
    );
    assert_eq!(notes(&model(KNOB).style(style(&rules))).len(), 3);
    let left = notes(&model(KNOB).style(style(&format!("forAnyModel. {rules}"))));
    assert!(matches!(&left[..], [only] if only.contains("`b` is skipped")), "{left:?}");
}

#[test]
fn it_speaks_for_its_own_file_alone() {
    let own = file("own.lp", "#include \"general.lp\". styleRemove(porch).");
    let notes = notes(&model(KNOB).style(own));
    assert!(matches!(&notes[..], [only] if only.contains("`porch`")), "{notes:?}");
}

#[test]
fn it_yields_to_a_helper_of_the_same_name() {
    let helper = format!("forAnyModel. styleColor(knob, red) :- forAnyModel. {IDLE}");
    let request = model(KNOB).style(style(&helper)).style(style(&format!("forAnyModel. {IDLE}")));
    assert_eq!(colour(&all(&request)[0], "knob"), "red");
    assert_eq!(notes(&request).len(), 1);
    // Nor is a helper that nothing reads taken for a misspelling of it.
    assert_eq!(count(&model(&format!("{KNOB} forAnyModel(1). forAnyMode."))), 9);
}
