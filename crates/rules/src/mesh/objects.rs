//! The triangles of inserted OBJ files.

use super::uv_mapping::UvMapping;
use super::writer::SurfaceWriter;
use glam::{DVec2, DVec3};
use solus_bricks::Material;
use solus_import::Triangle;
use std::collections::HashMap;

struct Vertex {
    position: DVec3,
    normal: DVec3,
    uv: DVec2,
    /// The side of the unit box that its triangle is turned to most, unless that is an end.
    side: Option<usize>,
}

/// Triangles that share their vertices, worked out once for all copies of an object.
pub(super) struct IndexedMesh {
    vertices: Vec<Vertex>,
    triangles: Vec<[u32; 3]>,
}

impl IndexedMesh {
    pub fn new(triangles: &[Triangle]) -> IndexedMesh {
        let mut vertices = Vec::new();
        let mut numbers = HashMap::new();
        let indexed = |corners: &Triangle| {
            let [a, b, c] = corners.map(|corner| corner.position);
            let flat = (b - a).cross(c - a).try_normalize()?;
            let side = match flat.abs().max_position() {
                0 => Some(if flat.x > 0.0 { 1 } else { 3 }),
                1 => Some(if flat.y > 0.0 { 2 } else { 0 }),
                _ => None,
            };
            Some(corners.map(|solus_import::Vertex { position, normal, uv, .. }| {
                let (normal, uv) = (normal.map(|it| it.as_dvec3()), uv.as_dvec2());
                let normal = normal.and_then(DVec3::try_normalize).unwrap_or(flat);
                let key = [position, normal, uv.extend(0.0)]
                    .map(|vector| vector.to_array().map(|value| (value + 0.0).to_bits()));
                *numbers.entry((key, side)).or_insert_with(|| {
                    vertices.push(Vertex { position, normal, uv, side });
                    vertices.len() as u32 - 1
                })
            }))
        };
        let triangles = triangles.iter().filter_map(indexed).collect();
        IndexedMesh { vertices, triangles }
    }

    /// A texture from the rules is laid as on the box around the object.
    pub fn add(
        &self,
        material: &Material,
        texture_size: Option<[f32; 2]>,
        seam: f64,
        out: &mut SurfaceWriter,
    ) {
        let frame = out.frame;
        let start = out.next();
        let mapping = texture_size.map(|texture_size| UvMapping::new(frame, 4, seam, texture_size));
        let for_normals = frame.matrix3.inverse().transpose();
        for vertex in &self.vertices {
            let point = frame.transform_point3(vertex.position);
            let uv = match (&mapping, vertex.side) {
                (Some(mapping), Some(side)) => {
                    Some(mapping.on_side(side, point, mapping.height(point)))
                }
                (Some(mapping), None) => Some(mapping.on_end(point)),
                (None, _) => material.texture.is_some().then_some(vertex.uv),
            };
            out.vertex(point, (for_normals * vertex.normal).normalize_or(DVec3::Z), uv);
        }
        self.triangles.iter().for_each(|corners| out.triangle(corners.map(|at| start + at)));
    }
}
