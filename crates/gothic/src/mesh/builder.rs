//! Collects the triangles of one material.

use crate::geometry::Vector;
use glam::{DVec3, Vec3};
use solus_bricks::{Material, Surface};
use std::sync::Arc;

/// A place along a centre line.
#[derive(Clone, Copy)]
pub(super) struct SweepFrame {
    pub point: Vector,
    /// The unit direction in which a section's x points.
    pub left: Vector,
}

impl SweepFrame {
    fn place(self, section: Vector) -> DVec3 {
        (self.point + self.left * section.x).extend(section.y)
    }
}

/// It takes points of the window, with z toward the viewer.
pub(super) struct SurfaceBuilder {
    surface: Surface,
    scale: f64,
    ground: f64,
}

impl SurfaceBuilder {
    pub fn new(material: Material, scale: f64, ground: f64) -> SurfaceBuilder {
        SurfaceBuilder {
            surface: Surface::new(material.name.clone(), Arc::new(material)),
            scale,
            ground,
        }
    }

    pub fn into_surface(self) -> Surface {
        self.surface
    }

    /// A strip for each side of a section, smooth along its length. `path` gives the frames
    /// for the points of the section at some x.
    pub fn sweep(&mut self, section: &[Vector], path: impl Fn(f64) -> Vec<SweepFrame>) {
        for side in section.windows(2) {
            let outward = (side[1] - side[0]).normalize().perp();
            let [near, far] = [side[0], side[1]].map(|point| {
                let vertex = |sweep_frame: SweepFrame| {
                    self.vertex(
                        sweep_frame.place(point),
                        (sweep_frame.left * outward.x).extend(outward.y),
                    )
                };
                path(point.x).into_iter().map(vertex).collect::<Vec<u32>>()
            });
            for at in 1..near.len() {
                self.triangle([near[at - 1], near[at], far[at]]);
                self.triangle([near[at - 1], far[at], far[at - 1]]);
            }
        }
    }

    /// The flat ends of a sweep.
    pub fn close(&mut self, section: &[Vector], first: SweepFrame, last: SweepFrame) {
        for (sweep_frame, is_last) in [(first, false), (last, true)] {
            let outward = (sweep_frame.left.perp() * if is_last { -1.0 } else { 1.0 }).extend(0.0);
            let hub = self.vertex(sweep_frame.place(Vector::ZERO), outward);
            let rim: Vec<u32> = section
                .iter()
                .map(|&point| self.vertex(sweep_frame.place(point), outward))
                .collect();
            for ends in rim.windows(2) {
                self.triangle(if is_last {
                    [hub, ends[1], ends[0]]
                } else {
                    [hub, ends[0], ends[1]]
                });
            }
        }
    }

    /// A flat shape facing forward at `half`, and backward as far behind.
    pub fn faces(&mut self, points: &[Vector], triangles: &[[usize; 3]], half: f64) {
        for side in [1.0, -1.0] {
            let vertex = |point: &Vector| self.vertex(point.extend(half * side), DVec3::Z * side);
            let vertices: Vec<u32> = points.iter().map(vertex).collect();
            for &[one, two, three] in triangles {
                let corners = if side > 0.0 { [one, two, three] } else { [one, three, two] };
                self.triangle(corners.map(|at| vertices[at]));
            }
        }
    }

    fn vertex(&mut self, point: DVec3, normal: DVec3) -> u32 {
        let on_grid = |it: DVec3| DVec3::new(it.z, it.y, -it.x).as_vec3().to_array();
        self.surface.positions.push(on_grid((point - DVec3::Y * self.ground) * self.scale));
        self.surface.normals.push(on_grid(normal.normalize()));
        self.surface.positions.len() as u32 - 1
    }

    /// Leaves out a triangle of no area, as at the tip of a post.
    fn triangle(&mut self, corners: [u32; 3]) {
        let [one, two, three] = corners.map(|at| Vec3::from(self.surface.positions[at as usize]));
        if (two - one).cross(three - one) != Vec3::ZERO {
            self.surface.triangles.push(corners);
        }
    }
}
