//! Wavefront OBJ.

use crate::geometry::Geometry;
use crate::scene::{METRES, Scene, is_clear, linear};
use crate::text::{decimal, identifiers, one_line};
use glam::Vec3;
use solus_bricks::Build;
use std::collections::BTreeSet;
use std::fmt::Write;

/// The two files of an OBJ model.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Obj {
    /// The text of the `.obj` file.
    pub mesh: String,
    /// The text of the `.mtl` file that it names.
    pub materials: String,
}

/// The build in metres, with y up, standing on the origin. Each group is an object, and studs that
/// cannot be seen are left out. `materials_file` is what the `.mtl` file will be called.
pub fn obj(build: &Build, geometry: &Geometry, materials_file: &str) -> Obj {
    let mut scene = Scene::of(build, geometry).with_studs(&build.pieces);
    scene.instances.sort_by_key(|instance| (build.pieces[instance.owner].group, instance.colour));
    let (footing, names) = (scene.footing(), identifiers(build.groups.iter().map(String::as_str)));
    let credit = geometry.credit().map_or(String::new(), |credit| format!("# {credit}\n"));
    // The full stop keeps a title that ends in a backslash from swallowing the next line.
    let mut mesh = format!(
        "# {}, in metres.\n{credit}mtllib {}\n",
        one_line(&build.title),
        one_line(materials_file)
    );

    let (mut colours, mut written, mut current) = (BTreeSet::new(), 1, (None, None));
    for instance in &scene.instances {
        let group = build.pieces[instance.owner].group;
        if current.0 != Some(group) {
            _ = writeln!(mesh, "o {}", names.get(group).map_or("model", String::as_str));
            current = (Some(group), None);
        }
        for surface in &scene.mesh(instance).surfaces {
            let colour = surface.colour.unwrap_or(instance.colour);
            if current.1.replace(colour) != Some(colour) {
                _ = writeln!(mesh, "usemtl {colour}");
                colours.insert(colour);
            }
            for (&position, &normal) in surface.positions.iter().zip(&surface.normals) {
                let Vec3 { x, y, z } =
                    (instance.transform.transform_point3(position) + footing) * METRES;
                _ = writeln!(
                    mesh,
                    "v {x:.6} {y:.6} {z:.6}\nvn {}",
                    triple(instance.transform.transform_vector3(normal))
                );
            }
            for [a, b, c] in surface
                .triangles
                .iter()
                .map(|triangle| triangle.map(|corner| corner as usize + written))
            {
                _ = writeln!(mesh, "f {a}//{a} {b}//{b} {c}//{c}");
            }
            written += surface.positions.len();
        }
    }
    let materials = colours.into_iter().map(|colour| {
        let opacity = if is_clear(colour) { 0.5 } else { 1.0 };
        format!(
            "newmtl {colour}\nKd {}\nKs 0.5 0.5 0.5\nNs 490\nd {opacity}\nillum 2\n\n",
            triple(linear(colour))
        )
    });
    Obj { mesh, materials: materials.collect() }
}

fn triple(vector: Vec3) -> String {
    vector.to_array().map(|value| decimal(value.into())).join(" ")
}
