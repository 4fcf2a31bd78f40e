//! Shape rules through the command: bricks, styles, plug-ins, studies and meshes.

use crate::common::Folder;
use rayon::prelude::*;
use solus_bricks::{Group, Kind, Point, Shape, Sketch};
use solus_realizer::{Blueprint, Options, realize};
use solus_rules::RuleFile;
use solus_sketcher::Bundled;
use std::collections::HashSet;

const HUT: &str = r#"
attr storeys = pick(1, 2, 3);
Site = rect(0, 0, 30, 30);
Site   -> color("green") extrude(2 * plate) fill() color("red") center(10, 8) House;
House  -> extrude(storeys * 5 * brick) comp(4) {Roof | Face};
Face   -> uniform_subdiv(storeys) subdiv(brick u, 100) {Wall | Window};
Window -> insert("window_tall");
Wall   -> fill();
Roof   -> color("blue") insert_volume(1, 1, 4 * brick u, 0, 1, 1);
"#;

fn hut() -> Folder {
    let folder = Folder::new();
    folder.write("hut.rule", HUT);
    folder
}

fn sketch_of(rules: &str, options: &str) -> Sketch {
    Folder::new()
        .write("a.rule", rules)
        .sketches(&format!("sketch a.rule -n 1 {options}"))
        .remove(0)
}

fn tagged<'a>(sketch: &'a Sketch, tag: &str) -> Vec<&'a Group> {
    sketch.groups.iter().filter(|group| group.tags.iter().any(|own| own == tag)).collect()
}

fn cells(sketch: &Sketch) -> HashSet<Point> {
    Blueprint::from_sketch(sketch).unwrap().cells().map(|(cell, _)| cell).collect()
}

/// The numbers of the parts, of a build that must be in one piece.
fn parts(rules: &str) -> HashSet<String> {
    let blueprint = Blueprint::from_sketch(&sketch_of(rules, "")).unwrap();
    let realized = realize(&blueprint, &Options::default()).unwrap();
    assert_eq!(realized.report.components, 1, "{rules}");
    realized.build.pieces.into_iter().map(|piece| piece.part).collect()
}

#[test]
fn ground_holds_what_stands_in_it_and_beside_it() {
    let lawn = "Lot -> color(\"lime\") insert_volume(1, 1, rows * plate u, 0, 0, 1);";
    let posts = "Lot -> edges(1u, 1u, 3, 3, 3, 3) extrude(3) color(\"white\") fill();";
    let yards = [
        format!("{lawn} Lot -> edges(2u, 2u, 4, 3, 4, 3) extrude(4) fill();"),
        format!("{lawn} Lot -> scale(11u, 9u, 1) corners(1u, 1u, 1, 1, 1, 1) extrude(4) fill();"),
        format!("{lawn} Lot -> center(1, 10) extrude(rows * plate) fill();"),
        format!("{lawn} Lot -> center(10, 8) extrude(rows * plate) fill(); {posts}"),
        "Lot -> insert_cylinder(1, 1, rows * plate u, 24); Lot -> center(2, 8) extrude(3) fill();"
            .to_owned(),
        format!("{lawn} Lot -> insert(\"tree\");"),
        format!("{lawn} Lot -> translate(1, 0, 0) extrude(rows * plate) fill();"),
    ];
    let cases = Vec::from_iter(yards.iter().flat_map(|yard| [1, 2, 3].map(|rows| (yard, rows))));
    cases.par_iter().for_each(|(yard, rows)| {
        parts(&format!("attr rows = {rows}; Lot = rect(0, 0, 12, 10); {yard}"));
    });
}

#[test]
fn ground_holds_where_no_real_plates_could_hold_one_row() {
    let lawn = "Lot -> color(\"green\") extrude(plate) fill() Top;";
    for yard in [
        "Lot = rect(0, 0, 10, 7); Top -> center(6, 3) extrude(1) color(\"red\") fill();",
        "Lot = rect(0, 0, 20, 14); Top -> lot_split(1, 1) scale(2u, 2u, 1) extrude(1) fill();",
        "Lot = rect(0, 0, 6, 12); Top -> Nil; Wall -> color(\"white\") fill();
         Lot -> center(4, 10) rotate(45) extrude(1) comp(4) {Nil | Wall};",
    ] {
        parts(&format!("{yard} {lawn}"));
    }
}

