//! Makes a surface of loose triangles, with the vertices that they have in common shared.

use super::{Material, Surface};
use glam::{DVec3, Vec3};
use std::collections::HashMap;
use std::sync::Arc;

/// Faces whose normals have a greater cosine than this are shaded as one curve: about 25 degrees.
const SMOOTH: f64 = 0.9;

impl Surface {
    /// The surface of triangles that are counter-clockwise from outside.
    #[doc(hidden)]
    pub fn of_triangles(
        name: impl Into<String>,
        material: Arc<Material>,
        triangles: impl IntoIterator<Item = [DVec3; 3]>,
    ) -> Surface {
        let mut numbers = HashMap::new();
        let mut points: Vec<Vec3> = Vec::new();
        // Around each point, the normal of each face and its area.
        let mut fans: Vec<Vec<(DVec3, f64)>> = Vec::new();
        let mut faces = Vec::new();
        for corners @ [a, b, c] in triangles {
            // Adding 0 makes one of the two zeros.
            let at @ [one, two, three] =
                corners.map(|corner| corner.as_vec3() + 0.0).map(|point| {
                    *numbers.entry(point.to_array().map(f32::to_bits)).or_insert_with(|| {
                        points.push(point);
                        fans.push(Vec::new());
                        points.len() - 1
                    })
                });
            if one != two && two != three && three != one {
                let across = (b - a).cross(c - a);
                let normal = across.normalize_or(DVec3::Y);
                at.iter().for_each(|&point| fans[point].push((normal, across.length())));
                faces.push((at, normal));
            }
        }
        let mut surface = Surface::new(name, material);
        let mut vertices = HashMap::new();
        for (corners, own) in faces {
            let triangle = corners.map(|point| {
                let alike = fans[point].iter().filter(|(other, _)| other.dot(own) > SMOOTH);
                let sum: DVec3 = alike.map(|&(normal, area)| normal * area).sum();
                let normal = sum.normalize_or(own).as_vec3();
                let rounded = (normal * 256.0).round().as_ivec3().to_array();
                *vertices.entry((point, rounded)).or_insert_with(|| {
                    surface.positions.push(points[point].to_array());
                    surface.normals.push(normal.to_array());
                    surface.positions.len() as u32 - 1
                })
            });
            surface.triangles.push(triangle);
        }
        surface
    }
}
