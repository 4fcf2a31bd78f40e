//! A glTF material.

use crate::material::PbrMaterial;
use serde::Serialize;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Material<'a> {
    name: &'a str,
    pbr_metallic_roughness: Plastic,
    alpha_mode: &'static str,
    double_sided: bool,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Plastic {
    base_color_factor: [f32; 4],
    #[serde(skip_serializing_if = "Option::is_none")]
    base_color_texture: Option<Texture>,
    metallic_factor: f32,
    roughness_factor: f32,
}

#[derive(Serialize)]
struct Texture {
    index: usize,
}

impl Material<'_> {
    pub fn new(pbr: PbrMaterial<'_>, is_oriented: bool) -> Material<'_> {
        Material {
            name: pbr.name,
            pbr_metallic_roughness: Plastic {
                base_color_factor: pbr.light.extend(pbr.opacity).to_array(),
                base_color_texture: pbr.texture.map(|index| Texture { index }),
                metallic_factor: 0.0,
                roughness_factor: 0.3,
            },
            alpha_mode: if pbr.opacity < 1.0 { "BLEND" } else { "OPAQUE" },
            double_sided: !is_oriented,
        }
    }
}
