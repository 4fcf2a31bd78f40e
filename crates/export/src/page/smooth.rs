//! A viewer for a smooth mesh: one page that needs no network, with the instructions' 3D view.

use super::{CONTROLS, LIVE, Page, STYLE, VIEWER, credit, embedded, packed, paint, shape};
use crate::geometry::Geometry;
use crate::geometry::mesh::{self, Surface};
use crate::grouped_mesh::{GroupedMesh, in_ldu};
use crate::scene::Scene;
use crate::text::markup;
use glam::{Affine3A, Vec3};
use serde_json::json;
use solus_bricks::{Mesh, words};

const TEMPLATE: &str = include_str!("smooth.html");
const SCRIPT: &str = include_str!("smooth.js");

/// A page that shows a smooth mesh in 3D. A texture is drawn in its mean colour.
pub fn mesh_html(mesh: &Mesh, geometry: &Geometry, page: &Page) -> String {
    let parts = GroupedMesh::new(mesh).parts;
    let scene = Scene::of(&parts, geometry).with_studs(&parts.pieces);
    let mut shapes = Vec::from_iter(scene.meshes.iter().map(|(_, mesh)| shape(mesh)));
    let mut placed =
        Vec::from_iter(scene.instances.iter().map(|it| (it.mesh, paint(it.colour), it.transform)));
    for (rgba, mesh) in by_paint(mesh) {
        placed.push((shapes.len(), rgba, Affine3A::IDENTITY));
        shapes.push(shape(&mesh));
    }
    let instances = placed.iter().enumerate().flat_map(|(number, (shape, _, transform))| {
        [*shape as f32, number as f32, 0.0].into_iter().chain(transform.to_cols_array())
    });
    let data = json!({
        "shapes": shapes,
        "paints": Vec::from_iter(placed.iter().map(|&(_, paint, _)| paint)),
        "instances": packed(instances),
        "studs": "",
        "view": [page.view.azimuth, page.view.elevation],
        "follows": page.follows,
    });
    let fields = [
        ("title", markup(&mesh.title)),
        ("summary", words::counted(mesh.triangles(), "triangle")),
        ("credit", if parts.pieces.is_empty() { String::new() } else { credit(geometry) }),
        ("data", embedded(&data)),
        ("style", STYLE.to_owned()),
        ("script", [VIEWER, CONTROLS, LIVE, SCRIPT].concat()),
    ];
    words::filled(TEMPLATE, &fields)
}

/// The surfaces of each colour as one shape, since each shape costs the viewer a call.
fn by_paint(mesh: &Mesh) -> Vec<([f32; 4], mesh::Mesh)> {
    let mut merged: Vec<([f32; 4], Surface)> = Vec::new();
    for surface in &mesh.surfaces {
        let mut rgba = surface.material.rgba;
        rgba[3] = if surface.material.is_glass() { rgba[3] } else { 1.0 };
        let at = merged.iter().position(|(known, _)| *known == rgba).unwrap_or_else(|| {
            merged.push((rgba, Surface::default()));
            merged.len() - 1
        });
        let all = &mut merged[at].1;
        let first = all.positions.len() as u32;
        all.triangles.extend(surface.triangles.iter().map(|it| it.map(|corner| first + corner)));
        all.positions.extend(surface.positions.iter().copied().map(in_ldu));
        all.normals.extend(surface.normals.iter().copied().map(Vec3::from));
    }
    merged.into_iter().map(|(rgba, surface)| (rgba, mesh::Mesh::of_surface(surface))).collect()
}
