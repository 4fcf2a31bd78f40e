//! What there is to build: cells to fill with plain bricks, and parts that are already placed.

use crate::cells::footprint;
use crate::substitutes::Substitutes;
use rustc_hash::FxHashMap;
use solus_bricks::{Bounds, Colour, Inventory, Piece, Point, Problem, Sketch};
use solus_import::Occupancy;
use std::sync::Arc;

/// The most cells (one stud by one plate) that a blueprint's bounding box may hold.
const MOST_CELLS: u64 = 200_000_000;
/// The most studs that the box may stand on.
const MOST_COLUMNS: u64 = 1 << 24;

/// What a filled cell is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Fill {
    pub colour: Colour,
    /// An index into [`Blueprint::groups`].
    pub group: u16,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cell {
    Empty,
    Filled(Fill),
    /// Left empty by hollowing. It is out of sight, so it exposes none of its neighbours.
    Core(Fill),
}

impl Cell {
    pub fn fill(self) -> Option<Fill> {
        if let Cell::Filled(fill) = self { Some(fill) } else { None }
    }

    /// Whether the cell hides the faces next to it.
    pub fn hides(self) -> bool {
        matches!(self, Cell::Filled(fill) | Cell::Core(fill) if fill.colour.is_opaque())
    }
}

/// Parts that hold together and whose place is settled: a piece group, a slope or a tile.
#[derive(Clone, Debug)]
pub(crate) struct Fixture {
    /// The box around it. Only a round or curved part leaves room in that for other things.
    pub bounds: Bounds,
    pub pieces: Vec<Piece>,
    /// Its cells that join whatever is above them.
    pub studs: Vec<Point>,
    /// Its cells that join a stud below them.
    pub sockets: Vec<Point>,
}

/// Round parts or slopes of a form, and the plain cells that could take their place again.
#[derive(Clone, Debug)]
pub(crate) struct Exchange {
    /// Those of its fixtures.
    pub boxes: Vec<Bounds>,
    pub replaced: Vec<(Point, Fill)>,
}

/// A shape to build, with its colours and its fixed parts.
#[derive(Clone, Debug)]
pub struct Blueprint {
    pub(crate) title: String,
    pub(crate) groups: Vec<String>,
    pub(crate) fixtures: Vec<Fixture>,
    pub(crate) exchanges: Vec<Exchange>,
    pub(crate) notes: Vec<Problem>,
    pub(crate) varies: bool,
    /// Whether a group asks for [`Options::interlock`](crate::Options::interlock).
    pub(crate) is_interlocked: bool,
    pub(crate) substitutes: Substitutes,
    /// The sketch that it comes from. Its fixtures are of the common parts, and another set needs others.
    pub(crate) sketch: Option<Arc<Sketch>>,
    /// The solid of the mesh that it comes from.
    pub(crate) occupancy: Option<Arc<Occupancy>>,
    /// For each cell of a part that smooths the mesh, the grains that the part fills.
    pub(crate) grains: FxHashMap<Point, u32>,
    bounds: Bounds,
    /// For each stud of the footprint, its cells from the bottom of the box to its last one.
    columns: Vec<Vec<Cell>>,
}

impl Blueprint {
    /// A blueprint with nothing in it, and room for cells and fixtures within `bounds`.
    pub(crate) fn empty(
        title: String,
        groups: Vec<String>,
        bounds: Bounds,
    ) -> Result<Blueprint, Problem> {
        let size = bounds.size();
        let cells = bounds.volume();
        let columns = size.x.max(0) as u64 * size.z.max(0) as u64;
        let excess = if cells > MOST_CELLS {
            format!("holds {cells} cells; the limit is {MOST_CELLS}")
        } else if columns > MOST_COLUMNS {
            format!("stands on {columns} studs; the limit is {MOST_COLUMNS}")
        } else {
            let columns = vec![Vec::new(); columns as usize];
            return Ok(Blueprint {
                title,
                groups,
                fixtures: Vec::new(),
                exchanges: Vec::new(),
                notes: Vec::new(),
                varies: false,
                is_interlocked: false,
                substitutes: Substitutes::default(),
                sketch: None,
                occupancy: None,
                grains: FxHashMap::default(),
                bounds,
                columns,
            });
        };
        Err(Problem::new(format!("the model's box {size} {excess}")))
    }

    /// A box around every cell and fixture.
    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    /// What its file has and it does not, such as facts that nothing reads, or hidden layers.
    pub fn notes(&self) -> &[Problem] {
        &self.notes
    }

    /// A note on each slope, tile or library part that the common parts have only in another colour.
    #[doc(hidden)]
    pub fn substitute_notes(&self) -> Vec<Problem> {
        self.substitutes.notes(&self.groups)
    }

    /// Whether it comes from facts with choices, so that another seed may give another shape.
    pub fn varies(&self) -> bool {
        self.varies
    }

    /// Every cell that plain bricks and plates are to fill, with its colour.
    pub fn cells(&self) -> impl Iterator<Item = (Point, Colour)> {
        self.fills().map(|(cell, fill)| (cell, fill.colour))
    }

    /// Makes room for cells above its box.
    pub(crate) fn raise(&mut self, plates: i32) {
        self.bounds.high.y += plates;
    }

    pub(crate) fn fixed_parts(&self) -> Inventory {
        let pieces = self.fixtures.iter().flat_map(|fixture| &fixture.pieces);
        pieces.map(|piece| (piece.part.as_str(), piece.colour, 1)).collect()
    }

    pub(crate) fn get(&self, cell: Point) -> Option<Fill> {
        self.cell(cell).fill()
    }

    /// Fills or clears a cell; one outside the bounds is ignored.
    pub(crate) fn set(&mut self, cell: Point, fill: Option<Fill>) {
        self.put(cell, fill.map_or(Cell::Empty, Cell::Filled));
    }

    pub(crate) fn cell(&self, at: Point) -> Cell {
        let row = (at.y - self.bounds.low.y) as usize;
        self.column(at.x, at.z).get(row).copied().unwrap_or(Cell::Empty)
    }

    pub(crate) fn put(&mut self, at: Point, cell: Cell) {
        let Some(index) = self.index(at.x, at.z).filter(|_| self.bounds.contains(at)) else {
            return;
        };
        let column = &mut self.columns[index];
        let row = (at.y - self.bounds.low.y) as usize;
        if row >= column.len() {
            column.resize(row + 1, Cell::Empty);
        }
        column[row] = cell;
    }

    /// The cells over a stud, from the bottom of the box. Those past the end are empty.
    pub(crate) fn column(&self, x: i32, z: i32) -> &[Cell] {
        self.index(x, z).map_or(&[], |index| &self.columns[index])
    }

    /// The filled cells, column by column in the order of [`footprint`].
    pub(crate) fn fills(&self) -> impl Iterator<Item = (Point, Fill)> {
        footprint(self.bounds).flat_map(|foot| {
            let cells = self.column(foot.x, foot.z).iter().zip(foot.y..);
            cells.filter_map(move |(cell, y)| Some((Point { y, ..foot }, cell.fill()?)))
        })
    }

    fn index(&self, x: i32, z: i32) -> Option<usize> {
        let Bounds { low, high } = self.bounds;
        ((low.x..high.x).contains(&x) && (low.z..high.z).contains(&z))
            .then(|| ((z - low.z) * (high.x - low.x) + x - low.x) as usize)
    }
}
