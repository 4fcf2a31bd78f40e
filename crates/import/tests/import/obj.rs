//! Reading OBJ and MTL files.

use solus_bricks::{Disk, Overlay, Place, Problem, Severity};
use solus_import::{Imported, read_obj};
use std::path::Path;

pub const TRIANGLE: &str = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";

pub fn read(obj: &str, mtl: &str) -> Result<Imported, Problem> {
    let mut png = std::io::Cursor::new(Vec::new());
    let image = image::RgbImage::from_fn(2, 1, |x, _| [0, 102 * x as u8, 255].into());
    image.write_to(&mut png, image::ImageFormat::Png).unwrap();
    let files = Overlay::on(Disk::shared())
        .with("unsaved/a.obj", obj)
        .with("unsaved/a.mtl", mtl)
        .with("unsaved/maps/blue.png", png.into_inner());
    read_obj(&files, "unsaved/a.obj".as_ref())
}

/// The text of a span that lies on one line.
fn spanned(place: &Place) -> String {
    assert_eq!(place.line, place.end_line);
    place.source.chars().take(place.end_column - 1).skip(place.column - 1).collect()
}

#[test]
fn faces_are_gathered_by_material_in_the_order_of_the_file() {
    let faces = "f 1 2 3\nusemtl map\nf -3 -2 -1\nusemtl red\nf 1 2 3\nusemtl map\nf 1 3 2";
    let mtl = "newmtl red\nKd 1 0 0\nd 0.5\nnewmtl map\nmap_Kd -s 1 1 1 maps\\blue.png";
    let Imported { mesh, files, notes, .. } =
        read(&format!("mtllib a.mtl\n{TRIANGLE}{faces}"), mtl).unwrap();
    let found = mesh
        .submeshes
        .iter()
        .map(|it| (it.material.as_ref().map(|it| it.rgba), it.triangles.len()));
    let expected = [(None, 1), (Some([0.0, 0.2, 1.0, 1.0]), 2), (Some([1.0, 0.0, 0.0, 0.5]), 1)];
    assert_eq!(Vec::from_iter(found), expected);
    assert_eq!(files, ["a.obj", "a.mtl", "maps/blue.png"].map(|it| Path::new("unsaved").join(it)));
    assert_eq!(notes, []);
}

#[test]
fn a_mistake_spans_the_word_or_the_statement_at_fault() {
    for (statement, line, span, cause) in [
        ("v 1 two 3", 4, "two", "expected 3 numbers"),
        ("  vn 1 -2e9 3", 4, "-2e9", "at most 1000000"),
        ("v 1 2 # é", 4, "v 1 2", "expected 3 numbers"),
        ("f 1 2/7 3", 4, "2/7", "no texture point 7"),
        ("f 1 \\ # more\n  2 -4", 5, "-4", "no vertex -4"),
        ("f 1 2 \\", 4, "f 1 2", "at least three corners"),
    ] {
        let problem = read(&format!("{TRIANGLE}{statement}"), "").unwrap_err();
        let place = problem.place.as_ref().unwrap();
        assert_eq!((place.line, &spanned(place)[..]), (line, span), "{problem}");
        assert!(problem.message.contains(cause), "{problem}");
    }
}

#[test]
fn a_mistake_among_the_materials_points_back_to_where_their_file_is_named() {
    let problem = read("mtllib a.mtl", "newmtl m\nKd 1 half 0").unwrap_err();
    assert_eq!(spanned(problem.place.as_ref().unwrap()), "half");
    assert_eq!(spanned(&problem.related[0].place), "a.mtl");
}

#[test]
fn a_missing_texture_is_a_note_and_leaves_the_diffuse_colour() {
    let obj = format!("mtllib a.mtl\n{TRIANGLE}usemtl m\nf 1 2 3");
    let Imported { mesh, notes, .. } =
        read(&obj, "newmtl m\nmap_Kd maps/bleu.png\nKd 1 0 0").unwrap();
    let [note] = &notes[..] else { panic!("{notes:?}") };
    assert_eq!(spanned(note.place.as_ref().unwrap()), "maps/bleu.png");
    assert_eq!(note.hint.as_deref(), Some("did you mean `blue.png`?"));
    assert_eq!(mesh.submeshes[0].material.as_ref().unwrap().rgba, [1.0, 0.0, 0.0, 1.0]);
}

#[test]
fn a_missing_file_of_materials_is_only_a_note() {
    let imported = read(&format!("mtllib gone.mtl\n{TRIANGLE}f 1 2 3"), "").unwrap();
    let [note] = &imported.notes[..] else { panic!("{:?}", imported.notes) };
    assert_eq!(note.severity, Severity::Note);
    assert_eq!(spanned(note.place.as_ref().unwrap()), "gone.mtl");
}

#[test]
fn only_a_concave_face_is_limited_in_its_corners() {
    let ring = |radius: fn(u32) -> f64| {
        let corner = |number: u32| {
            let (sin, cos) = (f64::from(number) / 600.0 * std::f64::consts::TAU).sin_cos();
            format!("v {} {} 0\n", radius(number) * cos, radius(number) * sin)
        };
        let face: String = (1..=600).map(|number| format!(" {number}")).collect();
        read(&format!("{}f{face}", (0..600).map(corner).collect::<String>()), "")
    };
    assert_eq!(ring(|_| 1.0).unwrap().mesh.triangles().count(), 598);
    let star = ring(|number| f64::from(1 + number % 2));
    assert!(star.unwrap_err().message.contains("over 500 corners"));
}
