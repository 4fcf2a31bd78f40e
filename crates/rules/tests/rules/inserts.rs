//! OBJ files, rule files and library entries.

use crate::support::*;
use solus_bricks::{Bounds, Entry, EntryPart, Mesh, Point, Pose, Side};
use solus_rules::{Grammar, RuleFile, Settings};

fn materials(mesh: &Mesh) -> Vec<&str> {
    mesh.surfaces.iter().map(|surface| &surface.material.name[..]).collect()
}

#[test]
fn an_object_is_fitted_to_its_shape() {
    let folder = Folder::new();
    for (arguments, height) in [("", 6.0), (", 1, 0, 1", 3.0)] {
        let rules = on_lot(&format!(r#"L -> extrude(6) insert("spike.obj"{arguments})"#));
        let mesh = folder.mesh(rules).unwrap();
        assert_sound(&mesh);
        assert_near(&extent(&triangles(&mesh)), &[0.0, 0.0, 0.0, 12.0, 8.0, height]);
        assert_near(&[volume(&triangles(&mesh))], &[32.0 * height]);
    }
}

#[test]
fn an_object_keeps_its_materials_unless_the_rules_give_one() {
    let folder = Folder::new();
    let mesh = |rules: &str| folder.mesh(on_lot(rules)).unwrap();
    let own = mesh(r#"L -> insert("spike.obj")"#);
    assert_eq!(materials(&own), ["base", "tiles"]);
    assert_eq!(own.surfaces[0].material.rgba, [1.0, 0.0, 0.0, 0.5]);
    assert_eq!(own.surfaces[1].uvs[..3], [[0.0, 0.0], [1.0, 0.0], [0.5, 1.0]]);
    assert_eq!(materials(&mesh(r#"L -> color("red") insert("spike.obj", 0)"#)), ["red"]);
    assert_eq!(materials(&mesh(r#"L -> color("red") insert("spike.obj", 1)"#)), ["base", "tiles"]);
    let papered = mesh(r#"L -> add_texture("t", "green.png", 4, 4) insert("spike.obj")"#);
    assert_sound(&papered);
    assert!(papered.surfaces[0].uvs.contains(&[3.0, 0.0]));
}

#[test]
fn a_flat_object_stands_in_a_face_and_looks_outward() {
    let folder = Folder::new();
    folder
        .write("pane.obj", "v 0 0 0\nv 1 0 0\nv 1 0 1\nv 0 0 1\nvn 0 -1 0\nf 1//1 2//1 3//1 4//1");
    let rules = r#"L -> extrude(5) comp(4) {Nil|Nil|S|Nil|Nil}; S -> insert("pane.obj")"#;
    let mesh = folder.mesh(on_lot(rules)).unwrap();
    assert_sound(&mesh);
    assert_near(&extent(&triangles(&mesh)), &[11.5, 0.0, 0.0, 11.5, 8.0, 5.0]);
    assert_near(&unturned(mesh.surfaces[0].normals[0]).to_array(), &[1.0, 0.0, 0.0]);
}

#[test]
fn a_concave_face_is_cut_within_its_outline() {
    let folder = Folder::new();
    let corners = [(0, 0), (12, 0), (12, 8), (8, 8), (8, 2), (4, 2), (4, 8), (0, 8)];
    let vertices = corners.map(|(x, y)| format!("v {x} {y} 0\n")).concat();
    for first in 0..8 {
        let face = Vec::from_iter((0..8).map(|at| ((first + at) % 8 + 1).to_string()));
        folder.write("u.obj", format!("{vertices}f {}", face.join(" \\\n")));
        let found = triangles(&folder.mesh(on_lot(r#"L -> insert("u.obj")"#)).unwrap());
        assert_near(&[area(&found)], &[72.0]);
    }
}

#[test]
fn a_rule_file_is_derived_once_and_fitted_to_each_shape() {
    let folder = Folder::new();
    folder.write(
        "parts/post.rule",
        r#"Post = rect(50, 50, 52, 52); Post -> extrude(4) subdiv(rand(1, 3)u, 100) {Foot | Tip};
        Foot -> fill(); Tip -> insert("../spike.obj");"#,
    );
    let rules = r#"L -> extrude(8) uniform_split(4) {P|Q};
        P -> insert("parts/post.rule"); Q -> insert("./parts/post.rule")"#;
    let grammar = folder.load(on_lot(rules)).unwrap();
    assert_eq!(grammar.files().len(), 5);
    let heights = [1, 2].map(|seed| {
        let mesh = grammar.derive(seed).unwrap().mesh().unwrap();
        assert_near(&extent(&triangles(&mesh)), &[0.0, 0.0, 0.0, 12.0, 8.0, 8.0]);
        let feet = boxes(&mesh, "Foot");
        let expected = [0.0, 3.0, 6.0, 9.0].map(|x| [x, 0.0, 0.0, x + 3.0, 8.0, feet[0][5]]);
        assert_near(feet.as_flattened(), expected.as_flattened());
        feet[0][5]
    });
    assert_ne!(heights[0], heights[1]);
}

#[test]
fn a_turned_solid_stays_sound_when_its_file_is_stretched() {
    let folder = Folder::new();
    folder.write("turned.rule", "T = rect(0, 0, 2, 2); T -> rotate(45) insert_cone(1, 1, 4);");
    let mesh = folder.mesh(on_lot(r#"L -> extrude(6) insert("turned.rule")"#)).unwrap();
    assert_sound(&mesh);
    assert_near(&[volume(&triangles(&mesh))], &[48.0 * 6.0 / 3.0]);
}

#[test]
fn the_rules_around_a_file_can_keep_replace_or_redefine_its_materials() {
    let folder = Folder::new();
    folder.write(
        "pair.rule",
        on_lot(
            r#"L -> split(50, 50) {P|Q};
            P -> add_material("p", 1, 0, 0) A; Q -> add_material("q", 1, 0, 0) B"#,
        ),
    );
    for (flags, reds) in [("0", [0.25, 0.25]), ("1", [1.0, 1.0]), ("1, 1", [0.5, 1.0])] {
        let paints = r#"add_material("p", 0.5, 0, 0) add_material("other", 0.25, 0, 0)"#;
        let mesh = folder.mesh(on_lot(&format!(r#"L -> {paints} insert("pair.rule", {flags})"#)));
        let found = Vec::from_iter(mesh.unwrap().surfaces.iter().map(|it| it.material.rgba[0]));
        assert_eq!(found, reds, "{flags}");
    }
}

/// A mesh of rules that may insert `hatch`, which is 4 studs wide, 1 deep and 2 high.
pub fn with_hatch(rules: &str) -> Mesh {
    grammar_with_hatch(rules).derive(1).unwrap().mesh().unwrap()
}

pub fn grammar_with_hatch(rules: &str) -> Grammar {
    let mut entry = Entry::new(Point::new(1, 5, 4));
    entry.parts.push(EntryPart::new("3005", None, Pose::shift(10.0, 24.0, 10.0)));
    let mut settings = Settings::default();
    let mut listing = solus_bricks::Listing::new("hatch", entry.into());
    listing.classes.push("window".into());
    settings.library.push(listing);
    Grammar::load(&RuleFile::new("t", on_lot(rules)), &settings).unwrap()
}

#[test]
fn a_library_entry_stands_in_its_face_with_wall_around_it() {
    let mesh =
        with_hatch(r#"L -> extrude(5) comp(4) {Nil|S}; S -> color("red") insert("window", 0)"#);
    assert_near(&[volume(&triangles(&mesh))], &[40.0 * 5.0 - 4.0 * 8.0]);
    // The grid's x is the rules' -Y, and its z their -X.
    let expected = [
        (Side::Front, [-1, 0, -8], [1, 5, 4]),
        (Side::Left, [-6, 0, -12], [4, 5, 1]),
        (Side::Rear, [-8, 0, -8], [1, 5, 4]),
        (Side::Right, [-6, 0, -1], [4, 5, 1]),
    ];
    assert_eq!(mesh.parts.len(), 4);
    for (part, (facing, position, size)) in mesh.parts.iter().zip(expected) {
        assert_eq!(part.bounds, Bounds::new(position.into(), size.into()));
        assert_eq!(part.pose.rotation, Pose::heading(Side::Front, facing).rotation);
        assert_eq!(part.colour.name(), "red");
    }
}

#[test]
fn a_library_entry_snaps_to_the_nearest_cell_and_quarter_turn() {
    let mesh = with_hatch(r#"L -> translate(0.4u, 0.2u, 1.3u) rotate(80) insert("hatch")"#);
    assert_eq!(mesh.parts[0].bounds, Bounds::new(Point::new(-6, 3, -7), Point::new(4, 5, 1)));
}
