//! The cathedral, the `gothic` style, and the shapes that they are made of.

use crate::common::Folder;
use rayon::prelude::*;
use solus_bricks::{Bounds, Group, Point, Side, Sketch};
use solus_realizer::{Blueprint, Options, realize};
use std::collections::{BTreeSet, HashMap, HashSet};

fn sketch(folder: &Folder, arguments: &str) -> Sketch {
    folder.sketches(&format!("sketch {arguments} -n 1")).remove(0)
}

fn tagged<'a>(sketch: &'a Sketch, tag: &str) -> Vec<&'a Group> {
    sketch.groups.iter().filter(|group| group.tags.iter().any(|own| own == tag)).collect()
}

fn cells(group: &Group) -> HashSet<Point> {
    group
        .figure
        .iter()
        .flat_map(|it| it.blocks(group.position))
        .flat_map(|(block, _)| block.cells())
        .collect()
}

fn alone(shape: &str, more: &str) -> Sketch {
    let model = format!("anchor(it). legoGroup(it, volume({shape}), root). {more}");
    sketch(Folder::new().write("a.lp", model), "a.lp")
}

#[test]
fn the_constants_set_the_grid() {
    let folder = Folder::new();
    [("plan=reims", 9, 1), ("plan=amiens", 5, 1), ("plan=paris", 5, 2), ("nave_bays=3", 3, 1)]
        .par_iter()
        .for_each(|&(setting, bays, aisles)| {
            let church = sketch(&folder, &format!("cathedral -c {setting}"));
            assert_eq!(tagged(&church, "(arcade,nave)").len(), 2 * bays, "{setting}");
            assert_eq!(tagged(&church, "(flyer,nave)").len(), 2 * (bays - 1), "{setting}");
            let nave =
                tagged(&church, "(window,nave)").iter().map(|it| it.bounds()).reduce(Bounds::union);
            assert_eq!(nave.unwrap().size().z, 18 + 18 * aisles, "{setting}");
            for section in ["choir", "transept", "ambulatory", "crossing", "west_front"] {
                assert!(!tagged(&church, section).is_empty(), "{setting} has no {section}");
            }
        });
    folder.solus("sketch cathedral -c plan=riems").fails(1, &["classic, reims, amiens or paris"]);
}

#[test]
fn the_plan_is_set_by_section() {
    let extent = |church: &Sketch, tag: &str| {
        tagged(church, tag).iter().map(|it| it.bounds()).reduce(Bounds::union).unwrap()
    };
    let widths = |settings: &str| {
        let church =
            sketch(&Folder::new(), &format!("cathedral -c {}", settings.replace(' ', " -c ")));
        let [nave, choir] =
            ["nave", "choir"].map(|it| extent(&church, &format!("(window,{it})")).size());
        let bays =
            ["north", "south"].map(|it| tagged(&church, &format!("(flyer,{it}_transept)")).len());
        ([nave.x, nave.z, choir.x, choir.z], bays, church)
    };
    // Mourão's Reims has rows 2 to 5 of pillars in the nave, and 1 to 6 in the choir and the transept.
    assert_eq!(widths("plan=reims").0, [81, 36, 27, 54]);
    assert_eq!(widths("plan=reims aisles=1").0, [81, 36, 27, 36]);
    assert_eq!(widths("aisles=2 choir_aisles=1 bay_length=11").0, [66, 62, 33, 40]);
    let (_, flyers, church) = widths("transept_aisles=1 north_bays=4 south_bays=3 pillar_size=4");
    assert_eq!(flyers, [4, 2]);
    assert_eq!(tagged(&church, "(pillar,bay(nave,1))")[0].size.x, 4);

    let feet = |pillars: i32| {
        let church = widths(&format!("ambulatory_pillars={pillars}")).2;
        let mut left = cells(tagged(&church, "(arcade,ambulatory)")[0]);
        left.retain(|cell| cell.y == 0);
        let mut count = 0;
        while let Some(&first) = left.iter().next() {
            let mut foot = vec![first];
            while let Some(cell) = foot.pop() {
                let around = Bounds::new(cell - Point::new(1, 0, 1), Point::new(3, 1, 3));
                foot.extend(around.cells().filter(|it| left.remove(it)));
            }
            count += 1;
        }
        // The two at the ends belong to the choir.
        count - 2
    };
    assert_eq!([2, 3, 4].map(feet), [2, 3, 4]);
}

