//! The materials of an MTL file: their diffuse colours, opacities and textures.

use super::notes::Notes;
use super::statement::{Statement, parse_number, statements};
use crate::paint::Look;
use crate::texture::Image;
use solus_bricks::{Colour, Material, Problem, srgb};
use std::path::Path;
use std::sync::Arc;

/// What the format gives a material that names no colour.
const DEFAULT_DIFFUSE: [f64; 3] = [0.8; 3];
/// A colour with a channel this high is given from 0 to 255. A lower one is only too bright.
const LEAST_BYTE: f64 = 16.0;
/// The `Ks` and `Ns` that Solus gives every material, by which its files are known.
const OWN_GLOSS: [f64; 2] = [0.5, 490.0];

#[derive(Default)]
struct Definition {
    name: String,
    diffuse: Option<[f64; 3]>,
    opacity: Option<f64>,
    transparency: Option<f64>,
    gloss: [f64; 2],
    image: Option<Image>,
}

/// `image` reads the texture that a statement gives this name.
pub(super) fn read(
    path: &Path,
    text: &str,
    notes: &mut Notes,
    mut image: impl FnMut(&Statement, &str) -> Result<Image, Problem>,
) -> Result<Vec<Look>, Problem> {
    let mut definitions: Vec<Definition> = Vec::new();
    for statement in statements(path, text) {
        let keyword = statement.keyword();
        if keyword == "newmtl" {
            let name = statement.arguments().to_owned();
            definitions.push(Definition { name, ..Definition::default() });
        }
        let Some(definition) = definitions.last_mut() else { continue };
        let first_word = statement.words().next().unwrap_or_default();
        match &*keyword {
            "kd" if matches!(first_word, "spectral" | "xyz") => {
                notes.skip("colours that are not red, green and blue", &statement);
            }
            "kd" => definition.diffuse = Some(diffuse(&statement)?),
            "d" => definition.opacity = Some(statement.number(after_options(&statement), 1)?),
            "tr" => definition.transparency = parse_number(first_word),
            "ks" => definition.gloss[0] = parse_number(first_word).unwrap_or_default(),
            "ns" => definition.gloss[1] = parse_number(first_word).unwrap_or_default(),
            "map_kd" => {
                let name = after_options(&statement);
                let note = |mut problem: Problem| {
                    problem.message += ", so `Kd` is the colour";
                    notes.add(|| problem.at(statement.place(name)));
                };
                definition.image = image(&statement, name).map_err(note).ok();
            }
            _ => {}
        }
    }
    let is_from_blender = text.starts_with("# Blender");
    Ok(definitions.into_iter().map(|definition| definition.look(is_from_blender)).collect())
}

impl Definition {
    fn look(self, is_from_blender: bool) -> Look {
        let is_own = self.gloss == OWN_GLOSS;
        // Some programs write `Tr 1` for what is opaque, and none means a surface to be invisible.
        let unclear = self.transparency.filter(|&it| it < 1.0).map(|it| 1.0 - it);
        let opacity = self.opacity.or(unclear).unwrap_or(1.0).clamp(0.0, 1.0) as f32;
        let [red, green, blue] = self.diffuse.unwrap_or(DEFAULT_DIFFUSE).map(|channel| {
            let channel = channel.clamp(0.0, 1.0) as f32;
            // These two write amounts of light, where most programs write sRGB.
            match is_own || is_from_blender {
                true => srgb::from_byte(srgb::linear_to_byte(channel)),
                false => channel,
            }
        });
        let mut material = match &self.image {
            Some(image) => image.material(&self.name),
            None => Material::new(&self.name, [red, green, blue, 1.0]),
        };
        material.rgba[3] = opacity;
        if let Some(colour) = brick_colour(&material).filter(|_| is_own && self.image.is_none()) {
            material = colour.into();
        }
        Look { name: self.name, material: Arc::new(material), image: self.image }
    }
}

/// The colour of bricks that Solus wrote a material for. It numbers a name that comes twice, and
/// gives all glass one opacity.
fn brick_colour(material: &Material) -> Option<Colour> {
    let unnumbered = material.name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
    let colour = Colour::named(&material.name).or_else(|| Colour::named(unnumbered))?;
    let is_same = colour.rgba()[..3] == material.rgba.map(srgb::to_byte)[..3];
    (is_same && colour.is_glass() == material.is_glass()).then_some(colour)
}

/// One value stands for all three.
fn diffuse(statement: &Statement) -> Result<[f64; 3], Problem> {
    let rgb = match statement.arguments().contains(char::is_whitespace) {
        true => statement.numbers(3)?,
        false => [statement.number(statement.arguments(), 3)?; 3],
    };
    let is_in_bytes = rgb.iter().any(|&channel| channel >= LEAST_BYTE);
    Ok(if is_in_bytes { rgb.map(|channel| channel / 255.0) } else { rgb })
}

/// The arguments without the options before them. What is left of a `map_Kd` may hold spaces.
fn after_options<'s>(statement: &'s Statement) -> &'s str {
    let mut rest = statement.arguments();
    let mut previous = "";
    while let Some((word, after)) = rest.split_once(char::is_whitespace) {
        let is_value = parse_number(word).is_some()
            || matches!(word, "on" | "off")
            || matches!(previous, "-imfchan" | "-type" | "-colorspace");
        if !(word.starts_with('-') || is_value && !previous.is_empty()) {
            break;
        }
        previous = word;
        rest = after.trim_start();
    }
    rest
}
