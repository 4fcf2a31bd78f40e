//! `solus tracery`.

use crate::common::Folder;
use rayon::prelude::*;
use solus_bricks::{Bounds, Colour, Figure, Group, Kind, Point, Shape, Sketch};
use solus_realizer::{Blueprint, Options, realize};
use std::fs;
use std::sync::Arc;

fn bytes(folder: &Folder, name: &str) -> Vec<u8> {
    fs::read(folder.path().join(name)).unwrap()
}

#[test]
fn a_replay_gives_the_same_bytes_in_every_format() {
    let first = Folder::new();
    let again = Folder::new();
    let flat = "-o w.svg -o w.png -o w.json --size 120x160";
    let bricks = "--width 11 -o b.ldr -o b.mpd -o b.png -o b.html -o b.glb -o b.obj -o b.xml -o b.csv --size 120x160";
    for outputs in [flat, bricks, "--mesh -o m.obj -o m.glb -o m.png --size 120x160"] {
        first.solus(&format!("tracery --seed 14 --set excess=1.1..1.3 {outputs}")).ok();
        let tree = first.path().join("w.json");
        again.solus(&format!("tracery --replay {} {outputs}", tree.display())).ok();
    }
    assert_eq!(first.files().len(), 16);
    for name in first.files() {
        assert!(bytes(&first, &name) == bytes(&again, &name), "{name}");
    }
    assert!(bytes(&first, "w.png") != bytes(&first, "b.png"));
    let (meshes, materials) =
        tobj::load_obj(first.path().join("m.obj"), &Default::default()).unwrap();
    assert!(meshes.len() > 2 && materials.unwrap().iter().any(|it| it.name.contains("stone")));
}

#[test]
fn an_svg_is_closed_paths_of_true_arcs_in_millimetres() {
    let plain = "--set lights=1 --set division=single --set foils=none --set excess=1";
    let text = Folder::new().solus(&format!("tracery {plain} --span 300")).ok();
    let svg = roxmltree::Document::parse(&text).unwrap();
    let root = svg.root_element();
    assert_eq!(root.attribute("width"), Some("304mm"));
    assert!(root.attribute("viewBox").unwrap().starts_with("0 0 304 "));
    let paths: Vec<&str> = root.descendants().filter_map(|node| node.attribute("d")).collect();
    let [opening, outline] = paths[..] else { panic!("{paths:?}") };
    assert!(opening.ends_with('Z') && outline.ends_with('Z'));
    // An equilateral arch has its span as its radius, and turns counter-clockwise to the apex.
    assert!(
        outline.contains("L302 261.8076A300 300 0 0 0 152 2A300 300 0 0 0 2 261.8076"),
        "{outline}"
    );
}

#[test]
fn bricks_are_stone_and_glass_of_the_width_asked_for() {
    let folder = Folder::new();
    let report = folder.solus("tracery --seed 14 --width 19 --color white --set all.glass=red --strict --json -o w.ldr").ok();
    assert_eq!(serde_json::from_str::<serde_json::Value>(&report).unwrap()["components"], 1);
    let text = folder.read("w.ldr");
    let pieces: Vec<Vec<&str>> =
        text.lines().filter(|it| it.starts_with("1 ")).map(|it| it.split(' ').collect()).collect();
    let mut colours: Vec<&str> = pieces.iter().map(|piece| piece[1]).collect();
    colours.sort();
    colours.dedup();
    assert_eq!(colours, ["15", "36"]);
    let spread = |at: usize| {
        let places = pieces.iter().map(|piece| piece[at].parse::<f64>().unwrap());
        places.clone().fold(f64::MIN, f64::max) - places.fold(f64::MAX, f64::min)
    };
    assert_eq!(spread(2).max(spread(4)), 18.0 * 20.0, "from jamb to jamb");
}

fn components(figure: Figure) -> usize {
    let bounds = Bounds::new(Point::default(), figure.size());
    let stone = Colour::named("tan").unwrap();
    let mut group = Group::new("window", Kind::Volume(Shape::Figure), bounds, stone);
    group.figure = Some(Arc::new(figure));
    let mut sketch = Sketch::default();
    let mut options = Options::default();
    (sketch.groups, options.effort) = (vec![group], 1);
    realize(&Blueprint::from_sketch(&sketch).unwrap(), &options).unwrap().report.components
}

#[test]
fn windows_of_every_size_hold_together() {
    (0..68).into_par_iter().for_each(|seed: usize| {
        let width = 4 + seed % 17;
        let height = [9, 12, 19, 33, 44][seed % 5];
        let outline = if seed % 4 == 3 { "rose" } else { "pointed" };
        let arguments =
            [width.to_string(), height.to_string(), seed.to_string(), format!("outline={outline}")];
        assert_eq!(
            components(solus_gothic::tracery_shape(&arguments).unwrap()),
            1,
            "{arguments:?}"
        );
    });
}

#[test]
fn mistakes_are_named_and_nothing_is_written() {
    let folder = Folder::new();
    folder.solus("tracery --seed 14 -o w.json").ok();
    let stored = folder.read("w.json");
    folder.write("bad.json", stored.replace("\"pointed\"", "\"pionted\""));
    for (arguments, words) in [
        ("--set exces=1 -o x.svg", "did you mean `excess`"),
        ("--replay bad.json -o x.svg", "bad.json:"),
        ("--replay none.json -o x.svg", "cannot read"),
        ("--replay w.json -o x.svg -o w.json", "would overwrite an input"),
        ("--replay w.json --seed 1 -o x.svg", "cannot be used with"),
        ("--mesh -o x.svg -o x.ldr", "holds only bricks"),
        ("-o x.svg -o x.dxf", "names no format"),
        ("-o x.png --view left", "add --mesh"),
        ("--width 2 -o x.ldr", "5..=128"),
        ("--span 0 -o x.svg", "from 10"),
    ] {
        folder.solus(&format!("tracery {arguments}")).fails(2, &[words]);
    }
    assert_eq!(folder.files(), ["bad.json", "w.json"]);
    assert_eq!(folder.read("w.json"), stored);
}
