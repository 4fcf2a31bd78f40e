//! What is inside a mesh, on a grid finer than the cells.

use super::{holes, samples};
use crate::shell::{Shell, State};
use crate::triangle_mesh::{Triangle, TriangleMesh};
use glam::{DAffine3, DVec3};
use solus_bricks::{Bounds, Point, Problem};
use std::fmt;

/// The grains to a cell, the finest first. Each makes a grain nearly a cube.
const GRAINS: [Point; 3] = [Occupancy::GRAINS, Point::new(2, 1, 2), Point::new(1, 1, 1)];
const MOST_GRAINS: u64 = 64_000_000;
/// About ten seconds' worth.
const MOST_SAMPLES: f64 = 1e9;

/// The solid of a mesh, in grains.
#[doc(hidden)]
pub struct Occupancy {
    pub(super) shell: Shell,
    /// In cells.
    pub(super) bounds: Bounds,
    grains: Point,
    to_grains: DAffine3,
    /// Of the surface that shows, in square studs.
    area: f64,
}

impl Occupancy {
    /// The grains that [`Occupancy::masks`] has to a cell.
    pub const GRAINS: Point = Point::new(4, 2, 4);

    pub(super) fn of(
        mesh: &TriangleMesh,
        to_cells: DAffine3,
        size: Point,
    ) -> Result<Occupancy, Problem> {
        let in_grains = |grains: Point| Bounds::new(Point::default(), product(size, grains));
        let grains = GRAINS
            .into_iter()
            .find(|&it| in_grains(it).volume() <= MOST_GRAINS)
            .unwrap_or(GRAINS[2]);
        let scale = DVec3::from_array(<[i32; 3]>::from(grains).map(f64::from));
        let mut occupancy = Occupancy {
            shell: Shell::new(in_grains(grains)),
            bounds: Bounds::new(Point::default(), size),
            grains,
            to_grains: DAffine3::from_scale(scale) * to_cells,
            area: 0.0,
        };
        let mut triangles =
            Vec::with_capacity(mesh.submeshes.iter().map(|it| it.triangles.len()).sum());
        triangles.extend(mesh.triangles().map(|it| occupancy.placed(it)));
        let samples = samples_with(&triangles, 0.0)?;
        let shell = &mut occupancy.shell;
        let mut mark = |triangles: &[[DVec3; 3]]| {
            for &triangle in triangles {
                samples::each(triangle, |point, _| {
                    shell.set(shell.nearest_cell(point), State::Surface)
                });
            }
        };
        let lids = std::thread::scope(|scope| {
            let height = in_grains(grains).high.y.into();
            let triangles = &triangles;
            let lids = scope.spawn(move || holes::lids(triangles.iter().copied(), height));
            mark(triangles);
            lids.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        });
        samples_with(&lids, samples)?;
        mark(&lids);
        shell.flood_outside();

        let to_studs = DVec3::new(1.0, super::PLATES_PER_STUD.recip(), 1.0) / scale;
        let shows = |it: &&[DVec3; 3]| {
            let middle = shell.nearest_cell(it.iter().sum::<DVec3>() / 3.0);
            shell.is_exposed(middle)
                || it.iter().all(|&corner| shell.is_exposed(shell.nearest_cell(corner)))
        };
        let area =
            |[a, b, c]: &[DVec3; 3]| ((b - a) * to_studs).cross((c - a) * to_studs).length() / 2.0;
        occupancy.area = triangles.iter().chain(&lids).filter(shows).map(area).sum();
        Ok(occupancy)
    }

    /// The area of the surface that shows, in square studs.
    pub fn area(&self) -> f64 {
        self.area
    }

    /// The box that the solid is in, in cells.
    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    /// A bit for each grain of a cell that is inside, and one for each that is outside, in the order of
    /// [`Bounds::cells`]. A grain that the surface passes through is neither.
    pub fn masks(&self, cell: Point) -> [u32; 2] {
        if !self.bounds.contains(cell) {
            return [0, u32::MAX];
        }
        let (fine, own) = (Occupancy::GRAINS, self.grains);
        let mut masks = [0; 2];
        for (y, z) in (0..fine.y).flat_map(|y| (0..fine.z).map(move |z| (y, z))) {
            let row = self.shell.row(
                product(cell, own) + Point::new(0, y * own.y / fine.y, z * own.z / fine.z),
                own.x,
            );
            for x in 0..fine.x {
                let (state, bit) =
                    (row[(x * own.x / fine.x) as usize], (y * fine.z + z) * fine.x + x);
                masks[0] |= u32::from(state == State::Enclosed) << bit;
                masks[1] |= u32::from(state == State::Outside) << bit;
            }
        }
        masks
    }

    /// A triangle's corners, in grains.
    pub(super) fn placed(&self, triangle: &Triangle) -> [DVec3; 3] {
        triangle.map(|vertex| self.to_grains.transform_point3(vertex.position))
    }

    pub(super) fn cell_of(&self, grain: Point) -> Point {
        Point::new(grain.x / self.grains.x, grain.y / self.grains.y, grain.z / self.grains.z)
    }
}

/// How many samples there are with those of some more triangles, unless that is too many.
fn samples_with(triangles: &[[DVec3; 3]], others: f64) -> Result<f64, Problem> {
    let all = others + triangles.iter().map(|&it| samples::count(it)).sum::<f64>();
    if all > MOST_SAMPLES {
        return Err(Problem::new("the mesh has too much surface for its size")
            .hint("make it smaller, or take out what is inside it"));
    }
    Ok(all)
}

fn product(a: Point, b: Point) -> Point {
    Point::new(a.x * b.x, a.y * b.y, a.z * b.z)
}

impl fmt::Debug for Occupancy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Occupancy").field("bounds", &self.bounds).finish_non_exhaustive()
    }
}
