//! glTF 2 files, as JSON and as binary.

mod data;
mod document;
mod materials;

use crate::faces;
use crate::mesh_file::refuse_too_many;
use crate::paint::{self, Corner, Facet};
use crate::triangle_mesh::{Imported, Submesh};
use data::Data;
use document::{Document, Node, Primitive, item};
use glam::{DAffine3, DMat4, DQuat, DVec2, DVec3, Vec3};
use materials::Finish;
use solus_bricks::json::cause_and_place;
use solus_bricks::{Files, Problem, decode_text};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

const TRIANGLES: u32 = 4;
const STRIP: u32 = 5;
const FAN: u32 = 6;
/// The extensions that hide a file's shape, each with what people call it.
const COMPRESSIONS: [(&str, &str); 3] = [
    ("KHR_draco_mesh_compression", "Draco"),
    ("EXT_meshopt_compression", "meshopt"),
    ("KHR_meshopt_compression", "meshopt"),
];

pub(crate) fn read(
    files: &dyn Files,
    path: &Path,
    bytes: &[u8],
    imported: &mut Imported,
) -> Result<Vec<Submesh>, Problem> {
    let [json, embedded] = chunks(bytes)?;
    let document = parse(&path.display().to_string(), json)?;
    let mut data = Data::new(&document, embedded, files, path.parent().unwrap_or(Path::new("")));
    let finishes = materials::read(&mut data, &mut imported.notes);

    let mut facets: BTreeMap<Option<usize>, Vec<Facet>> = BTreeMap::new();
    let mut triangles = 0;
    let mut skipped = BTreeSet::new();
    for (mesh, transform) in placed_meshes(&document, &data, &mut skipped)? {
        for primitive in &item(&document.meshes, mesh, "mesh")?.primitives {
            if primitive.mode.is_some_and(|mode| !(TRIANGLES..=FAN).contains(&mode)) {
                skipped.insert("lines and points, which have no surface, are left out");
                continue;
            }
            let finish =
                primitive.material.map(|at| item(&finishes, at, "material")).transpose()?;
            let corners = corners(&data, primitive, finish, transform)?;
            let own = faces_of(&data, primitive, corners.len())?;
            // Vertices that no face uses take time too.
            triangles += own.len().max(corners.len() / 3).max(1);
            refuse_too_many(triangles)?;
            let order = if transform.matrix3.determinant() < 0.0 { [0, 2, 1] } else { [0, 1, 2] };
            let facet = |face: &[usize; 3]| Facet::new(order.map(|at| corners[face[at]]));
            facets.entry(primitive.material).or_default().extend(own.iter().map(facet));
        }
    }
    imported.files.append(&mut data.paths_read);
    imported.notes.extend(skipped.into_iter().map(Problem::note));
    let submeshes = |(material, facets): (Option<usize>, _)| {
        paint::submeshes(facets, material.map(|at| finishes[at].look.clone()))
    };
    Ok(facets.into_iter().flat_map(submeshes).collect())
}

/// The JSON and the binary data of a file in either form.
fn chunks(bytes: &[u8]) -> Result<[&[u8]; 2], Problem> {
    let Some(rest) = bytes.strip_prefix(b"glTF") else { return Ok([bytes, &[]]) };
    if !rest.starts_with(&[2, 0, 0, 0]) {
        return Err(Problem::new("Solus reads only version 2 of glTF"));
    }
    fn chunk(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
        bytes.get(8..)?.split_at_checked(u32::from_le_bytes(*bytes.first_chunk()?) as usize)
    }
    let cut_short =
        || Problem::new("the file ends in the middle of a chunk").hint("it is cut short");
    let (json, rest) = rest.get(8..).and_then(chunk).ok_or_else(cut_short)?;
    Ok([json, if rest.len() < 8 { &[] } else { chunk(rest).ok_or_else(cut_short)?.0 }])
}

fn parse(file: &str, json: &[u8]) -> Result<Document, Problem> {
    let end = json.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1);
    let text = decode_text(file, if json.starts_with(b"{") { &json[..end] } else { json })?;
    let document: Document = serde_json::from_str(&text).map_err(|error| {
        let (cause, place) = cause_and_place(file, &text, &error);
        let is_old = cause.contains("invalid type: map, expected a sequence")
            || cause.contains("expected usize") && text.contains("\"1.0");
        let problem = Problem::new(format!("not a valid glTF 2 file: {cause}"));
        // The JSON of a binary file is one very long line.
        let problem = if place.source.len() < 200 { problem.at(place) } else { problem };
        if is_old { problem.hint("Solus does not read version 1 of glTF") } else { problem }
    })?;
    match COMPRESSIONS
        .iter()
        .find(|(extension, _)| document.extensions_required.iter().any(|it| it == extension))
    {
        Some((extension, name)) => Err(Problem::new(format!(
            "the mesh is compressed with {name} ({extension}), which Solus does not read"
        ))
        .hint("export it again without compression")),
        None => Ok(document),
    }
}