#[test]
fn ground_changes_only_where_it_would_come_apart() {
    let folder = Folder::new();
    let yard = |side: i32, rows: i32, more: &str| {
        let lawn = format!("Lot -> color(\"green\") extrude({rows} * plate) fill();");
        folder.write("a.rule", format!("Lot = rect(0, 0, {side}, {side}); {lawn} {more}"));
        let lowest =
            folder.sketches("sketch a.rule -n 1")[0].groups.iter().map(|it| it.position.y).min();
        (lowest.unwrap(), folder.solus("check a.rule").err.contains("a second lies under it"))
    };
    assert_eq!(yard(8, 1, ""), (0, false));
    assert_eq!(yard(21, 1, ""), (-1, true));
    assert_eq!(yard(21, 3, "Lot -> center(4, 4) extrude(5) fill();"), (0, false));
    assert_eq!(folder.sketches("sketch a.rule -n 1")[0].groups[1].position.y, 0);
}

#[test]
fn the_bundled_rules_build_in_one_piece_under_every_style() {
    let models: Vec<&str> = RuleFile::bundled_names().collect();
    let styles = ["none"].repeat(models.len()).into_iter().chain(Bundled::Style.names());
    let pairs: Vec<_> = models.iter().cycle().zip(styles).collect();
    pairs.par_iter().enumerate().for_each(|(seed, (model, style))| {
        let run = Folder::new()
            .solus(&format!("build {model} --style {style} --seed {seed} --strict --effort 1"));
        assert!(
            run.status == Some(0) && !run.err.contains("note:"),
            "{model}, {style}: {}",
            run.err
        );
    });
}

#[test]
fn a_unit_is_a_stud_in_true_proportion_and_a_face_is_one_stud_thick() {
    let rules = "L = rect(0, 0, 10, 6); L -> extrude(12) comp(4) {Nil | Wall}; Wall -> fill();";
    for (scale, size) in [(1, Point::new(6, 30, 10)), (2, Point::new(12, 60, 20))] {
        let sketch = sketch_of(rules, &format!("--scale {scale}"));
        assert_eq!(Blueprint::from_sketch(&sketch).unwrap().bounds().size(), size);
        assert_eq!(cells(&sketch).len() as i32, (2 * size.x + 2 * size.z - 4) * size.y);
    }
}

#[test]
fn round_and_turned_solids_keep_their_volume() {
    for (solid, volume) in [
        ("insert_cylinder(1, 1, 1, 64)", std::f64::consts::PI * 100.0 * 12.0),
        ("rotate(30) fill()", 400.0 * 12.0),
        ("insert(\"wedge.obj\")", 200.0 * 12.0),
    ] {
        let folder = Folder::new();
        folder.write("wedge.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nv 1 0 1\nv 0 1 1\nf 3 2 1\nf 4 5 6\nf 1 2 5 4\nf 2 3 6 5\nf 3 1 4 6");
        folder.write("a.rule", format!("L = rect(0, 0, 20, 20); L -> extrude(12) {solid};"));
        let found = cells(&folder.sketches("sketch a.rule -n 1")[0]).len() as f64 * 0.4;
        assert!((found / volume - 1.0).abs() < 0.06, "{solid}: {found} for {volume}");
    }
}

#[test]
fn walls_at_any_angle_hold_together() {
    for sides in [3, 5, 8, 13] {
        assert!(
            parts(&format!(
                "L = circ(0, 0, 9); L -> extrude(6) comp({sides}) {{Nil | Wall}}; Wall -> fill();"
            ))
            .len()
                > 1
        );
    }
}

