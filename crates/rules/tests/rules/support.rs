//! Makes meshes from text, and measures them along the rules' axes.

use glam::{DVec3, Vec3};
use solus_bricks::{Mesh, Problem, Surface};
use solus_rules::{Error, Grammar, RuleFile, Settings};
use std::path::PathBuf;

/// The lowest and the highest corner of a box.
pub type Extent = [f64; 6];

pub fn load(text: &str) -> Result<Grammar, Error> {
    Grammar::load(&RuleFile::new("test.rule", text), &Settings::default())
}

pub fn seeded(text: &str, seed: u64) -> Result<Mesh, Error> {
    load(text)?.derive(seed)?.mesh()
}

#[track_caller]
pub fn mesh(text: &str) -> Mesh {
    seeded(text, 1).unwrap_or_else(|error| panic!("{text}\n{error}"))
}

/// Rules for a lot `L` of 12 by 8 at the origin. The handles `A` to `E` fill their shapes.
pub fn on_lot(rules: &str) -> String {
    let fills = ["A", "B", "C", "D", "E"].map(|handle| format!("{handle} -> fill();")).concat();
    format!("L = rect(0, 0, 12, 8); {rules}; {fills}")
}

#[track_caller]
pub fn problems(outcome: Result<Mesh, Error>) -> Vec<Problem> {
    match outcome {
        Err(Error::Input(problems)) => problems,
        other => panic!("no mistake was found: {:?}", other.map(|mesh| mesh.triangles())),
    }
}

/// From the grid's axes back to X right, Y back and Z up.
pub fn unturned([x, y, z]: [f32; 3]) -> DVec3 {
    Vec3::new(-z, -x, y).as_dvec3()
}

pub fn faces(surface: &Surface) -> impl Iterator<Item = [DVec3; 3]> {
    let point = |corner: u32| unturned(surface.positions[corner as usize]);
    surface.triangles.iter().map(move |triangle| triangle.map(point))
}

pub fn triangles(mesh: &Mesh) -> Vec<[DVec3; 3]> {
    mesh.surfaces.iter().flat_map(faces).collect()
}

pub fn named(mesh: &Mesh, handle: &str) -> Vec<[DVec3; 3]> {
    mesh.surfaces.iter().filter(|surface| surface.name == handle).flat_map(faces).collect()
}

pub fn extent(triangles: &[[DVec3; 3]]) -> Extent {
    let points = || triangles.as_flattened().iter().copied();
    let low = points().reduce(DVec3::min).unwrap();
    let high = points().reduce(DVec3::max).unwrap();
    [low.x, low.y, low.z, high.x, high.y, high.z]
}

/// Positive for closed solids that face outward.
pub fn volume(triangles: &[[DVec3; 3]]) -> f64 {
    triangles.iter().map(|[a, b, c]| a.dot(b.cross(*c)) / 6.0).sum()
}

pub fn area(triangles: &[[DVec3; 3]]) -> f64 {
    triangles.iter().map(|[a, b, c]| (b - a).cross(c - a).length() / 2.0).sum()
}

/// The extent of each box of a handle, in the order that they were made.
pub fn boxes(mesh: &Mesh, handle: &str) -> Vec<Extent> {
    named(mesh, handle).chunks(12).map(extent).collect()
}

pub fn is_near(found: &[f64], expected: &[f64]) -> bool {
    let is_near = |(a, b): (&f64, &f64)| (a - b).abs() < 1e-4 * b.abs().max(1.0);
    found.len() == expected.len() && found.iter().zip(expected).all(is_near)
}

#[track_caller]
pub fn assert_near(found: &[f64], expected: &[f64]) {
    assert!(is_near(found, expected), "found {found:?}\nexpected {expected:?}");
}

/// Checks that every triangle has an area, and unit normals on its outer side.
#[track_caller]
pub fn assert_sound(mesh: &Mesh) {
    for surface in &mesh.surfaces {
        let vertices = surface.positions.len();
        assert_eq!(surface.normals.len(), vertices);
        assert_eq!(surface.uvs.len(), surface.material.texture.as_ref().map_or(0, |_| vertices));
        for ([a, b, c], corners) in faces(surface).zip(&surface.triangles) {
            let outward = (b - a).cross(c - a).try_normalize().expect("it has an area");
            for normal in corners.map(|corner| unturned(surface.normals[corner as usize])) {
                assert!(normal.is_normalized() && normal.dot(outward) > 0.5, "{normal} {outward}");
            }
        }
    }
}

/// A PNG of one colour.
pub fn png(colour: [u8; 3]) -> Vec<u8> {
    let mut bytes = std::io::Cursor::new(Vec::new());
    let image = image::RgbImage::from_pixel(3, 3, colour.into());
    image.write_to(&mut bytes, image::ImageFormat::Png).unwrap();
    bytes.into_inner()
}

/// A square pyramid, 2 wide and 3 high and away from the origin, on a base of another material.
pub const SPIKE: &str = "mtllib spike.mtl
v 4 4 1\nv 6 4 1\nv 6 6 1\nv 4 6 1\nv 5 5 4\nvt 0 0\nvt 1 0\nvt 0.5 1\nvn 0 0 -1
usemtl base\nf 4//1 3//1 2//1 1//1
usemtl tiles\nf 1/1 2/2 5/3\nf 2/1 3/2 5/3\nf 3/1 4/2 -1/3\nf -2/1 1/2 5/3\n";
pub const SPIKE_MATERIALS: &str = "newmtl base\nKd 1 0 0\nd 0.5\nnewmtl tiles\nmap_Kd green.png\n";

/// A temporary folder that holds `spike.obj`, its materials and `green.png`.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Folder {
        let folder = Folder(tempfile::tempdir().unwrap());
        folder.write("spike.obj", SPIKE);
        folder.write("spike.mtl", SPIKE_MATERIALS);
        folder.write("green.png", png([0, 255, 0]));
        folder
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) -> PathBuf {
        let path = self.0.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(&path, bytes).unwrap();
        path
    }

    pub fn load(&self, rules: impl AsRef<[u8]>) -> Result<Grammar, Error> {
        Grammar::load(&RuleFile::read(self.write("main.rule", rules))?, &Settings::default())
    }

    pub fn mesh(&self, rules: impl AsRef<[u8]>) -> Result<Mesh, Error> {
        self.load(rules)?.derive(1)?.mesh()
    }
}
