//! Files in the notation of Mazeika's thesis, the facts of a sketch, and her pirate cabin.

use crate::common::Folder;
use solus_bricks::{Bounds, Colour, Kind, Sketch};
use std::collections::BTreeSet;

const HERS: &str = r#"
    anchor(name("Base")).
    legoGroup(name("Base"), volume("SolidBrick", params(10,11,1,1,10,10)), parent("Root",1)).
    node(name("House"), parent("Root",1)).
    legoGroup(name("Walls"), volume("HollowBrick", params(6,6,21,21,8,8)), parent("House",1)).
    legoGroup(name("Door"), piece("lg_door_plain"), parent("House",1)).
    node(name("Top"), parent("House",1)).
    legoGroup(name("Roof"), volume("Roof", params(6,6,1,30,8,8)), parent("Top",1)).
    legoGroup(name("Flat"), volume("SolidBrick", params(6,6,2,2,8,8)), parent("Top",2)).
    constraint(onTopOf, name("Walls"), name("Base"), null).
    constraint(atRear, name("Walls"), name("Base"), params(2)).
    constraint(relativePos, name("Walls"), name("Base"), params(null,null,1)).
    constraint(onTopOf, name("Top"), name("Walls"), params()).
    constraint(relativePos, name("Top"), name("Walls"), params(0,null,0)).
    constraint(insetIn, name("Door"), name("Walls"), params(z,"+")).
    colorRef("House", "Tan").  colorRef("Top", 4).  color(name("Base"), green)."#;

const OURS: &str = "
    anchor(base).
    legoGroup(base, volume(solid), root).  size(base, x, 10..11; base, y, 1; base, z, 10).
    legoGroup(walls, volume(hollow(1)), root).  size(walls, x, 6; walls, y, 21; walls, z, 8).
    legoGroup(door, piece(door_plain), root).
    node(top, root).  size(top, x, 6; top, z, 8).
    legoGroup(roof, volume(gableRoof(x)), branch(top, 1)).
    legoGroup(flat, volume(solid), branch(top, 2)).  size(flat, y, 2).
    constraint((onTopOf; atRear(1); relativePos(any,any,1)), walls, base).
    constraint((onTopOf; relativePos(0,any,0)), top, walls).
    constraint((insetIn(front); relativePos(any,0,any)), door, walls).
    color((walls; door), tan).  color(top, red).  color(base, green).";

const HER_STYLE: &str = r#"
    remove("","").
    nodeRef(name("Plunder")).
    groupRef(name("Chest"), type("lg_chest"), parent("Plunder")).
    focusGroup("Plunder", "Chest").
    styleAdd("Plunder", onTopOf, null, fixed).
    styleAdd("Plunder", atFront, params(1), opt).
    groupRef(name("Bars"), piece("lg_door_barred"), parent("Jail")).
    focusGroup("Bars", "Jail").
    styleReplace("door", "Jail").
    remove("GableRoof", remove).
    colorRef("volume", "Dark Bluish Gray")."#;

const OUR_STYLE: &str = "
    legoGroup(chest, piece(chest), kit).  focusGroup(chest, chest).
    styleAdd(chest, onTopOf, any, fixed).  styleAdd(chest, atFront(0), any, prefer).
    legoGroup(bars, piece(door_barred), kit).  focusGroup(bars, bars).  styleReplace(door, bars).
    styleRemove(gableRoof(x)).  styleColor(volume, dark_bluish_grey).";

const CABIN: &str = "
    anchor(walls).
    legoGroup(walls, volume(hollow(1)), root).  size(walls, (x; z), 6).  size(walls, y, 21).
    legoGroup(way, piece(door), root).
    constraint((insetIn(front); relativePos(any,0,any)), way, walls).";

const ROOF: &str = "
    legoGroup(top, volume(gableRoof(x)), root).
    constraint((onTopOf; relativePos(0,any,0); relativeSize(0,any,0)), top, walls).";

fn folder() -> Folder {
    let folder = Folder::new();
    folder.write("hers.lp", HERS).write("ours.lp", OURS);
    folder.write("her_style.lp", HER_STYLE).write("our_style.lp", OUR_STYLE);
    folder
}

/// Every sketch, without the names of its groups.
fn looks(folder: &Folder, arguments: &str) -> BTreeSet<BTreeSet<(Bounds, String, Colour)>> {
    let look = |sketch: Sketch| {
        sketch.groups.iter().map(|it| (it.bounds(), format!("{:?}", it.kind), it.colour)).collect()
    };
    folder.sketches(&format!("sketch {arguments} --all")).into_iter().map(look).collect()
}