#[test]
fn a_roof_gets_the_slopes_of_its_pitch() {
    let roof =
        |top: &str| parts(&format!("L = rect(0, 0, 16, 12); L -> extrude(brick) fill() {top};"));
    for (top, expected) in [
        ("insert_volume(1, 1, 3 * brick u, 0, 1, 1)", &["3297"][..]),
        ("insert_volume(1, 1, 6 * brick u, 6u, 6u, 1)", &["3037", "3045", "3048b"]),
        ("insert_volume(1, 1, 12 * brick u, 0, 1, 1)", &["3678b", "3041"]),
        (
            "color(\"red\") center(12, 12) insert_volume(1, 1, 18 * brick u, 1, 1, 1)",
            &["3684c", "3685", "3688"],
        ),
        (
            "insert_volume(1, 1, 2 * brick u, -2u, -2u, 1) extrude(2 * plate) fill()",
            &["3660b", "3676"],
        ),
    ] {
        let found = roof(top);
        assert!(expected.iter().all(|part| found.contains(*part)), "{top}: {found:?}");
    }
}

#[test]
fn random_roofs_and_cones_hold_together() {
    (0..24).into_par_iter().for_each(|seed| {
        let mut random = fastrand::Rng::with_seed(seed);
        let width = random.u8(3..14);
        let depth = random.u8(3..14);
        let height = random.u8(2..20);
        let eaves = random.u8(0..2) * 2;
        let top = match random.u8(0..4) {
            0 => format!("insert_cone(1, {height}u, 24)"),
            1 => format!("insert_parabolic_cone(1, {height}u, 16, 8)"),
            2 => format!("insert_volume(1, 1, {height}u, 1, 1, 1)"),
            _ => format!("insert_volume(1, 1, {height}u, 0, 1, 1)"),
        };
        parts(&format!("L = rect(0, 0, {width}, {depth}); L -> extrude(3) fill() center({width} + {eaves}, {depth} + {eaves}) {top};"));
    });
}

#[test]
fn handles_become_tags_and_styles_leave_the_groups_in_place() {
    let folder = hut();
    folder.write("mine.lp", "styleColor(face, yellow). styleRemove(roof).");
    let [plain, mine, futuristic] = ["none", "mine.lp", "futuristic"].map(|style| {
        folder.sketches(&format!("sketch hut.rule -n 1 -c storeys=2 --style {style}")).remove(0)
    });
    assert_eq!(tagged(&plain, "window").len(), 8);
    assert_eq!(tagged(&plain, "roof")[0].kind, Kind::Volume("gableRoof(z)".parse().unwrap()));
    assert_eq!(tagged(&plain, "ground").len(), 1);

    assert!(tagged(&mine, "roof").is_empty());
    assert!(tagged(&mine, "wall").iter().all(|wall| wall.colour.name() == "yellow"));
    let boxes = |sketch: &Sketch, tag: &str| {
        HashSet::<_>::from_iter(tagged(sketch, tag).iter().map(|group| group.bounds()))
    };
    assert_eq!(boxes(&mine, "wall"), boxes(&plain, "wall"));
    assert_eq!(boxes(&futuristic, "glass"), boxes(&plain, "window"));
}

#[test]
fn many_solids_become_one_figure_that_a_style_can_replace() {
    let rules = "L = rect(0, 0, 40, 40); L -> extrude(1) fill() lot_split(19, 19) center(1, 1) extrude(2) Écu; Écu -> fill();";
    let folder = Folder::new();
    folder.write("a.rule", rules).write(
        "s.lp",
        "legoGroup(k, volume(solid), kit). focusGroup(k, k). color(k, red). styleReplace(écu, k).",
    );
    let [plain, styled] = ["none", "s.lp"]
        .map(|style| folder.sketches(&format!("sketch a.rule -n 1 --style {style}")).remove(0));
    let [posts] = tagged(&styled, "écu")[..] else { panic!("one figure") };
    assert_eq!((&posts.kind, posts.colour.name()), (&Kind::Volume(Shape::Figure), "red"));
    assert_eq!(cells(&styled), cells(&plain));
}

#[test]
fn a_piece_that_replaces_a_flag_stands_where_its_pole_did() {
    let folder = Folder::new();
    folder.write("a.rule", "L = rect(0, 0, 1, 1); L -> extrude(3) fill() insert(\"banner\");");
    folder.write(
        "s.lp",
        "legoGroup(k, piece(jolly_roger), kit). focusGroup(k, k). styleReplace(flag, k).",
    );
    assert!(folder.solus("build a.rule --style s.lp --strict").ok().contains("2525p31"));
}

