//! The library does what the command does, and reads only through `Files`.

use crate::common::{Folder, repository, voxel_file};
use solus::stages::range::{Run, Setup};
use solus::{
    Blueprint, Built, Design, Error, ErrorKind, Export, Files, Format, Geometry, Options, Overlay,
    Place, Problem, Project, Severity, Study, Tracery,
};
use std::fs;
use std::path::Path;
use std::sync::Arc;

/// No file at all, so that whatever is found came through the overlay.
struct Nothing;

impl Files for Nothing {
    fn read(&self, path: &Path) -> Result<Vec<u8>, Problem> {
        Err(Problem::new("there is no such file").at(Place::path(path)))
    }
}

fn in_memory(files: &[(&str, &[u8])]) -> Arc<dyn Files> {
    let empty = Overlay::on(Arc::new(Nothing));
    Arc::new(files.iter().fold(empty, |all, (path, bytes)| all.with(path, *bytes)))
}

/// The released inputs, in memory under a folder that is not on the disk.
fn released_inputs() -> Arc<dyn Files> {
    let entries = fs::read_dir(repository().join("tests/released/inputs")).unwrap();
    let all = entries.map(Result::unwrap).fold(Overlay::on(Arc::new(Nothing)), |all, entry| {
        all.with(Path::new("unsaved").join(entry.file_name()), fs::read(entry.path()).unwrap())
    });
    Arc::new(all)
}

fn seeded(seed: u64) -> Options {
    let mut options = Options::default();
    options.seed = seed;
    options
}

#[test]
fn every_format_has_the_bytes_that_the_command_writes() {
    let by_command = Folder::new();
    let by_library = Folder::new();
    let design = Project::new("car").style("pirate+green").open().unwrap().by_seed(3).unwrap();
    let built = design.build(&seeded(3)).unwrap();
    let mut build_command = "build car --style pirate+green --seed 3".to_owned();
    for format in Built::FORMATS {
        let name = format!("car.{}", format.extension());
        built.save(by_library.path().join(&name)).unwrap();
        build_command += &format!(" -o {name}");
    }
    by_command.solus(&build_command).ok();
    for format in Design::FORMATS {
        let name = format!("sketch.{}", format.extension());
        design.save(by_library.path().join(&name)).unwrap();
        by_command.solus(&format!("sketch car --style pirate+green --seed 3 -o {name}")).ok();
    }
    Project::new("keep").mesh_by_seed(2).unwrap().save(by_library.path().join("keep.obj")).unwrap();
    by_command.solus("build keep --seed 2 --mesh -o keep.obj").ok();
    Tracery::by_seed(5, &[]).unwrap().save(by_library.path().join("window.svg")).unwrap();
    by_command.solus("tracery --seed 5 -o window.svg").ok();

    assert_eq!(by_library.files(), by_command.files());
    for name in by_command.files() {
        let bytes = |folder: &Folder| fs::read(folder.path().join(&name)).unwrap();
        assert!(bytes(&by_library) == bytes(&by_command), "{name} differs");
    }
}

#[test]
fn includes_voxels_styles_and_plugins_come_through_the_files() {
    let project = Project::new("unsaved/kiosk.lp").files(released_inputs());
    assert_eq!(project.open().unwrap().count().unwrap(), 4);
    let project = project.style("unsaved/seaside.lp").plugin("unsaved/limit.lp");
    let mut designs = project.plugin("unsaved/no_long_bricks.lp").open().unwrap();
    assert_eq!(designs.each(|_| Ok(())).unwrap(), 8);
    let build = designs.by_seed(0).unwrap().build(&Options::default()).unwrap().build;
    let ground = build.groups.iter().position(|name| name == "square").unwrap();
    let mut plates = build.pieces.iter().filter(|piece| piece.group == ground);
    assert!(plates.all(|piece| piece.bounds.size().x.max(piece.bounds.size().z) <= 4));
}

