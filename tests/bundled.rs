//! The bundled models, styles and plug-ins.

use crate::common::Folder;
use rayon::prelude::*;
use solus_bricks::{Kind, Sketch};
use solus_sketcher::{Bundled, Request, Space};
use std::collections::HashSet;

fn entries(sketch: &Sketch) -> Vec<&str> {
    let pieces = sketch.groups.iter().filter_map(|group| match &group.kind {
        Kind::Piece { entry, .. } => Some(entry.as_str()),
        Kind::Volume(_) => None,
    });
    pieces.collect()
}

fn space(model: &str, styles: &[&str]) -> Space {
    let styles = styles.iter().map(|style| Bundled::Style.get(style).unwrap());
    Space::new(&styles.fold(Request::new(Bundled::Model.get(model).unwrap()), Request::style))
        .unwrap()
}

#[test]
fn every_style_builds_on_every_model_in_one_piece() {
    let styles = || Bundled::Style.names().chain(["none"]);
    // A cathedral takes as long as all the others, so it is tried with the styles that do most to it.
    let is_tried =
        |model: &str, style: &str| model != "cathedral" || ["none", "futuristic"].contains(&style);
    let pairs = Bundled::Model.names().flat_map(|model| styles().map(move |style| (model, style)));
    let pairs: Vec<_> = pairs.filter(|(model, style)| is_tried(model, style)).collect();
    pairs.par_iter().enumerate().for_each(|(seed, (model, style))| {
        let run =
            Folder::new().solus(&format!("build {model} --style {style} --seed {seed} --strict"));
        assert!(
            run.status == Some(0) && !run.err.contains("note:"),
            "{model}, {style}: {}",
            run.err
        );

        // A reader that is not ours must find as many parts as the summary reports.
        let commands = weldr::parse_raw(run.out.as_bytes()).unwrap();
        let parts = commands
            .iter()
            .filter(|command| matches!(command, weldr::Command::SubFileRef(_)))
            .count();
        assert!(run.err.starts_with(&format!("{parts} pieces")), "{parts} parts, but: {}", run.err);
        assert!(*model != "castle" || parts >= 1000, "a castle of {parts} pieces");
        assert!(*model != "cathedral" || parts >= 10_000, "a cathedral of {parts} pieces");
    });
}

#[test]
fn every_model_is_a_space_of_designs() {
    for model in Bundled::Model.names() {
        let drawn = Folder::new().sketches(&format!("sketch {model} -n 12"));
        let names = |sketch: &Sketch| {
            sketch.groups.iter().map(|group| group.name.clone()).collect::<Vec<_>>()
        };
        assert_eq!(drawn.len(), 12);
        assert!(
            drawn.iter().map(names).collect::<HashSet<_>>().len() > 1,
            "{model} has no branches"
        );
    }
}

#[test]
fn seeds_give_really_different_pirate_cars() {
    let look = |seed: u64| {
        let sketch = space("car", &["pirate"]).sketch(seed).unwrap();
        assert!(
            ["cannon", "treasure_chest", "jolly_roger"]
                .iter()
                .all(|kit| entries(&sketch).contains(kit))
        );
        assert!(!entries(&sketch).contains(&"curved_slope"));
        sketch.groups.iter().map(|group| (group.name.clone(), group.bounds())).collect::<Vec<_>>()
    };
    let distinct: HashSet<_> = (1..=100).into_par_iter().map(look).collect();
    assert!(distinct.len() >= 90, "{} distinct", distinct.len());
}

#[test]
fn the_car_stands_on_its_wheels_until_thrusters_replace_them() {
    let car = space("car", &[]).sketch(1).unwrap();
    let ground = car.groups.iter().map(|group| group.position.y).min().unwrap();
    let lowest: Vec<&str> =
        car.groups.iter().filter(|g| g.position.y == ground).map(|g| g.name.as_str()).collect();
    assert_eq!(lowest, ["axle(front)", "axle(rear)"]);

    let hovering = space("car", &["futuristic"]).sketch(1).unwrap();
    assert_eq!(entries(&hovering).iter().filter(|&&entry| entry == "thruster_pod").count(), 2);
    assert!(!entries(&hovering).contains(&"arched_wheels"));
}

#[test]
fn a_colour_keeps_the_cars_count_and_a_kit_multiplies_it() {
    let count = |styles: &[&str]| space("car", styles).count().unwrap();
    assert_eq!(count(&["green"]), count(&[]));
    assert_eq!(count(&["add_chest", "green"]), count(&["add_chest"]));
    assert!(count(&["add_chest"]) > 5 * count(&[]) && count(&["add_flag"]) > 5 * count(&[]));
}

#[test]
fn the_limit_keeps_just_the_low_towers() {
    let folder = Folder::new();
    folder.fetch("plugins/height_limit.lp");
    let height =
        |sketch: &Sketch| sketch.groups.iter().map(|group| group.bounds().high.y).max().unwrap();
    let all = folder.sketches("sketch tower --all");
    let low = all.iter().filter(|sketch| height(sketch) <= 90).count();
    assert!(0 < low && low < all.len());
    let limited =
        folder.solus("sketch tower --count --with plugins/height_limit.lp -c max_height=90");
    assert_eq!(limited.ok(), format!("{low}\n"));
}

#[test]
fn the_preference_keeps_just_the_simplest_cars() {
    let folder = Folder::new();
    folder.fetch("plugins/fewest_groups.lp");
    let sizes = |arguments: &str| {
        folder.sketches(arguments).iter().map(|s| s.groups.len()).collect::<Vec<_>>()
    };
    let mut fewest = sizes("sketch car --all");
    let least = *fewest.iter().min().unwrap();
    fewest.retain(|&size| size == least);
    assert_eq!(sizes("sketch car --all --with plugins/fewest_groups.lp"), fewest);
}

#[test]
fn the_new_relation_turns_a_piece_toward_another() {
    let folder = Folder::new();
    folder.fetch("plugins/looks_at.lp").write(
        "room.lp",
        "anchor(floor). legoGroup(floor, volume(solid), root). size(floor, x, 8). size(floor, (y;z), 2).
         legoGroup(couch, piece(seat), root). legoGroup(screen, piece(barrel), root).
         constraint((standsOn; within(x); within(z)), (couch; screen), floor).
         constraint(looksAt, couch, screen).",
    );
    let rooms = folder.sketches("sketch room.lp --all --with plugins/looks_at.lp");
    // Three studs are spare, to share among three gaps, with the couch on either side.
    assert_eq!(rooms.len(), 2 * 10);
    for room in rooms {
        let [couch, _, screen] = &room.groups[..] else { panic!("three groups") };
        let Kind::Piece { facing, .. } = couch.kind else { panic!("a piece") };
        assert_eq!(facing.step().x, (screen.position.x - couch.position.x).signum());
    }
}
