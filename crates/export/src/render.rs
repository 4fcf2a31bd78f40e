//! Draws a scene on the CPU: surfaces first, at several samples to a pixel, then light and lines.

mod camera;
mod raster;
mod shade;
mod strokes;

pub use camera::View;

use crate::geometry::Geometry;
use crate::grouped_mesh::GroupedMesh;
use crate::picture::Picture;
use crate::scene::Scene;
use camera::Camera;
use raster::Samples;
use rayon::prelude::*;
use shade::Lighting;
use solus_bricks::{Build, Mesh, Stroke};

/// The fewest pixels along either side.
const SMALLEST: u32 = 16;
/// Up to this many pixels, each takes 3 by 3 samples, and beyond it 2 by 2.
const MOST_FINE_PIXELS: usize = 250_000;

/// How to take a picture.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Shot {
    /// Where the camera stands.
    pub view: View,
    /// The picture's width in pixels.
    pub width: u32,
    /// Its height.
    pub height: u32,
}

impl Shot {
    /// The most pixels along either side.
    pub const LARGEST: u32 = 4096;

    /// The same view at another size, which is kept from 16 to [`Shot::LARGEST`].
    pub fn sized(self, width: u32, height: u32) -> Shot {
        Shot {
            width: width.clamp(SMALLEST, Shot::LARGEST),
            height: height.clamp(SMALLEST, Shot::LARGEST),
            ..self
        }
    }
}

impl Default for Shot {
    fn default() -> Shot {
        Shot { view: View::default(), width: 1200, height: 900 }
    }
}

impl Picture {
    /// A picture of a build.
    pub fn of_build(build: &Build, geometry: &Geometry, shot: &Shot) -> Picture {
        Picture::of_marked_build(build, &[], geometry, shot)
    }

    /// A picture of a smooth mesh. A texture shows as its mean colour.
    pub fn of_mesh(mesh: &Mesh, geometry: &Geometry, shot: &Shot) -> Picture {
        Picture::of_marked_mesh(mesh, &[], geometry, shot)
    }

    #[doc(hidden)]
    pub fn of_marked_build(
        build: &Build,
        strokes: &[Stroke],
        geometry: &Geometry,
        shot: &Shot,
    ) -> Picture {
        let scene = Scene::of(build, geometry).with_studs(&build.pieces);
        render(&scene.marked(strokes), shot, true).picture.credited(geometry.credit())
    }

    #[doc(hidden)]
    pub fn of_marked_mesh(
        mesh: &Mesh,
        strokes: &[Stroke],
        geometry: &Geometry,
        shot: &Shot,
    ) -> Picture {
        let credit = geometry.credit().filter(|_| !mesh.parts.is_empty());
        let scene = GroupedMesh::new(mesh).scene(geometry);
        render(&scene.marked(strokes), shot, true).picture.credited(credit)
    }
}

pub(crate) struct Rendering {
    pub picture: Picture,
    /// For each pixel, the owner of what it shows.
    pub owners: Vec<Option<u32>>,
}

/// Draws the scene so that it fills the picture, on a ground that catches its shadow if `grounded`.
pub(crate) fn render(scene: &Scene, shot: &Shot, grounded: bool) -> Rendering {
    let Shot { view, width, height } = shot.sized(shot.width, shot.height);
    let width = width as usize;
    let height = height as usize;
    let across = if width * height <= MOST_FINE_PIXELS { 3 } else { 2 };
    let camera = Camera::framing(scene, view, width * across, height * across);
    let (samples, lighting) =
        rayon::join(|| Samples::of(scene, &camera), || Lighting::new(scene, &camera, grounded));

    let mut picture = Picture::blank(width as u32, height as u32);
    picture.rows().enumerate().for_each(|(y, row)| {
        for (x, pixel) in row.iter_mut().enumerate() {
            *pixel = lighting.pixel(&samples, x, y, across);
        }
    });
    strokes::draw(&mut picture, &scene.strokes, &camera, across);
    let owner = |at: usize| {
        samples.owner(at % width * across + across / 2, at / width * across + across / 2)
    };
    Rendering { picture, owners: (0..width * height).map(owner).collect() }
}