#[test]
fn rules_and_all_that_they_insert_come_through_the_files() {
    let wedge = "mtllib paint.mtl\nusemtl paint\nv 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n\
                 f 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n";
    let files = in_memory(&[
        ("town/town.rule", b"Lot = rect(0, 0, 8, 8); Lot -> extrude(8) insert(\"hut.rule\");"),
        ("town/hut.rule", b"Hut = rect(0, 0, 8, 8); Hut -> extrude(8) insert(\"wedge.obj\");"),
        ("town/wedge.obj", wedge.as_bytes()),
        ("town/paint.mtl", b"newmtl paint\nKd 0 0 1\n"),
    ]);
    let town = Project::new("town/town.rule").files(files);
    let mesh = town.mesh_by_seed(0).unwrap().mesh;
    assert_eq!(mesh.triangles(), 4);
    assert_eq!(mesh.surfaces[0].material.rgba, [0.0, 0.0, 1.0, 1.0]);
    let styled = town.style("green").open().unwrap().by_seed(0).unwrap();
    assert!(styled.sketch().groups[0].colour.name().contains("green"));
}

#[test]
fn shapes_and_shards_come_through_the_files() {
    let files = in_memory(&[
        ("bar.vox", &voxel_file()),
        ("shapes/ring.lp", b"#include \"hole.lp\". toFill(1..4,1..6,1..4)."),
        ("shapes/hole.lp", b"bad(2..3,1..6,2..3)."),
    ]);
    let cells = |path: &str| -> u64 {
        let built = Blueprint::read(&files, path).unwrap().build(&Options::default()).unwrap();
        built.build.pieces.iter().map(|piece| piece.bounds.volume()).sum()
    };
    assert_eq!([cells("bar.vox"), cells("shapes/ring.lp")], [4 * 3, 12 * 6]);

    let folder = Folder::new();
    let mut shards = Overlay::on(Arc::new(Nothing));
    for number in [1, 2] {
        let mut run = Run::default();
        run.shard = Some(format!("{number}/2").parse().unwrap());
        let study = Study::open(&files, Setup::new("car"), &["none"]).unwrap();
        study.measure(folder.path(), &run).unwrap().save(&Geometry::simple()).unwrap();
        for name in ["summary.json", "sketches.csv"] {
            shards = shards.with(format!("shard{number}/{name}"), folder.read(name));
        }
    }
    let shards: Arc<dyn Files> = Arc::new(shards);
    let merged = Study::merge(&shards, &["shard1", "shard2"], folder.path(), true).unwrap();
    assert_eq!(merged.summary().sketches(), 32);
    assert_eq!(folder.read("sketches.csv").lines().count(), 33);
}

#[test]
fn problems_are_values_with_a_severity_and_a_span() {
    let model = "anchor(a). legoGroup(a, volume(solid), root). size(a, (x; y; z), 2).";
    let files = in_memory(&[
        ("a.lp", model.as_bytes()),
        ("idle.lp", b"styleRemove(chimney)."),
        ("slip.lp", b"styleColor(any,\n  rde)."),
    ]);
    let notes = solus::check(&files, &["a.lp", "idle.lp"]).unwrap();
    assert_eq!(Vec::from_iter(notes.iter().map(|note| note.severity)), [Severity::Note]);

    let error = solus::check(&files, &["a.lp", "slip.lp"]).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::BadInput);
    let [problem] = error.problems() else { panic!("{error}") };
    let place = problem.place.as_deref().unwrap();
    assert_eq!((problem.severity, place.file.as_str()), (Severity::Error, "slip.lp"));
    assert_eq!([place.line, place.column, place.end_line], [1, 1, 2]);
}

#[test]
fn a_clash_is_sought_only_on_request() {
    let files = in_memory(&[("never.lp", b":- finalChosen(_, volume(solid)).")]);
    let error = Project::new("car").files(files).plugin("never.lp").open().err().unwrap();
    assert_eq!(error.kind(), ErrorKind::NoSolution);
    assert!(error.clash().is_none());
    assert_eq!(error.explained().clash().unwrap().solvable_without_plugins, Some(true));
}

#[test]
fn a_format_that_cannot_hold_a_result_is_refused() {
    let error = Tracery::by_seed(0, &[]).unwrap().export(Format::BrickLink).unwrap_err();
    assert!(error.to_string().contains("use .svg, .json, .png"), "{error}");
}

#[test]
fn results_can_cross_threads() {
    fn crosses<T: Send + Sync + 'static>() {}
    let _ = [crosses::<Project>, crosses::<Design>, crosses::<Built>, crosses::<Error>];
    let project = Project::new("car");
    let counted = std::thread::spawn(move || project.open()?.count()).join().unwrap();
    assert_eq!(counted.unwrap(), 32);
}
