//! A smooth model: triangles with materials, before it is made to fit any grid.

mod welding;

use crate::{Colour, Piece, srgb};
use std::sync::Arc;

/// A smooth model, in studs along the grid's axes: y is up, and a plate is 0.4 high.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Mesh {
    /// What the model is called.
    pub title: String,
    /// Its triangles.
    pub surfaces: Vec<Surface>,
    /// The real parts that stand among them.
    pub parts: Vec<Piece>,
}

impl Mesh {
    /// A mesh of these surfaces, with no real parts.
    pub fn new(title: impl Into<String>, surfaces: Vec<Surface>) -> Mesh {
        Mesh { title: title.into(), surfaces, parts: Vec::new() }
    }

    /// The number of triangles in its surfaces.
    pub fn triangles(&self) -> usize {
        self.surfaces.iter().map(|surface| surface.triangles.len()).sum()
    }
}

/// Triangles of one material, counter-clockwise from outside.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Surface {
    /// What it is part of.
    pub name: String,
    /// How it looks.
    pub material: Arc<Material>,
    /// The place of each vertex.
    pub positions: Vec<[f32; 3]>,
    /// The unit normal of each vertex.
    pub normals: Vec<[f32; 3]>,
    /// The texture's point at each vertex, from its lower left corner. Empty without a texture.
    pub uvs: Vec<[f32; 2]>,
    /// The numbers of each triangle's vertices.
    pub triangles: Vec<[u32; 3]>,
}

impl Surface {
    /// A surface with no triangles yet.
    pub fn new(name: impl Into<String>, material: Arc<Material>) -> Surface {
        Surface {
            name: name.into(),
            material,
            positions: Vec::new(),
            normals: Vec::new(),
            uvs: Vec::new(),
            triangles: Vec::new(),
        }
    }
}

/// How a surface looks.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Material {
    /// What it is called. Two materials may share a name.
    pub name: String,
    /// Red, green, blue (sRGB) and opacity, from 0 to 1. With a texture, this is its mean.
    pub rgba: [f32; 4],
    /// The image that covers it.
    pub texture: Option<Arc<Texture>>,
}

impl Material {
    /// A material of one colour.
    pub fn new(name: impl Into<String>, rgba: [f32; 4]) -> Material {
        Material { name: name.into(), rgba, texture: None }
    }

    /// A material that an image with this mean colour covers.
    pub fn textured(name: impl Into<String>, texture: Arc<Texture>, mean: [u8; 3]) -> Material {
        let [red, green, blue] = mean.map(srgb::from_byte);
        Material { texture: Some(texture), ..Material::new(name, [red, green, blue, 1.0]) }
    }

    /// Whether it is clear enough to draw and tag as glass, as a [colour](Colour::is_glass) may be.
    pub fn is_glass(&self) -> bool {
        let [.., opacity] = self.rgba;
        Colour::is_glass_opacity(srgb::to_byte(opacity))
    }

    /// The colour that it is, or else the nearest that bricks are made in today.
    pub fn colour(&self) -> Colour {
        let rgba @ [red, green, blue, _] = self.rgba.map(srgb::to_byte);
        let made = Colour::all().filter(|it| it.is_current() && it.is_glass() == self.is_glass());
        let same = Colour::named(&self.name).filter(|colour| colour.rgba() == rgba);
        same.or_else(|| Colour::nearest([red, green, blue], made)).unwrap_or_default()
    }
}

impl From<Colour> for Material {
    fn from(colour: Colour) -> Material {
        Material::new(colour.name(), colour.rgba().map(srgb::from_byte))
    }
}

/// A PNG or JPEG file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Texture(Vec<u8>);

impl Texture {
    /// The texture in a file's bytes.
    pub fn new(bytes: Vec<u8>) -> Texture {
        Texture(bytes)
    }

    /// The file's bytes.
    pub fn bytes(&self) -> &[u8] {
        &self.0
    }

    /// Whether it is a PNG file and not a JPEG.
    pub fn is_png(&self) -> bool {
        self.0.starts_with(b"\x89PNG")
    }
}
