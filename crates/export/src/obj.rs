//! Wavefront OBJ.

mod lines;

use crate::geometry::Geometry;
use crate::grouped_mesh::{GroupedMesh, in_ldu};
use crate::material::PbrMaterial;
use crate::scene::{METRES, Scene};
use crate::text::{decimal, identifiers, one_line};
use glam::Vec3;
use lines::Lines;
use solus_bricks::{Build, Colour, Mesh};
use std::collections::BTreeSet;
use std::path::Path;

/// The files of an OBJ model.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Obj {
    /// The text of the `.obj` file.
    pub mesh: String,
    /// The text of the `.mtl` file that it names.
    pub materials: String,
    /// The name and the bytes of each image that the `.mtl` file names, to be written beside it.
    pub textures: Vec<(String, Vec<u8>)>,
}

/// The build in metres, with y up, standing on the origin. Each group is an object, and studs that
/// cannot be seen are left out. `materials_file` is what the `.mtl` file will be called.
pub fn obj(build: &Build, geometry: &Geometry, materials_file: &str) -> Obj {
    let scene = Scene::of(build, geometry).with_studs(&build.pieces);
    let origin_shift = scene.origin_shift();
    let names = identifiers(build.groups.iter().map(String::as_str));
    let mut lines = heading(&build.title, geometry.credit(), materials_file);
    let colours = add_pieces(&mut lines, build, scene, &names, origin_shift);
    let materials =
        colours.into_iter().map(|it| material(it.name(), &PbrMaterial::of_colour(it), &[]));
    Obj { mesh: lines.into_text(), materials: materials.collect(), textures: Vec::new() }
}

/// A smooth mesh at the scale and in the place that a build would have. The surfaces of one name
/// are an object, and so are the real parts. `materials_file` is what the `.mtl` file will be
/// called.
pub fn mesh_obj(mesh: &Mesh, geometry: &Geometry, materials_file: &str) -> Obj {
    let grouped = GroupedMesh::new(mesh);
    let GroupedMesh { objects, parts, .. } = &grouped;
    let scene = Scene::of(parts, geometry).with_studs(&parts.pieces);
    let origin_shift = grouped.origin_shift(&scene);
    let credit = geometry.credit().filter(|_| !parts.pieces.is_empty());
    let mut lines = heading(&mesh.title, credit, materials_file);

    let names = objects.iter().map(|(name, _)| *name).chain([&parts.groups[0][..]]);
    let names = identifiers(names);
    let colours = add_pieces(&mut lines, parts, scene, &names[objects.len()..], origin_shift);
    // The parts' colours come first, so that they keep the names that they were written with.
    let pbr_materials = Vec::from_iter(
        colours.iter().map(|it| PbrMaterial::of_colour(*it)).chain(grouped.pbr_materials()),
    );
    let material_names = identifiers(pbr_materials.iter().map(|pbr| pbr.name));
    for ((_, surfaces), name) in objects.iter().zip(&names) {
        lines.line("o", name);
        for (surface, number) in surfaces {
            lines.line("usemtl", &material_names[colours.len() + number]);
            let position = |point: &[f32; 3]| (in_ldu(*point) + origin_shift) * METRES;
            let normals = surface.normals.iter().map(|&normal| normal.into());
            lines.surface(&surface.positions, position, normals, &surface.uvs, &surface.triangles);
        }
    }

    let stem = Path::new(materials_file).file_stem().unwrap_or_default().to_string_lossy();
    let stem = identifiers([&*stem].into_iter()).concat();
    let textures = Vec::from_iter((1..).zip(&grouped.textures).map(|(number, texture)| {
        let extension = if texture.is_png() { "png" } else { "jpg" };
        (format!("{stem}_texture_{number}.{extension}"), texture.bytes().to_vec())
    }));
    let materials =
        material_names.iter().zip(&pbr_materials).map(|(name, it)| material(name, it, &textures));
    Obj { mesh: lines.into_text(), materials: materials.collect(), textures }
}

fn heading(title: &str, credit: Option<&str>, materials_file: &str) -> Lines {
    let mut lines = Lines::default();
    // The full stop keeps a title that ends in a backslash from swallowing the next line.
    lines.line("#", &format!("{}, in metres.", one_line(title)));
    credit.iter().for_each(|credit| lines.line("#", credit));
    lines.line("mtllib", &one_line(materials_file));
    lines
}

/// Writes an object for each group, and gives the colours that they use.
fn add_pieces(
    lines: &mut Lines,
    build: &Build,
    mut scene: Scene,
    names: &[String],
    origin_shift: Vec3,
) -> BTreeSet<Colour> {
    scene.instances.sort_by_key(|instance| (build.pieces[instance.owner].group, instance.colour));
    let mut colours = BTreeSet::new();
    let mut current_group = None;
    let mut current_colour = None;
    for instance in &scene.instances {
        let group = build.pieces[instance.owner].group;
        let transform = instance.transform;
        if current_group.replace(group) != Some(group) {
            lines.line("o", names.get(group).map_or("model", String::as_str));
            current_colour = None;
        }
        for surface in &scene.mesh(instance).surfaces {
            let colour = surface.colour.unwrap_or(instance.colour);
            if current_colour.replace(colour) != Some(colour) {
                lines.line("usemtl", colour.name());
                colours.insert(colour);
            }
            let position =
                |point: &Vec3| (transform.transform_point3(*point) + origin_shift) * METRES;
            let normals = surface.normals.iter().map(|&it| transform.transform_vector3(it));
            lines.surface(&surface.positions, position, normals, &[], &surface.triangles);
        }
    }
    colours
}

fn material(name: &str, pbr: &PbrMaterial, textures: &[(String, Vec<u8>)]) -> String {
    let light = pbr.light.to_array().map(|value| decimal(value.into())).join(" ");
    let opacity = decimal(pbr.opacity.into());
    let map = pbr.texture.map_or(String::new(), |at| format!("map_Kd {}\n", textures[at].0));
    format!("newmtl {name}\nKd {light}\nKs 0.5 0.5 0.5\nNs 490\nd {opacity}\nillum 2\n{map}\n")
}
