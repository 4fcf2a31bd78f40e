//! Files of other programs, and Solus's own OBJ files, through the command and the library.

use crate::common::{Folder, voxel_file};
use solus::{Blueprint, Project};
use solus_bricks::{Colour, Disk, Material, Mesh, Surface};
use solus_export::{Geometry, mesh_obj};
use solus_import::read_obj;
use std::collections::BTreeSet;
use std::sync::Arc;

#[test]
fn the_notes_on_a_file_come_by_every_route() {
    let folder = Folder::new();
    folder
        .write("a.vox", [voxel_file(), b"BONE\0\0\0\0\0\0\0\0".to_vec()].concat())
        .write("a.lp", "anchor(it). legoGroup(it, volume(vox(\"a.vox\")), root).")
        .write("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 1\nf 1 2 3\nl 1 2")
        .write("a.rule", "Lot = rect(0, 0, 2, 2); Lot -> insert(\"a.obj\");");
    for (command, expected) in [
        ("realize a.vox -o out.ldr", "`BONE`"),
        ("check a.vox", "`BONE`"),
        ("check a.lp", "`BONE`"),
        ("sketch a.lp -o out.json", "`BONE`"),
        ("build a.lp -o out.ldr", "`BONE`"),
        ("check a.rule", "lines and points"),
        ("build a.rule -o out.ldr", "lines and points"),
        ("build a.rule --mesh -o out.glb", "lines and points"),
    ] {
        let run = folder.solus(&format!("{command} --json"));
        assert_eq!(run.err.matches(expected).count(), 1, "{command}: {}", run.err);
        let report: serde_json::Value = serde_json::from_str(&run.ok()).unwrap();
        assert!(report["notes"][0]["message"].as_str().unwrap().contains(expected), "{command}");
    }
    let blueprint = Blueprint::read(&Disk::shared(), folder.path().join("a.vox")).unwrap();
    let designs = Project::new(folder.path().join("a.lp")).open().unwrap();
    assert_eq!(blueprint.notes()[0].message, designs.notes()[0].message);
}

#[test]
fn every_material_comes_back_from_a_mesh_file() {
    let mixed = [[0.2, 0.4, 0.6, 1.0], [0.8, 0.2, 0.0, 0.4]].map(|rgba| Material::new("red", rgba));
    let materials = Vec::from_iter(mixed.into_iter().chain(Colour::all().map(Material::from)));
    let surface = |material: &Material| {
        let mut surface = Surface::new("it", Arc::new(material.clone()));
        surface.positions = vec![[0.0; 3], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0]];
        surface.normals = vec![[0.0, 0.0, 1.0]; 3];
        surface.triangles = vec![[0, 1, 2]];
        surface
    };
    let mesh = Mesh::new("swatches", materials.iter().map(surface).collect());
    let obj = mesh_obj(&mesh, &Geometry::simple(), "a.mtl");
    let folder = Folder::new();
    folder.write("a.obj", obj.mesh).write("a.mtl", obj.materials);
    let read = read_obj(&Disk, &folder.path().join("a.obj")).unwrap().mesh.submeshes;
    assert_eq!(read.len(), materials.len());
    for (submesh, written) in read.iter().zip(&materials) {
        let material = submesh.material.as_ref().unwrap();
        assert_eq!((material.rgba, material.colour()), (written.rgba, written.colour()));
    }
}

#[test]
fn a_build_keeps_its_colours_when_it_is_inserted() {
    let folder = Folder::new();
    let names = ["dark_red", "light_grey", "tan", "trans_light_blue"];
    let block =
        |(x, name)| format!("B{x} = rect({x}, 0, {x} + 1, 2); B{x} -> color(\"{name}\") fill();");
    folder.write("row.rule", (0..).zip(names).map(block).collect::<String>());
    folder.write("again.rule", "Lot = rect(0, 0, 8, 4); Lot -> extrude(16) insert(\"row.obj\");");
    for options in ["", "--mesh"] {
        folder.solus(&format!("build row.rule {options} -o row.obj")).ok();
        let groups = folder.sketches("sketch again.rule -n 1").remove(0).groups;
        assert_eq!(BTreeSet::from_iter(groups.iter().map(|it| it.colour.name())), names.into());
    }
}
