//! A smooth mesh, with its surfaces grouped by name and its materials and textures numbered.

use crate::geometry::{Geometry, mesh};
use crate::material::PbrMaterial;
use crate::scene::{CELL, Instance, Scene, extent, light, origin_shift};
use glam::{Affine3A, Vec3};
use rayon::prelude::*;
use solus_bricks::{Build, Colour, Material, Mesh, Surface, Texture};
use std::collections::HashMap;
use std::sync::Arc;

/// The triangles that the renderer takes or skips together.
const BATCH: usize = 512;

pub(crate) struct GroupedMesh<'a> {
    /// The surfaces of each name, each with the number of its material.
    pub objects: Vec<(&'a str, Vec<(&'a Surface, usize)>)>,
    /// Each with the number of its texture.
    materials: Vec<(&'a Material, Option<usize>)>,
    pub textures: Vec<&'a Texture>,
    /// The real parts, as one group.
    pub parts: Build,
}

/// The number of the item with this key, which is added if it is new.
fn number<K: Eq + std::hash::Hash, T>(
    numbers: &mut HashMap<K, usize>,
    all: &mut Vec<T>,
    key: K,
    item: T,
) -> usize {
    *numbers.entry(key).or_insert_with(|| {
        all.push(item);
        all.len() - 1
    })
}

/// A point of a mesh, in LDraw units.
pub(crate) fn in_ldu(point: [f32; 3]) -> Vec3 {
    Vec3::from(point) * CELL.x
}

impl<'a> GroupedMesh<'a> {
    pub fn new(mesh: &'a Mesh) -> GroupedMesh<'a> {
        let mut objects = Vec::new();
        let mut materials = Vec::new();
        let mut textures = Vec::new();
        let mut by_name = HashMap::new();
        let mut by_material = HashMap::new();
        let mut by_texture = HashMap::new();
        for surface in mesh.surfaces.iter().filter(|surface| !surface.triangles.is_empty()) {
            let Surface { name, material, .. } = surface;
            let texture = (material.texture.as_ref())
                .map(|it| number(&mut by_texture, &mut textures, Arc::as_ptr(it), &**it));
            let key = Arc::as_ptr(material);
            let material = number(&mut by_material, &mut materials, key, (&**material, texture));
            let object = number(&mut by_name, &mut objects, name, (&name[..], Vec::new()));
            objects[object].1.push((surface, material));
        }
        let mut parts = Build::new(&mesh.title, vec!["parts".into()], mesh.parts.clone());
        parts.pieces.iter_mut().for_each(|piece| piece.group = 0);
        GroupedMesh { objects, materials, textures, parts }
    }

    pub fn pbr_materials(&self) -> impl Iterator<Item = PbrMaterial<'a>> {
        self.materials
            .iter()
            .map(|&(material, texture)| PbrMaterial::of_material(material, texture))
    }

    fn surfaces(&self) -> impl Iterator<Item = (&'a Surface, usize)> {
        self.objects.iter().flat_map(|(_, surfaces)| surfaces.iter().copied())
    }

    /// The shift that stands the surfaces and a scene of the parts on the origin, centred.
    pub fn origin_shift(&self, parts: &Scene) -> Vec3 {
        let points = self.surfaces().flat_map(|(surface, _)| &surface.positions);
        let corners = parts.instances.iter().flat_map(|instance| parts.corners(instance));
        origin_shift(extent(points.copied().map(in_ldu).chain(corners)).unwrap_or_default())
    }

    /// Everything to draw. A material is one owner, so no line parts its faces within a plane.
    pub fn scene(&self, geometry: &Geometry) -> Scene {
        let mut scene = Scene::of(&self.parts, geometry).with_studs(&self.parts.pieces);
        scene.instances.iter_mut().for_each(|instance| instance.owner += self.materials.len());
        let paint = |(material, _): &(&Material, _)| {
            let [red, green, blue, _] = material.rgba;
            light([red, green, blue])
        };
        scene.paints = self.materials.iter().map(paint).collect();
        let glass = Colour::named("trans_clear").unwrap_or_default();
        let batches = self.surfaces().flat_map(|(surface, owner)| {
            surface.triangles.chunks(BATCH).map(move |triangles| (surface, owner, triangles))
        });
        let batches: Vec<_> = batches.collect();
        let meshes: Vec<_> = batches
            .par_iter()
            .map(|&(surface, _, triangles)| Arc::new(batch(surface, triangles)))
            .collect();
        for ((surface, owner, _), mesh) in batches.into_iter().zip(meshes) {
            // The colour only tells glass from the rest.
            let colour = if surface.material.is_glass() { glass } else { Colour::default() };
            let transform = Affine3A::IDENTITY;
            scene.instances.push(Instance { mesh: scene.meshes.len(), transform, colour, owner });
            scene.meshes.push((String::new(), mesh));
        }
        scene
    }
}

fn batch(surface: &Surface, triangles: &[[u32; 3]]) -> mesh::Mesh {
    let corners = || triangles.as_flattened().iter().map(|&corner| corner as usize);
    let surface = mesh::Surface {
        colour: None,
        positions: corners().map(|corner| in_ldu(surface.positions[corner])).collect(),
        normals: corners().map(|corner| surface.normals[corner].into()).collect(),
        triangles: (0..triangles.len() as u32).map(|at| [0, 1, 2].map(|it| 3 * at + it)).collect(),
    };
    mesh::Mesh::of_surface(surface)
}
