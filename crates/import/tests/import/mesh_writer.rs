//! Small meshes, and writers of each format.

use base64::prelude::{BASE64_STANDARD, Engine};
use glam::DVec3;
use serde_json::{Value, json};
use std::f64::consts::{PI, TAU};

pub type Triangles = Vec<[DVec3; 3]>;

/// A surface over the unit square.
pub fn patch(steps: usize, at: impl Fn(f64, f64) -> DVec3) -> Triangles {
    let point = |u: usize, v: usize| at(u as f64 / steps as f64, v as f64 / steps as f64);
    let quad = |(u, v)| {
        [
            [point(u, v), point(u + 1, v), point(u + 1, v + 1)],
            [point(u, v), point(u + 1, v + 1), point(u, v + 1)],
        ]
    };
    (0..steps).flat_map(|u| (0..steps).map(move |v| (u, v))).flat_map(quad).collect()
}

pub fn ball(middle: DVec3, radius: f64) -> Triangles {
    patch(32, |u, v| {
        middle
            + radius
                * DVec3::new(
                    (TAU * u).cos() * (PI * v).sin(),
                    (PI * v).cos(),
                    (TAU * u).sin() * (PI * v).sin(),
                )
    })
}

pub fn block(low: DVec3, size: DVec3) -> Triangles {
    let face = |(axis, side): (usize, f64)| {
        patch(1, |u, v| {
            low + size
                * (DVec3::AXES[axis] * side
                    + DVec3::AXES[(axis + 1) % 3] * u
                    + DVec3::AXES[(axis + 2) % 3] * v)
        })
    };
    (0..3).flat_map(|axis| [(axis, 0.0), (axis, 1.0)]).flat_map(face).collect()
}

fn floats(triangles: &[[DVec3; 3]]) -> impl Iterator<Item = f32> {
    triangles.as_flattened().iter().flat_map(|point| point.as_vec3().to_array())
}

pub fn obj(triangles: &Triangles) -> String {
    let face = |corners: &[DVec3; 3]| {
        corners.map(|it| format!("v {} {} {}\n", it.x, it.y, it.z)).concat() + "f -3 -2 -1\n"
    };
    triangles.iter().map(face).collect()
}

pub fn text_stl(triangles: &Triangles) -> String {
    let facet = |corners: &[DVec3; 3]| {
        let vertices =
            corners.map(|it| format!("  vertex {:e} {:e} {:e}\r\n", it.x, it.y, it.z)).concat();
        format!("facet normal 0 0 0\r\n outer loop\r\n{vertices} endloop\r\nendfacet\r\n")
    };
    format!("solid a vertex\r\n{}endsolid\r\n", String::from_iter(triangles.iter().map(facet)))
}

pub fn binary_stl(triangles: &Triangles, header: &str, colour: u16) -> Vec<u8> {
    let mut bytes =
        [format!("{header:80}").as_bytes(), &(triangles.len() as u32).to_le_bytes()].concat();
    for triangle in triangles.chunks(1) {
        bytes.extend(
            [0.0; 3]
                .into_iter()
                .chain(floats(triangle))
                .flat_map(f32::to_le_bytes)
                .chain(colour.to_le_bytes()),
        );
    }
    bytes
}

/// In red. `format` is as the header has it.
pub fn ply(triangles: &Triangles, format: &str) -> Vec<u8> {
    let count = triangles.len();
    let mut bytes = Vec::from(format!(
        "ply\r\nformat {format} 1.0\r\nelement vertex {}\r\nproperty float x\r\nproperty float y\r\nproperty float z\r\n\
         element face {count}\r\nproperty uchar red\r\nproperty uchar green\r\nproperty uchar blue\r\n\
         property list uchar int vertex_index\r\nelement edge 0\r\nproperty int a\r\nend_header\r\n",
        3 * count
    ));
    let word = |text: String, bits: u32| match format {
        "ascii" => (text + " ").into_bytes(),
        "binary_big_endian" => bits.to_be_bytes().into(),
        _ => bits.to_le_bytes().into(),
    };
    bytes.extend(floats(triangles).flat_map(|it| word(it.to_string(), it.to_bits())));
    for face in 0..count as u32 {
        bytes.extend(if format == "ascii" { &b"\n200 20 10 3 "[..] } else { &[200, 20, 10, 3] });
        bytes.extend((3 * face..3 * face + 3).flat_map(|it| word(it.to_string(), it)));
    }
    bytes
}

/// One mesh on one node, with its positions also as the points of a texture.
pub fn gltf(triangles: &Triangles) -> Value {
    let data = Vec::from_iter(floats(triangles).flat_map(f32::to_le_bytes));
    let accessor = |kind: &str| json!({ "bufferView": 0, "componentType": 5126, "count": 3 * triangles.len(), "type": kind });
    json!({
        "asset": { "version": "2.0" },
        "scenes": [{ "nodes": [0] }],
        "nodes": [{ "mesh": 0 }],
        "meshes": [{ "primitives": [{ "attributes": { "POSITION": 0, "TEXCOORD_0": 1 } }] }],
        "accessors": [accessor("VEC3"), accessor("VEC2")],
        "bufferViews": [{ "buffer": 0, "byteLength": data.len(), "byteStride": 12 }],
        "buffers": [{ "uri": data_uri(&data) }],
    })
}

pub fn data_uri(bytes: &[u8]) -> String {
    format!("data:application/octet-stream;base64,{}", BASE64_STANDARD.encode(bytes))
}

pub fn glb(triangles: &Triangles) -> Vec<u8> {
    let mut document = gltf(triangles);
    document["buffers"] = json!([{}]);
    let chunk =
        |kind: &[u8], body: Vec<u8>| [&(body.len() as u32).to_le_bytes(), kind, &body].concat();
    let data = floats(triangles).flat_map(f32::to_le_bytes).collect();
    [
        b"glTF\x02\0\0\0\0\0\0\0".to_vec(),
        chunk(b"JSON", document.to_string().into()),
        chunk(b"BIN\0", data),
    ]
    .concat()
}
