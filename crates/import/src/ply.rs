//! Stanford PLY files, as text and as binary.

mod header;
mod records;

use crate::faces;
use crate::lookup::find_moved;
use crate::mesh_file::refuse_too_many;
use crate::paint::{self, Corner, Facet, Look};
use crate::texture::Image;
use crate::triangle_mesh::{Imported, Submesh};
use glam::{DVec2, DVec3, Vec3};
use header::{Element, Header, Number};
use records::Records;
use solus_bricks::{Files, Problem};
use std::path::Path;
use std::sync::Arc;

const CHANNELS: [&[&str]; 3] = [
    &["red", "r", "diffuse_red"],
    &["green", "g", "diffuse_green"],
    &["blue", "b", "diffuse_blue"],
];

pub(crate) fn read(
    files: &dyn Files,
    path: &Path,
    bytes: &[u8],
    imported: &mut Imported,
) -> Result<Vec<Submesh>, Problem> {
    let file = path.display().to_string();
    let header = Header::read(&file, bytes)?;
    let mut records = Records { file: &file, bytes, at: header.length, encoding: header.encoding };
    let mut vertices = Vec::new();
    let mut facets = Vec::new();
    for element in header.elements.iter().filter(|element| !element.properties.is_empty()) {
        match &*element.name {
            "vertex" => vertices = read_vertices(element, &mut records)?,
            "face" | "tristrips" => read_faces(element, &mut records, &vertices, &mut facets)?,
            _ => {
                let mut values = vec![Vec::new(); element.properties.len()];
                (0..element.count).try_for_each(|_| records.read(element, &mut values))?;
            }
        }
    }
    if facets.is_empty() && !vertices.is_empty() {
        return Err(Problem::new("this PLY file is a cloud of points, with no faces")
            .hint("reconstruct its surface first, as MeshLab can"));
    }
    let look = header.texture.and_then(|name| {
        let folder = path.parent().unwrap_or(Path::new(""));
        let found = find_moved(files, folder, &name).unwrap_or_else(|| folder.join(&name));
        let image = Image::read(files, &found)
            .map_err(|problem| imported.notes.push(problem.as_note()))
            .ok()?;
        imported.files.push(found);
        Some(Look { material: Arc::new(image.material(&name)), name, image: Some(image) })
    });
    Ok(paint::submeshes(facets, look))
}

/// Where each of some properties is, if the element has them all as single numbers.
fn columns<const N: usize>(element: &Element, names: [&[&str]; N]) -> Option<[usize; N]> {
    let single =
        |names: &[&str]| element.find(names).filter(|&at| element.properties[at].length.is_none());
    names.into_iter().map(single).collect::<Option<Vec<usize>>>()?.try_into().ok()
}

/// Reads the colours of an element's records.
fn colour_reader(element: &Element) -> impl Fn(&[Vec<f64>]) -> Option<Vec3> {
    let channels = columns(element, CHANNELS);
    let number = channels.map(|[red, ..]| element.properties[red].number);
    move |values| {
        let colour = DVec3::from_array(channels?.map(|at| values[at][0])).as_vec3();
        let full = match number? {
            Number::Float(_) if colour.max_element() <= 1.0 => 1.0,
            Number::Unsigned(2) => f32::from(u16::MAX),
            _ => 255.0,
        };
        colour.is_finite().then(|| (colour / full).clamp(Vec3::ZERO, Vec3::ONE))
    }
}

fn read_vertices(element: &Element, records: &mut Records) -> Result<Vec<Corner>, Problem> {
    let position = columns(element, [&["x"], &["y"], &["z"]])
        .ok_or_else(|| Problem::new("the vertices have no x, y and z"))?;
    let normal = columns(element, [&["nx"], &["ny"], &["nz"]]);
    let uv = columns(
        element,
        [&["s", "u", "texture_u", "texture_s"], &["t", "v", "texture_v", "texture_t"]],
    );
    let colour = colour_reader(element);
    let mut values = vec![Vec::new(); element.properties.len()];
    let vertex = |_| {
        records.read(element, &mut values)?;
        let point = |columns: [usize; 3]| DVec3::from_array(columns.map(|at| values[at][0]));
        let uv = uv.map(|columns| DVec2::from_array(columns.map(|at| values[at][0])));
        Ok(Corner::new(point(position), normal.map(point), uv, colour(&values)))
    };
    (0..element.count).map(vertex).collect()
}

fn read_faces(
    element: &Element,
    records: &mut Records,
    vertices: &[Corner],
    facets: &mut Vec<Facet>,
) -> Result<(), Problem> {
    refuse_too_many(element.count)?;
    let list = element
        .find(&["vertex_indices", "vertex_index"])
        .ok_or_else(|| Problem::new("the faces have no `vertex_indices`"))?;
    let uvs = element.find(&["texcoord"]);
    let colour = colour_reader(element);
    let is_strip = element.name == "tristrips";
    let mut values = vec![Vec::new(); element.properties.len()];
    let mut corners = Vec::new();
    for _ in 0..element.count {
        records.read(element, &mut values)?;
        for indices in
            values[list].split(|&index| is_strip && index < 0.0).filter(|it| it.len() >= 3)
        {
            corners.clear();
            for (at, &index) in indices.iter().enumerate() {
                let found = vertices.get(index as usize).filter(|_| index >= 0.0);
                let corner =
                    found.ok_or_else(|| records.problem(format!("there is no vertex {index}")))?;
                let uv = uvs
                    .and_then(|uvs| values[uvs].as_chunks().0.get(at))
                    .copied()
                    .map(DVec2::from_array);
                corners.push(corner.with(uv, colour(&values)));
            }
            match is_strip {
                true => facets.extend(faces::strip(&corners).map(Facet::new)),
                false => facets.extend(faces::triangles(&corners)?.into_iter().map(Facet::new)),
            }
            refuse_too_many(facets.len())?;
        }
    }
    Ok(())
}
