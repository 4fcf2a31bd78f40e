//! Meshes as OBJ, GLB and pictures, read back.

use crate::inserts::with_hatch;
use crate::support::*;
use glam::{DVec3, Vec3};
use serde_json::Value;
use solus_bricks::Mesh;
use solus_export::{Geometry, Picture, Shot, mesh_glb, mesh_obj};

/// Metres to a stud.
const STUD: f64 = 0.008;

/// A textured box of 12 by 8 by 5, under enough cones to be written in several chunks.
fn hut() -> Mesh {
    let rules = r#"L -> extrude(5) M; M -> add_texture("moss", "green.png", 2, 2) A;
        M -> comp(4) {T|Nil};
        T -> lot_split(19, 19) add_material("tint", 0.5, 0, 1, 0.25) insert_cone(1, 2u, 32)"#;
    Folder::new().mesh(on_lot(rules)).unwrap()
}

fn read_obj(mesh: &Mesh) -> (Vec<tobj::Model>, Vec<tobj::Material>, Folder) {
    let obj = mesh_obj(mesh, &Geometry::simple(), "my hut.mtl");
    let folder = Folder::new();
    folder.write("my hut.mtl", obj.materials);
    for (name, bytes) in &obj.textures {
        assert_eq!((&name[..], bytes), ("my_hut_texture_1.png", &png([0, 255, 0])));
    }
    let options = tobj::LoadOptions { single_index: true, ..Default::default() };
    let (models, materials) = tobj::load_obj(folder.write("hut.obj", obj.mesh), &options).unwrap();
    (models, materials.unwrap(), folder)
}

/// Triangles in metres along the grid's axes, as studs along the rules'.
fn in_studs(positions: &[f32], corners: &[u32]) -> Vec<[DVec3; 3]> {
    let point = |corner: u32| unturned(positions.as_chunks().0[corner as usize]) / STUD;
    corners.as_chunks().0.iter().map(|triangle| triangle.map(point)).collect()
}

/// Checks that the triangles are those of the hut's surface, stood on the origin.
fn assert_same(found: &[[DVec3; 3]], expected: impl Iterator<Item = [DVec3; 3]>) {
    let expected = Vec::from_iter(expected.flatten());
    assert_eq!(found.len() * 3, expected.len());
    for (found, expected) in found.as_flattened().iter().zip(expected) {
        assert!(found.distance(expected - DVec3::new(6.0, 4.0, 0.0)) < 2e-4);
    }
}

#[test]
fn an_obj_file_holds_the_same_triangles_and_materials() {
    let hut = hut();
    let (models, materials, _) = read_obj(&hut);
    assert_eq!(models.len(), 2);
    for (model, surface) in models.iter().zip(&hut.surfaces) {
        let read = &model.mesh;
        assert_eq!(model.name, surface.name);
        assert_eq!(materials[read.material_id.unwrap()].name, surface.material.name);
        assert_same(&in_studs(&read.positions, &read.indices), faces(surface));
        for (&found, &own) in read.indices.iter().zip(surface.triangles.as_flattened()) {
            let found = found as usize;
            let own = own as usize;
            let normal = Vec3::from_slice(&read.normals[3 * found..]);
            assert!(normal.distance(surface.normals[own].into()) < 1e-3);
            assert_eq!(read.texcoords.as_chunks().0.get(found), surface.uvs.get(own));
        }
    }
    assert_eq!(materials[0].diffuse_texture.as_deref(), Some("my_hut_texture_1.png"));
    assert_eq!(
        (materials[1].diffuse, materials[1].dissolve),
        (Some([0.214, 0.0, 1.0]), Some(0.25))
    );
}

fn read_glb(mesh: &Mesh) -> (Value, Vec<u8>) {
    let file = mesh_glb(mesh, &Geometry::simple());
    let word = |at: usize| u32::from_le_bytes(file[at..at + 4].try_into().unwrap()) as usize;
    assert_eq!((&file[..4], word(8)), (&b"glTF"[..], file.len()));
    let (json, rest) = file[20..].split_at(word(12));
    (serde_json::from_slice(json).unwrap(), rest.get(8..).unwrap_or_default().to_vec())
}

