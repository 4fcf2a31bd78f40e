//! The cells of a mesh: those that its surface passes through, and those that these enclose.

use crate::shell::{Shell, State};
use crate::triangle_mesh::TriangleMesh;
use glam::{DAffine3, DVec3};
use rustc_hash::FxHashMap;
use solus_bricks::{Bounds, Point, Problem};

/// The surface is sampled at points this far apart, in cells.
const SAMPLE_SPACING: f64 = 0.4;
/// The most samples for each cell of the box, beyond one for each corner of a triangle.
const MOST_SAMPLES_PER_CELL: f64 = 2000.0;
/// How far a sample moves into the solid, in cells, so that a face on a line of the grid takes
/// the cell behind it.
const INWARD_BIAS: f64 = 1e-3;
/// The share of the way that a sample moves to the middle of its triangle, which does the same for
/// edges.
const CENTROID_BIAS: f64 = 1e-4;
/// The most cells in the box.
pub(crate) const MOST_CELLS: u64 = 50_000_000;

impl TriangleMesh {
    /// The cells of each submesh. `to_cells` takes the mesh into `bounds`; a surface that lies
    /// beyond them is pressed onto their side. An enclosed cell goes to the submesh of the last
    /// surface cell before it, in the order of [`Bounds::cells`].
    ///
    /// It is an error if the box holds more than 50 million cells, or if the surface is out of all
    /// proportion to the box.
    pub fn voxelize(&self, to_cells: DAffine3, bounds: Bounds) -> Result<Vec<Vec<Point>>, Problem> {
        let mut found = vec![Vec::new(); self.submeshes.len()];
        if bounds.volume() > MOST_CELLS {
            return Err(Problem::new(format!("the mesh's box holds more than {MOST_CELLS} cells")));
        } else if bounds.volume() == 0 || found.is_empty() {
            return Ok(found);
        }
        let mut shell = Shell::new(bounds);
        let owners = self.mark_surface(&mut shell, to_cells)?;
        shell.flood_outside();
        let mut submesh = 0;
        for cell in bounds.cells().filter(|&cell| shell.state(cell) != State::Outside) {
            submesh = owners.get(&cell).copied().unwrap_or(submesh);
            found[submesh].push(cell);
        }
        Ok(found)
    }

    /// Gives the submesh of each cell that it marks.
    fn mark_surface(
        &self,
        shell: &mut Shell,
        to_cells: DAffine3,
    ) -> Result<FxHashMap<Point, usize>, Problem> {
        let handedness = to_cells.matrix3.determinant().signum();
        let mut samples_left = MOST_SAMPLES_PER_CELL * shell.len() as f64;
        let mut owners = FxHashMap::default();
        for (number, submesh) in self.submeshes.iter().enumerate() {
            for triangle in &submesh.triangles {
                let [a, b, c] = triangle.map(|vertex| to_cells.transform_point3(vertex.position));
                let steps = (a.distance(b).max(a.distance(c)) / SAMPLE_SPACING).ceil().max(1.0);
                samples_left -= (steps * steps - 1.0) / 2.0;
                if samples_left < 0.0 {
                    return Err(Problem::new("the mesh has too much surface for its size"));
                }
                let inward = (c - a).cross(b - a).normalize_or_zero() * handedness * INWARD_BIAS;
                for sample in samples([a, b, c], steps as u32) {
                    let cell = shell.nearest_cell(sample + inward);
                    shell.set(cell, State::Surface);
                    owners.insert(cell, number);
                }
            }
        }
        Ok(owners)
    }
}

/// A lattice of points on a triangle, with `steps` intervals along each edge.
fn samples([a, b, c]: [DVec3; 3], steps: u32) -> impl Iterator<Item = DVec3> {
    let centroid = (a + b + c) / 3.0;
    let sample = move |toward_b: u32, toward_c: u32| {
        let offset = (b - a) * f64::from(toward_b) + (c - a) * f64::from(toward_c);
        (a + offset / f64::from(steps)).lerp(centroid, CENTROID_BIAS)
    };
    (0..=steps).flat_map(move |i| (0..=steps - i).map(move |j| sample(i, j)))
}
