//! Meshes placed in space, along the grid's axes (y is up) and in LDraw units.

use crate::geometry::mesh::Mesh;
use crate::geometry::{Geometry, solids};
use glam::{Affine3A, Mat3, Vec3};
use solus_bricks::{
    Bounds, Build, Colour, PLATE_LDU, Part, Piece, Point, Pose, STUD_LDU, Stroke, srgb,
};
use std::collections::HashMap;
use std::sync::Arc;

/// An LDraw unit in metres.
pub(crate) const METRES: f32 = 0.0004;
pub(crate) const CELL: Vec3 = Vec3::new(STUD_LDU as f32, PLATE_LDU as f32, STUD_LDU as f32);
/// The number of the mesh of a stud, which every scene has.
pub(crate) const STUD_MESH: usize = 0;
/// From the base of a stud to a point inside it.
const INTO_STUD: Vec3 = Vec3::new(0.0, -2.0, 0.0);

#[derive(Clone, Copy)]
pub(crate) struct Instance {
    pub mesh: usize,
    pub transform: Affine3A,
    pub colour: Colour,
    /// What it belongs to: a piece of a build, or a group of a sketch.
    pub owner: usize,
}

pub(crate) struct Scene {
    /// Each with its part number. The first is a stud.
    pub meshes: Vec<(String, Arc<Mesh>)>,
    pub instances: Vec<Instance>,
    /// The amounts of light that the first owners are drawn in, in place of their colours.
    pub paints: Vec<Vec3>,
    /// What a picture shows over it.
    pub strokes: Vec<Stroke>,
    numbers: HashMap<String, Option<usize>>,
}

/// A stud, and the piece that hides it.
pub(crate) struct Stud {
    pub instance: Instance,
    pub cover: Option<usize>,
}

pub(crate) fn corner(point: Point) -> Vec3 {
    Vec3::from(<[i32; 3]>::from(point).map(|value| value as f32)) * CELL
}

pub(crate) fn ends(stroke: &Stroke) -> [Vec3; 2] {
    stroke.ends.map(|end| Vec3::from(end) * STUD_LDU as f32)
}

/// Red, green and blue as amounts of light.
pub(crate) fn linear(colour: Colour) -> Vec3 {
    let [red, green, blue, _] = colour.rgba();
    light([red, green, blue].map(srgb::from_byte))
}

/// The amounts of light in sRGB values from 0 to 1.
pub(crate) fn light(rgb: [f32; 3]) -> Vec3 {
    Vec3::from(rgb.map(srgb::to_linear))
}

/// The lowest and the highest corner of some points.
pub(crate) fn extent(points: impl Iterator<Item = Vec3>) -> Option<(Vec3, Vec3)> {
    points
        .map(|point| (point, point))
        .reduce(|(low, high), (point, _)| (low.min(point), high.max(point)))
}

fn transform(pose: Pose) -> Affine3A {
    let rotation =
        Mat3::from_cols_array_2d(&pose.rotation.map(|row| row.map(|value| value as f32)))
            .transpose();
    let in_ldraw =
        Affine3A::from_mat3_translation(rotation, pose.origin.map(|value| value as f32).into());
    Affine3A::from_scale(Vec3::new(1.0, -1.0, -1.0)) * in_ldraw
}

impl Scene {
    pub fn new() -> Scene {
        Scene {
            meshes: vec![("stud".into(), Arc::new(solids::stud()))],
            instances: Vec::new(),
            paints: Vec::new(),
            strokes: Vec::new(),
            numbers: HashMap::new(),
        }
    }

    /// The pieces of a build, without their studs.
    pub fn of(build: &Build, geometry: &Geometry) -> Scene {
        let mut scene = Scene::new();
        let mut first = 0;
        for unit in build.pieces.chunk_by(|a, b| a.bounds == b.bounds) {
            scene.add_unit(unit, geometry, |index| first + index);
            first += unit.len();
        }
        scene
    }

