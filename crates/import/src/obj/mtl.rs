//! The materials of an MTL file: their diffuse colours, opacities and textures.

use super::statement::{Statement, statements};
use crate::texture::Image;
use solus_bricks::{Files, Material, Problem};
use std::path::{Path, PathBuf};

/// What the format gives a material that names no colour.
const DEFAULT_RGBA: [f32; 4] = [0.8, 0.8, 0.8, 1.0];

struct Definition {
    name: String,
    rgba: [f32; 4],
    image: Option<Image>,
}

/// Adds the file and each of its textures to `paths_read`.
pub(super) fn read(
    files: &dyn Files,
    path: &Path,
    paths_read: &mut Vec<PathBuf>,
) -> Result<Vec<Material>, Problem> {
    let text = files.read_text(path)?;
    paths_read.push(path.to_owned());
    let channel = |value: f64| value.clamp(0.0, 1.0) as f32;
    let mut definitions: Vec<Definition> = Vec::new();
    for statement in statements(path, &text) {
        match (statement.keyword(), definitions.last_mut()) {
            ("newmtl", _) => {
                let name = statement.arguments().to_owned();
                definitions.push(Definition { name, rgba: DEFAULT_RGBA, image: None });
            }
            ("Kd", Some(Definition { rgba: [rgb @ .., _], .. })) => {
                *rgb = statement.numbers(3)?.map(channel);
            }
            ("d", Some(Definition { rgba: [.., opacity], .. })) => {
                [*opacity] = statement.numbers(1)?.map(channel);
            }
            ("map_Kd", Some(definition)) => {
                definition.image = Some(read_texture(files, &statement, paths_read)?);
            }
            _ => {}
        }
    }
    let material = |Definition { name, rgba, image }| match image {
        Some(image) => image.material(&name),
        None => Material::new(name, rgba),
    };
    Ok(definitions.into_iter().map(material).collect())
}

fn read_texture(
    files: &dyn Files,
    statement: &Statement,
    paths_read: &mut Vec<PathBuf>,
) -> Result<Image, Problem> {
    // Options come before the name, which may otherwise hold spaces.
    let arguments = statement.arguments();
    let last_word = arguments.split_whitespace().last();
    let name = last_word.filter(|_| arguments.starts_with('-')).unwrap_or(arguments);
    let path = statement.path_of(name);
    let image = Image::read(files, &path).map_err(|problem| match problem.place {
        Some(_) => problem.related(statement.place(name), "the file is named here"),
        None => problem.at(statement.place(name)),
    })?;
    paths_read.push(path);
    Ok(image)
}
