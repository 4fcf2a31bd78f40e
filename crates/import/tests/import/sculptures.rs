//! Meshes as cells, against the solids that they are meant to be.

use crate::mesh_writer::*;
use glam::DVec3;
use serde_json::json;
use solus_bricks::{Colour, Disk, Overlay, Point, Problem};
use solus_import::{Palette, Sculpting, Sculpture};
use std::collections::{BTreeMap, BTreeSet};
use std::f64::consts::{PI, TAU};

fn sculpt(
    name: &str,
    bytes: impl Into<Vec<u8>>,
    change: impl Fn(&mut Sculpting),
) -> Result<Sculpture, Problem> {
    let mut sculpting = Sculpting::default();
    sculpting.studs = 16;
    change(&mut sculpting);
    Sculpture::of_mesh_file(
        &Overlay::on(Disk::shared()).with(name, bytes.into()),
        name.as_ref(),
        &sculpting,
    )
}

fn cells_of(name: &str, bytes: impl Into<Vec<u8>>) -> BTreeSet<Point> {
    sculpt(name, bytes, |_| {}).unwrap().cells().map(|(cell, _)| cell).collect()
}

fn cells(triangles: &Triangles) -> BTreeSet<Point> {
    cells_of("a.obj", obj(triangles))
}

fn colours(sculpture: &Sculpture) -> BTreeSet<&'static str> {
    sculpture.cells().map(|(_, colour)| colour.name()).collect()
}

/// An L, which no turn or mirror leaves as it is.
fn bracket() -> Triangles {
    [block(DVec3::ZERO, DVec3::new(8.0, 2.0, 4.0)), block(DVec3::ZERO, DVec3::new(2.0, 6.0, 2.0))]
        .concat()
}

#[test]
fn every_format_gives_the_same_cells_with_its_own_axis_up() {
    let upright = bracket();
    let lying = Vec::from_iter(upright.iter().map(|it| it.map(|it| DVec3::new(it.x, -it.z, it.y))));
    let expected = cells(&upright);
    assert_eq!(expected.len(), 16 * 10 * 8 + 4 * 20 * 4);
    for (name, bytes) in [
        ("a.stl", text_stl(&lying).into()),
        ("a.STL", binary_stl(&lying, "solid, but binary", 0)),
        ("a.ply", ply(&upright, "ascii")),
        ("a.ply", ply(&upright, "binary_little_endian")),
        ("a.ply", ply(&upright, "binary_big_endian")),
        ("a.gltf", gltf(&upright).to_string().into()),
        ("a.glb", glb(&upright)),
        ("misnamed.stl", glb(&upright)),
    ] {
        assert!(cells_of(name, bytes) == expected, "{name}");
    }
    for (up, turn) in [
        ("z", [1, -3, 2]),
        ("-z", [1, 3, -2]),
        ("x", [2, -1, 3]),
        ("-x", [-2, 1, 3]),
        ("-y", [1, -2, -3]),
    ] {
        let turned =
            |it: DVec3| {
                DVec3::from_array(turn.map(|axis: i32| {
                    it[axis.unsigned_abs() as usize - 1] * f64::from(axis.signum())
                }))
            };
        let file = obj(&upright.iter().map(|it| it.map(turned)).collect());
        let sculpture = sculpt("a.obj", file, |it| it.up = up.parse().ok()).unwrap();
        assert!(
            sculpture.cells().map(|(cell, _)| cell).collect::<BTreeSet<_>>() == expected,
            "{up}"
        );
    }
}

#[test]
fn a_ball_is_round_at_the_height_of_a_plate() {
    let found = cells(&ball(DVec3::splat(-7.0), 3.0));
    let radius = |cell: Point| {
        (DVec3::new(
            f64::from(cell.x) - 7.5,
            (f64::from(cell.y) - 19.5) * 0.4,
            f64::from(cell.z) - 7.5,
        ))
        .length()
    };
    for cell in solus_bricks::Bounds::new(Point::default(), Point::new(16, 40, 16)).cells() {
        assert!(
            (radius(cell) - 8.0).abs() < 0.2 || found.contains(&cell) == (radius(cell) < 8.0),
            "{cell}"
        );
    }
}

