//! Reads Wavefront OBJ files, with their materials.

mod faces;

use crate::action::LARGEST;
use crate::assets::Loader;
use crate::solid::Finish;
use glam::{DVec2, DVec3};
use solus_bricks::{Place, Problem, decode_text};
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Corner {
    pub position: DVec3,
    pub normal: Option<DVec3>,
    pub uv: DVec2,
}

pub(crate) type Triangle = [Corner; 3];

/// Triangles in the unit box, from (-0.5, -0.5, 0) to (0.5, 0.5, 1).
#[derive(Debug)]
pub(crate) struct Object {
    /// The triangles of each material.
    pub parts: Vec<(Option<Arc<Finish>>, Vec<Triangle>)>,
    /// How high it was in its file.
    pub height: f64,
}

/// Calls `read` with the keyword and the rest of each line, and gives its problem a place.
fn each_line(
    path: &Path,
    loader: &mut Loader,
    mut read: impl FnMut(&str, &str, &mut Loader) -> Result<(), Problem>,
) -> Result<(), Problem> {
    let name = path.display().to_string();
    let text = decode_text(&name, &loader.bytes(path)?)?;
    let mut lines = (1..).zip(text.lines().map(|line| line.split('#').next().unwrap_or("").trim()));
    while let Some((number, first)) = lines.next() {
        let mut line = first.to_owned();
        // A backslash at its end joins a line to the next.
        while line.ends_with('\\') {
            line.pop();
            line.extend([" ", lines.next().map_or("", |(_, next)| next)]);
        }
        let (keyword, rest) = line.split_once(char::is_whitespace).unwrap_or((&line, ""));
        read(keyword, rest.trim(), loader).map_err(|problem| match problem.place {
            Some(_) => problem,
            None => problem.at(Place::in_text(&name, &text, number, 0)),
        })?;
    }
    Ok(())
}

/// A file that another names. Programs on Windows part folders with backslashes.
fn beside(path: &Path, name: &str) -> PathBuf {
    path.with_file_name("").join(name.replace('\\', "/"))
}

/// The first `N` numbers, of which those after the first `least` default to 0.
fn numbers<const N: usize>(text: &str, least: usize) -> Result<[f64; N], Problem> {
    let (mut numbers, mut words) = ([0.0; N], text.split_whitespace());
    for (at, number) in numbers.iter_mut().enumerate() {
        let word = words.next().or((at >= least).then_some("0"));
        let value = word.and_then(|word| word.parse::<f64>().ok()).filter(|it| it.abs() <= LARGEST);
        *number = value.ok_or_else(|| {
            Problem::new(format!("expected {least} numbers, each at most {LARGEST} in size"))
        })?;
    }
    Ok(numbers)
}

/// What an index names. It counts from 1, or backward from the last.
fn indexed<T: Copy>(all: &[T], index: Option<&str>, what: &str) -> Result<Option<T>, Problem> {
    let Some(index) = index.filter(|index| !index.is_empty()) else { return Ok(None) };
    let at = index.parse::<i32>().ok().and_then(|number| match number {
        1.. => Some(number as usize - 1),
        _ => all.len().checked_sub(number.unsigned_abs() as usize),
    });
    let missing = || Problem::new(format!("there is no {what} {index} above this face"));
    at.and_then(|at| all.get(at)).map(|found| Some(*found)).ok_or_else(missing)
}

pub(crate) fn read(path: &Path, loader: &mut Loader) -> Result<Object, Problem> {
    let (mut positions, mut normals, mut uvs) = (Vec::<DVec3>::new(), Vec::new(), Vec::new());
    let (mut finishes, mut numbers_by_name) = (HashMap::new(), HashMap::new());
    let (mut parts, mut current) = (vec![(String::new(), Vec::new())], 0);
    each_line(path, loader, |keyword, rest, loader| {
        match keyword {
            "v" => positions.push(numbers(rest, 3)?.into()),
            "vn" => normals.push(DVec3::from(numbers(rest, 3)?)),
            "vt" => uvs.push(DVec2::from(numbers(rest, 1)?)),
            "mtllib" => finishes.extend(materials(&beside(path, rest), loader)?),
            "usemtl" => {
                current = *numbers_by_name.entry(rest.to_owned()).or_insert_with(|| {
                    parts.push((rest.to_owned(), Vec::new()));
                    parts.len() - 1
                });
            }
            "f" => {
                let corner = |word: &str| {
                    let mut indices = word.split('/');
                    let position = indexed(&positions, indices.next(), "vertex")?;
                    Ok(Corner {
                        position: position.ok_or_else(|| Problem::new("a corner has no vertex"))?,
                        uv: indexed(&uvs, indices.next(), "texture point")?.unwrap_or_default(),
                        normal: indexed(&normals, indices.next(), "normal")?,
                    })
                };
                let corners: Vec<Corner> =
                    rest.split_whitespace().map(corner).collect::<Result<_, Problem>>()?;
                parts[current].1.extend(faces::triangles(corners)?);
            }
            _ => {}
        }
        Ok(())
    })?;
    parts.retain(|(_, triangles)| !triangles.is_empty());
    let points =
        parts.iter().flat_map(|(_, all)| all.as_flattened()).map(|it| (it.position, it.position));
    let Some((low, high)) = points.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))) else {
        return Err(
            Problem::new("this OBJ file has no faces").at(Place::file(path.display().to_string()))
        );
    };
    let (size, foot) = ((high - low).max(DVec3::splat(1e-9)), low.midpoint(high).with_z(low.z));
    for corner in parts.iter_mut().flat_map(|(_, all)| all.as_flattened_mut()) {
        corner.position = (corner.position - foot) / size;
        corner.normal = corner.normal.map(|normal| normal * size);
    }
    let parts =
        parts.into_iter().map(|(name, triangles)| (finishes.get(&name).cloned(), triangles));
    Ok(Object { parts: parts.collect(), height: size.z })
}

fn materials(path: &Path, loader: &mut Loader) -> Result<HashMap<String, Arc<Finish>>, Problem> {
    if !path.is_file() {
        let message = format!("there is no file `{}`, so its materials are plain", path.display());
        loader.notes.push(Problem::new(message));
        return Ok(HashMap::new());
    }
    let mut drafts = Vec::new();
    each_line(path, loader, |keyword, rest, loader| {
        let channel = |value: f64| value.clamp(0.0, 1.0) as f32;
        match (keyword, drafts.last_mut()) {
            ("newmtl", _) => drafts.push((rest.to_owned(), [0.8, 0.8, 0.8, 1.0], None)),
            ("Kd", Some((_, rgba, _))) => {
                rgba[..3].copy_from_slice(&numbers::<3>(rest, 3)?.map(channel))
            }
            ("d", Some((_, rgba, _))) => rgba[3] = channel(numbers::<1>(rest, 1)?[0]),
            ("map_Kd", Some((.., image))) => {
                // Options come before the name, which may otherwise hold spaces.
                let file = rest.split_whitespace().last().filter(|_| rest.starts_with('-'));
                *image = Some(loader.image(&beside(path, file.unwrap_or(rest)))?);
            }
            _ => {}
        }
        Ok(())
    })?;
    let finish = |(name, rgba, image): (String, _, Option<_>)| {
        let finish = match image {
            Some(image) => Finish::textured(&name, &image, None),
            None => Finish::plain(&name, rgba),
        };
        (name, Arc::new(finish))
    };
    Ok(drafts.into_iter().map(finish).collect())
}
