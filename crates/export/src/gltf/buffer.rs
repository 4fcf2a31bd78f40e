//! The binary part of a `.glb` file, with the views and accessors that describe it.

use glam::Vec3;
use serde_json::{Value, json};
use solus_bricks::Texture;

const FLOAT: u32 = 5126;
const UNSIGNED_INT: u32 = 5125;
const VERTICES: u32 = 34962;
const INDICES: u32 = 34963;

#[derive(Default)]
pub(super) struct Buffer {
    pub bytes: Vec<u8>,
    pub views: Vec<Value>,
    pub accessors: Vec<Value>,
}

impl Buffer {
    /// The number of a new view of the bytes from `start` on.
    fn view(&mut self, start: usize) -> usize {
        let length = self.bytes.len() - start;
        self.views.push(json!({ "buffer": 0, "byteOffset": start, "byteLength": length }));
        self.bytes.resize(self.bytes.len().next_multiple_of(4), 0);
        self.views.len() - 1
    }

    /// The number of a new accessor, of scalar indices or of vectors of floats.
    fn add<const N: usize>(&mut self, items: impl Iterator<Item = [[u8; 4]; N]>) -> usize {
        let start = self.bytes.len();
        items.for_each(|item| self.bytes.extend_from_slice(item.as_flattened()));
        let (count, view) = ((self.bytes.len() - start) / (4 * N), self.view(start));
        let (component, target) = if N == 1 { (UNSIGNED_INT, INDICES) } else { (FLOAT, VERTICES) };
        let kind = ["SCALAR", "VEC2", "VEC3"][N - 1];
        self.views[view]["target"] = target.into();
        self.accessors.push(
            json!({ "bufferView": view, "componentType": component, "type": kind, "count": count }),
        );
        self.accessors.len() - 1
    }

    /// A primitive without its material. `uvs` is empty if it has no texture.
    pub fn primitive(
        &mut self,
        positions: impl Iterator<Item = Vec3>,
        normals: impl Iterator<Item = Vec3>,
        uvs: &[[f32; 2]],
        triangles: &[[u32; 3]],
    ) -> Value {
        let words = |vector: Vec3| vector.to_array().map(f32::to_le_bytes);
        let (mut low, mut high) = (Vec3::MAX, Vec3::MIN);
        let positions = positions.inspect(|&at| (low, high) = (low.min(at), high.max(at)));
        let position = self.add(positions.map(words));
        self.accessors[position]["min"] = json!(low.to_array());
        self.accessors[position]["max"] = json!(high.to_array());
        let mut attributes =
            json!({ "POSITION": position, "NORMAL": self.add(normals.map(words)) });
        if !uvs.is_empty() {
            // glTF counts from an image's upper left corner.
            let flipped = uvs.iter().map(|&[u, v]| [u, 1.0 - v].map(f32::to_le_bytes));
            attributes["TEXCOORD_0"] = self.add(flipped).into();
        }
        let indices = self.add(triangles.as_flattened().iter().map(|it| [it.to_le_bytes()]));
        json!({ "attributes": attributes, "indices": indices })
    }

    pub fn image(&mut self, texture: &Texture) -> Value {
        let start = self.bytes.len();
        self.bytes.extend_from_slice(texture.bytes());
        let kind = if texture.is_png() { "image/png" } else { "image/jpeg" };
        json!({ "bufferView": self.view(start), "mimeType": kind })
    }
}
