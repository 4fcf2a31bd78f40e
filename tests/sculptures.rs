//! Meshes and voxel models through the command. `solus check` judges each build from its LDraw file alone.

#[path = "../benches/support/snail.rs"]
mod snail;

use crate::common::{Folder, voxel_file};
use serde_json::Value;
use solus::{Blueprint, Build, ChangeKind, Colour, Disk, Files, Options, Overlay};
use solus_bricks::Point;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

const WEDGE: &str = "solid wedge
    outer loop vertex 0 0 0 vertex 2 0 0 vertex 0 1 0 endloop
    outer loop vertex 0 0 0 vertex 2 0 0 vertex 0 0 4 endloop
    outer loop vertex 0 0 0 vertex 0 1 0 vertex 0 0 4 endloop
    outer loop vertex 2 0 0 vertex 0 1 0 vertex 0 0 4 endloop";

fn report(folder: &Folder, arguments: &str) -> Value {
    let report =
        folder.solus(&format!("realize {arguments} --strict --must-stand --json -o out.ldr")).ok();
    folder.solus("check out.ldr --strict --must-stand").ok();
    serde_json::from_str(&report).unwrap()
}

#[test]
fn a_mesh_is_one_object_that_stands_and_smoothing_brings_it_nearer() {
    let folder = Folder::new();
    folder.write("snail.obj", snail::obj(24));
    let [plain, smooth, hollow] = ["", " --smooth", " --hollow 1"]
        .map(|more| report(&folder, &format!("snail.obj --studs 24{more}")));
    assert!(smooth["distance_mm"].as_f64().unwrap() < 0.8 * plain["distance_mm"].as_f64().unwrap());
    assert!(hollow["grams"].as_f64() < plain["grams"].as_f64());
    assert!(plain["substitutes"].as_array().unwrap().is_empty());
}

/// Clumps of voxels in two colours, which touch in every way and in none.
fn scattered(seed: u64) -> Vec<u8> {
    let mut rng = fastrand::Rng::with_seed(seed);
    let count = rng.usize(4..60);
    let voxels = BTreeMap::from_iter(
        (0..count).map(|_| ([(); 3].map(|()| rng.u8(..6)), [1, 36][rng.usize(..2)])),
    );
    let body = Vec::from_iter(
        (voxels.len() as u32)
            .to_le_bytes()
            .into_iter()
            .chain(voxels.iter().flat_map(|(&[x, y, z], &colour)| [x, y, z, colour])),
    );
    let chunk = |name: &[u8], body: &[u8]| {
        [name, &(body.len() as u32).to_le_bytes(), &[0; 4], body].concat()
    };
    let model =
        [chunk(b"SIZE", &[6, 0, 0, 0, 6, 0, 0, 0, 6, 0, 0, 0]), chunk(b"XYZI", &body)].concat();
    [&b"VOX \x96\0\0\0MAIN\0\0\0\0"[..], &(model.len() as u32).to_le_bytes(), &model].concat()
}

fn cells(build: &Build) -> BTreeMap<Point, Colour> {
    build
        .pieces
        .iter()
        .flat_map(|piece| piece.bounds.cells().map(|cell| (cell, piece.colour)))
        .collect()
}

#[test]
fn scattered_voxels_are_joined_and_every_change_is_reported() {
    let cases = std::env::var("SOLUS_CASES").map_or(16, |cases| cases.parse().unwrap());
    for seed in 0..cases {
        let files: Arc<dyn Files> =
            Arc::new(Overlay::on(Disk::shared()).with("a.vox", scattered(seed)));
        let blueprint = Blueprint::read(&files, "a.vox").unwrap();
        let mut options = Options::default();
        let before = cells(&blueprint.build(&options).unwrap().build);
        options.join = Some(true);
        let built = blueprint.build(&options).unwrap();
        assert_eq!(
            (built.report.components, built.report.forces.unwrap().stands()),
            (1, Some(true)),
            "seed {seed}"
        );

        let after = cells(&built.build);
        let changes = &built.report.cell_changes;
        let added = changes.iter().filter(|it| it.kind != ChangeKind::Recoloured).map(|it| it.at);
        assert_eq!(
            BTreeSet::from_iter(before.keys().copied().chain(added)),
            after.keys().copied().collect(),
            "seed {seed}"
        );
        let is_open = |cell: Point| {
            [[1, 0, 0], [0, 1, 0], [0, 0, 1]].map(Point::from).iter().any(|&step| {
                !after.contains_key(&(cell + step)) || !after.contains_key(&(cell - step))
            })
        };
        for (&cell, colour) in after.iter().filter(|&(&cell, _)| is_open(cell)) {
            let reported = changes.iter().find(|it| it.at == cell).and_then(|it| it.colour);
            assert_eq!(
                reported.or(before.get(&cell).copied()),
                Some(*colour),
                "seed {seed} at {cell}"
            );
        }
    }
}