/// The meshes of the scene, each with its place. A file without scenes shows all that it has.
fn placed_meshes(
    document: &Document,
    data: &Data,
    notes: &mut BTreeSet<&str>,
) -> Result<Vec<(usize, DAffine3)>, Problem> {
    if document.nodes.is_empty() {
        return Ok((0..document.meshes.len()).map(|mesh| (mesh, DAffine3::IDENTITY)).collect());
    }
    let children = BTreeSet::from_iter(document.nodes.iter().flat_map(|node| &node.children));
    let roots =
        || Vec::from_iter((0..document.nodes.len()).filter(|node| !children.contains(node)));
    let roots = document.scenes.get(document.scene).map_or_else(roots, |scene| scene.nodes.clone());
    let mut waiting =
        Vec::from_iter(roots.into_iter().rev().map(|node| (node, DAffine3::IDENTITY)));
    let mut seen = BTreeSet::new();
    let mut placed = Vec::new();
    while let Some((index, outer)) = waiting.pop() {
        let node = item(&document.nodes, index, "node")?;
        if !seen.insert(index) {
            return Err(Problem::new(format!(
                "node {index} is in the scene twice, or holds itself"
            )));
        }
        let own = match node.matrix {
            Some(matrix) => DAffine3::from_mat4(DMat4::from_cols_array(&matrix)),
            None => moved(node.translation, node.rotation, node.scale),
        };
        if let Some(mesh) = node.mesh {
            notes
                .extend(node.skin.map(|_| "a skinned mesh is in the pose that it was modelled in"));
            placed.extend(
                instances(node, data)?.into_iter().map(|instance| (mesh, outer * own * instance)),
            );
            refuse_too_many(placed.len())?;
        }
        waiting.extend(node.children.iter().rev().map(|&child| (child, outer * own)));
    }
    Ok(placed)
}

fn moved(translation: [f64; 3], rotation: Option<[f64; 4]>, scale: Option<[f64; 3]>) -> DAffine3 {
    let rotation = rotation
        .map(DQuat::from_array)
        .filter(|it| it.length().is_normal())
        .map_or(DQuat::IDENTITY, DQuat::normalize);
    DAffine3::from_scale_rotation_translation(
        scale.map_or(DVec3::ONE, DVec3::from),
        rotation,
        translation.into(),
    )
}

/// Where a node has its mesh: once, or as `EXT_mesh_gpu_instancing` says.
fn instances(node: &Node, data: &Data) -> Result<Vec<DAffine3>, Problem> {
    let Some(extension) = node.extensions.get("EXT_mesh_gpu_instancing") else {
        return Ok(vec![DAffine3::IDENTITY]);
    };
    let accessor = |name: &str| extension["attributes"][name].as_u64().map(|it| it as usize);
    let points = |name: &str| accessor(name).map_or(Ok(Vec::new()), |it| data.read::<3>(it));
    let [translations, scales] = [points("TRANSLATION")?, points("SCALE")?];
    let rotations = accessor("ROTATION").map_or(Ok(Vec::new()), |it| data.read::<4>(it))?;
    let instance = |at: usize| {
        moved(
            translations.get(at).copied().unwrap_or_default(),
            rotations.get(at).copied(),
            scales.get(at).copied(),
        )
    };
    Ok((0..translations.len().max(rotations.len()).max(scales.len())).map(instance).collect())
}

fn corners(
    data: &Data,
    primitive: &Primitive,
    finish: Option<&Finish>,
    transform: DAffine3,
) -> Result<Vec<Corner>, Problem> {
    let points = |name: &str| {
        primitive.attributes.get(name).map_or(Ok(Vec::new()), |&it| data.read::<3>(it))
    };
    let [positions, normals, colours] =
        [points("POSITION")?, points("NORMAL")?, points("COLOR_0")?];
    let textured = finish.filter(|finish| finish.look.image.is_some());
    let uv_set = textured.and_then(|finish| primitive.attributes.get(&finish.uv_set));
    let uvs = uv_set.map_or(Ok(Vec::new()), |&it| data.read::<2>(it))?;
    let normal_matrix = transform.matrix3.inverse().transpose();
    let corner = |(at, &position): (usize, &[f64; 3])| {
        let light = colours
            .get(at)
            .map(|&it| DVec3::from(it).as_vec3() * finish.map_or(Vec3::ONE, |it| it.factor));
        Corner::new(
            transform.transform_point3(position.into()),
            normals.get(at).map(|&normal| normal_matrix * DVec3::from(normal)),
            uvs.get(at)
                .zip(textured)
                .map(|(&uv, finish)| finish.to_uv.transform_point2(DVec2::from(uv))),
            light.map(materials::encoded),
        )
    };
    Ok(positions.iter().enumerate().map(corner).collect())
}

fn faces_of(
    data: &Data,
    primitive: &Primitive,
    corners: usize,
) -> Result<Vec<[usize; 3]>, Problem> {
    let indices: Vec<usize> = match primitive.indices.filter(|_| corners > 0) {
        Some(accessor) => {
            data.read::<1>(accessor)?.into_iter().map(|[index]| index as usize).collect()
        }
        None => (0..corners).collect(),
    };
    if let Some(index) = indices.iter().find(|&&index| index >= corners) {
        return Err(Problem::new(format!(
            "a face has vertex {index}, and there are only {corners}"
        )));
    }
    Ok(match primitive.mode {
        Some(STRIP) => faces::strip(&indices).collect(),
        Some(FAN) => {
            indices.windows(2).skip(1).map(|pair| [indices[0], pair[0], pair[1]]).collect()
        }
        _ => indices.as_chunks().0.to_vec(),
    })
}
