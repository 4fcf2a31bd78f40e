//! What there is to build: cells to fill with plain bricks, and parts that are already placed.

use solus_bricks::{Axis, Bounds, Colour, Piece, Point, Problem};

/// The most cells (one stud by one plate) that a blueprint's bounding box may hold.
const MOST_CELLS: u64 = 200_000_000;

/// What a filled cell is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Fill {
    pub colour: Colour,
    /// An index into [`Blueprint::groups`].
    pub group: u16,
}

/// Parts that hold together and whose place is settled: a piece group, a slope or a tile.
#[derive(Clone, Debug)]
pub(crate) struct Fixture {
    /// No filled cell and no other fixture lies in this box.
    pub bounds: Bounds,
    pub pieces: Vec<Piece>,
    /// Cells of the box's top layer that join whatever is above them.
    pub studs: Vec<Point>,
    /// Cells of the box's bottom layer that join a stud below them.
    pub sockets: Vec<Point>,
}

/// A shape to build, with its colours and its fixed parts.
#[derive(Clone, Debug)]
pub struct Blueprint {
    pub(crate) title: String,
    pub(crate) groups: Vec<String>,
    pub(crate) fixtures: Vec<Fixture>,
    bounds: Bounds,
    cells: Vec<Option<Fill>>,
}

impl Blueprint {
    /// A blueprint with nothing in it, and room for cells and fixtures within `bounds`.
    pub(crate) fn empty(
        title: String,
        groups: Vec<String>,
        bounds: Bounds,
    ) -> Result<Blueprint, Problem> {
        if bounds.volume() > MOST_CELLS {
            let (size, cells) = (bounds.size(), bounds.volume());
            let message =
                format!("the model's box {size} holds {cells} cells; the limit is {MOST_CELLS}");
            return Err(Problem::new(message));
        }
        let cells = vec![None; bounds.volume() as usize];
        Ok(Blueprint { title, groups, fixtures: Vec::new(), bounds, cells })
    }

    /// A box around every cell and fixture.
    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    pub(crate) fn get(&self, cell: Point) -> Option<Fill> {
        self.cells[self.index(cell)?]
    }

    /// Fills or clears a cell; one outside the bounds is ignored.
    pub(crate) fn set(&mut self, cell: Point, fill: Option<Fill>) {
        if let Some(index) = self.index(cell) {
            self.cells[index] = fill;
        }
    }

    fn index(&self, cell: Point) -> Option<usize> {
        let (at, size) = (cell - self.bounds.low, self.bounds.size());
        let step = |index: usize, axis: Axis| index * size[axis] as usize + at[axis] as usize;
        self.bounds.contains(cell).then(|| [Axis::Y, Axis::Z, Axis::X].into_iter().fold(0, step))
    }
}