#[test]
fn windows_differ_by_section_and_by_bay() {
    let folder = Folder::new();
    folder.write(
        "w.lp",
        "windowSetting(bay(nave,2), \"all.glass=green\").
        windowSetting(bay(ambulatory,1), \"all.glass=orange; lights=1\").",
    );
    let constants = "-c nave_glasses=\"all.glass=clear\" -c apse_glasses=\"all.glass=yellow\"";
    let church = sketch(&folder, &format!("cathedral --with w.lp {constants}"));
    let glass = |place: &str| {
        let figures =
            tagged(&church, &format!("(window,{place})")).into_iter().flat_map(|it| &it.figure);
        let own = figures.flat_map(|it| it.blocks(Point::default())).flat_map(|(_, own)| own);
        Vec::from_iter(BTreeSet::from_iter(own.map(|it| it.name())))
    };
    assert_eq!(glass("bay(nave,1)"), ["trans_clear"]);
    assert_eq!(glass("bay(nave,2)"), ["trans_green"]);
    assert_eq!(glass("bay(ambulatory,1)"), ["trans_orange"]);
    assert_eq!(glass("bay(ambulatory,3)"), ["trans_yellow"]);
    assert!(glass("choir").contains(&"trans_dark_blue"));
    folder.write("w.lp", "windowSetting(bay(nave,40), \"lights=1\").");
    folder.solus("sketch cathedral --with w.lp").fails(1, &["a section or a bay"]);
    folder.write("w.lp", "windowSetting(transept, \"palete=ruby\").");
    let run = folder.solus("sketch cathedral --with w.lp");
    run.fails(2, &["did you mean `palette`"]);
    assert!(!run.err.contains("no size"), "{}", run.err);
}

#[test]
fn north_mirrors_south() {
    let church = sketch(&Folder::new(), "cathedral -c plan=paris");
    let material = |group: &Group| {
        if group.figure.is_some() { cells(group) } else { group.bounds().cells().collect() }
    };
    let all: HashSet<Point> = church.groups.iter().flat_map(material).collect();
    let odd = all.iter().find(|cell| !all.contains(&Point { z: -1 - cell.z, ..**cell }));
    assert_eq!(odd, None);
}

#[test]
fn a_style_changes_one_section_or_one_bay() {
    let folder = Folder::new();
    folder.write(
        "s.lp",
        "styleColor((pillar,choir), red).  styleRemove((flyer,bay(nave,2))).
         legoGroup(blind, volume(solid), kit).  focusGroup(blind, blind).  color(blind, yellow).
         styleReplace((arcade,bay(nave,1)), blind).",
    );
    let [plain, styled] = ["none", "s.lp"]
        .map(|style| sketch(&folder, &format!("cathedral -c plan=amiens --style {style}")));
    let coloured =
        |name: &str| Vec::from_iter(styled.groups.iter().filter(|it| it.colour.name() == name));
    assert_eq!(coloured("red"), tagged(&styled, "(pillar,choir)"));
    assert_eq!((coloured("red").len(), coloured("yellow").len()), (6, 2));
    assert_eq!(styled.groups.len(), plain.groups.len() - 2);
    let places: HashMap<&str, Bounds> =
        plain.groups.iter().map(|it| (&it.name[..], it.bounds())).collect();
    assert!(
        styled
            .groups
            .iter()
            .all(|it| places.get(&it.name[..]).is_none_or(|&old| old == it.bounds()))
    );
}

#[test]
fn one_setting_glazes_every_window() {
    let glass = |sketch: &Sketch| {
        let figures = sketch.groups.iter().flat_map(|group| &group.figure);
        let colours = figures.flat_map(|it| it.blocks(Point::default())).flat_map(|(_, own)| own);
        BTreeSet::from_iter(colours.filter(|colour| colour.is_glass()).map(|colour| colour.name()))
    };
    let church = sketch(&Folder::new(), "cathedral -c glasses=\"all.glass=orange\"");
    assert_eq!(glass(&church), ["trans_orange"].into());
    for (shape, expected) in [
        ("apse(9,36,5,3)", &["trans_dark_blue", "trans_red"][..]),
        ("apse(9,36,5,3,1,\"palette=emerald\",\"lights=2\")", &["trans_green", "trans_yellow"]),
        ("portal(12,36,4,1,\"palette=ruby\")", &["trans_red"]),
    ] {
        assert_eq!(Vec::from_iter(glass(&alone(shape, ""))), expected, "{shape}");
    }
}

#[test]
fn a_window_turns_to_the_wall_that_it_is_set_in() {
    for side in Side::ALL {
        let model = format!(
            "anchor(walls). legoGroup(walls, volume(hollow(1)), root). size(walls, (x; z), 9). size(walls, y, 33).
             legoGroup(light, volume(tracery(7, 27, 3)), root). color(light, red).
             constraint((insetIn({}); relativePos(any,3,any)), light, walls).",
            side.name()
        );
        let folder = Folder::new();
        folder.write("a.lp", model);
        assert_eq!(folder.solus("sketch a.lp --count").ok(), "1\n");
        let light = &sketch(&folder, "a.lp").groups[0];
        assert_eq!(light.size[side.axis()], 2);
        let mut glass = light
            .figure
            .iter()
            .flat_map(|it| it.blocks(light.position))
            .filter(|(_, own)| own.is_some())
            .peekable();
        assert!(glass.peek().is_some(), "the glass keeps its colours");
        assert!(
            glass.all(|(block, _)| light.bounds().contains(block.low + side.step())),
            "the stone is outside"
        );
        folder.solus("build a.lp --strict").ok();
    }
}

#[test]
fn the_style_gives_windows_buttresses_and_pinnacles() {
    for model in ["house", "tower", "castle"] {
        let styled = sketch(&Folder::new(), &format!("{model} --style gothic"));
        for name in ["copy(lancet", "pier(", "finial("] {
            assert!(
                styled.groups.iter().filter(|it| it.name.starts_with(name)).count() >= 4,
                "{model}: {name}"
            );
        }
    }
}

#[test]
fn each_shape_has_its_stated_size_and_holds_together_on_a_plate() {
    [
        ("arch(9,39,2)", [2, 39, 9]),
        ("arch(3,6,1)", [1, 6, 3]),
        ("portal(12,36,4)", [4, 36, 12]),
        ("colonnade(9,12,2)", [2, 12, 9]),
        ("buttress(2,30,5)", [5, 30, 2]),
        ("flyer(2,24,9,0)", [9, 24, 2]),
        ("flyer(1,24,9,-4)", [9, 24, 5]),
        ("pinnacle(4,30)", [4, 30, 4]),
        ("saddle(12,6,10)", [10, 33, 12]),
        ("saddle(11,3,10)", [10, 18, 11]),
        ("leanTo(8,6)", [6, 9, 8]),
        ("apse(12,36,5,6)", [12, 36, 24]),
        ("apseRoof(8,24,0)", [8, 24, 16]),
    ]
    .par_iter()
    .for_each(|&(shape, size)| {
        let plate = "facing(it, front). legoGroup(plate, volume(solid), root). size(plate, y, 2).
                     constraint((relativePos(0,-2,0); relativeSize(0,any,0)), plate, it).";
        let sketch = alone(shape, plate);
        assert_eq!(sketch.groups[0].size, size.into(), "{shape}");
        let report =
            realize(&Blueprint::from_sketch(&sketch).unwrap(), &Options::default()).unwrap().report;
        assert_eq!(report.components, 1, "{shape}");
    });
}

#[test]
fn a_wrong_argument_is_named() {
    for (shape, words) in [
        ("arch(9,39)", "arch(Width, Height, Depth)"),
        ("arch(2,39,1)", "the Width of `arch`"),
        ("apse(500,500,5,0)", "cells"),
        ("apse(9,36,5,3,1,\"palete=ruby\")", "`palette`"),
        ("portal(12,36,4,1,\"all.glass=gren\")", "`green`"),
        ("pinacle(2,9)", "`pinnacle`"),
    ] {
        let model = format!("anchor(it).\nlegoGroup(it, volume({shape}), root).");
        Folder::new().write("a.lp", model).solus("check a.lp").fails(2, &["a.lp:2", words]);
    }
}
