//! Slanting limbs in bricks: they hold together, bear their leaves and stay up.

use rayon::prelude::*;
use solus::{Built, Disk, Options, Overlay, Project};
use solus_bricks::{Bounds, Group, Kind, Point, Sketch};
use std::collections::HashSet;
use std::sync::Arc;

/// Forks in three for as long as its limbs are wider than `twig`.
const OAK: &str = r#"
Lot = rect(0, 0, 12, 12);
Lot : ground > 0 -> color("lime") extrude(2 * plate) center(ground, ground) fill();
Lot   -> color("reddish_brown") scale(3u, 3u, 8u) rotate(0, lean, 0) Wood;
Wood  -> insert_cylinder(1, 0.85, 1, 8) Fork;
Fork : self.width > twig -> rotate(rand(0, 360)) Three;
Fork : else -> Tip;
Three -> rotate(rand(5, 25), 0, 0) scale(0.85, 0.85, 0.8) Wood;
Three -> rotate(rand(35, 55), 0, 120) scale(0.75, 0.75, 0.7) Wood;
Three -> rotate(rand(35, 55), 0, 240) scale(0.75, 0.75, 0.7) Wood;
"#;

fn oak(ground: i32, lean: i32, tip: &str) -> String {
    format!("attr ground = {ground}; attr lean = {lean}; attr twig = 1; {OAK} Tip -> {tip};")
}

struct Model {
    sketch: Sketch,
    notes: Vec<String>,
    built: Built,
}

fn build(rules: &str, style: &str, seed: u64) -> Model {
    let fruit = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n";
    let files = Overlay::on(Arc::new(Disk))
        .with("a.rule", rules.as_bytes())
        .with("fruit.obj", fruit.as_bytes());
    let project = Project::new("a.rule").files(Arc::new(files)).style(style);
    let design = project.open().unwrap().by_seed(seed).unwrap();
    let mut options = Options::default();
    options.effort = 1;
    Model {
        sketch: design.sketch().clone(),
        notes: design.notes().map(|note| note.message.clone()).collect(),
        built: design.build(&options).unwrap(),
    }
}

#[track_caller]
fn whole(rules: &str) -> Model {
    let model = build(rules, "none", 0);
    assert_eq!(model.built.report.components, 1, "{rules}");
    model
}

impl Model {
    fn pieces(&self) -> Vec<&Group> {
        self.sketch.groups.iter().filter(|it| matches!(it.kind, Kind::Piece { .. })).collect()
    }

    fn colours(&self, tag: &str) -> HashSet<&str> {
        let tagged = self.sketch.groups.iter().filter(|it| it.tags.iter().any(|own| own == tag));
        tagged.map(|group| group.colour.name()).collect()
    }

    /// The cells of plain bricks and plates.
    fn cells(&self) -> HashSet<Point> {
        let blueprint = solus_realizer::Blueprint::from_sketch(&self.sketch).unwrap();
        blueprint.cells().map(|(cell, _)| cell).collect()
    }
}

/// Three levels of branches, of every thickness, form and colour, at every angle.
fn random_branches(seed: u64) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut one_of = |options: &[&'static str]| options[random.usize(..options.len())];
    let width = one_of(&["0.1", "rand(0.1, 1)", "rand(0.5, 2.5)", "rand(0.1, 6)"]);
    let length = one_of(&["rand(0.5, 2)", "rand(0.5, 8)"]);
    let angle = one_of(&["rand(0, 180)", "rand(10, 50)", "rand(80, 100)", "pick(0, 90, 180)"]);
    let bearing = one_of(&["rand(0, 360)", "pick(0, 45, 90)"]);
    let colour = one_of(&["\"tan\"", "pick(\"red\", \"blue\", \"white\")"]);
    let solid = one_of(&["insert_cylinder(1, 1, 1, 8)", "insert_cylinder(1, 0.1, 1, 5)", "fill()"]);
    let tip = one_of(&["Nil", "insert(\"foliage\")", "insert(\"polyp\")", "insert(\"shrub\")"]);
    let mut rules = format!("Lot = rect(0, 0, 8, 8); Lot -> Start0; End3 -> {tip};");
    rules += one_of(&["", "Lot -> color(\"green\") extrude(plate) fill();"]);
    for level in 0..=3 {
        rules += &format!(
            "Start{level} -> color({colour}) extrude({length}) scale({width} u, 1u, 1)
                             scale(1, self.width u, 1) {solid} End{level};"
        );
        let branch = format!("End{level} -> rotate({angle}, 0, {bearing}) Start{};", level + 1);
        rules += &branch.repeat(if level < 3 { 2 } else { 0 });
    }
    rules
}

