//! Binary glTF 2.0.

mod buffer;
mod material;

use crate::geometry::Geometry;
use crate::look::Look;
use crate::scene::{METRES, Scene};
use crate::smooth::{Smooth, in_ldu};
use buffer::{Buffer, Primitive};
use glam::{Quat, Vec3};
use material::Material;
use serde::Serialize;
use serde_json::{Value, json};
use solus_bricks::{Build, Colour, Mesh};
use std::collections::BTreeMap;

/// The lists that grow with the number of materials are typed, since a `Value` is slow to build.
#[derive(Default, Serialize)]
struct Document<'a> {
    #[serde(flatten)]
    buffer: Buffer,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    materials: Vec<Material<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    meshes: Vec<Shape>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    images: Vec<Value>,
    nodes: Vec<Value>,
    /// The children of the root node.
    #[serde(skip)]
    groups: Vec<usize>,
    #[serde(flatten)]
    header: Value,
}

#[derive(Serialize)]
struct Shape {
    name: String,
    primitives: Vec<Primitive>,
}

/// The build as a `.glb` file, in metres, with y up, standing on the origin. Each group is a node
/// with a child for each piece, and equal parts share their vertices.
pub fn glb(build: &Build, geometry: &Geometry) -> Vec<u8> {
    let (scene, mut document) = (Scene::of(build, geometry), Document::default());
    document.add_pieces(build, &scene, scene.footing());
    document.into_glb(&build.title, geometry.credit())
}

/// A smooth mesh as a `.glb` file that holds its textures, at the scale and on the footing of a
/// build. The surfaces of one name are a node, and so are the real parts.
pub fn mesh_glb(mesh: &Mesh, geometry: &Geometry) -> Vec<u8> {
    let (smooth, mut document) = (Smooth::new(mesh), Document::default());
    let parts = Scene::of(&smooth.parts, geometry);
    let (footing, buffer) = (smooth.footing(&parts), &mut document.buffer);
    document.images.extend(smooth.textures.iter().map(|texture| buffer.image(texture)));
    document.materials.extend(smooth.looks().map(|look| Material::new(look, true)));
    for (name, surfaces) in &smooth.objects {
        let mut primitives = Vec::new();
        for &(surface, material) in surfaces {
            let primitive = buffer.primitive(
                surface.positions.iter().map(|&point| (in_ldu(point) + footing) * METRES),
                surface.normals.iter().map(|&normal| normal.into()),
                &surface.uvs,
                &surface.triangles,
            );
            primitives.push(primitive.painted(material));
        }
        document.groups.push(document.nodes.len());
        document.nodes.push(json!({ "name": name, "mesh": document.meshes.len() }));
        document.meshes.push(Shape { name: name.to_string(), primitives });
    }
    document.add_pieces(&smooth.parts, &parts, footing);
    document.into_glb(&mesh.title, geometry.credit().filter(|_| !mesh.parts.is_empty()))
}

impl Document<'_> {
    /// Adds a node for each group of the build, whose pieces the scene holds.
    fn add_pieces(&mut self, build: &Build, scene: &Scene, footing: Vec3) {
        let Document { buffer, materials, meshes, nodes, groups, .. } = self;
        let (mut material_numbers, mut mesh_numbers, mut shapes) =
            (BTreeMap::new(), BTreeMap::new(), BTreeMap::new());
        let mut children: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for instance in &scene.instances {
            let (part, mesh) = &scene.meshes[instance.mesh];
            let number =
                *mesh_numbers.entry((instance.mesh, instance.colour)).or_insert_with(|| {
                    let shape: &Vec<_> = shapes.entry(instance.mesh).or_insert_with(|| {
                        mesh.whole(&scene.meshes[0].1)
                            .iter()
                            .map(|surface| {
                                let positions =
                                    surface.positions.iter().map(|&point| point * METRES);
                                let normals = surface.normals.iter().copied();
                                (
                                    surface.colour,
                                    buffer.primitive(positions, normals, &[], &surface.triangles),
                                )
                            })
                            .collect()
                    });
                    let paint = |&(own, primitive): &(Option<Colour>, Primitive)| {
                        let key = (own.unwrap_or(instance.colour), mesh.is_oriented);
                        primitive.painted(*material_numbers.entry(key).or_insert_with(|| {
                            materials.push(Material::new(Look::of_colour(key.0), key.1));
                            materials.len() - 1
                        }))
                    };
                    let name = format!("{part} {}", instance.colour);
                    meshes.push(Shape { name, primitives: shape.iter().map(paint).collect() });
                    meshes.len() - 1
                });
            let rotation = Quat::from_mat3a(&instance.transform.matrix3).normalize().to_array();
            let translation =
                ((Vec3::from(instance.transform.translation) + footing) * METRES).to_array();
            children.entry(build.pieces[instance.owner].group).or_default().push(nodes.len());
            nodes.push(json!({ "name": part, "mesh": number, "rotation": rotation, "translation": translation }));
        }
        for (group, children) in children {
            let name = build.groups.get(group).unwrap_or(&build.title);
            groups.push(nodes.len());
            nodes.push(json!({ "name": name, "children": children }));
        }
    }

    fn into_glb(mut self, title: &str, credit: Option<&str>) -> Vec<u8> {
        self.nodes.push(without_empty(json!({ "name": title, "children": self.groups })));
        let (length, images) = (self.buffer.bytes.len(), 0..self.images.len());
        self.header = without_empty(json!({
            "asset": without_empty(json!({ "version": "2.0", "generator": "Solus", "copyright": credit })),
            "scene": 0,
            "scenes": [{ "nodes": [self.nodes.len() - 1] }],
            "textures": Vec::from_iter(images.map(|image| json!({ "source": image }))),
            "buffers": (length > 0).then(|| json!([{ "byteLength": length }])),
        }));
        container(serde_json::to_vec(&self).expect("every key is text"), &self.buffer.bytes)
    }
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
    let mut file = [*b"glTF", 2_u32.to_le_bytes(), [0; 4]].concat();
    for (kind, bytes) in [(b"JSON", &json[..]), (b"BIN\0", binary)] {
        if !bytes.is_empty() {
            file.extend([(bytes.len() as u32).to_le_bytes(), *kind].as_flattened());
            file.extend_from_slice(bytes);
        }
    }
    let length = file.len() as u32;
    file[8..12].copy_from_slice(&length.to_le_bytes());
    file
}