#[test]
fn a_plugin_rejects_derivations() {
    let folder = hut();
    folder.fetch("plugins/height_limit.lp");
    let windows = |options: &str| {
        HashSet::<usize>::from_iter((0..8).map(|seed| {
            tagged(
                &folder.sketches(&format!("sketch hut.rule -n 1 --seed {seed} {options}"))[0],
                "window",
            )
            .len()
        }))
    };
    assert!(windows("").len() > 1);
    assert_eq!(windows("--with plugins/height_limit.lp -c max_height=35"), [4].into());
    folder
        .solus("build hut.rule --with plugins/height_limit.lp -c max_height=5")
        .fails(1, &["hut.rule", "reject every derivation", "height_limit.lp:"]);
}

#[test]
fn a_study_samples_derivations_and_its_keys_rebuild_them() {
    let folder = hut();
    folder.write("m.lp", "metric(windows, N) :- N = #count { G : hasTag(G, window) }.");
    let study = "range hut.rule --style none --style green --with m.lp --sample 6";
    assert!(
        folder.solus(&format!("{study} -o all")).ok().contains("sampled by the rules' chances")
    );
    let rows = folder.read("all/sketches.csv");
    assert_eq!(rows.lines().count(), 13);
    for row in rows.lines().skip(1).take(6) {
        let [.., windows, key] = row.split(',').collect::<Vec<_>>()[..] else { panic!("{row}") };
        let sketch =
            Sketch::from_json("", &folder.solus(&format!("sketch hut.rule --pick {key}")).ok())
                .unwrap();
        assert_eq!(tagged(&sketch, "window").len().to_string(), windows);
    }
    (1..=2)
        .for_each(|shard| _ = folder.solus(&format!("{study} --shard {shard}/2 -o {shard}")).ok());
    folder.solus("range --merge 1 2 -o merged").ok();
    assert_eq!(
        (folder.read("merged/sketches.csv"), folder.read("merged/summary.json")),
        (rows, folder.read("all/summary.json"))
    );
}

#[test]
fn the_mesh_is_written_with_its_materials() {
    let folder = hut();
    folder.solus("build hut.rule --mesh -o hut.obj -o hut.glb -o hut.png").ok();
    let (_, materials) =
        tobj::load_obj(folder.path().join("hut.obj"), &Default::default()).unwrap();
    let names: HashSet<String> =
        materials.unwrap().into_iter().map(|material| material.name).collect();
    assert!(["green", "red", "blue"].iter().all(|name| names.contains(*name)), "{names:?}");
}

#[test]
fn what_rules_cannot_do_is_refused_with_a_way_out() {
    let folder = hut();
    folder
        .write("loop.rule", "L = rect(0, 0, 4, 4);\nL -> extrude(1) fill() L;")
        .write("slip.rule", "L = rect(0, 0, 4, 4);\nL -> Wal;\nWall -> fill();");
    for (arguments, status, words) in [
        ("build loop.rule", 3, &["loop.rule:2", "1000 deep"][..]),
        ("check slip.rule", 2, &["slip.rule:2", "did you mean `Wall`"]),
        ("build hut.rule --scale 100", 3, &["hut.rule", "--scale"]),
        ("build hut.rule -c storys=2", 2, &["did you mean `storeys`"]),
        ("sketch hut.rule --count", 2, &["-n"]),
        ("range hut.rule -o study", 2, &["--sample"]),
        ("build hut.rule --mesh -o a.ldr", 2, &["a.ldr", ".glb"]),
        ("build chataeu", 2, &["did you mean `chateau`"]),
    ] {
        folder.solus(arguments).fails(status, words);
    }
    assert_eq!(folder.files(), ["hut.rule", "loop.rule", "slip.rule"]);
}

#[test]
fn a_new_file_from_bundled_rules_gives_the_same_sketch() {
    let folder = Folder::new();
    folder.solus("new mine --from keep").ok();
    let [own, bundled] = ["mine.rule", "keep"]
        .map(|model| folder.sketches(&format!("sketch {model} -n 1")).remove(0));
    assert_eq!(own.groups, bundled.groups);
}