#[test]
fn joining_takes_one_cell_at_an_edge_and_is_suggested_where_it_is_off() {
    let folder = Folder::new();
    folder.write("step.lp", "toFill(0..3, 0..2, 0..1). toFill(4, 3..5, 0).");
    assert!(folder.solus("realize step.lp").err.contains("--join"));
    assert_eq!(report(&folder, "step.lp --join")["changes"].as_array().unwrap().len(), 1);
    folder.write("cloud.lp", "toFill(0..3, (0..2; 12..14), 0..3).");
    let run = folder.solus("realize cloud.lp --join --strict");
    assert!(
        run.status == Some(0) && run.err.contains("in trans_clear, 9 plates high"),
        "{}",
        run.err
    );
}

#[test]
fn two_legs_in_the_air_share_a_post_if_they_are_near() {
    let folder = Folder::new();
    for (legs, cells) in [("1; 3", 3 + 5), ("0; 4", 6 + 6)] {
        let body = "toFill(0, 0..23, 2). toFill(0..13, 24..26, 0..4).";
        folder.write("stool.lp", format!("{body} toFill(8, 6..23, ({legs}))."));
        assert_eq!(report(&folder, "stool.lp --join")["changes"].as_array().unwrap().len(), cells);
    }
}

#[test]
fn voxels_take_a_scale_a_shape_and_a_palette() {
    let folder = Folder::new();
    folder.write("bar.vox", voxel_file());
    let grams = |options: &str| {
        report(&folder, &format!("bar.vox --join {options}"))["visible_cells"].as_u64().unwrap()
    };
    assert_eq!(
        ["--voxel plate", "--voxel cube", "--voxel brick", "--voxel cube --scale 2"].map(grams),
        [4, 11, 12, 80]
    );
    let list = folder.solus("realize bar.vox --palette blue -o list.csv");
    assert!(
        list.status == Some(0)
            && folder
                .read("list.csv")
                .lines()
                .skip(1)
                .all(|line| line.split(',').nth(1) == Some("1"))
    );
    folder.solus("realize bar.vox --studs 8").fails(2, &["--scale"]);
    folder.solus("realize bar.vox --palette gren").fails(2, &["green"]);
}

#[test]
fn a_mesh_is_a_volume_an_insert_and_a_guide() {
    let folder = Folder::new();
    folder
        .write("wedge.stl", WEDGE)
        .write("statue.lp", "anchor(it). legoGroup(it, volume(mesh(\"wedge.stl\", 12)), root).")
        .write("row.rule", "Lot = rect(0, 0, 6, 4); Lot -> extrude(8) insert(\"wedge.stl\");");
    assert_eq!(folder.sketches("sketch statue.lp --all")[0].groups[0].size.y, 30);
    assert!(
        folder
            .solus("build statue.lp --style green --strict")
            .ok()
            .lines()
            .filter(|it| it.starts_with("1 "))
            .all(|it| !it.starts_with("1 71 "))
    );
    folder.solus("build row.rule -o row.ldr").ok();
    folder.solus("sketch tree --guide wedge.stl --budget 2000").ok();
    folder.solus("check wedge.stl statue.lp").ok();
    assert_eq!(
        folder
            .pipe(
                &WEDGE.replace("outer", "facet normal 0 0 0 outer"),
                "realize - --studs 6 --json -o a.ldr"
            )
            .status,
        Some(0)
    );
    folder.write("statue.lp", "anchor(it). legoGroup(it, volume(mesh(\"wedge.stl\")), root).");
    folder.solus("sketch statue.lp").fails(2, &["statue.lp:1", "longest side"]);
}
