//! The smooth model: the triangles of every solid, gathered by handle and material.

mod corners;
mod objects;
mod tapers;
mod uv_mapping;
mod writer;

use crate::bricks::free_place;
use crate::derive::Derivation;
use crate::error::Error;
use crate::solid::{ShapeMaterial, Solid, Terminal};
use corners::Corners;
use objects::IndexedMesh;
use solus_bricks::{Colour, Entry, Group, Kind, Material, Mesh, Piece, Problem, Surface, Texture};
use std::collections::HashMap;
use std::sync::Arc;
use writer::SurfaceWriter;

const MOST_TRIANGLES: usize = 20_000_000;
/// What a real part counts for against that limit.
const PART_TRIANGLES: usize = 100;

impl Derivation {
    /// The smooth model, with a surface for each last handle and material. It is an
    /// [`Error::Limit`] if that takes more than 20 million triangles.
    pub fn mesh(&self) -> Result<Mesh, Error> {
        self.refuse_too_many_triangles()?;
        let plain = ShapeMaterial::coloured(Colour::default());
        let mut surfaces = Surfaces::default();
        let corners = Corners::of(&self.terminals, self.scale);
        let mut objects = HashMap::new();
        let mut parts = Vec::new();
        for terminal in self.shown() {
            let handle = self.paths.handles(terminal.path).next().map_or("", |name| name);
            let shape_material = terminal.shape_material.as_deref().unwrap_or(&plain);
            match &terminal.solid {
                Solid::Tapered(taper) => {
                    let surface = surfaces.of(handle, &shape_material.material);
                    let mut out = SurfaceWriter::new(surface, corners.frame(terminal), self.scale);
                    tapers::add(taper, shape_material.texture_size, terminal.seam, &mut out);
                }
                Solid::Object { object, has_own_materials } => {
                    let submeshes = &object.mesh.submeshes;
                    let indexed = objects.entry(Arc::as_ptr(object)).or_insert_with(|| {
                        Vec::from_iter(submeshes.iter().map(|it| IndexedMesh::new(&it.triangles)))
                    });
                    for (submesh, indexed) in submeshes.iter().zip(indexed) {
                        let own = submesh.material.as_ref().filter(|_| *has_own_materials);
                        let material = own.unwrap_or(&shape_material.material);
                        let texture_size = shape_material.texture_size.filter(|_| own.is_none());
                        let surface = surfaces.of(handle, material);
                        let mut out = SurfaceWriter::new(surface, terminal.frame, self.scale);
                        indexed.add(material, texture_size, terminal.seam, &mut out);
                    }
                }
                Solid::Piece { name, entry, .. } => {
                    let colour = shape_material.material.colour();
                    parts.extend(self.parts(terminal, name, entry, colour));
                }
            }
        }
        surfaces.all.retain(|surface| !surface.triangles.is_empty());
        let mut mesh = Mesh::new(&self.title, surfaces.all);
        mesh.parts = parts;
        Ok(mesh)
    }

    fn shown(&self) -> impl Iterator<Item = &Terminal> {
        self.terminals.iter().filter(|terminal| !terminal.is_backing)
    }

    fn refuse_too_many_triangles(&self) -> Result<(), Error> {
        let triangles = |terminal: &Terminal| match &terminal.solid {
            Solid::Tapered(taper) => tapers::count(taper),
            Solid::Object { object, .. } => {
                object.mesh.submeshes.iter().map(|it| it.triangles.len()).sum()
            }
            Solid::Piece { entry, .. } => entry.parts.len() * PART_TRIANGLES,
        };
        let count = self.shown().map(triangles).fold(0, usize::saturating_add);
        if count <= MOST_TRIANGLES {
            return Ok(());
        }
        let message = format!("the mesh would have {count} triangles, more than {MOST_TRIANGLES}");
        let hint = "make fewer shapes, or give round ones fewer sides and rings";
        Err(Error::Limit(Problem::new(message).hint(hint).at(self.place.clone())))
    }

    /// The parts of a library entry, upright, at the nearest cell and quarter turn.
    fn parts(&self, terminal: &Terminal, name: &str, entry: &Entry, colour: Colour) -> Vec<Piece> {
        let (facing, bounds) = free_place(terminal, entry, self.to_cells() * terminal.frame);
        let kind = Kind::Piece { entry: name.to_owned(), facing };
        entry.pieces(&Group::new(name, kind, bounds, colour), facing, 0)
    }
}

/// A material by its value, since a rule makes a new one each time that it applies.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct MaterialKey<'a> {
    name: &'a str,
    rgba_bits: [u32; 4],
    texture: Option<*const Texture>,
}

#[derive(Default)]
struct Surfaces<'a> {
    all: Vec<Surface>,
    materials: HashMap<MaterialKey<'a>, &'a Arc<Material>>,
    numbers: HashMap<(&'a str, MaterialKey<'a>), usize>,
}

impl<'a> Surfaces<'a> {
    fn of(&mut self, handle: &'a str, material: &'a Arc<Material>) -> &mut Surface {
        let texture = material.texture.as_ref().map(Arc::as_ptr);
        let key = MaterialKey {
            name: &material.name,
            rgba_bits: material.rgba.map(f32::to_bits),
            texture,
        };
        let number = *self.numbers.entry((handle, key)).or_insert_with(|| {
            let first = *self.materials.entry(key).or_insert(material);
            self.all.push(Surface::new(handle, first.clone()));
            self.all.len() - 1
        });
        &mut self.all[number]
    }
}
