//! Binary glTF 2.0.

mod buffer;
mod material;

use crate::geometry::Geometry;
use crate::geometry::mesh::Surface;
use crate::grouped_mesh::{GroupedMesh, in_ldu};
use crate::material::PbrMaterial;
use crate::scene::{Instance, METRES, STUD_MESH, Scene};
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
    meshes: Vec<GltfMesh>,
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
struct GltfMesh {
    name: String,
    primitives: Vec<Primitive>,
}

/// The build as a `.glb` file, in metres, with y up, standing on the origin. Each group is a node
/// with a child for each piece, and equal parts share their vertices.
pub fn glb(build: &Build, geometry: &Geometry) -> Vec<u8> {
    let scene = Scene::of(build, geometry);
    let mut document = Document::default();
    document.add_pieces(build, &scene, scene.origin_shift());
    document.into_glb(&build.title, geometry.credit())
}

/// A smooth mesh as a `.glb` file that holds its textures, at the scale and in the place that a
/// build would have. The surfaces of one name are a node, and so are the real parts.
pub fn mesh_glb(mesh: &Mesh, geometry: &Geometry) -> Vec<u8> {
    let grouped = GroupedMesh::new(mesh);
    let mut document = Document::default();
    let parts = Scene::of(&grouped.parts, geometry);
    let origin_shift = grouped.origin_shift(&parts);
    let buffer = &mut document.buffer;
    document.images.extend(grouped.textures.iter().map(|texture| buffer.image(texture)));
    document.materials.extend(grouped.pbr_materials().map(|pbr| Material::new(pbr, true)));
    for (name, surfaces) in &grouped.objects {
        let mut primitives = Vec::new();
        for &(surface, material) in surfaces {
            let primitive = buffer.primitive(
                surface.positions.iter().map(|&point| (in_ldu(point) + origin_shift) * METRES),
                surface.normals.iter().map(|&normal| normal.into()),
                &surface.uvs,
                &surface.triangles,
            );
            primitives.push(primitive.painted(material));
        }
        document.groups.push(document.nodes.len());
        document.nodes.push(json!({ "name": name, "mesh": document.meshes.len() }));
        document.meshes.push(GltfMesh { name: name.to_string(), primitives });
    }
    document.add_pieces(&grouped.parts, &parts, origin_shift);
    document.into_glb(&mesh.title, geometry.credit().filter(|_| !mesh.parts.is_empty()))
}

/// What has been written of the pieces so far, so that equal ones share it.
#[derive(Default)]
struct Written {
    /// The vertices of each mesh of the scene: its surfaces, with any colours of their own.
    primitives: BTreeMap<usize, Vec<(Option<Colour>, Primitive)>>,
    /// By colour, and by whether its triangles are known to face outward.
    materials: BTreeMap<(Colour, bool), usize>,
    /// By mesh of the scene and colour.
    meshes: BTreeMap<(usize, Colour), usize>,
}

impl Document<'_> {
    /// Adds a node for each group of the build, whose pieces the scene holds.
    fn add_pieces(&mut self, build: &Build, scene: &Scene, origin_shift: Vec3) {
        let mut written = Written::default();
        let mut children: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for instance in &scene.instances {
            let (part, _) = &scene.meshes[instance.mesh];
            let mesh = self.mesh_number(scene, instance, &mut written);
            let rotation = Quat::from_mat3a(&instance.transform.matrix3).normalize();
            let translation = (Vec3::from(instance.transform.translation) + origin_shift) * METRES;
            children.entry(build.pieces[instance.owner].group).or_default().push(self.nodes.len());
            self.nodes.push(json!({
                "name": part,
                "mesh": mesh,
                "rotation": rotation.to_array(),
                "translation": translation.to_array(),
            }));
        }
        for (group, children) in children {
            let name = build.groups.get(group).unwrap_or(&build.title);
            self.groups.push(self.nodes.len());
            self.nodes.push(json!({ "name": name, "children": children }));
        }
    }

    /// The glTF mesh of a part in a colour, which is added if it is new.
    fn mesh_number(&mut self, scene: &Scene, instance: &Instance, written: &mut Written) -> usize {
        let key = (instance.mesh, instance.colour);
        if let Some(&known) = written.meshes.get(&key) {
            return known;
        }
        let (part, mesh) = &scene.meshes[instance.mesh];
        let unpainted = written.primitives.entry(instance.mesh).or_insert_with(|| {
            let (_, stud) = &scene.meshes[STUD_MESH];
            mesh.whole(stud).iter().map(|it| (it.colour, self.add_vertices(it))).collect()
        });
        let mut primitives = Vec::new();
        for &(own_colour, primitive) in &*unpainted {
            let colour = own_colour.unwrap_or(instance.colour);
            let material =
                written.materials.entry((colour, mesh.is_oriented)).or_insert_with(|| {
                    self.materials
                        .push(Material::new(PbrMaterial::of_colour(colour), mesh.is_oriented));
                    self.materials.len() - 1
                });
            primitives.push(primitive.painted(*material));
        }
        written.meshes.insert(key, self.meshes.len());
        self.meshes.push(GltfMesh { name: format!("{part} {}", instance.colour), primitives });
        self.meshes.len() - 1
    }

    fn add_vertices(&mut self, surface: &Surface) -> Primitive {
        let positions = surface.positions.iter().map(|&point| point * METRES);
        self.buffer.primitive(positions, surface.normals.iter().copied(), &[], &surface.triangles)
    }

    fn into_glb(mut self, title: &str, credit: Option<&str>) -> Vec<u8> {
        self.nodes.push(without_empty(json!({ "name": title, "children": self.groups })));
        let length = self.buffer.bytes.len();
        let images = 0..self.images.len();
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
