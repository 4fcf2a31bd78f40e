//! What every reader of a polygon format gives.

use crate::texture::Image;
use glam::{DAffine3, DMat3, DVec3, Vec2, Vec3};
use solus_bricks::{Colour, Material, Mesh, Problem, Surface};
use std::path::PathBuf;
use std::sync::Arc;

/// A corner of a triangle. Only its position has double precision, as a mesh may have millions.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Vertex {
    /// Where it is.
    pub position: DVec3,
    /// Its normal, of any length, if the file gives one.
    pub normal: Option<Vec3>,
    /// Its point of the texture, from the lower left corner.
    pub uv: Vec2,
    /// Its own sRGB colour, if the file gives one.
    pub colour: Option<[u8; 3]>,
}

/// Three corners, counter-clockwise from outside.
pub type Triangle = [Vertex; 3];

/// The triangles of one material.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Submesh {
    /// How they look, if the file says.
    pub material: Option<Arc<Material>>,
    /// The pixels of the material's texture.
    pub image: Option<Image>,
    /// There is at least one.
    pub triangles: Vec<Triangle>,
}

/// Triangles along their file's own axes and in its units. They need not close.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TriangleMesh {
    /// The triangles by material, in the order of the file.
    pub submeshes: Vec<Submesh>,
}

/// A mesh, with what else came of reading it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Imported {
    /// It has at least one triangle.
    pub mesh: TriangleMesh,
    /// The files that were read, in order.
    pub files: Vec<PathBuf>,
    /// What was missing or skipped.
    pub notes: Vec<Problem>,
}

impl TriangleMesh {
    /// Every triangle.
    pub fn triangles(&self) -> impl Iterator<Item = &Triangle> {
        self.submeshes.iter().flat_map(|submesh| &submesh.triangles)
    }

    /// The lowest and the highest corner of the box around it.
    pub fn extent(&self) -> (DVec3, DVec3) {
        let points = self.triangles().flatten().map(|vertex| (vertex.position, vertex.position));
        points.reduce(|all, one| (all.0.min(one.0), all.1.max(one.1))).unwrap_or_default()
    }

    /// Turns it about the origin.
    pub fn turn(&mut self, rotation: DMat3) {
        for vertex in self.submeshes.iter_mut().flat_map(|it| it.triangles.as_flattened_mut()) {
            vertex.position = rotation * vertex.position;
            vertex.normal = vertex.normal.map(|normal| rotation.as_mat3() * normal);
        }
    }

    /// The smooth model. `to_studs` takes the file's axes and units to the grid's axes and studs.
    /// A triangle without area is left out, and one without normals is shaded flat.
    pub fn to_mesh(&self, title: &str, to_studs: DAffine3) -> Mesh {
        let plain = Arc::new(Material::from(Colour::default()));
        let surface = |submesh: &Submesh| {
            let material = submesh.material.as_ref().unwrap_or(&plain);
            let mut surface = Surface::new(title, material.clone());
            for &triangle in &submesh.triangles {
                add_triangle(&mut surface, triangle, to_studs);
            }
            surface
        };
        Mesh::new(title, self.submeshes.iter().map(surface).collect())
    }
}

fn add_triangle(surface: &mut Surface, mut triangle: Triangle, transform: DAffine3) {
    let is_mirrored = transform.matrix3.determinant() < 0.0;
    if is_mirrored {
        triangle.swap(1, 2);
    }
    let positions @ [a, b, c] = triangle.map(|vertex| transform.transform_point3(vertex.position));
    let Some(flat_normal) = (b - a).cross(c - a).try_normalize() else { return };
    let normal_matrix = transform.matrix3.inverse().transpose();
    let first = surface.positions.len() as u32;
    for (vertex, position) in triangle.iter().zip(positions) {
        let normal =
            vertex.normal.and_then(|normal| (normal_matrix * normal.as_dvec3()).try_normalize());
        surface.positions.push(position.as_vec3().to_array());
        surface.normals.push(normal.unwrap_or(flat_normal).as_vec3().to_array());
        if surface.material.texture.is_some() {
            surface.uvs.push(vertex.uv.to_array());
        }
    }
    surface.triangles.push([first, first + 1, first + 2]);
}
