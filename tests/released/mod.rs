//! What was written with or against a release keeps working. See the README in this folder.

mod api;

use crate::common::{Folder, repository};
use serde_json::Value;
use solus_bricks::Sketch;
use std::fs;
use std::path::Path;

/// A folder with the inputs at its top, and the stored files under `stored/`.
fn folder() -> Folder {
    fn copy(from: &Path, to: &Path) {
        fs::create_dir_all(to).unwrap();
        for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
            match entry.path().is_dir() {
                true => copy(&entry.path(), &to.join(entry.file_name())),
                false => _ = fs::copy(entry.path(), to.join(entry.file_name())).unwrap(),
            }
        }
    }
    let folder = Folder::new();
    let released = repository().join("tests/released");
    copy(&released.join("inputs"), folder.path());
    copy(&released.join("stored"), &folder.path().join("stored"));
    folder
}

fn json(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

fn sketch(text: &str) -> Sketch {
    Sketch::from_json("a sketch", text).unwrap()
}

#[test]
fn stored_sketches_open_whole_and_are_built_in_one_piece() {
    let folder = folder();
    for name in ["pieces", "figures", "sloped", "rules", "picked"] {
        let stored = folder.read(&format!("stored/{name}.json"));
        assert_eq!(json(&sketch(&stored).to_json()), json(&stored), "{name}");
        let report = folder.solus(&format!("realize stored/{name}.json --json -o out.ldr")).ok();
        assert_eq!(json(&report)["components"], 1, "{name}");
    }
}

#[test]
fn a_model_with_a_style_gives_the_same_sketches_in_the_same_order() {
    let folder = folder();
    let stored: Vec<Sketch> = folder.read("stored/kiosks.jsonl").lines().map(sketch).collect();
    assert_eq!(stored.len(), 16);
    assert_eq!(folder.sketches("sketch kiosk.lp --style seaside.lp --all"), stored);
    folder.solus("sketch kiosk.lp --all -o kiosks.lp").ok();
    assert_eq!(folder.read("kiosks.lp"), folder.read("stored/kiosks.lp"));
}

#[test]
fn a_rule_file_gives_the_same_sketches() {
    let folder = folder();
    let made = folder.solus("sketch barn.rule --seed 1 -c length=10").ok();
    assert_eq!(sketch(&made), sketch(&folder.read("stored/rules.json")));
    folder.solus("sketch barn.rule --seed 1 -o barn.lp").ok();
    assert_eq!(folder.read("barn.lp"), folder.read("stored/barn.lp"));
    folder.solus("build barn.rule --style seaside.lp --strict -o barn.ldr").ok();
}

#[test]
fn a_plugin_of_the_realizer_is_obeyed() {
    let folder = folder();
    let has_long_plates = |options: &str| {
        let ldraw = folder.solus(&format!("build kiosk.lp --parts classic {options}")).ok();
        ["3034", "3795", "3460", "3666"].iter().any(|part| ldraw.contains(&format!(" {part}.dat")))
    };
    assert!(has_long_plates(""));
    assert!(!has_long_plates("--with no_long_bricks.lp"));
}

#[test]
fn a_key_picks_the_same_sketch() {
    let folder = folder();
    let key = folder.read("stored/key.txt");
    let picked =
        folder.solus(&format!("sketch kiosk.lp --style seaside.lp --with limit.lp --pick {key}"));
    assert_eq!(sketch(&picked.ok()), sketch(&folder.read("stored/picked.json")));
}

#[test]
fn a_context_tree_gives_the_same_window() {
    let folder = folder();
    folder.solus("tracery --replay stored/window.json -o window.svg -o window.json").ok();
    assert_eq!(folder.read("window.svg"), folder.read("stored/window.svg"));
    assert_eq!(json(&folder.read("window.json")), json(&folder.read("stored/window.json")));
}

#[test]
fn shards_merge_into_the_same_study() {
    let folder = folder();
    for model in ["kiosk", "car"] {
        let shards = format!("stored/{model}_shard_1 stored/{model}_shard_2");
        folder.solus(&format!("range --merge {shards} -o {model}")).ok();
        let made = |file: &str| folder.read(&format!("{model}/{file}"));
        let stored = |file: &str| folder.read(&format!("stored/{model}_study/{file}"));
        assert_eq!(made("sketches.csv"), stored("sketches.csv"));
        assert_eq!(json(&made("summary.json")), json(&stored("summary.json")));
        assert!(made("index.html").contains("<svg"));
    }
    assert!(folder.read("kiosk/index.html").contains("<img"));
}
