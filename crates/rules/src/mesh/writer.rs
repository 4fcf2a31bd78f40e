//! Adds one solid's triangles to a surface, along the grid's axes and in studs.

use crate::solid::TO_GRID;
use glam::{DAffine3, DVec2, DVec3, Vec3};
use solus_bricks::Surface;

pub(super) struct SurfaceWriter<'a> {
    surface: &'a mut Surface,
    /// Takes the unit box to its place, in units.
    pub frame: DAffine3,
    /// -1 if the frame mirrors, which turns the solid inside out, and else 1.
    pub handedness: f64,
    scale: f64,
}

impl SurfaceWriter<'_> {
    pub fn new(surface: &mut Surface, frame: DAffine3, scale: f64) -> SurfaceWriter<'_> {
        SurfaceWriter { surface, frame, handedness: frame.matrix3.determinant().signum(), scale }
    }

    /// The number that the next vertex will have.
    pub fn next(&self) -> u32 {
        self.surface.positions.len() as u32
    }

    /// A vertex along the rules' axes and in units, with a normal of length 1.
    pub fn vertex(&mut self, point: DVec3, normal: DVec3, uv: Option<DVec2>) {
        self.surface.positions.push((TO_GRID * point * self.scale).as_vec3().to_array());
        self.surface.normals.push((TO_GRID * normal).as_vec3().to_array());
        self.surface.uvs.extend(uv.map(|uv| uv.as_vec2().to_array()));
    }

    /// A triangle that is anticlockwise in the unit box. One without area is left out.
    pub fn triangle(&mut self, [a, b, c]: [u32; 3]) {
        let [p, q, r] = [a, b, c].map(|at| Vec3::from(self.surface.positions[at as usize]));
        if (q - p).cross(r - p) != Vec3::ZERO {
            self.surface.triangles.push(if self.handedness < 0.0 { [a, c, b] } else { [a, b, c] });
        }
    }
}