#[test]
fn her_model_and_her_style_mean_what_ours_do_in_any_mix() {
    let folder = folder();
    let plain = looks(&folder, "ours.lp");
    assert_eq!(plain.len(), 2 * 2 * 2 * 3);
    assert_eq!(looks(&folder, "hers.lp"), plain);
    let styled = looks(&folder, "ours.lp --style our_style.lp");
    for mix in [
        "hers.lp --style her_style.lp",
        "hers.lp --style our_style.lp",
        "ours.lp --style her_style.lp",
    ] {
        assert!(looks(&folder, mix) == styled, "{mix}");
    }
    let run = folder.solus("check hers.lp her_style.lp");
    assert!(!run.err.contains("note"), "{}", run.err);
    folder.solus("build hers.lp --style pirate --strict").ok();
}

#[test]
fn a_colour_for_a_name_beats_one_for_the_root() {
    let folder = folder();
    folder.write(
        "s.lp",
        format!(r#"colorRef("Bars", "Blue"). colorRef("Root", "White"). {HER_STYLE}"#),
    );
    let sketch = folder.sketches("sketch hers.lp --style s.lp -n 1").remove(0);
    let bars = sketch.groups.iter().find(|it| it.name.contains("Bars")).unwrap();
    assert_eq!(bars.colour.name(), "blue");
}

#[test]
fn her_model_can_be_a_copy_and_be_read_by_a_plugin() {
    let folder = folder();
    folder.write(
        "street.lp",
        "anchor(one). legoGroup(one, model(\"hers.lp\"), root). facing(one, front).",
    );
    assert_eq!(folder.solus("sketch street.lp --count").ok(), "24\n");
    folder.write("flat.lp", ":- finalChosen(name(\"Roof\"), _).");
    assert_eq!(folder.solus("sketch hers.lp --with flat.lp --count").ok(), "12\n");
}

#[test]
fn a_mistake_in_her_notation_is_shown_at_its_line() {
    for (from, to, words) in [
        ("parent(\"Top\",2)", "parent(\"Tpo\",2)", &["a.lp:9", "name(\"Top\")"][..]),
        ("params(6,6,2,2,8,8)", "params(6,2)", &["a.lp:9", "MinX"]),
        ("\"HollowBrick\"", "\"Holow\"", &["a.lp:5", "unknown shape"]),
        ("lg_door_plain", "lg_dor", &["a.lp:6", "`door`"]),
        ("constraint(atRear", "constraint(atReer", &["a.lp:11", "`atRear`"]),
        ("params(z,\"+\")", "params(y,\"+\")", &["a.lp:15", "insetIn"]),
        ("\"Tan\"", "\"Tann\"", &["a.lp:16", "`tan`"]),
    ] {
        Folder::new().write("a.lp", HERS.replace(from, to)).solus("sketch a.lp").fails(2, words);
    }
}

#[test]
fn her_words_yield_to_a_file_that_has_them_as_its_own() {
    let own = "anchor(name(a)). node(parent(b,1), root). isA(a, b). nodeRef(7).
        legoGroup(name(a), volume(solid), parent(b,1)). size(name(a), (x;y;z), 2).
        remove(a, b). constraint(1, 2, 3, 4). color(root, red) :- remove(a, b), constraint(1, 2, 3, 4).";
    let sketch = Folder::new().write("a.lp", own).sketches("sketch a.lp -n 2").remove(0);
    assert_eq!(sketch.groups[0].colour.name(), "red");
}

#[test]
fn the_facts_of_a_sketch_are_built_as_the_sketch_is() {
    let folder = folder();
    let own = "anchor(w). legoGroup(w, volume(tracery(9,30,2)), root). legoGroup(p, piece(part(\"3005\")), root).
        constraint(onTopOf, p, w).";
    folder.write("own.lp", own);
    for model in
        ["car --style pirate", "lighthouse", "ship --style winter", "keep", "hers.lp", "own.lp"]
    {
        let built = ["json", "lp"].map(|format| {
            folder.solus(&format!("sketch {model} --seed 3 -o s.{format}")).ok();
            folder.solus(&format!("realize s.{format} --effort 1 --no-forces")).ok()
        });
        assert!(built[0] == built[1], "{model}");
    }
    folder.solus("check s.lp").ok();
    folder.solus("sketch car -n 1 -o one.lp").ok();
    folder.pipe(&folder.read("one.lp"), "realize - --strict").ok();
    folder.solus("sketch car -n 2 -o two.lp").ok();
    folder.solus("realize two.lp").fails(2, &["several sketches"]);
}

#[test]
fn her_sketch_facts_are_built_and_their_mistakes_are_named() {
    let facts = r#"
        finalChosen(name("Wall"), volume("SolidBrick", params(1,1,21,21,8,8))).
        groupPos(name("Wall"), (x;y;z), 1).  groupSize(name("Wall"), x, 1; name("Wall"), y, 21; name("Wall"), z, 8).
        finalChosen(name("Door"), piece("lg_door")).  groupOrientation(name("Door"), x).
        groupPos(name("Door"), (x;y), 1).  groupPos(name("Door"), z, 3).
        groupSize(name("Door"), x, 1; name("Door"), y, 18; name("Door"), z, 4).
        colorRef("SolidBrick", 4).  colorRef("Dor", 1)."#;
    let run = Folder::new().write("s.lp", facts).solus("realize s.lp --strict");
    assert!(run.err.contains("did you mean `\"Door\"`"), "{}", run.err);
    let ldraw = run.ok();
    assert!(ldraw.contains("\n1 4 ") && ldraw.contains("60596.dat"), "{ldraw}");
    for (from, to, words) in [
        ("y, 18", "y, 17", &["s.lp:4", "no door has the size"][..]),
        ("groupPos(name(\"Door\"), z, 3).", "", &["no `groupPos` along z"]),
        ("z, 3", "z, 3..4", &["both `3` and `4`"]),
        ("groupOrientation", "groupOrientaton", &["`groupOrientation`"]),
        (
            "\n        finalChosen(name(\"Wall\")",
            "% Solus sketch facts, version 99: \"a\"\nfinalChosen(name(\"Wall\")",
            &["version 99"],
        ),
    ] {
        Folder::new().write("s.lp", facts.replace(from, to)).solus("realize s.lp").fails(2, words);
    }
}

#[test]
fn the_pirates_make_room_for_their_plunder_on_a_cabin() {
    for (model, room) in
        [(format!("{CABIN}{ROOF}"), "replaced to make room"), (CABIN.into(), "`beach` is added")]
    {
        let folder = Folder::new();
        folder.write("a.lp", model);
        for sketch in folder.sketches("sketch a.lp --style pirate -n 4") {
            let pieces = sketch.groups.iter().filter(|it| matches!(it.kind, Kind::Piece { .. }));
            assert_eq!(
                Vec::from_iter(pieces.map(|it| &it.name[..])),
                ["cannon", "chest", "pirate_flag", "way"]
            );
        }
        let run = folder.solus("build a.lp --style pirate --strict --must-stand");
        assert!(run.err.contains(room) && !run.err.contains("skipped"), "{}", run.err);
        run.ok();
    }
}

#[test]
fn room_is_made_only_where_it_is_needed_and_in_as_few_groups_as_will_do() {
    let model = "anchor(lawn). legoGroup(lawn, volume(tiled), root). size(lawn, x, 4; lawn, y, 3; lawn, z, 9).
        legoGroup(cap(0..1), volume(hipRoof), root). size(cap(0..1), (x; z), 4).
        constraint(relativePos(0,3,5*N), cap(N), lawn) :- N = 0..1.";
    let style = "legoGroup(fir, piece(fir_small), kit). focusGroup(fir, fir). styleAdd(fir, standsOn, volume, fixed).
        legoGroup(flat, volume(solid), kit). focusGroup(flat, flat). size(flat, y, 1).
        styleReplace(hipRoof, flat). styleMakeRoom(flat).";
    let folder = Folder::new();
    folder.write("a.lp", model).write("s.lp", style);
    let flats = |sketch: &Sketch| {
        sketch.groups.iter().filter(|it| it.name.starts_with("copy(flat")).count()
    };
    let all = folder.sketches("sketch a.lp --style s.lp --all");
    assert!(all.len() >= 2 && all.iter().all(|it| flats(it) == 1 && it.groups.len() == 4));
    folder.write("a.lp", model.replace("tiled", "solid").replace("lawn, x, 4", "lawn, x, 9"));
    let all = folder.sketches("sketch a.lp --style s.lp -n 9");
    assert!(all.iter().all(|it| flats(it) == 0 && it.groups.len() == 4));
}