#[test]
fn a_glb_file_holds_the_same_triangles_and_its_texture() {
    let hut = hut();
    let (json, binary) = read_glb(&hut);
    let number = |value: &Value| value.as_u64().unwrap() as usize;
    let bytes = |holder: &Value| {
        let view = &json["bufferViews"][number(&holder["bufferView"])];
        &binary[number(&view["byteOffset"])..][..number(&view["byteLength"])]
    };
    let words = |accessor: &Value| bytes(&json["accessors"][number(accessor)]).as_chunks().0.iter();
    let floats =
        |accessor: &Value| Vec::from_iter(words(accessor).map(|it| f32::from_le_bytes(*it)));
    for (at, surface) in hut.surfaces.iter().enumerate() {
        let primitive = &json["meshes"][at]["primitives"][0];
        let corners =
            Vec::from_iter(words(&primitive["indices"]).map(|it| u32::from_le_bytes(*it)));
        assert_same(
            &in_studs(&floats(&primitive["attributes"]["POSITION"]), &corners),
            faces(surface),
        );
        assert_eq!(
            json["materials"][number(&primitive["material"])]["name"],
            surface.material.name
        );
    }
    let uvs = floats(&json["meshes"][0]["primitives"][0]["attributes"]["TEXCOORD_0"]);
    assert_eq!(uvs, Vec::from_iter(hut.surfaces[0].uvs.iter().flat_map(|&[u, v]| [u, 1.0 - v])));
    assert_eq!(bytes(&json["images"][0]), png([0, 255, 0]));
    assert_eq!(json["materials"][1]["alphaMode"], "BLEND");
}

#[test]
fn real_parts_stand_among_the_surfaces() {
    let mesh = with_hatch(r#"L -> A; L -> translate(0, 0.5u, 2u) insert("hatch")"#);
    let (models, ..) = read_obj(&mesh);
    let parts = &models.iter().find(|model| model.name == "parts").unwrap().mesh;
    // A brick of one stud, at the entry's lowest corner along the grid.
    let found = extent(&in_studs(&parts.positions, &parts.indices));
    assert!(
        found.iter().zip([1.0, 0.0, 2.0, 2.0, 1.0, 3.4]).all(|(a, b)| (a - b).abs() < 0.03),
        "{found:?}"
    );
    let (json, _) = read_glb(&mesh);
    let names = json["nodes"].as_array().unwrap().iter().map(|node| node["name"].as_str().unwrap());
    assert_eq!(Vec::from_iter(names), ["A", "3005", "parts", "t"]);
}

#[test]
fn names_stay_text() {
    let rules = r#"L -> split(50, 50) {P|Q};
        P -> add_material("<b>a\ #", 1, 0, 0) A; Q -> add_material("<b>a\ #", 0, 1, 0) B"#;
    let mut mesh = mesh(&on_lot(rules));
    mesh.title = "x\nv 1 2 3\\".into();
    mesh.surfaces[0].name = "y\nf 1 2 3".into();
    let (models, materials, _) = read_obj(&mesh);
    assert_eq!(Vec::from_iter(models.iter().map(|it| it.mesh.indices.len())), [36, 36]);
    assert_eq!(Vec::from_iter(materials.iter().map(|it| &it.name)), ["b_a", "b_a_2"]);
    assert_eq!(read_glb(&mesh).0["nodes"][0]["name"], "y\nf 1 2 3");
}

fn picture(rules: &str) -> Picture {
    Picture::of_mesh(&mesh(&on_lot(rules)), &Geometry::simple(), &Shot::default().sized(200, 150))
}

#[test]
fn an_empty_mesh_can_be_written_and_drawn() {
    let empty = mesh(&on_lot("L -> Nil"));
    assert!(read_glb(&empty).0.get("meshes").is_none());
    assert!(!mesh_obj(&empty, &Geometry::simple(), "m").mesh.contains("\nf "));
    assert!(picture("L -> Nil").pixels().iter().all(|&pixel| pixel == [255; 3]));
}

#[test]
fn a_wall_of_many_boxes_looks_like_one() {
    let whole = picture("L -> extrude(6) A");
    let cut = picture("L -> extrude(6) uniform_subdiv(3) lot_split(3, 2) {A|B}");
    let differs = |(a, b): &(&[u8; 3], &[u8; 3])| a[0].abs_diff(b[0]) > 12;
    let count = whole.pixels().iter().zip(cut.pixels()).filter(differs).count();
    assert!(count < 10, "{count}");
}

#[test]
fn of_two_materials_in_one_plane_only_one_shows() {
    let both = picture(r#"L -> color("red") A; L -> lot_split(4, 2) color("blue") B"#);
    let is_red = |[red, _, blue]: &&[u8; 3]| red.saturating_sub(*blue) > 60;
    let is_blue = |[red, _, blue]: &&[u8; 3]| blue.saturating_sub(*red) > 60;
    let [reds, blues] = [is_red, is_blue].map(|is| both.pixels().iter().filter(is).count());
    assert!(reds.min(blues) == 0 && reds.max(blues) > 1000, "{reds} {blues}");
}

#[test]
fn a_picture_shows_colours_that_no_brick_has() {
    let middle = |green: f64| {
        picture(&format!(r#"L -> add_material("m", 0.8, {green}, 0.1) A"#)).pixels()[70 * 200 + 100]
    };
    assert!(middle(0.3)[1] < middle(0.32)[1] && middle(0.32)[1] < middle(0.34)[1]);
    assert_eq!(middle(0.3)[0], middle(0.34)[0]);
}
