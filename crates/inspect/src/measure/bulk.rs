//! A part as small cells: all that cannot be seen through from above or from a side.

use crate::mould::Mould;
use crate::overlap::Triangle;
use glam::{DVec2, DVec3, USizeVec3 as Cell};

/// The cells are the finest of 1, 2, 4, ... LDraw units of which there are no more than this.
const MOST_CELLS: f64 = 130_000.0;
/// Half the side of a square that closes the hole of an open stud.
const STUD_HOLE: f64 = 4.2;
/// A part is symmetric if a turn changes no more than this share of its cells.
const ASYMMETRY: f64 = 0.002;
const TINY: f64 = 1e-3;

pub(super) struct Bulk {
    pub size: Cell,
    /// The size of a cell, in LDraw units.
    pub step: DVec3,
    low: DVec3,
    filled: Vec<bool>,
}

/// The two axes across one, in rising order.
pub(super) fn across(axis: usize) -> [usize; 2] {
    [[1, 2], [0, 2], [0, 1]][axis]
}

impl Bulk {
    pub fn of(mould: &Mould) -> Bulk {
        let span = mould.extent.size().max(DVec3::ONE);
        let counts = |step: f64| (span / step).round().max(DVec3::ONE);
        let mut step = 1.0;
        while counts(step).element_product() > MOST_CELLS {
            step *= 2.0;
        }
        let (size, step) = (counts(step).as_usizevec3(), span / counts(step));
        let low = mould.extent.centre() - span / 2.0;

        let lid = |base: DVec3| {
            let corner = |x: f64, z: f64| base + DVec3::new(x, 0.0, z) * STUD_HOLE;
            [1.0, -1.0].map(|side| [corner(-1.0, -1.0), corner(side, -side), corner(1.0, 1.0)])
        };
        let upright = mould.studs.iter().filter(|stud| stud.direction.y < -0.5);
        let faces = mould.triangles.iter().copied().chain(upright.flat_map(|it| lid(it.base)));
        let faces = Vec::from_iter(faces.map(|face| face.map(|corner| (corner - low) / step)));
        let [along_x, along_y, along_z] = [0, 1, 2].map(|axis| spans(&faces, size, axis));

        let mut filled = Vec::with_capacity(size.element_product());
        for x in 0..size.x {
            for y in 0..size.y {
                filled.extend((0..size.z).map(|z| {
                    along_x[y * size.z + z].contains(&x)
                        && along_z[x * size.y + y].contains(&z)
                        && along_y[x * size.z + z].start <= y
                }));
            }
        }
        Bulk { size, step, low, filled }
    }

    pub fn has(&self, cell: Cell) -> bool {
        self.filled[(cell.x * self.size.y + cell.y) * self.size.z + cell.z]
    }

    /// Where a point that is counted in cells lies in the part's frame.
    pub fn point(&self, cells: DVec3) -> DVec3 {
        self.low + cells * self.step
    }

    /// How many of its four headings look alike.
    pub fn symmetry(&self) -> u8 {
        let last = self.size - 1;
        let allowed = ASYMMETRY * self.filled.iter().filter(|&&it| it).count() as f64;
        let survives = |turn: &dyn Fn(Cell) -> Cell| {
            let mut changed = 0;
            each_cell([Cell::ZERO, self.size], |it| {
                changed += u32::from(self.has(it) != self.has(turn(it)))
            });
            f64::from(changed) <= allowed
        };
        if self.size.x == self.size.z && survives(&|it| Cell::new(last.z - it.z, it.y, it.x)) {
            return 4;
        }
        if survives(&|it| Cell::new(last.x - it.x, it.y, last.z - it.z)) { 2 } else { 1 }
    }
}

/// Visits the cells from one corner up to another.
pub(super) fn each_cell([low, high]: [Cell; 2], mut visit: impl FnMut(Cell)) {
    for x in low.x..high.x {
        for y in low.y..high.y {
            (low.z..high.z).for_each(|z| visit(Cell::new(x, y, z)));
        }
    }
}

/// For each line of cells along an axis, those from the first face that it meets to the last.
fn spans(faces: &[Triangle], size: Cell, axis: usize) -> Vec<std::ops::Range<usize>> {
    let [u, v] = across(axis);
    let mut depths = vec![[f64::MAX, f64::MIN]; size[u] * size[v]];
    // The cells whose middles lie between two places.
    let between = |from: f64, to: f64, count: usize| {
        (from - 0.5 - TINY).ceil() as usize..((to + 0.5 + TINY).floor() as usize).min(count)
    };
    for face in faces {
        let [a, b, c] = face.map(|corner| DVec2::new(corner[u], corner[v]));
        let area = (b - a).perp_dot(c - a);
        if area.abs() < TINY * TINY {
            continue;
        }
        let (low, high) = (a.min(b).min(c), a.max(b).max(c));
        for i in between(low.x, high.x, size[u]) {
            for j in between(low.y, high.y, size[v]) {
                let at = DVec2::new(i as f64, j as f64) + 0.5;
                let weight = |from: DVec2, to: DVec2| (from - at).perp_dot(to - at) / area;
                let weights = DVec3::new(weight(b, c), weight(c, a), weight(a, b));
                if weights.min_element() > -TINY {
                    let depth = weights.dot(face.map(|corner| corner[axis]).into());
                    let [first, last] = &mut depths[i * size[v] + j];
                    (*first, *last) = (first.min(depth), last.max(depth));
                }
            }
        }
    }
    let cells = |[first, last]: [f64; 2]| match between(first, last, size[axis]) {
        _ if first > last => size[axis]..size[axis],
        // A sheet that is thinner than a cell fills the one that it is in.
        thin if thin.is_empty() => {
            let only = (first as usize).min(size[axis] - 1);
            only..only + 1
        }
        cells => cells,
    };
    depths.into_iter().map(cells).collect()
}
