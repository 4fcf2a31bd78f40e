//! A blueprint as the tiler reads it: upright runs of filled cells, each cell with its paint.
//!
//! The cells of a run hold together however they are tiled, since each is in the same piece as
//! the next or sits on its stud. So only the way that pieces span runs decides what is joined.

use crate::blueprint::{Blueprint, Cell};
use crate::cells::{UP, footprint};
use crate::palette::{Paint, Palette};
use solus_bricks::{Bounds, Colour, PLATES_PER_BRICK, PartSet, Point, Side};
use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

/// Filled cells on top of each other, with none directly above or below.
#[derive(Clone, Debug)]
pub(crate) struct Run {
    /// Its lowest cell.
    pub foot: Point,
    /// The row above its highest cell.
    pub top: i32,
    /// The number of its lowest cell among all cells.
    first: u32,
    /// The fixture whose stud it stands on.
    pub fixture_below: Option<u32>,
    /// The fixture that sits on its stud.
    pub fixture_above: Option<u32>,
}

impl Run {
    pub fn rows(&self) -> Range<i32> {
        self.foot.y..self.top
    }

    /// The number of its cell in row `y`.
    pub fn cell(&self, y: i32) -> usize {
        self.first as usize + (y - self.foot.y) as usize
    }

    /// Whether it is one brick with nothing to join above or below.
    pub fn is_bare_brick(&self) -> bool {
        self.top - self.foot.y == PLATES_PER_BRICK
            && self.fixture_below.or(self.fixture_above).is_none()
    }
}

pub(crate) struct ColumnRuns {
    pub palette: Palette,
    pub runs: Vec<Run>,
    /// By cell number.
    pub paints: Vec<Paint>,
    /// By cell number: whether it is out of sight.
    hidden: Vec<bool>,
    /// For each fixture, the cells that it is joined to.
    pub fixture_cells: Vec<Vec<usize>>,
    /// For each fixture, the fixtures that it is joined to.
    pub fixture_links: Vec<Vec<u32>>,
    bounds: Bounds,
    /// Where the runs of each column start, and where the last ones end.
    column_starts: Vec<u32>,
}

impl ColumnRuns {
    pub fn new(blueprint: &Blueprint, only: Option<Colour>, parts: PartSet) -> ColumnRuns {
        let mut colours = BTreeSet::new();
        let mut last = None;
        for (_, fill) in blueprint.fills() {
            if last.replace(fill.colour) != Some(fill.colour) {
                colours.insert(fill.colour);
            }
        }
        let mut columns = ColumnRuns {
            palette: Palette::new(&Vec::from_iter(colours), only, parts),
            runs: Vec::new(),
            paints: Vec::new(),
            hidden: Vec::new(),
            fixture_cells: vec![Vec::new(); blueprint.fixtures.len()],
            fixture_links: vec![Vec::new(); blueprint.fixtures.len()],
            bounds: blueprint.bounds(),
            column_starts: vec![0],
        };
        footprint(columns.bounds).for_each(|foot| columns.add_column(blueprint, foot));
        columns.attach_fixtures(blueprint);
        columns
    }

    /// The index of the run that holds a cell.
    pub fn run_index(&self, cell: Point) -> Option<usize> {
        self.runs_over(cell).find(|&index| self.runs[index].rows().contains(&cell.y))
    }

    pub fn run_at(&self, cell: Point) -> Option<&Run> {
        self.run_index(cell).map(|index| &self.runs[index])
    }

    /// The number of a filled cell.
    pub fn cell(&self, cell: Point) -> Option<usize> {
        self.run_at(cell).map(|run| run.cell(cell.y))
    }

    /// The runs in the cell's column, from the bottom.
    pub fn runs_over(&self, cell: Point) -> Range<usize> {
        let at = cell - self.bounds.low;
        let size = self.bounds.size();
        if !(0..size.x).contains(&at.x) || !(0..size.z).contains(&at.z) {
            return 0..0;
        }
        let column = (at.z * size.x + at.x) as usize;
        self.column_starts[column] as usize..self.column_starts[column + 1] as usize
    }

    /// The paint of one piece over these rows of a run, if they allow one.
    pub fn paint(&self, run: &Run, rows: Range<i32>) -> Option<Paint> {
        let cells = &self.paints[run.cell(rows.start)..run.cell(rows.end)];
        cells.iter().try_fold(Paint::ANY, |paint, &cell| paint.with(cell))
    }

    /// The paint that a piece shows, which is any if it is wholly out of sight.
    pub fn shown(&self, piece: Bounds) -> Paint {
        let runs = footprint(piece).filter_map(|foot| self.run_at(foot));
        let mut cells = runs.flat_map(|run| run.cell(piece.low.y)..run.cell(piece.high.y));
        cells.find(|&cell| !self.hidden[cell]).map_or(Paint::ANY, |cell| self.paints[cell])
    }

    fn add_column(&mut self, blueprint: &Blueprint, foot: Point) {
        let column = blueprint.column(foot.x, foot.z);
        let sides = Side::ALL.map(|side| foot + side.step()).map(|at| blueprint.column(at.x, at.z));
        let hides = |cells: &[Cell], row: usize| cells.get(row).is_some_and(|cell| cell.hides());
        for (row, cell) in column.iter().enumerate() {
            let Some(fill) = cell.fill() else { continue };
            let at = foot + Point::new(0, row as i32, 0);
            match self.runs.last_mut() {
                Some(run) if Point { y: run.top, ..run.foot } == at => run.top += 1,
                _ => self.runs.push(Run {
                    foot: at,
                    top: at.y + 1,
                    first: self.paints.len() as u32,
                    fixture_below: None,
                    fixture_above: None,
                }),
            }
            let hidden = sides.iter().all(|side| hides(side, row))
                && [row.wrapping_sub(1), row, row + 1].iter().all(|&row| hides(column, row));
            self.hidden.push(hidden);
            // With one colour there is nothing to gain, and more layers come out equal.
            let free = hidden && self.palette.is_mixed();
            self.paints.push(if free { Paint::ANY } else { self.palette.paint(fill.colour) });
        }
        self.column_starts.push(self.runs.len() as u32);
    }

    fn attach_fixtures(&mut self, blueprint: &Blueprint) {
        let mut sockets = HashMap::new();
        for (fixture, id) in blueprint.fixtures.iter().zip(0..) {
            for &socket in &fixture.sockets {
                sockets.insert(socket, id);
                if let Some(run) = self.run_index(socket - UP) {
                    self.runs[run].fixture_above = Some(id);
                    self.fixture_cells[id as usize].push(self.runs[run].cell(socket.y - 1));
                }
            }
        }
        for (fixture, id) in blueprint.fixtures.iter().zip(0..) {
            for over in fixture.studs.iter().map(|&stud| stud + UP) {
                if let Some(run) = self.run_index(over) {
                    self.runs[run].fixture_below = Some(id);
                    self.fixture_cells[id as usize].push(self.runs[run].cell(over.y));
                } else if let Some(&other) = sockets.get(&over) {
                    self.fixture_links[id as usize].push(other);
                    self.fixture_links[other as usize].push(id);
                }
            }
        }
    }
}
