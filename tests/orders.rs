//! That what is built can be bought.

use crate::common::Folder;
use rayon::prelude::*;
use solus::{Blueprint, Built, Colour, Options, PartSet, Project};
use solus_bricks::{Bounds, Group, Kind, Part, Point, Sketch};
use solus_sketcher::Bundled;
use std::collections::BTreeSet;

fn colour(name: &str) -> Colour {
    Colour::named(name).unwrap()
}

fn volume(name: &str, shape: &str, low: Point, mut size: Point, colour: Colour) -> Group {
    let shape: solus_bricks::Shape = shape.parse().unwrap();
    size.y = shape.height_for(size).unwrap_or(size.y);
    Group::new(name, Kind::Volume(shape), Bounds::new(low, size), colour)
}

/// A sketch from its model, with every group but `base` in one colour.
fn painted(sketch: &Sketch, colour: Colour) -> Sketch {
    let mut sketch = sketch.clone();
    sketch.groups.iter_mut().filter(|it| it.name != "base").for_each(|it| it.colour = colour);
    sketch
}

fn sketch_of(file: &str, text: &str) -> Sketch {
    Folder::new().write(file, text).sketches(&format!("sketch {file} -n 1")).remove(0)
}

/// Roofs on a grey slab of 24 x 24 studs.
fn on_a_slab(roofs: &[(&str, [i32; 4])]) -> Sketch {
    let slab = "anchor(base). legoGroup(base, volume(solid), root).
                size(base, (x;z), 24). size(base, y, 2).";
    let mut sketch = sketch_of("slab.lp", slab);
    for (number, &(shape, [x, z, length, width])) in roofs.iter().enumerate() {
        let [low, size] = [Point::new(x, 2, z), Point::new(length, 5, width)];
        sketch.groups.push(volume(&format!("roof{number}"), shape, low, size, colour("red")));
    }
    sketch
}

fn built(sketch: &Sketch, parts: PartSet) -> Built {
    let mut options = Options::default();
    options.parts = parts;
    options.effort = 1;
    options.forces = false;
    Blueprint::of_sketch(sketch).unwrap().build(&options).unwrap()
}

/// The colours of the shaped parts of a group.
fn colours_of(built: &Built, group: &str) -> BTreeSet<Colour> {
    let pieces = built.build.pieces.iter().filter(|it| built.build.groups[it.group] == group);
    let shaped = pieces.filter(|it| Part::find(&it.part).unwrap().plain_size.is_none());
    shaped.map(|piece| piece.colour).collect()
}

#[track_caller]
fn assert_all_are_made(built: &Built) {
    for (part, colour, _) in built.build.inventory().lots() {
        assert!(Part::find(part).unwrap().is_made_in(colour), "{colour} {part}");
    }
}

/// scripts/check-orders tries the large models too, and more seeds.
#[test]
fn no_bundled_colour_needs_a_substitute() {
    let styles = || Bundled::Style.names().chain(["none"]);
    let models = ["car", "house", "ship", "tower"].into_iter();
    let pairs = Vec::from_iter(models.flat_map(|model| styles().map(move |style| (model, style))));
    let faults = |&(model, style): &(&str, &str)| {
        let mut designs = Project::new(model).style(style).open().unwrap();
        let notes = (1..=5).flat_map(|seed| {
            let sketch = designs.by_seed(seed).unwrap().into_sketch();
            solus_realizer::Blueprint::from_sketch(&sketch).unwrap().substitute_notes()
        });
        Vec::from_iter(notes.map(|note| format!("{model}, {style}: {note}\n")))
    };
    let faults: BTreeSet<String> = pairs.par_iter().flat_map(faults).collect();
    assert!(faults.is_empty(), "{}", String::from_iter(faults));
}

#[test]
fn every_library_entry_is_made_in_its_own_colours() {
    for listing in solus_sketcher::catalogue().unwrap() {
        for part in &listing.entry.parts {
            let colour = part.colour.unwrap_or(listing.colour);
            let made =
                PartSet::Common.mould(&part.part, colour).filter(|it| Part::find(it).is_some());
            assert!(made.is_some(), "{}: {colour} {}", listing.name, part.part);
        }
    }
}

