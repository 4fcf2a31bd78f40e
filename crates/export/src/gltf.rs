//! Binary glTF 2.0.

use crate::geometry::Geometry;
use crate::geometry::mesh::Surface;
use crate::scene::{METRES, Scene, is_clear, linear};
use glam::{Quat, Vec3};
use serde_json::{Value, json};
use solus_bricks::{Build, Colour};
use std::collections::BTreeMap;

const FLOAT: u32 = 5126;
const UNSIGNED_INT: u32 = 5125;
const VERTICES: u32 = 34962;
const INDICES: u32 = 34963;

#[derive(Default)]
struct Buffer {
    bytes: Vec<u8>,
    views: Vec<Value>,
    accessors: Vec<Value>,
}

impl Buffer {
    fn add(
        &mut self,
        words: impl Iterator<Item = [u8; 4]>,
        target: u32,
        mut accessor: Value,
    ) -> usize {
        let start = self.bytes.len();
        self.bytes.extend(words.flatten());
        accessor["bufferView"] = self.views.len().into();
        self.views.push(json!({ "buffer": 0, "byteOffset": start, "byteLength": self.bytes.len() - start, "target": target }));
        self.accessors.push(accessor);
        self.accessors.len() - 1
    }

    fn vectors(&mut self, vectors: &[Vec3]) -> usize {
        let extreme = |pick: fn(Vec3, Vec3) -> Vec3| {
            vectors.iter().copied().reduce(pick).unwrap_or_default().to_array()
        };
        let accessor = json!({ "componentType": FLOAT, "type": "VEC3", "count": vectors.len(), "min": extreme(Vec3::min), "max": extreme(Vec3::max) });
        self.add(
            vectors.iter().flat_map(|vector| vector.to_array().map(f32::to_le_bytes)),
            VERTICES,
            accessor,
        )
    }

    /// A primitive without its material.
    fn primitive(&mut self, surface: &Surface) -> Value {
        let positions: Vec<Vec3> = surface.positions.iter().map(|&point| point * METRES).collect();
        let (position, normal, corners) = (
            self.vectors(&positions),
            self.vectors(&surface.normals),
            surface.triangles.as_flattened(),
        );
        let accessor =
            json!({ "componentType": UNSIGNED_INT, "type": "SCALAR", "count": corners.len() });
        let indices =
            self.add(corners.iter().map(|corner| corner.to_le_bytes()), INDICES, accessor);
        json!({ "attributes": { "POSITION": position, "NORMAL": normal }, "indices": indices })
    }
}

fn material(colour: Colour, is_oriented: bool) -> Value {
    let base = linear(colour).extend(if is_clear(colour) { 0.5 } else { 1.0 }).to_array();
    json!({
        "name": colour.name(),
        "pbrMetallicRoughness": { "baseColorFactor": base, "metallicFactor": 0, "roughnessFactor": 0.3 },
        "alphaMode": if is_clear(colour) { "BLEND" } else { "OPAQUE" },
        "doubleSided": !is_oriented,
    })
}

/// The build as a `.glb` file, in metres, with y up, standing on the origin. Each group is a node
/// with a child for each piece, and equal parts share their vertices.
pub fn glb(build: &Build, geometry: &Geometry) -> Vec<u8> {
    let (scene, mut buffer) = (Scene::of(build, geometry), Buffer::default());
    let footing = scene.footing();
    let (mut materials, mut meshes, mut nodes) = (Vec::new(), Vec::new(), Vec::new());
    let (mut material_numbers, mut mesh_numbers, mut shapes) =
        (BTreeMap::new(), BTreeMap::new(), BTreeMap::new());
    let mut children: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    for instance in &scene.instances {
        let (part, mesh) = &scene.meshes[instance.mesh];
        let number = *mesh_numbers.entry((instance.mesh, instance.colour)).or_insert_with(|| {
            let shape: &Vec<_> = shapes.entry(instance.mesh).or_insert_with(|| {
                mesh.whole(&scene.meshes[0].1)
                    .iter()
                    .map(|surface| (surface.colour, buffer.primitive(surface)))
                    .collect()
            });
            let paint = |(own, mut primitive): (Option<Colour>, Value)| {
                let key = (own.unwrap_or(instance.colour), mesh.is_oriented);
                primitive["material"] = json!(material_numbers.entry(key).or_insert_with(|| {
                    materials.push(material(key.0, key.1));
                    materials.len() - 1
                }));
                primitive
            };
            let primitives: Vec<Value> = shape.iter().cloned().map(paint).collect();
            meshes.push(
                json!({ "name": format!("{part} {}", instance.colour), "primitives": primitives }),
            );
            meshes.len() - 1
        });
        let rotation = Quat::from_mat3a(&instance.transform.matrix3).normalize().to_array();
        let translation =
            ((Vec3::from(instance.transform.translation) + footing) * METRES).to_array();
        children.entry(build.pieces[instance.owner].group).or_default().push(nodes.len());
        nodes.push(json!({ "name": part, "mesh": number, "rotation": rotation, "translation": translation }));
    }
    let groups: Vec<usize> = (nodes.len()..).take(children.len()).collect();
    let name = |group: usize| build.groups.get(group).unwrap_or(&build.title);
    nodes.extend(
        children
            .into_iter()
            .map(|(group, children)| json!({ "name": name(group), "children": children })),
    );
    nodes.push(without_empty(json!({ "name": build.title, "children": groups })));

    let buffers: Vec<Value> = (!buffer.bytes.is_empty())
        .then(|| json!({ "byteLength": buffer.bytes.len() }))
        .into_iter()
        .collect();
    let document = json!({
        "asset": without_empty(json!({ "version": "2.0", "generator": "Solus", "copyright": geometry.credit() })),
        "scene": 0,
        "scenes": [{ "nodes": [nodes.len() - 1] }],
        "nodes": nodes,
        "meshes": meshes,
        "materials": materials,
        "accessors": buffer.accessors,
        "bufferViews": buffer.views,
        "buffers": buffers,
    });
    container(without_empty(document).to_string().into_bytes(), &buffer.bytes)
}

/// glTF allows neither null nor an empty list.
fn without_empty(mut object: Value) -> Value {
    if let Value::Object(fields) = &mut object {
        fields.retain(|_, value| !value.is_null() && !value.as_array().is_some_and(Vec::is_empty));
    }
    object
}

fn container(mut json: Vec<u8>, binary: &[u8]) -> Vec<u8> {
    json.resize(json.len().next_multiple_of(4), b' ');
    let chunk =
        |kind: &[u8; 4], bytes: &[u8]| [&(bytes.len() as u32).to_le_bytes(), kind, bytes].concat();
    let chunks = [
        chunk(b"JSON", &json),
        if binary.is_empty() { Vec::new() } else { chunk(b"BIN\0", binary) },
    ]
    .concat();
    [&b"glTF"[..], &2_u32.to_le_bytes(), &(12 + chunks.len() as u32).to_le_bytes(), &chunks]
        .concat()
}
