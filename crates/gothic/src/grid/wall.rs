//! The two layers of a piece of wall.

use solus_bricks::{Colour, Figure, Point};
use std::collections::{BTreeMap, BTreeSet};

/// A patch of fewer cells is a speck, and is walled up.
const FEWEST_CELLS: usize = 3;

/// What is seen at one place of the wall.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cell {
    /// Stone in both layers.
    Solid,
    /// Stone in the rear layer.
    Blind,
    /// Glass in the rear layer.
    Glass(Colour),
    /// Stone in front of glass.
    Screened(Colour),
}

impl Cell {
    pub fn glass(self) -> Option<Colour> {
        match self {
            Cell::Glass(glass) | Cell::Screened(glass) => Some(glass),
            Cell::Solid | Cell::Blind => None,
        }
    }
}

/// The right half of a wall, or the mirror image of its left.
pub(super) struct Wall {
    pub width: i32,
    /// From the bottom, each from the middle to the right.
    pub rows: Vec<Vec<Cell>>,
    pub is_sloped: bool,
}

impl Wall {
    pub fn solid(width: i32, height: i32) -> Wall {
        let row = vec![Cell::Solid; (width as usize).div_ceil(2)];
        Wall { width, rows: vec![row; height as usize], is_sloped: false }
    }

    /// Sets cells, as rows and columns, less the patches of them that are specks.
    pub fn open(&mut self, mut cells: BTreeSet<(usize, usize)>, cell: Cell) {
        while let Some(first) = cells.pop_first() {
            let mut patch = vec![first];
            let mut done = 0;
            while let Some(&(row, at)) = patch.get(done) {
                let around = [
                    (row + 1, at),
                    (row.wrapping_sub(1), at),
                    (row, at + 1),
                    (row, at.wrapping_sub(1)),
                ];
                patch.extend(around.into_iter().filter(|next| cells.remove(next)));
                done += 1;
            }
            let is_on_axis = patch.iter().any(|&(_, at)| at == 0);
            let is_mirrored =
                |&&(_, at): &&(usize, usize)| is_on_axis && (at > 0 || self.width % 2 == 0);
            if patch.len() + patch.iter().filter(is_mirrored).count() >= FEWEST_CELLS {
                patch.into_iter().for_each(|(row, at)| self.rows[row][at] = cell);
            }
        }
    }

    /// Walls up any glass of which only a speck is left in sight.
    pub fn drop_specks(&mut self) {
        let mut seen: BTreeMap<Colour, BTreeSet<(usize, usize)>> = BTreeMap::new();
        for (row, cells) in self.rows.iter_mut().enumerate() {
            for (at, cell) in cells.iter_mut().enumerate() {
                if let Cell::Glass(glass) = *cell {
                    seen.entry(glass).or_default().insert((row, at));
                    *cell = Cell::Blind;
                }
            }
        }
        seen.into_iter().for_each(|(glass, cells)| self.open(cells, Cell::Glass(glass)));
    }

    /// The rear layer is whole, so each of its columns is one stack from sill to top, and the
    /// stone in front can be tied to it.
    pub fn figure(&self, left: &Wall) -> Figure {
        let mut cells = Vec::new();
        for (y, (right, left)) in (0..).zip(self.rows.iter().zip(&left.rows)) {
            for z in 0..self.width {
                let row = if 2 * z < self.width { right } else { left };
                let cell = row[(2 * z + 1 - self.width).unsigned_abs() as usize / 2];
                cells.push((Point::new(0, y, z), cell.glass()));
                if matches!(cell, Cell::Solid | Cell::Screened(_)) {
                    cells.push((Point::new(1, y, z), None));
                }
            }
        }
        Figure::new(cells).sloped(self.is_sloped)
    }
}
