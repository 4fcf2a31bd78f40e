//! Parts the triangles of a material by the colours that their corners or a palette give them.

use crate::texture::Image;
use crate::triangle_mesh::{Submesh, Triangle, Vertex};
use glam::{DVec2, DVec3, Vec3};
use rustc_hash::FxHashMap;
use solus_bricks::{Colour, Material, srgb};
use std::sync::Arc;

/// A material, with the pixels of its texture.
#[derive(Clone)]
pub(crate) struct Look {
    /// What the file calls it.
    pub name: String,
    pub material: Arc<Material>,
    pub image: Option<Image>,
}

/// A corner of a face, as its file gives it.
#[derive(Clone, Copy)]
pub(crate) struct Corner {
    pub vertex: Vertex,
    /// sRGB, from 0 to 1.
    colour: Option<Vec3>,
    has_uv: bool,
}

impl Corner {
    pub fn new(
        position: DVec3,
        normal: Option<DVec3>,
        uv: Option<DVec2>,
        colour: Option<Vec3>,
    ) -> Corner {
        let bytes = colour.map(|colour| colour.to_array().map(srgb::to_byte));
        Corner {
            vertex: Vertex {
                position,
                normal: normal.map(|it| it.as_vec3()),
                uv: uv.unwrap_or_default().as_vec2(),
                colour: bytes,
            },
            colour,
            has_uv: uv.is_some(),
        }
    }

    pub fn at(position: DVec3) -> Corner {
        Corner::new(position, None, None, None)
    }

    /// The corner with what its face says of it.
    pub fn with(self, uv: Option<DVec2>, colour: Option<Vec3>) -> Corner {
        let Vertex { position, normal, .. } = self.vertex;
        Corner::new(
            position,
            normal.map(|it| it.as_dvec3()),
            uv.or(self.has_uv.then_some(self.vertex.uv.as_dvec2())),
            colour.or(self.colour),
        )
    }
}

/// A triangle, with what its corners say of its colour.
pub(crate) struct Facet {
    triangle: Triangle,
    /// The mean of their colours, if all have one.
    colour: Option<Vec3>,
    has_uvs: bool,
}

impl Facet {
    pub fn new(corners: [Corner; 3]) -> Facet {
        let total: Option<Vec3> = corners.iter().map(|corner| corner.colour).sum();
        Facet {
            triangle: corners.map(|corner| corner.vertex),
            colour: total.map(|total| total / 3.0),
            has_uvs: corners.iter().all(|corner| corner.has_uv),
        }
    }

    /// The colour of the image under it, if that is the same at its middle and near each corner.
    fn swatch(&self, image: &Image) -> Option<Vec3> {
        let uvs = self.triangle.map(|vertex| vertex.uv.as_dvec2());
        let middle = uvs.iter().sum::<DVec2>() / 3.0;
        let colour = image.at(middle);
        let is_even = uvs.iter().all(|uv| image.at(uv.lerp(middle, 0.1)) == colour);
        (self.has_uvs && is_even).then(|| colour.map(srgb::from_byte).into())
    }
}

/// Triangles that get one colour of bricks.
struct Patch {
    brick: Option<Colour>,
    total: DVec3,
    count: usize,
}

/// A submesh for each colour of bricks that the facets get, since a scan has a colour of its own
/// on nearly every triangle.
pub(crate) fn submeshes(facets: Vec<Facet>, look: Option<Look>) -> Vec<Submesh> {
    let colours = own_colours(&facets, look.as_ref().and_then(|look| look.image.as_ref()));
    let is_mapped = facets.iter().any(|facet| facet.has_uvs);
    let image = look.as_ref().and_then(|look| look.image.clone()).filter(|_| is_mapped);
    let material = look.map(|look| look.material);
    if colours.iter().all(Option::is_none) {
        return vec![Submesh {
            material,
            image,
            triangles: facets.into_iter().map(|it| it.triangle).collect(),
        }];
    }
    let tinted = |colour: Vec3| {
        let mut tinted = material.as_deref().cloned().unwrap_or(Material::new("paint", [1.0; 4]));
        tinted.rgba[..3].copy_from_slice(&colour.to_array());
        tinted
    };
    let mut bricks = FxHashMap::default();
    let mut patches: Vec<Patch> = Vec::new();
    let numbers = Vec::from_iter(colours.into_iter().map(|colour| {
        let brick = colour.map(|colour| {
            let known = bricks.entry(colour.to_array().map(srgb::to_byte));
            *known.or_insert_with(|| tinted(colour).colour())
        });
        let number = patches.iter().position(|patch| patch.brick == brick).unwrap_or_else(|| {
            patches.push(Patch { brick, total: DVec3::ZERO, count: 0 });
            patches.len() - 1
        });
        patches[number].total += colour.unwrap_or_default().as_dvec3();
        patches[number].count += 1;
        number
    }));
    let parted = part(facets, &numbers, &patches);
    let submesh = |(Patch { brick, total, count }, triangles)| {
        let Some(brick) = brick else {
            return Submesh { material: material.clone(), image: image.clone(), triangles };
        };
        let mut mean = tinted((total / count as f64).as_vec3());
        // Colours that are all nearest to one brick may have a mean that is not.
        if mean.colour() != brick {
            mean = tinted(Vec3::from_slice(&Material::from(brick).rgba));
        }
        Submesh { material: Some(Arc::new(mean)), image: image.clone(), triangles }
    };
    patches.into_iter().zip(parted).map(submesh).collect()
}

/// The triangles of each patch. The largest takes over the memory of the facets, since fresh memory
/// is much of what a large mesh costs.
fn part(facets: Vec<Facet>, numbers: &[usize], patches: &[Patch]) -> Vec<Vec<Triangle>> {
    let largest = (0..patches.len()).max_by_key(|&at| patches[at].count).unwrap_or_default();
    let room = |at: usize| if at == largest { 0 } else { patches[at].count };
    let mut parted = Vec::from_iter((0..patches.len()).map(|at| Vec::with_capacity(room(at))));
    let mut numbers = numbers.iter();
    let rest = Vec::from_iter(facets.into_iter().filter_map(|Facet { triangle, .. }| {
        let number = *numbers.next()?;
        if number == largest {
            return Some(triangle);
        }
        parted[number].push(triangle);
        None
    }));
    parted[largest] = rest;
    parted
}

/// An image hides the colours of the corners. It is a palette if each facet lies on one colour of
/// it, as those of voxel editors do. Any other image counts as its mean.
fn own_colours(facets: &[Facet], image: Option<&Image>) -> Vec<Option<Vec3>> {
    let Some(image) = image else { return facets.iter().map(|facet| facet.colour).collect() };
    let swatches = facets.iter().map(|facet| facet.swatch(image).map(Some));
    swatches.collect::<Option<_>>().unwrap_or_else(|| vec![None; facets.len()])
}
