//! The binary part of a `.glb` file, with the views and accessors that describe it.

use glam::Vec3;
use serde::Serialize;
use serde_json::{Value, json};
use solus_bricks::Texture;

const FLOAT: u32 = 5126;
const UNSIGNED_INT: u32 = 5125;
const VERTICES: u32 = 34962;
const INDICES: u32 = 34963;

#[derive(Default, Serialize)]
pub(super) struct Buffer {
    #[serde(skip)]
    pub bytes: Vec<u8>,
    #[serde(rename = "bufferViews", skip_serializing_if = "Vec::is_empty")]
    views: Vec<View>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    accessors: Vec<Accessor>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct View {
    buffer: usize,
    byte_offset: usize,
    byte_length: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    target: Option<u32>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Accessor {
    buffer_view: usize,
    component_type: u32,
    r#type: &'static str,
    count: usize,
    #[serde(flatten)]
    extent: Option<Extent>,
}

#[derive(Serialize)]
struct Extent {
    min: [f64; 3],
    max: [f64; 3],
}

/// The triangles of one material, by the numbers of their accessors.
#[derive(Clone, Copy, Serialize)]
pub(super) struct Primitive {
    attributes: Attributes,
    indices: usize,
    material: usize,
}

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "UPPERCASE")]
struct Attributes {
    position: usize,
    normal: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    texcoord_0: Option<usize>,
}

impl Primitive {
    pub fn painted(self, material: usize) -> Primitive {
        Primitive { material, ..self }
    }
}

impl Buffer {
    /// The number of a new view of the bytes from `byte_offset` on.
    fn view(&mut self, byte_offset: usize, target: Option<u32>) -> usize {
        let byte_length = self.bytes.len() - byte_offset;
        self.views.push(View { buffer: 0, byte_offset, byte_length, target });
        self.bytes.resize(self.bytes.len().next_multiple_of(4), 0);
        self.views.len() - 1
    }

    /// The number of a new accessor, of scalar indices or of vectors of floats.
    fn add<const N: usize>(&mut self, items: impl Iterator<Item = [[u8; 4]; N]>) -> usize {
        let start = self.bytes.len();
        items.for_each(|item| self.bytes.extend_from_slice(item.as_flattened()));
        let component_type = if N == 1 { UNSIGNED_INT } else { FLOAT };
        let target = if N == 1 { INDICES } else { VERTICES };
        let accessor = Accessor {
            count: (self.bytes.len() - start) / (4 * N),
            buffer_view: self.view(start, Some(target)),
            component_type,
            r#type: ["SCALAR", "VEC2", "VEC3"][N - 1],
            extent: None,
        };
        self.accessors.push(accessor);
        self.accessors.len() - 1
    }

    /// A primitive in the first material. `uvs` is empty if it has no texture.
    pub fn primitive(
        &mut self,
        positions: impl Iterator<Item = Vec3>,
        normals: impl Iterator<Item = Vec3>,
        uvs: &[[f32; 2]],
        triangles: &[[u32; 3]],
    ) -> Primitive {
        let words = |vector: Vec3| vector.to_array().map(f32::to_le_bytes);
        let mut low = Vec3::MAX;
        let mut high = Vec3::MIN;
        let positions = positions.inspect(|&at| (low, high) = (low.min(at), high.max(at)));
        let position = self.add(positions.map(words));
        let [min, max] = [low, high].map(|corner| corner.as_dvec3().to_array());
        self.accessors[position].extent = Some(Extent { min, max });
        let normal = self.add(normals.map(words));
        // glTF counts from an image's upper left corner.
        let flipped = uvs.iter().map(|&[u, v]| [u, 1.0 - v].map(f32::to_le_bytes));
        let texcoord_0 = (!uvs.is_empty()).then(|| self.add(flipped));
        let indices = self.add(triangles.as_flattened().iter().map(|it| [it.to_le_bytes()]));
        Primitive { attributes: Attributes { position, normal, texcoord_0 }, indices, material: 0 }
    }

    pub fn image(&mut self, texture: &Texture) -> Value {
        let start = self.bytes.len();
        self.bytes.extend_from_slice(texture.bytes());
        let kind = if texture.is_png() { "image/png" } else { "image/jpeg" };
        json!({ "bufferView": self.view(start, None), "mimeType": kind })
    }
}
