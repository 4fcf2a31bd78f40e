//! The cells of a mesh: those that its surface passes through, and those that these enclose.

use crate::triangle_mesh::TriangleMesh;
use glam::{DAffine3, DVec3, IVec3};
use solus_bricks::{Bounds, Point, Problem, Side};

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
const MOST_CELLS: u64 = 50_000_000;
const ONE_CELL: Point = Point::new(1, 1, 1);

#[derive(Clone, Copy, PartialEq)]
enum Cell {
    /// Until the flood fill reaches it.
    Enclosed,
    Outside,
    /// On the surface of the submesh of this number.
    Surface(usize),
}

/// The cells of a box, with a layer around them by which the flood fill reaches every side.
struct Grid {
    bounds: Bounds,
    padded: Bounds,
    cells: Vec<Cell>,
}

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
        let mut grid = Grid::new(bounds);
        grid.mark_surface(self, to_cells)?;
        grid.flood_outside();
        let mut submesh = 0;
        for cell in bounds.cells() {
            match grid.cells[grid.index(cell)] {
                Cell::Outside => continue,
                Cell::Surface(number) => submesh = number,
                Cell::Enclosed => {}
            }
            found[submesh].push(cell);
        }
        Ok(found)
    }
}

impl Grid {
    fn new(bounds: Bounds) -> Grid {
        let padded = Bounds { low: bounds.low - ONE_CELL, high: bounds.high + ONE_CELL };
        Grid { bounds, padded, cells: vec![Cell::Enclosed; padded.volume() as usize] }
    }

    fn index(&self, cell: Point) -> usize {
        self.padded.index(cell)
    }

    fn mark_surface(&mut self, mesh: &TriangleMesh, to_cells: DAffine3) -> Result<(), Problem> {
        let handedness = to_cells.matrix3.determinant().signum();
        let mut samples_left = MOST_SAMPLES_PER_CELL * self.padded.volume() as f64;
        for (number, submesh) in mesh.submeshes.iter().enumerate() {
            for triangle in &submesh.triangles {
                let [a, b, c] = triangle.map(|vertex| to_cells.transform_point3(vertex.position));
                let steps = (a.distance(b).max(a.distance(c)) / SAMPLE_SPACING).ceil().max(1.0);
                samples_left -= (steps * steps - 1.0) / 2.0;
                if samples_left < 0.0 {
                    return Err(Problem::new("the mesh has too much surface for its size"));
                }
                let inward = (c - a).cross(b - a).normalize_or_zero() * handedness * INWARD_BIAS;
                for sample in samples([a, b, c], steps as u32) {
                    let index = self.index(self.nearest_cell(sample + inward));
                    self.cells[index] = Cell::Surface(number);
                }
            }
        }
        Ok(())
    }

    fn nearest_cell(&self, point: DVec3) -> Point {
        let first = IVec3::from_array(self.bounds.low.into());
        let last = IVec3::from_array((self.bounds.high - ONE_CELL).into());
        point.floor().as_ivec3().clamp(first, last).to_array().into()
    }

    fn flood_outside(&mut self) {
        let mut waiting = vec![self.padded.low];
        while let Some(cell) = waiting.pop() {
            if !self.padded.contains(cell) {
                continue;
            }
            let index = self.index(cell);
            if self.cells[index] == Cell::Enclosed {
                self.cells[index] = Cell::Outside;
                waiting.extend(Side::ALL.map(|side| cell + side.step()));
                waiting.extend([1, -1].map(|y| cell + Point::new(0, y, 0)));
            }
        }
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
