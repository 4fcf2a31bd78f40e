//! Which surface each sample sees.

use super::camera::Camera;
use crate::scene::{Instance, Scene};
use glam::{Vec3, Vec3Swizzles};
use rayon::prelude::*;
use solus_bricks::Colour;
use std::ops::Range;

/// Rows that one task draws.
const BAND: usize = 96;
/// Faces of a smooth mesh that are this near, in LDraw units, lie in one plane.
const COPLANAR: f32 = 0.02;
/// Glass shows only if it is this far in front of what is opaque.
const GLASS_CLEARANCE: f32 = 0.05;
const NORMAL_SCALE: f32 = i8::MAX as f32;

/// The nearest surface at a sample.
#[derive(Clone, Copy)]
pub(super) struct Hit {
    pub nearness: f32,
    pub owner: u32,
    /// In the camera's frame, scaled to fill a byte.
    normal: [i8; 3],
    pub colour: Colour,
}

impl Hit {
    pub fn is_something(&self) -> bool {
        self.nearness > f32::MIN
    }

    pub fn normal(&self) -> Vec3 {
        Vec3::from(self.normal.map(f32::from)) / NORMAL_SCALE
    }
}

pub(super) struct Samples {
    pub width: usize,
    pub height: usize,
    pub opaque: Vec<Hit>,
    /// Empty if nothing in the scene is clear.
    pub clear: Vec<Hit>,
}

/// A triangle in the picture.
struct Face {
    corners: [Vec3; 3],
    /// Twice its area. Rows count downward, so it is negative if the face is seen from outside.
    area: f32,
    normals: [Vec3; 3],
    colour: Colour,
    owner: u32,
}

impl Samples {
    pub fn of(scene: &Scene, camera: &Camera) -> Samples {
        let nothing =
            Hit { nearness: f32::MIN, owner: u32::MAX, normal: [0; 3], colour: Colour::default() };
        // The solids of a smooth mesh may overlap. In a shared plane, the later owner shows.
        let tie = if scene.paints.is_empty() { 0.0 } else { COPLANAR };
        let layer = |clear: bool| {
            draw(scene, camera, clear, nothing, |hit: &mut Hit, face, nearness, weights| {
                if nearness > hit.nearness + tie * f32::from(hit.owner.cmp(&face.owner) as i8) {
                    let normal = face.normals[0] * weights.x
                        + face.normals[1] * weights.y
                        + face.normals[2] * weights.z;
                    *hit = Hit {
                        nearness,
                        owner: face.owner,
                        normal: (normal * NORMAL_SCALE).to_array().map(|n| n as i8),
                        colour: face.colour,
                    };
                }
            })
        };
        let has_glass = scene.instances.iter().any(|instance| has_surfaces(scene, instance, true));
        Samples {
            width: camera.width,
            height: camera.height,
            opaque: layer(false),
            clear: if has_glass { layer(true) } else { Vec::new() },
        }
    }

    /// The clear surface in front of whatever else the sample shows.
    pub fn glass(&self, at: usize) -> Option<&Hit> {
        self.clear
            .get(at)
            .filter(|glass| glass.nearness > self.opaque[at].nearness + GLASS_CLEARANCE)
    }

    pub fn owner(&self, x: usize, y: usize) -> Option<u32> {
        let at = y * self.width + x;
        Some(self.glass(at).unwrap_or(&self.opaque[at]))
            .filter(|hit| hit.is_something())
            .map(|hit| hit.owner)
    }
}

/// How near the nearest opaque surface is, at each sample.
pub(super) fn nearness(scene: &Scene, camera: &Camera) -> Vec<f32> {
    draw(scene, camera, false, f32::MIN, |nearest: &mut f32, _, nearness, _| {
        *nearest = nearest.max(nearness)
    })
}

fn has_surfaces(scene: &Scene, instance: &Instance, clear: bool) -> bool {
    scene
        .mesh(instance)
        .surfaces
        .iter()
        .any(|surface| surface.colour.unwrap_or(instance.colour).is_glass() == clear)
}

