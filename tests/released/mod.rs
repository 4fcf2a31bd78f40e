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
    // The facts have since gained the cells of figures, without which they could not be built.
    let released =
        |line: &str| line.split(" groupFigure(").next().unwrap_or(line).to_owned() + "\n";
    let facts: String = folder.read("barn.lp").lines().map(released).collect();
    assert_eq!(facts, folder.read("stored/barn.lp"));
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

/// A later release's model is stood in for by shards that claim to be of another one.
#[test]
fn shards_of_a_bundled_model_merge_after_it_has_changed() {
    let folder = folder();
    let merge = |edit: &dyn Fn(String) -> String| {
        for shard in ["car_shard_1", "car_shard_2"] {
            let stored = |file: &str| folder.read(&format!("stored/{shard}/{file}"));
            folder.write(&format!("{shard}/summary.json"), edit(stored("summary.json")));
            folder.write(&format!("{shard}/sketches.csv"), stored("sketches.csv"));
        }
        let run = folder.solus("range --merge car_shard_1 car_shard_2 -o merged");
        assert!(run.err.contains("left out"), "{}", run.err);
        run.ok();
        let stored = |file: &str| folder.read(&format!("stored/car_study/{file}"));
        assert_eq!(folder.read("merged/sketches.csv"), stored("sketches.csv"));
        assert_eq!(json(&folder.read("merged/summary.json")), json(&edit(stored("summary.json"))));
        let page = folder.read("merged/index.html");
        assert!(page.contains("<svg") && page.contains("left out"));
        page.matches("<img").count()
    };
    // No key names a sketch any more.
    assert_eq!(merge(&|summary| summary.replace(r#""model":"car""#, r#""model":"tower""#)), 0);
    // The keys hold, but their sketches no longer have the values that were measured.
    let rescaled =
        |summary: String| summary.replace(r#""hue","decimals":2"#, r#""hue","decimals":1"#);
    assert!(merge(&rescaled) < 10);
}
