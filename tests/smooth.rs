//! `--mesh` on sketches, and the formats of a mesh.

use crate::common::Folder;
use rayon::prelude::*;
use solus::stages::import::read_mesh;
use solus::{Disk, Project, bundled};
use solus_bricks::{Bounds, Kind, Shape};
use std::collections::HashMap;

#[test]
fn every_volume_of_every_model_is_meshed_within_its_box() {
    let models = Vec::from_iter(
        bundled::models()
            .map(|it| it.name())
            .zip(["pirate", "gothic", "futuristic"].iter().cycle()),
    );
    models.par_iter().for_each(|&(model, style)| {
        let style = if ["cathedral", "chateau"].contains(&model) { "green" } else { style };
        let design = Project::new(model).style(style).open().unwrap().by_seed(1).unwrap();
        let mesh = design.mesh().unwrap().mesh;
        let volumes = design
            .sketch()
            .groups
            .iter()
            .filter(|it| matches!(it.kind, Kind::Volume(shape) if shape != Shape::Opening));
        for group in volumes {
            let Bounds { low, high } = group.bounds();
            let [low, high] = [low, high].map(|it| [it.x as f32, it.y as f32 * 0.4, it.z as f32]);
            let own = mesh.surfaces.iter().filter(|it| it.name == group.name);
            let points = Vec::from_iter(own.flat_map(|it| &it.positions));
            let is_inside = |point: &&[f32; 3]| {
                (0..3).all(|at| (low[at] - 0.1..high[at] + 0.1).contains(&point[at]))
            };
            assert!(points.iter().all(is_inside), "{model}: {}", group.name);
            let is_cut = design.sketch().groups.iter().any(|it| it.cuts.contains(&group.name));
            assert!(is_cut || !points.is_empty(), "{model}: {}", group.name);
        }
    });
}

#[test]
fn a_stored_sketch_has_the_mesh_of_its_design_with_real_tracery() {
    let folder = Folder::new();
    folder
        .write("a.lp", "anchor(w). legoGroup(w, volume(tracery(9,33,1)), root). facing(w, left).");
    folder.solus("build a.lp --mesh -o a.stl -o a.html -o a.glb -o a.png --size 64x64").ok();
    let bytes = |name: &str| std::fs::read(folder.path().join(name)).unwrap();
    for stored in ["s.json", "s.lp"] {
        folder.solus(&format!("sketch a.lp -o {stored}")).ok();
        folder.solus(&format!("realize {stored} --mesh -o b.stl")).ok();
        assert!(bytes("a.stl") == bytes("b.stl") && bytes("b.stl").len() > 2000 * 50, "{stored}");
    }
    folder
        .write("c.lp", "toFill(1,1,1).")
        .solus("realize c.lp --mesh -o c.obj")
        .fails(2, &["only a sketch"]);
}

#[test]
fn a_window_is_closed_in_its_files_and_an_stl_is_in_millimetres() {
    let folder = Folder::new();
    folder.solus("tracery --seed 5 --width 20 --mesh -o w.obj -o w.stl").ok();
    let obj = folder.read("w.obj");
    let mut sides: HashMap<[&str; 2], i32> = HashMap::new();
    for face in obj.lines().filter_map(|line| line.strip_prefix("f ")) {
        let corners = Vec::from_iter(face.split(' ').filter_map(|it| it.split('/').next()));
        (0..3).for_each(|at| *sides.entry([corners[at], corners[(at + 1) % 3]]).or_default() += 1);
    }
    assert!(
        sides.iter().all(|(&[from, to], &count)| count == 1 && sides.contains_key(&[to, from]))
    );

    let (stl, _) = read_mesh(&*Disk::shared(), &folder.path().join("w.stl")).unwrap();
    let (low, high) = stl.mesh.extent();
    assert!((high.y - low.y - 160.0).abs() < 0.1 && low.z.abs() < 1e-3, "{low} {high}");
    let stone = obj.split("\no ").nth(1).unwrap().matches("\nf ").count();
    assert_eq!(stl.mesh.triangles().count(), stone);
}