#[test]
fn holes_flipped_faces_and_inner_parts_change_next_to_nothing() {
    let whole = ball(DVec3::ZERO, 1.0);
    let expected = cells(&whole);
    let is_in_hole = |it: &[DVec3; 3]| {
        [DVec3::new(0.6, 0.6, 0.53), DVec3::new(-0.6, -0.6, 0.53)]
            .iter()
            .any(|hole| it[0].distance(*hole) < 0.3)
    };
    let holed = Vec::from_iter(whole.iter().filter(|it| !is_in_hole(it)).copied());
    let flipped = Vec::from_iter(
        holed
            .iter()
            .enumerate()
            .map(|(at, &[a, b, c])| if at % 3 == 0 { [a, c, b] } else { [a, b, c] }),
    );
    let stuffed = [whole.clone(), ball(DVec3::X * 0.3, 0.6), whole.clone()].concat();
    for damaged in [holed, flipped, stuffed] {
        assert!(cells(&damaged).symmetric_difference(&expected).count() * 100 < expected.len());
    }
}

#[test]
fn a_cup_stays_open_and_a_dome_on_the_ground_is_solid() {
    let half = |up: f64| {
        patch(32, |u, v| {
            DVec3::new(
                (TAU * u).cos() * (PI * v / 2.0).sin(),
                up * (PI * v / 2.0).cos(),
                (TAU * u).sin() * (PI * v / 2.0).sin(),
            )
        })
    };
    let middle = Point::new(8, 10, 8);
    assert!(cells(&half(1.0)).contains(&middle) && !cells(&half(-1.0)).contains(&middle));
}

#[test]
fn what_is_thin_is_kept_and_a_sheet_gets_two_layers() {
    let pole = block(DVec3::new(3.0, 1.0, 3.0), DVec3::new(0.02, 7.0, 0.02));
    let found = cells(&[block(DVec3::ZERO, DVec3::new(8.0, 1.0, 8.0)), pole].concat());
    assert_eq!(BTreeSet::from_iter(found.iter().map(|cell| cell.y)).len(), 40);
    assert_eq!(cells(&patch(1, |u, v| DVec3::new(u, 0.0, v))).len(), 16 * 2 * 16);
    assert!(!cells(&vec![[DVec3::ZERO; 3], [DVec3::ONE; 3]]).is_empty());
    assert_eq!(cells(&patch(1, |u, v| DVec3::new(u, v, 0.0))).len(), 16 * 40);
}

#[test]
fn nodes_move_meshes_and_materials_colour_them() {
    let mut document = gltf(&block(DVec3::ZERO, DVec3::ONE));
    let primitive = |material: u8| json!({ "primitives": [{ "attributes": { "POSITION": 0 }, "material": material }] });
    document["meshes"] = json!([primitive(0), primitive(1)]);
    document["materials"] = json!([
        { "pbrMetallicRoughness": { "baseColorFactor": [0.5, 0.0, 0.0, 1.0] } },
        { "extensions": { "KHR_materials_transmission": { "transmissionFactor": 1.0 } } },
    ]);
    let quarter = 0.5_f64.sqrt();
    document["nodes"] = json!([
        { "rotation": [0, 0, quarter, quarter], "children": [1, 2] },
        { "mesh": 0, "scale": [3, 1, 1] },
        { "mesh": 1, "matrix": [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 3, 0, 0, 1] },
        { "mesh": 0, "translation": [99, 0, 0] },
    ]);
    let sculpture = sculpt("a.gltf", document.to_string(), |_| {}).unwrap();
    let cells = BTreeMap::from_iter(sculpture.cells());
    assert_eq!(sculpture.size(), Point::new(4, 40, 4));
    assert_eq!([5, 35].map(|y| cells[&Point::new(0, y, 1)].name()), ["red", "trans_clear"]);
    assert_eq!(
        colours(&sculpt("a.ply", ply(&bracket(), "ascii"), |_| {}).unwrap()),
        ["red"].into()
    );
    assert_eq!(
        colours(&sculpt("a.stl", binary_stl(&bracket(), "", 0x8000 | 28), |_| {}).unwrap()),
        ["blue"].into()
    );
}