#[test]
fn a_roof_of_any_colour_is_whole_and_of_one_that_exists() {
    let roofs =
        [("hipRoof", [0, 0, 9, 7]), ("gableRoof(x)", [0, 9, 7, 6]), ("corbelled", [12, 0, 6, 6])];
    let sketch = on_a_slab(&roofs);
    Vec::from_iter(Colour::all().step_by(7)).into_par_iter().for_each(|asked| {
        let built = built(&painted(&sketch, asked), PartSet::Common);
        assert_all_are_made(&built);
        assert_eq!(built.report.components, 1, "{asked}");
        for name in ["roof0", "roof1", "roof2"] {
            let [has] = Vec::from_iter(colours_of(&built, name))[..] else {
                panic!("{asked} {name}")
            };
            let is_noted = built.notes.iter().any(|note| note.message.contains(name));
            assert_eq!(has != asked, is_noted, "{asked} {name}");
            assert_eq!(has != asked, is_noted && built.report.substitutes.contains(&(asked, has)));
        }
    });
}

#[test]
fn a_roof_keeps_its_colour_where_other_sizes_will_do() {
    // Rebrickable has dark red ridges only 2 and 4 long, and no ridge 3 long since 1994.
    for (name, unused) in [("dark_red", "3041"), ("red", "3042")] {
        let sketch = painted(&on_a_slab(&[("gableRoof(x)", [0, 0, 7, 6])]), colour(name));
        let built = built(&sketch, PartSet::Common);
        assert_eq!(colours_of(&built, "roof0"), [colour(name)].into());
        assert!(built.notes.is_empty() && built.build.pieces.iter().all(|it| it.part != unused));
        assert_all_are_made(&built);
    }
}

#[test]
fn roofs_that_cross_change_together_and_one_apart_does_not() {
    let roofs = [
        ("gableRoof(x)", [0, 4, 20, 10]),
        ("gableRoof(z)", [6, 0, 8, 18]),
        ("gableRoof(x)", [0, 20, 8, 4]),
    ];
    // It has slopes and ridges, and no valley.
    let asked = colour("dark_green");
    let sketch = painted(&on_a_slab(&roofs), asked);
    let common = built(&sketch, PartSet::Common);
    let [nave, transept, shed] = ["roof0", "roof1", "roof2"].map(|it| colours_of(&common, it));
    assert_eq!([&nave, &transept], [&BTreeSet::from([colour("green")]); 2]);
    assert_eq!(shed, [asked].into());
    let of_nave = common.build.pieces.iter().filter(|piece| piece.group == 1);
    assert!(of_nave.into_iter().all(|piece| piece.colour != asked), "its gables change with it");

    let classic = built(&sketch, PartSet::Classic);
    assert!(classic.notes.is_empty() && classic.report.substitutes.is_empty());
    assert_eq!(colours_of(&classic, "roof0"), [asked].into());
}

#[test]
fn a_sloped_figure_of_any_colour_has_slopes_that_exist() {
    let rules = "L = rect(0, 0, 8, 8); L -> insert_volume(1, 1, 12 * brick u, 1, 1, 1);";
    let steeple = sketch_of("steeple.rule", rules);
    Vec::from_iter(Colour::all().step_by(7)).into_par_iter().for_each(|asked| {
        let built = built(&painted(&steeple, asked), PartSet::Common);
        assert_all_are_made(&built);
        let is_slope = |part: &str| Part::find(part).unwrap().name.unwrap().starts_with("Slope");
        assert!(built.build.pieces.iter().filter(|it| is_slope(&it.part)).count() >= 12, "{asked}");
        assert_eq!(built.report.components, 1, "{asked}");
    });
}

#[test]
fn a_library_piece_takes_the_nearest_colour_that_all_of_it_is_made_in() {
    let folder = Folder::new();
    let model =
        "anchor(chest). legoGroup(chest, piece(treasure_chest), root). color(chest, coral).";
    folder.write("chest.lp", model);
    let colours = |ldraw: &str| {
        let lines = ldraw.lines().filter(|line| line.contains(" 473"));
        Vec::from_iter(lines.map(|line| line.split(' ').nth(1).unwrap().to_owned()))
    };
    let run = folder.solus("build chest.lp");
    assert!(run.err.contains("(Treasure Chest) is not made in coral"), "{}", run.err);
    let [chest, lid] = &colours(&run.out)[..] else { panic!("{}", run.out) };
    assert!(chest == lid && chest != "353");

    let run = folder.solus("build chest.lp --parts classic");
    assert!(!run.err.contains("note"));
    assert_eq!(colours(&run.out), ["353", "353"]);
}