fn assert_branches_hold(seeds: std::ops::Range<u64>) {
    seeds.into_par_iter().for_each(|seed| {
        let rules = random_branches(seed);
        assert!(!whole(&rules).built.report.tips_over, "{rules}");
    });
}

#[test]
fn random_branches_are_one_piece_that_stands() {
    assert_branches_hold(0..32);
}

#[test]
#[ignore = "a long sweep"]
fn many_more_random_branches_are_one_piece_that_stands() {
    assert_branches_hold(32..500);
}

#[test]
fn solids_that_only_touch_are_joined() {
    let post = "L = rect(0, 0, 2, 2); L -> color(\"red\") extrude(6) fill();";
    for other in [
        "translate(1, 0, 0) extrude(6) fill()",
        "translate(1, 1, 0) extrude(6) fill()",
        "translate(1, 1, 6u) extrude(2) fill()",
        "translate(1.05u, -4u, 3u) rotate(-90, 0, 0) insert_cylinder(0.05u, 0.05u, 8u, 8)",
        "translate(1.2u, -4u, 1u) rotate(-60, 0, 0) insert_cylinder(0.2u, 0.2u, 9u, 8)",
        "translate(0, 0, 6u) rotate(35) scale(20u, 0.1u, 0.1u) fill()",
        "translate(0, 0, 6u) rotate(20, 30, 0) scale(9u, 7u, 0.1u) fill()",
        "translate(0, 0, 6u) rotate(50, 0, 20) insert_cylinder(0.1u, 0.1u, 5u, 8)
         scale(2u, 2u, 2u) color(\"yellow\") insert(\"fruit.obj\")",
    ] {
        whole(&format!("{post} L -> color(\"blue\") {other};"));
    }
}

#[test]
fn solids_that_do_not_touch_stay_apart() {
    let rules = "L = rect(0, 0, 2, 2); L -> color(\"red\") extrude(6) fill();
                 L -> color(\"blue\") translate(2.2u, 0, 0) extrude(6) fill();";
    assert_eq!(build(rules, "none", 0).built.report.components, 2);
}

#[test]
fn a_hair_thin_limb_keeps_to_its_line_and_has_no_slopes() {
    let rules = "L = rect(0, 0, 20, 20); L -> extrude(2 * plate) fill() rotate(0, 45, 0)
                 color(\"red\") insert_cylinder(0.05u, 0.02u, 8u, 8);";
    let model = whole(rules);
    let limb = Vec::from_iter(model.cells().into_iter().filter(|cell| cell.y >= 2));
    // The rules' X is the grid's -z, and the limb starts at 10 units along it and 0.8 up.
    let along = |cell: &Point| [-f64::from(cell.z) - 10.5, (f64::from(cell.y) + 0.5) * 0.4 - 0.8];
    assert!(limb.iter().map(along).all(|[out, up]| (out - up).abs() < 1.5), "{limb:?}");
    assert!(limb.iter().map(along).any(|[out, up]| out > 5.0 && up > 5.0));
    let is_plain = |part: &str| solus_bricks::Part::find(part).unwrap().plain_size.is_some();
    assert!(model.built.build.pieces.iter().all(|piece| is_plain(&piece.part)));
}

#[test]
fn a_thin_trunk_is_widened_for_a_heavy_crown() {
    let section = |crown: &str| {
        let trunk = "L = rect(0, 0, 30, 30); L -> extrude(2 * plate) fill() insert_cylinder(0.1u, 0.1u, 8u, 8)";
        let model = whole(&format!("{trunk} rotate(0, 60, 0) {crown};"));
        model.cells().iter().filter(|cell| cell.y == 8).count()
    };
    assert_eq!(section("insert_cylinder(0.1u, 0.1u, 3u, 8)"), 1);
    assert!(section("insert_cylinder(2u, 2u, 10u, 8)") >= 4);
}

#[test]
fn every_tip_gets_a_leaf_that_takes_nothing_from_its_limb() {
    let leafy = whole(&oak(14, 0, "insert(\"foliage\")"));
    let marked = build(&oak(14, 0, "insert(\"polyp_bud\")"), "none", 0);
    assert_eq!(leafy.notes, [""; 0]);
    assert!(leafy.pieces().len() >= 20 && leafy.pieces().len() == marked.pieces().len());

    let mut taken = HashSet::new();
    assert!(leafy.pieces().iter().flat_map(|it| it.bounds().cells()).all(|it| taken.insert(it)));
    let volumes =
        leafy.sketch.groups.iter().filter_map(|it| Some((it.figure.as_ref()?, it.position)));
    let mut wood = volumes.flat_map(|(figure, at)| figure.blocks(at)).flat_map(|it| it.0.cells());
    assert!(wood.all(|cell| !taken.contains(&cell)));
    let parts = HashSet::<&str>::from_iter(leafy.built.build.pieces.iter().map(|it| &it.part[..]));
    assert!(["2417", "2423", "32607"].iter().all(|part| parts.contains(part)));
}

#[test]
fn the_leaves_that_have_no_room_get_one_note() {
    let tip = |leaves: usize| {
        whole(&format!(
            "L = rect(0, 0, 1, 1); L -> rotate(10, 0, 0) insert_cylinder(1, 1, 3u, 8) Tip; {}",
            "Tip -> insert(\"foliage\");".repeat(leaves)
        ))
    };
    let crowded = tip(400);
    let left_out = Vec::from_iter(crowded.notes.iter().filter(|note| note.contains("no room")));
    let missing = 400 - crowded.pieces().len();
    assert!(matches!(left_out[..], [note] if note.contains(&format!("{missing} of 400 plants"))));
    assert_eq!(tip(6).pieces().len(), 6);
}

#[test]
fn a_smaller_leaf_takes_the_place_of_one_that_has_no_room() {
    let sizes = |pit: i32| {
        let rules = format!(
            "L = rect(0, 0, 30, 30);
             L -> extrude(brick) fill() lot_split(3, 3, 50, {pit}u, 50, 50, {pit}u, 50) Plot;
             Plot : self.index == 4 -> insert(\"foliage\"); Plot : else -> extrude(8) fill();"
        );
        let size = |seed| {
            let files = Overlay::on(Arc::new(Disk)).with("a.rule", rules.as_bytes());
            let mut designs = Project::new("a.rule").files(Arc::new(files)).open().unwrap();
            let leaf = designs.by_seed(seed).unwrap().sketch().groups.last().unwrap().clone();
            assert!(matches!(leaf.kind, Kind::Piece { .. }));
            leaf.size.x.max(leaf.size.z)
        };
        (0..8).map(size).max().unwrap()
    };
    assert!(sizes(12) >= 6);
    assert_eq!(sizes(2), 2);
}

#[test]
fn a_leaf_is_built_only_in_colours_that_it_is_made_in() {
    let colour = |entry: &str| {
        let model = whole(&format!(
            "L = rect(0, 0, 2, 2); L -> fill() color(\"bright_green\") insert(\"{entry}\", 0);"
        ));
        model.built.build.pieces.last().unwrap().colour.name()
    };
    assert_eq!(colour("broad_leaves"), "bright_green");
    assert!(["green", "lime"].contains(&colour("frond")));
}

#[test]
fn a_leaning_tree_gets_a_base_with_its_weight_well_inside() {
    [(0, 0), (0, 55), (6, 55), (6, -30)].par_iter().for_each(|&(ground, lean)| {
        let model = whole(&oak(ground, lean, "insert(\"foliage\")"));
        assert!(model.notes.iter().any(|note| note.contains("a base of")), "{:?}", model.notes);
        let boxes = || model.built.build.pieces.iter().map(|piece| piece.bounds);
        let table = boxes().map(|it| it.low.y).min().unwrap();
        let sole = boxes().filter(|it| it.low.y == table).reduce(Bounds::union).unwrap();
        let cells = model.cells();
        let sum = cells.iter().fold(Point::default(), |sum, &cell| sum + cell);
        let [x, z] = [sum.x, sum.z].map(|sum| sum / cells.len() as i32);
        assert!((sole.low.x + 2..sole.high.x - 2).contains(&x), "{ground}, {lean}");
        assert!((sole.low.z + 2..sole.high.z - 2).contains(&z), "{ground}, {lean}");
    });
    assert_eq!(whole(&oak(30, 20, "Nil")).notes, [""; 0]);
}

#[test]
fn styles_tell_plants_from_walls_and_keep_them_whole() {
    let styles = Vec::from_iter(solus_sketcher::Bundled::Style.names());
    styles.par_iter().enumerate().for_each(|(seed, style)| {
        let class = ["foliage", "polyp"][seed % 2];
        let model = build(&oak(14, 15, &format!("insert(\"{class}\")")), style, seed as u64);
        assert_eq!(model.built.report.components, 1, "{style}");
    });
    let winter = build(&oak(14, 0, "insert(\"foliage\")"), "winter", 0);
    assert_eq!(winter.colours("bark"), ["dark_brown"].into());
    assert_eq!(
        [winter.colours("tip"), winter.colours("ground")],
        [["white"].into(), ["white"].into()]
    );

    let post = whole("L = rect(0, 0, 2, 2); L -> OldTrunk; OldTrunk -> extrude(5) fill();");
    assert_eq!(post.sketch.groups[0].tags, ["bark", "l", "old_trunk", "wall"]);
}