/// A wall with a picture on it, whose top is at y = 0.
fn painted_wall(paint: impl FnMut(u32, u32) -> image::Rgb<u8>) -> String {
    let mut png = std::io::Cursor::new(Vec::new());
    image::RgbImage::from_fn(64, 64, paint).write_to(&mut png, image::ImageFormat::Png).unwrap();
    let mut document = gltf(&patch(1, |u, v| DVec3::new(u, v, 0.0)));
    document["meshes"][0]["primitives"][0]["material"] = 0.into();
    document["materials"] =
        json!([{ "pbrMetallicRoughness": { "baseColorTexture": { "index": 0 } } }]);
    document["textures"] = json!([{ "source": 0 }]);
    document["images"] = json!([{ "uri": data_uri(png.get_ref()) }]);
    document.to_string()
}

#[test]
fn a_noisy_texture_gives_clean_patches_and_no_colour_between_them() {
    let mut noise = 1_u32;
    let wall = painted_wall(|x, y| {
        noise = noise.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        let jitter = (noise >> 27) as u8;
        image::Rgb(if y + x / 8 < 30 { [jitter; 3] } else { [255 - jitter; 3] })
    });
    let sculpture = sculpt("a.gltf", wall, |_| {}).unwrap();
    let cells = BTreeMap::from_iter(sculpture.cells());
    assert_eq!(colours(&sculpture), ["black", "white"].into());
    for x in 0..16 {
        let mut column = Vec::from_iter((0..40).map(|y| cells[&Point::new(x, y, 0)].name()));
        column.dedup();
        assert_eq!(column, ["black", "white"]);
    }
}

#[test]
fn a_palette_limits_the_colours_and_dithering_mixes_them() {
    let rainbow = || painted_wall(|x, y| image::Rgb([4 * x as u8, 4 * y as u8, 252 - 4 * x as u8]));
    for count in [1, 3, 6] {
        assert_eq!(
            colours(&sculpt("a.gltf", rainbow(), |it| it.palette = Palette::Best(count)).unwrap())
                .len(),
            count
        );
    }
    let whites = |dither: bool| {
        let change = |it: &mut Sculpting| {
            (it.palette, it.dither) = ("black, white".parse().unwrap(), dither)
        };
        let sculpture =
            sculpt("a.gltf", painted_wall(|_, _| image::Rgb([100; 3])), change).unwrap();
        sculpture.cells().filter(|&(_, colour)| Some(colour) == Colour::named("white")).count()
            * 100
            / 640
    };
    assert!(
        [0, 100].contains(&whites(false)) && (20..50).contains(&whites(true)),
        "{}",
        whites(true)
    );
}

#[test]
fn what_cannot_be_read_is_named() {
    let with = |key: &str, value| {
        let mut document = gltf(&bracket());
        document[key] = value;
        document.to_string().into_bytes()
    };
    let cut = |mut bytes: Vec<u8>| bytes.drain(..bytes.len() - 30).collect();
    for (name, bytes, words) in [
        ("a.gltf", with("extensionsRequired", json!(["KHR_draco_mesh_compression"])), "Draco"),
        ("a.gltf", with("nodes", json!([{ "mesh": 0, "children": [0] }])), "holds itself"),
        ("a.gltf", with("buffers", json!([{ "uri": "my%20data.bin" }])), "no file `my data.bin`"),
        ("a.gltf", with("bufferViews", json!([{ "byteLength": 12 }])), "past the end"),
        ("a.glb", cut(glb(&bracket())), "cut short"),
        ("a.glb", b"glTF\x01\0\0\0".to_vec(), "version 2"),
        ("a.stl", cut(binary_stl(&bracket(), "", 0)), "23 of its 24 triangles"),
        ("a.stl", text_stl(&bracket()).replacen("0e0", "x", 1).into(), "a.stl:4:"),
        ("a.ply", cut(ply(&bracket(), "ascii")), "cut short"),
        ("a.ply", b"ply\nelement vertex 1\nproperty int x\nproperty int y\nproperty int z\nend_header\n1 2 3".to_vec(), "cloud of points"),
        ("a.fbx", Vec::new(), "does not read .fbx"),
        ("a.obj", obj(&vec![[DVec3::ONE; 3]]).into(), "no size"),
    ] {
        let problem = sculpt(name, bytes, |_| {}).unwrap_err();
        assert!(problem.to_string().contains(words) && problem.place.is_some(), "{problem}");
    }
}
