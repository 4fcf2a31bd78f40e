//! OBJ and MTL files as other programs write them, and what is skipped.

use crate::obj::{TRIANGLE, read};
use solus_bricks::{Disk, Overlay, Severity, srgb};
use solus_import::{Imported, read_obj};

/// The colour of the one material `m`.
#[track_caller]
fn rgba(mtl: &str) -> [u8; 4] {
    let imported = read(&format!("mtllib a.mtl\n{TRIANGLE}usemtl m\nf 1 2 3"), mtl).unwrap();
    assert_eq!(imported.notes, [], "{mtl}");
    imported.mesh.submeshes[0].material.as_ref().unwrap().rgba.map(srgb::to_byte)
}

fn colours(imported: &Imported) -> Vec<&'static str> {
    let materials = imported.mesh.submeshes.iter().map(|submesh| submesh.material.as_ref());
    materials.map(|material| material.map_or("plain", |it| it.colour().name())).collect()
}

#[track_caller]
fn assert_notes(imported: &Imported, expected: &[&str]) {
    assert_eq!(imported.notes.len(), expected.len(), "{:?}", imported.notes);
    for (note, expected) in imported.notes.iter().zip(expected) {
        assert!(note.to_string().contains(expected) && note.severity == Severity::Note, "{note}");
    }
}

#[test]
fn a_colour_and_an_opacity_have_many_spellings() {
    for (statements, expected) in [
        ("Kd 0.2", [51, 51, 51, 255]),
        ("kd\t1 0,2 0 # warm", [255, 51, 0, 255]),
        ("Kd 255 128 0", [255, 128, 0, 255]),
        ("Kd 1.5 0 0", [255, 0, 0, 255]),
        ("Kd 0\nTr 0.8", [0, 0, 0, 51]),
        ("Kd 0\nTr 1", [0, 0, 0, 255]),
        ("Kd 0\nd 1\nTr 0.8", [0, 0, 0, 255]),
        ("Kd 0\nd -halo 0.2", [0, 0, 0, 51]),
        ("map_Kd maps/blue.png\nd 0.2", [0, 51, 255, 51]),
    ] {
        assert_eq!(rgba(&format!("newmtl m\n{statements}")), expected, "{statements}");
    }
    assert_eq!(rgba("# Blender 4.2 MTL File: 'None'\nnewmtl m\nKd 0.5 0 1"), [188, 0, 255, 255]);
}

#[test]
fn a_texture_is_found_where_it_came_along() {
    for name in [
        r"C:\Users\me\My Models\maps\blue.png",
        "/home/me/maps/BLUE.PNG",
        "\"maps/blue.png\" # sky",
        "-o 0.5 -1 -clamp on -imfchan r C:/my models/maps/blue.png",
    ] {
        assert_eq!(rgba(&format!("newmtl m\nmap_Kd {name}")), [0, 51, 255, 255], "{name}");
    }
}

#[test]
fn one_statement_may_name_several_files_of_materials() {
    let faces = "usemtl a\nf 1 2 3\nusemtl b\nf 1 2 3";
    for (list, expected, notes) in [
        ("my reds.mtl blues.mtl", ["red", "blue"], &[][..]),
        ("blues.mtl\t\"my reds.mtl\" # both", ["black", "blue"], &[]),
        ("D:\\work\\Blues.MTL gone.mtl", ["black", "blue"], &["gone.mtl`, so its materials"]),
        ("my reds.mtl", ["red", "plain"], &["no MTL file defines `b`"]),
    ] {
        let files = Overlay::on(Disk::shared())
            .with("unsaved/a.obj", format!("mtllib {list}\n{TRIANGLE}{faces}"))
            .with("unsaved/my reds.mtl", "newmtl a\nKd 1 0 0")
            .with("unsaved/blues.mtl", "newmtl a\nKd 0\nnewmtl b\nKd 0 0 1");
        let imported = read_obj(&files, "unsaved/a.obj".as_ref()).unwrap();
        assert_eq!(colours(&imported), expected, "{list}");
        assert_notes(&imported, notes);
    }
}

#[test]
fn a_renamed_model_finds_its_renamed_materials() {
    let obj = format!("mtllib untitled.mtl\n{TRIANGLE}mtllib untitled.mtl\nusemtl m\nf 1 2 3");
    let imported = read(&obj, "newmtl m\nKd 1 0 0").unwrap();
    assert_eq!(colours(&imported), ["red"]);
    assert_notes(&imported, &["a.mtl` stands in"]);
}

