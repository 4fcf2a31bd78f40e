//! Triangles with normals.

use crate::scene::extent;
use glam::{IVec3, Vec3};
use solus_bricks::{Colour, PartGeometry};
use std::collections::{BTreeMap, HashMap};

/// Faces that meet at a flatter angle than this (its cosine) are shaded as one curved surface.
const SMOOTH: f32 = 0.8;

/// The triangles of one colour, counter-clockwise from outside.
#[derive(Clone, Default)]
pub(crate) struct Surface {
    /// Without a colour of its own, it takes the piece's.
    pub colour: Option<Colour>,
    pub positions: Vec<Vec3>,
    pub normals: Vec<Vec3>,
    pub triangles: Vec<[u32; 3]>,
}

pub(crate) struct Mesh {
    pub surfaces: Vec<Surface>,
    /// The lines that a drawing would show.
    pub edges: Vec<[Vec3; 2]>,
    /// The bases of its plain upright studs, which are kept apart so that hidden ones can be left out.
    pub studs: Vec<Vec3>,
    /// Whether every triangle is known to face outward.
    pub is_oriented: bool,
    pub low: Vec3,
    pub high: Vec3,
}

impl Mesh {
    /// A smooth surface, which has no lines or studs.
    pub fn of_surface(surface: Surface) -> Mesh {
        let (low, high) = extent(surface.positions.iter().copied()).unwrap_or_default();
        Mesh { surfaces: vec![surface], edges: vec![], studs: vec![], is_oriented: true, low, high }
    }

    /// The surfaces with the studs made part of them, for formats that have no use for hiding any.
    pub fn whole(&self, stud: &Mesh) -> Vec<Surface> {
        let mut surfaces = self.surfaces.clone();
        if !self.studs.is_empty() {
            if surfaces.first().is_none_or(|first| first.colour.is_some()) {
                surfaces.insert(0, Default::default());
            }
            let body = &mut surfaces[0];
            let shape = &stud.surfaces[0];
            for &base in &self.studs {
                let offset = body.positions.len() as u32;
                body.triangles.extend(
                    shape.triangles.iter().map(|triangle| triangle.map(|corner| corner + offset)),
                );
                body.positions.extend(shape.positions.iter().map(|&point| point + base));
                body.normals.extend(&shape.normals);
            }
        }
        surfaces
    }
}

#[derive(Default)]
pub(crate) struct MeshBuilder {
    pub triangles: BTreeMap<Option<Colour>, Vec<[Vec3; 3]>>,
    /// If none are given, they are found from the creases.
    pub edges: Vec<[Vec3; 2]>,
    pub studs: Vec<Vec3>,
    pub has_unoriented_faces: bool,
}

impl From<PartGeometry> for MeshBuilder {
    fn from(part: PartGeometry) -> MeshBuilder {
        let mut builder = MeshBuilder {
            triangles: BTreeMap::new(),
            edges: part.edges.into_iter().map(|ends| ends.map(Vec3::from)).collect(),
            studs: part.studs.into_iter().map(Vec3::from).collect(),
            has_unoriented_faces: part.has_unoriented_faces,
        };
        for (colour, triangles) in part.triangles {
            builder.add(colour, triangles.into_iter().map(|corners| corners.map(Vec3::from)));
        }
        builder
    }
}

/// Points that are this close count as one.
fn key(point: Vec3) -> IVec3 {
    (point * 32.0).round().as_ivec3()
}

fn normal([a, b, c]: [Vec3; 3]) -> Option<Vec3> {
    let cross = (b - a).cross(c - a);
    cross.try_normalize().filter(|_| cross.length() > 1e-5)
}

impl MeshBuilder {
    pub fn add(&mut self, colour: Option<Colour>, triangles: impl IntoIterator<Item = [Vec3; 3]>) {
        self.triangles.entry(colour).or_default().extend(triangles);
    }

    pub fn finish(mut self) -> Mesh {
        let with_normals = |triangles: Vec<[Vec3; 3]>| -> Vec<([Vec3; 3], Vec3)> {
            triangles.into_iter().filter_map(|corners| Some((corners, normal(corners)?))).collect()
        };
        let faces: Vec<_> =
            self.triangles.into_iter().map(|(colour, all)| (colour, with_normals(all))).collect();
        if self.edges.is_empty() {
            self.edges = faces.iter().flat_map(|(_, faces)| creases(faces)).collect();
        }
        let filled = faces.iter().filter(|(_, faces)| !faces.is_empty());
        let surfaces: Vec<Surface> =
            filled.map(|(colour, faces)| smoothed(*colour, faces)).collect();
        let points =
            || surfaces.iter().flat_map(|surface| &surface.positions).chain(&self.studs).copied();
        let low = points().reduce(Vec3::min);
        let high = points().reduce(Vec3::max);
        let low = low.unwrap_or_default();
        let high = high.unwrap_or_default();
        Mesh {
            surfaces,
            edges: self.edges,
            studs: self.studs,
            is_oriented: !self.has_unoriented_faces,
            low,
            high,
        }
    }
}

fn smoothed(colour: Option<Colour>, faces: &[([Vec3; 3], Vec3)]) -> Surface {
    let mut around: HashMap<IVec3, Vec<Vec3>> = HashMap::new();
    for (corner, normal) in
        faces.iter().flat_map(|(corners, normal)| corners.map(|corner| (corner, *normal)))
    {
        let normals = around.entry(key(corner)).or_default();
        normals.extend(
            Some(normal).filter(|&new| normals.iter().all(|known| known.dot(new) < 0.9999)),
        );
    }
    let mut surface = Surface { colour, ..Surface::default() };
    let mut numbers = HashMap::new();
    for &(corners, flat) in faces {
        let triangle = corners.map(|corner| {
            let normal = around[&key(corner)]
                .iter()
                .filter(|other| other.dot(flat) > SMOOTH)
                .sum::<Vec3>()
                .normalize_or(flat);
            *numbers.entry((key(corner), key(normal))).or_insert_with(|| {
                surface.positions.push(corner);
                surface.normals.push(normal);
                surface.positions.len() as u32 - 1
            })
        });
        let [a, b, c] = triangle;
        surface.triangles.extend((a != b && b != c && a != c).then_some(triangle));
    }
    surface
}

fn creases(faces: &[([Vec3; 3], Vec3)]) -> Vec<[Vec3; 2]> {
    let mut across = HashMap::new();
    let mut found = Vec::new();
    for &([a, b, c], normal) in faces {
        for (from, to) in [(a, b), (b, c), (c, a)] {
            match across.remove(&(key(to), key(from))) {
                Some(other) if normal.dot(other) <= SMOOTH => found.push([from, to]),
                Some(_) => {}
                None => _ = across.insert((key(from), key(to)), normal),
            }
        }
    }
    found
}
