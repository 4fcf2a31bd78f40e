//! A colour of bricks or a material of a mesh, as mesh formats describe both.

use crate::scene::{is_clear, light, linear};
use glam::Vec3;
use solus_bricks::{Colour, Material};

pub(crate) struct Look<'a> {
    pub name: &'a str,
    /// Red, green and blue as amounts of light. A texture is multiplied by them.
    pub light: Vec3,
    pub opacity: f32,
    /// The number of its texture, among those of its mesh.
    pub texture: Option<usize>,
}

impl Look<'_> {
    pub fn of_colour(colour: Colour) -> Look<'static> {
        let opacity = if is_clear(colour) { 0.5 } else { 1.0 };
        Look { name: colour.name(), light: linear(colour), opacity, texture: None }
    }

    pub fn of_material(material: &Material, texture: Option<usize>) -> Look<'_> {
        let [red, green, blue, opacity] = material.rgba;
        let light = if texture.is_some() { Vec3::ONE } else { light([red, green, blue]) };
        Look { name: &material.name, light, opacity, texture }
    }
}
