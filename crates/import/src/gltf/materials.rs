//! The base colours of glTF materials.

use super::data::Data;
use super::document::item;
use crate::paint::Look;
use crate::texture::Image;
use glam::{DAffine2, DVec2, Vec3};
use serde_json::Value;
use solus_bricks::{Material, Problem, srgb};
use std::collections::BTreeMap;
use std::sync::Arc;

/// What a material that lets all light through counts as, in opacity.
const GLASS: f32 = 0.4;

/// A material, with how its faces are to use it.
#[derive(Clone)]
pub(super) struct Finish {
    pub look: Look,
    /// What the light of a vertex's colour is multiplied by.
    pub factor: Vec3,
    /// The attribute that has the points of its texture.
    pub uv_set: String,
    /// From those points to ours, which count from the bottom.
    pub to_uv: DAffine2,
}

/// An sRGB colour from the amounts of light that glTF has.
pub(super) fn encoded(light: Vec3) -> Vec3 {
    Vec3::from_array(light.to_array().map(|it| srgb::from_byte(srgb::linear_to_byte(it))))
}

/// Every material of a document. An image that cannot be read gets a note.
pub(super) fn read(data: &mut Data, notes: &mut Vec<Problem>) -> Vec<Finish> {
    let document = data.document;
    let mut images = BTreeMap::new();
    let mut image = |texture: &Value| {
        let texture = document.textures.get(texture["index"].as_u64()? as usize)?;
        let Some(index) = texture["source"].as_u64() else {
            let note = Problem::note("a texture is only there as WebP or KTX, and is left out")
                .hint(crate::texture::advice());
            notes.extend((!notes.contains(&note)).then_some(note));
            return None;
        };
        let read = || {
            let bytes = item(&document.images, index as usize, "image")
                .and_then(|source| data.image(source));
            let image = bytes.and_then(|bytes| Image::parse(&format!("image {index}"), bytes));
            image.map_err(|problem| notes.push(problem.as_note())).ok()
        };
        images.entry(index).or_insert_with(read).clone()
    };
    document.materials.iter().map(|material| finish(material, &mut image)).collect()
}

fn numbers<const N: usize>(value: &Value, default: f64) -> [f64; N] {
    std::array::from_fn(|at| value[at].as_f64().unwrap_or(default))
}

fn finish(material: &Value, image: &mut impl FnMut(&Value) -> Option<Image>) -> Finish {
    let extensions = &material["extensions"];
    let (factor, texture) = match &extensions["KHR_materials_pbrSpecularGlossiness"] {
        Value::Null => (
            &material["pbrMetallicRoughness"]["baseColorFactor"],
            &material["pbrMetallicRoughness"]["baseColorTexture"],
        ),
        older => (&older["diffuseFactor"], &older["diffuseTexture"]),
    };
    let [factor @ .., alpha] = numbers::<4>(factor, 1.0).map(|it| it.clamp(0.0, 1.0) as f32);
    let transmission =
        extensions["KHR_materials_transmission"]["transmissionFactor"].as_f64().unwrap_or(0.0);
    let opacity = if material["alphaMode"] == "BLEND" { alpha } else { 1.0 };
    let opacity = opacity.min(1.0 - (1.0 - GLASS) * transmission.clamp(0.0, 1.0) as f32);

    let name = material["name"].as_str().unwrap_or("material").to_owned();
    let image = image(texture).map(|image| image.tinted(factor));
    let plain = || Material::new(&name, encoded(factor.into()).extend(1.0).into());
    let mut own = image.as_ref().map_or_else(plain, |image| image.material(&name));
    own.rgba[3] = opacity;

    let moved = &texture["extensions"]["KHR_texture_transform"];
    let [scale, offset] = [("scale", 1.0), ("offset", 0.0)]
        .map(|(key, default)| DVec2::from(numbers(&moved[key], default)));
    let transform = DAffine2::from_scale_angle_translation(
        scale,
        -moved["rotation"].as_f64().unwrap_or(0.0),
        offset,
    );
    Finish {
        look: Look { name, material: Arc::new(own), image },
        factor: factor.into(),
        uv_set: format!(
            "TEXCOORD_{}",
            moved["texCoord"].as_u64().or(texture["texCoord"].as_u64()).unwrap_or(0)
        ),
        to_uv: DAffine2::from_scale_angle_translation(DVec2::new(1.0, -1.0), 0.0, DVec2::Y)
            * transform,
    }
}
