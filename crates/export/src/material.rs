//! A colour of bricks or a material of a mesh, as mesh formats describe both.

use crate::scene::{light, linear};
use glam::Vec3;
use solus_bricks::{Colour, Material};

/// The opacity that a mesh file gives to bricks of glass.
const GLASS_OPACITY: f32 = 0.5;

pub(crate) struct PbrMaterial<'a> {
    pub name: &'a str,
    /// Red, green and blue as amounts of light. A texture is multiplied by them.
    pub light: Vec3,
    pub opacity: f32,
    /// The number of its texture, among those of its mesh.
    pub texture: Option<usize>,
}

impl PbrMaterial<'_> {
    pub fn of_colour(colour: Colour) -> PbrMaterial<'static> {
        let opacity = if colour.is_glass() { GLASS_OPACITY } else { 1.0 };
        PbrMaterial { name: colour.name(), light: linear(colour), opacity, texture: None }
    }

    pub fn of_material(material: &Material, texture: Option<usize>) -> PbrMaterial<'_> {
        let [red, green, blue, opacity] = material.rgba;
        let light = if texture.is_some() { Vec3::ONE } else { light([red, green, blue]) };
        PbrMaterial { name: &material.name, light, opacity, texture }
    }
}