#[test]
fn a_name_may_hold_a_hash_or_be_followed_by_a_comment() {
    let faces = ["Material #1", "Material #2", "coal # dark", "snow"]
        .map(|it| format!("usemtl {it}\nf 1 2 3\n"));
    let mtl = "newmtl Material #1\nKd 1 0 0\nnewmtl Material #2\nKd 0 0 1\nnewmtl coal\nKd 0\nnewmtl snow # pale\nKd 1";
    let imported = read(&format!("mtllib a.mtl\n{TRIANGLE}{}", faces.concat()), mtl).unwrap();
    assert_eq!(colours(&imported), ["red", "blue", "black", "white"]);
}

#[test]
fn the_colours_of_vertices_paint_their_triangles() {
    let painted = |colours: [&str; 2]| {
        let triangles =
            colours.map(|it| TRIANGLE.replace('\n', &format!(" {it}\n")) + "f -3 -2 -1\n");
        read(&format!("mtllib a.mtl\nusemtl m\n{}", triangles.concat()), "newmtl m\nKd 0").unwrap()
    };
    assert_eq!(colours(&painted(["1 0 0", "0 0 0.9"])), ["red", "blue"]);
    assert_eq!(colours(&painted(["200 0 0 255", "1 1 1 255"])), ["red", "black"]);
    assert_eq!(colours(&painted(["0.8 0 0", "0.75 0 0"])), ["red"]);
    assert_eq!(colours(&painted(["1 0 0", "0.5"])), ["red", "black"]);
    assert_eq!(colours(&painted(["1 1 1", "1 1 1"])), ["black"]);
}

#[test]
fn a_texture_that_is_a_palette_gives_each_triangle_its_colour() {
    let greens = |faces: &str| {
        let obj = format!("mtllib a.mtl\n{TRIANGLE}vt 0.25 0.5\nvt 0.75 0.5\nusemtl m\n{faces}");
        let mesh = read(&obj, "newmtl m\nmap_Kd maps/blue.png").unwrap().mesh;
        let materials = mesh.submeshes.iter().flat_map(|submesh| &submesh.material);
        Vec::from_iter(materials.map(|material| srgb::to_byte(material.rgba[1])))
    };
    assert_eq!(greens("f 1/2 2/2 3/2"), [102]);
    assert_eq!(greens("f 1/1 2/1 3/1"), [0]);
    assert_eq!(greens("f 1/2 2/2 3/2\nf 1/1 2/2 3/2"), [51]);
}

#[test]
fn the_habits_of_exporters_do_not_change_the_shape() {
    let corners = |obj: &str| {
        let imported = read(obj, "").unwrap_or_else(|problem| panic!("{obj}: {problem}"));
        assert_notes(&imported, &[]);
        Vec::from_iter(imported.mesh.triangles().flatten().map(|vertex| vertex.position))
    };
    for obj in [
        format!("f 1 2 3\n{TRIANGLE}"),
        format!("{TRIANGLE}f -3 -2 \\\n -1\nv 9 9 9"),
        format!("{TRIANGLE}f 1/1/1 2/2/2 3/3/3"),
        format!("{TRIANGLE}f 1/0/0 2// 3/"),
        format!("{TRIANGLE}vn -nan(ind) nan 0\nvt -1.#IND00 1.#QNAN\nf 1/1/1 2/1/1 3/1/1"),
        format!("o a\ng b c\ns off\nusemtl (null)\n{TRIANGLE}F 1 2 3"),
        "v 0,0 0 0 1\nv 1e0 +0 0 1\nv 0 1. .0 1\nf 1 2 3".to_owned(),
    ] {
        assert_eq!(corners(&obj), corners(&format!("{TRIANGLE}f 1 2 3")), "{obj}");
    }
}

#[test]
fn each_kind_of_skipped_statement_gets_one_note() {
    let obj = format!("{TRIANGLE}l 1 2\np 3\nf 1 2\nf 1 2 3\ncstype bezier\nbone 1\nl 2 3");
    let notes = [
        "a.obj:6:1: skipped faces with fewer",
        "a.obj:8:1: skipped free-form",
        "a.obj:4:1: skipped lines and points, which have no surface (3 in all)",
        "a.obj:9:1: skipped statements of unknown",
    ];
    assert_notes(&read(&obj, "").unwrap(), &notes);
}
