//! Which cells of a mesh are built: those that are mostly inside, and those of what is too thin to have any.

use super::Occupancy;
use solus_bricks::{Bounds, Point};

/// A cell of the surface is taken care of by a full cell this near.
const REACH: Point = Point::new(1, 2, 1);
const UP: Point = Point::new(0, 1, 0);
/// One layer of plates does not hold together.
const THINNEST: i32 = 2;
/// Bits of 32. With fewer on it, the surface only grazes a cell.
const LEAST_TOUCH: u32 = 2;

pub(super) struct Solid {
    pub bounds: Bounds,
    is_filled: Vec<bool>,
}

impl Solid {
    pub fn has(&self, cell: Point) -> bool {
        self.bounds.contains(cell) && self.is_filled[self.bounds.index(cell)]
    }

    pub fn cells(&self) -> impl Iterator<Item = Point> {
        self.bounds
            .cells()
            .zip(&self.is_filled)
            .filter_map(|(cell, &is_filled)| is_filled.then_some(cell))
    }

    fn add(&mut self, cell: Point) {
        let index = self.bounds.index(cell);
        self.is_filled[index] = true;
    }
}

pub(super) fn around(cell: Point, reach: Point) -> impl Iterator<Item = Point> {
    Bounds { low: cell - reach, high: cell + reach + Point::new(1, 1, 1) }.cells()
}

pub(super) fn solid_cells(occupancy: &Occupancy) -> Solid {
    let solid = touched_cells(occupancy, LEAST_TOUCH);
    // A mesh of specks grazes every cell that it is in.
    if solid.is_filled.contains(&true) { solid } else { touched_cells(occupancy, 1) }
}

fn touched_cells(occupancy: &Occupancy, least_touch: u32) -> Solid {
    let mut bounds = occupancy.bounds;
    bounds.high.y = bounds.high.y.max(THINNEST);
    let mut solid = Solid { bounds, is_filled: vec![false; bounds.volume() as usize] };
    let mut rest = Vec::new();
    for cell in occupancy.bounds.cells() {
        let [inside, outside] = occupancy.masks(cell).map(u32::count_ones);
        if inside >= outside {
            solid.add(cell);
        } else if u32::BITS - outside >= least_touch {
            rest.push(cell);
        }
    }
    let mut thin = Solid { bounds, is_filled: vec![false; solid.is_filled.len()] };
    rest.iter()
        .filter(|&&cell| !around(cell, REACH).any(|near| solid.has(near)))
        .for_each(|&cell| thin.add(cell));
    // What lies between a thin part and the bulk ties them together.
    rest.retain(|&cell| around(cell, REACH).any(|near| thin.has(near)));
    rest.into_iter().for_each(|cell| solid.add(cell));

    // A lone plate is held only by a neighbour, so a sheet of them needs a second layer.
    let is_lone = |cell: Point| solid.has(cell) && !solid.has(cell + UP) && !solid.has(cell - UP);
    let is_in_sheet = |&cell: &Point| {
        is_lone(cell) && !around(cell, Point::new(1, 0, 1)).any(|it| solid.has(it) && !is_lone(it))
    };
    let sheets = Vec::from_iter(solid.cells().filter(is_in_sheet));
    let sheets = Vec::from_iter(
        sheets.into_iter().flat_map(|it| around(it, Point::new(1, 0, 1))).filter(|&it| is_lone(it)),
    );
    sheets.into_iter().for_each(|cell| solid.add(if cell.y > 0 { cell - UP } else { cell + UP }));
    solid
}