/// Calls `plot` for each sample that a clear (or else an opaque) face covers.
fn draw<T: Copy + Send + Sync>(
    scene: &Scene,
    camera: &Camera,
    clear: bool,
    empty: T,
    plot: impl Fn(&mut T, &Face, f32, Vec3) + Sync,
) -> Vec<T> {
    let mut bands: Vec<Vec<&Instance>> = vec![Vec::new(); camera.height.div_ceil(BAND)];
    for instance in scene.instances.iter().filter(|instance| has_surfaces(scene, instance, clear)) {
        let rows = scene
            .corners(instance)
            .map(|corner| camera.project(camera.to_view.transform_point3(corner)).y);
        let [first, last] =
            [f32::min, f32::max].map(|pick| rows.into_iter().fold(rows[0], pick) as usize / BAND);
        bands.iter_mut().take(last + 1).skip(first).for_each(|band| band.push(instance));
    }
    let mut samples = vec![empty; camera.width * camera.height];
    let rows_of_bands = samples.par_chunks_mut(BAND * camera.width);
    rows_of_bands.zip(bands).enumerate().for_each(|(number, (band, instances))| {
        let first_row = number * BAND;
        let rows = first_row..first_row + band.len() / camera.width;
        let mut projected = Vec::new();
        for instance in instances {
            each_face(scene, instance, camera, clear, &mut projected, |face| {
                let nearnesses = Vec3::from(face.corners.map(|corner| corner.z));
                scan(face.corners, face.area, rows.clone(), camera.width, |x, y, weights| {
                    let sample = &mut band[(y - first_row) * camera.width + x];
                    plot(sample, face, nearnesses.dot(weights), weights);
                });
            });
        }
    });
    samples
}

/// Visits the clear (or else the opaque) faces of an instance that are turned to the camera.
/// `projected` is room to work in.
fn each_face(
    scene: &Scene,
    instance: &Instance,
    camera: &Camera,
    clear: bool,
    projected: &mut Vec<Vec3>,
    mut visit: impl FnMut(&Face),
) {
    let mesh = scene.mesh(instance);
    let to_view = camera.to_view * instance.transform;
    for surface in &mesh.surfaces {
        let colour = surface.colour.unwrap_or(instance.colour);
        if colour.is_glass() != clear {
            continue;
        }
        let project = |&point: &Vec3| camera.project(to_view.transform_point3(point));
        projected.clear();
        projected.extend(surface.positions.iter().map(project));
        for triangle in &surface.triangles {
            let corners @ [a, b, c] = triangle.map(|corner| projected[corner as usize]);
            let area = (b - a).xy().perp_dot((c - a).xy());
            if area == 0.0 || (area > 0.0 && mesh.is_oriented) {
                continue;
            }
            let normal = |corner: u32| to_view.transform_vector3(surface.normals[corner as usize]);
            let normals = triangle.map(|corner| normal(corner) * -area.signum());
            visit(&Face { corners, area, normals, colour, owner: instance.owner as u32 });
        }
    }
}

/// Visits the samples within a triangle, each with its barycentric weights.
fn scan(
    [a, b, c]: [Vec3; 3],
    area: f32,
    rows: Range<usize>,
    width: usize,
    mut visit: impl FnMut(usize, usize, Vec3),
) {
    let first = ((a.y.min(b.y).min(c.y) - 0.5).ceil().max(0.0) as usize).max(rows.start);
    let end = ((a.y.max(b.y).max(c.y) + 0.5).max(0.0) as usize).min(rows.end);
    let per_column = Vec3::new(b.y - c.y, c.y - a.y, a.y - b.y) / area;
    let per_row = Vec3::new(c.x - b.x, a.x - c.x, b.x - a.x) / area;
    for y in first..end {
        let row = y as f32 + 0.5;
        // Each edge is worked from its upper end, so two triangles that share it agree on it.
        let mut left = f32::MAX;
        let mut right = f32::MIN;
        for (p, q) in [(a, b), (b, c), (c, a)] {
            let (top, bottom) = if p.y < q.y { (p, q) } else { (q, p) };
            if top.y <= row && row < bottom.y {
                let x = top.x + (row - top.y) / (bottom.y - top.y) * (bottom.x - top.x);
                left = left.min(x);
                right = right.max(x);
            }
        }
        let column = |x: f32| ((x - 0.5).ceil().max(0.0) as usize).min(width);
        let at_corner = Vec3::X + per_row * (row - a.y);
        for x in column(left)..column(right) {
            visit(x, y, at_corner + per_column * (x as f32 + 0.5 - a.x));
        }
    }
}