    /// Adds a plain piece or the parts of a piece group.
    pub fn add_unit(
        &mut self,
        pieces: &[Piece],
        geometry: &Geometry,
        owner: impl Fn(usize) -> usize,
    ) {
        let before = self.instances.len();
        for (index, piece) in pieces.iter().enumerate() {
            let mesh = *self.numbers.entry(piece.part.clone()).or_insert_with(|| {
                self.meshes.push((piece.part.clone(), geometry.mesh(piece)?));
                Some(self.meshes.len() - 1)
            });
            let place = |mesh: usize| Instance {
                mesh,
                transform: transform(piece.pose),
                colour: piece.colour,
                owner: owner(index),
            };
            self.instances.extend(mesh.map(place));
        }
        if let Some(first) = pieces.first().filter(|_| self.instances.len() == before) {
            self.add_boxes(&[first.bounds], first.colour, owner(0));
        }
    }

    pub fn add_boxes(&mut self, boxes: &[Bounds], colour: Colour, owner: usize) {
        let triangles =
            boxes.iter().flat_map(|each| solids::cuboid(corner(each.low), corner(each.high)));
        self.add_triangles(triangles.collect(), colour, owner);
    }

    pub fn add_triangles(&mut self, triangles: Vec<[Vec3; 3]>, colour: Colour, owner: usize) {
        if !triangles.is_empty() {
            self.instances.push(Instance {
                mesh: self.meshes.len(),
                transform: Affine3A::IDENTITY,
                colour,
                owner,
            });
            self.meshes.push(("box".into(), Arc::new(solids::of_one_colour(triangles))));
        }
    }

    pub fn mesh(&self, instance: &Instance) -> &Mesh {
        &self.meshes[instance.mesh].1
    }

    /// The studs of every instance. A stud is hidden by an opaque plain piece of the build over it.
    pub fn studs(&self, pieces: &[Piece]) -> Vec<Stud> {
        let hides = |piece: &Piece| {
            !piece.colour.is_glass()
                && Part::find(&piece.part)
                    .is_some_and(|part| part.plain_size == Some(upright_size(piece)))
        };
        let mut covers = HashMap::new();
        for (number, piece) in pieces.iter().enumerate().filter(|(_, piece)| hides(piece)) {
            let bottom = Bounds::new(piece.bounds.low, Point { y: 1, ..piece.bounds.size() });
            covers.extend(bottom.cells().map(|cell| (cell, number)));
        }
        let studs = self
            .instances
            .iter()
            .flat_map(|host| self.mesh(host).studs.iter().map(move |base| (host, *base)));
        let stud = |(host, base): (&Instance, Vec3)| {
            let transform = host.transform * Affine3A::from_translation(base);
            let tip = transform.transform_point3(INTO_STUD) / CELL;
            let cover = covers.get(&Point::from(tip.floor().as_ivec3().to_array())).copied();
            Stud { instance: Instance { mesh: STUD_MESH, transform, ..*host }, cover }
        };
        studs.map(stud).collect()
    }

    /// The scene with the studs that can be seen.
    pub fn with_studs(mut self, pieces: &[Piece]) -> Scene {
        let seen = self.studs(pieces).into_iter().filter(|stud| stud.cover.is_none());
        self.instances.extend(seen.map(|stud| stud.instance));
        self
    }

    pub fn marked(self, strokes: &[Stroke]) -> Scene {
        Scene { strokes: strokes.to_vec(), ..self }
    }

    /// The corners of an instance's box.
    pub fn corners(&self, instance: &Instance) -> [Vec3; 8] {
        let Mesh { low, high, .. } = *self.mesh(instance);
        std::array::from_fn(|bits| {
            let pick = glam::BVec3::new(bits & 1 > 0, bits & 2 > 0, bits & 4 > 0);
            instance.transform.transform_point3(Vec3::select(pick, high, low))
        })
    }

    /// The lowest and the highest corner of everything.
    pub fn extent(&self) -> (Vec3, Vec3) {
        let corners = self.instances.iter().flat_map(|instance| self.corners(instance));
        extent(corners).unwrap_or((Vec3::ZERO, CELL))
    }

    /// The shift that stands the scene on the origin, centred.
    pub fn origin_shift(&self) -> Vec3 {
        origin_shift(self.extent())
    }
}

/// The shift that stands a box on the origin, centred.
pub(crate) fn origin_shift((low, high): (Vec3, Vec3)) -> Vec3 {
    -Vec3::new((low.x + high.x) / 2.0, low.y, (low.z + high.z) / 2.0)
}

/// The size of a piece's cells with the long side first, as the catalogue gives it.
fn upright_size(piece: &Piece) -> Point {
    let Point { x, y, z } = piece.bounds.size();
    Point::new(x.max(z), y, x.min(z))
}
