//! All reading goes through the `Files` of the rule file.

use crate::support::*;
use solus_bricks::{Disk, Files, Overlay, Problem};
use solus_rules::{Error, Grammar, RuleFile, Settings};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

/// Files that are on no disk, with each path that was asked for.
struct Recorder {
    files: Overlay,
    asked: Mutex<BTreeSet<PathBuf>>,
}

impl Files for Recorder {
    fn read(&self, path: &Path) -> Result<Vec<u8>, Problem> {
        self.asked.lock().unwrap().insert(path.to_owned());
        self.files.read(path)
    }

    fn list(&self, folder: &Path) -> Vec<PathBuf> {
        self.files.list(folder)
    }
}

fn recorder() -> Arc<Recorder> {
    let files = Overlay::on(Disk::shared())
        .with("unsaved/main.rule", on_lot(r#"L -> insert("inner.rule")"#))
        .with("unsaved/inner.rule", on_lot(r#"L -> insert("spike.obj")"#))
        .with("unsaved/spike.obj", format!("mtllib gone.mtl\n{SPIKE}"))
        .with("unsaved/spike.mtl", SPIKE_MATERIALS)
        .with("unsaved/green.png", png([0, 255, 0]));
    Arc::new(Recorder { files, asked: Mutex::default() })
}

fn paths(names: &[&str]) -> BTreeSet<PathBuf> {
    names.iter().map(|name| Path::new("unsaved").join(name)).collect()
}

#[test]
fn all_that_a_file_inserts_is_read_through_the_same_files() {
    let recorder = recorder();
    let files: Arc<dyn Files> = recorder.clone();
    let file = RuleFile::read_from(&files, "unsaved/main.rule").unwrap();
    let grammar = Grammar::load(&file, &Settings::default()).unwrap();
    assert_eq!(grammar.derive(1).unwrap().mesh().unwrap().triangles(), 6);
    let expected = ["main.rule", "inner.rule", "spike.obj", "gone.mtl", "spike.mtl", "green.png"];
    assert_eq!(*recorder.asked.lock().unwrap(), paths(&expected));
}

#[test]
fn missing_files_are_asked_for_too_and_get_hints_from_the_same_files() {
    let recorder = recorder();
    let rules = r#"L -> add_texture("t", "unsaved/gren.png", 1, 1) insert("unsaved/iner.rule")"#;
    let file = RuleFile::new("memory", on_lot(rules)).with_files(&(recorder.clone() as _));
    let Err(Error::Input(problems)) = Grammar::load(&file, &Settings::default()) else { panic!() };
    let hints = Vec::from_iter(problems.iter().map(|problem| problem.hint.as_deref().unwrap()));
    assert_eq!(hints, ["did you mean `green.png`?", "did you mean `inner.rule`?"]);
    assert_eq!(*recorder.asked.lock().unwrap(), paths(&["gren.png", "iner.rule"]));
}
