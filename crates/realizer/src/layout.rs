//! The pieces laid so far, and which of them touch.

use crate::cells::footprint;
use crate::column_runs::{ColumnRuns, Run};
use crate::ledger::Ledger;
use solus_bricks::{Bounds, Point};

/// A fixture or a laid piece. Fixtures come first, and no number is used twice.
pub(crate) type Id = u32;

const NOBODY: Id = Id::MAX;

pub(crate) struct Layout<'a> {
    pub columns: &'a ColumnRuns,
    /// By id; `None` for a fixture and for a piece that was lifted.
    pieces: Vec<Option<Bounds>>,
    /// By cell number.
    owners: Vec<Id>,
    /// While there is one, it counts what is laid and sets the prices of windows.
    pub ledger: Option<Ledger<'a>>,
}

impl<'a> Layout<'a> {
    pub fn new(columns: &'a ColumnRuns) -> Layout<'a> {
        let pieces = vec![None; columns.fixture_cells.len()];
        Layout { columns, pieces, owners: vec![NOBODY; columns.paints.len()], ledger: None }
    }

    /// A layout of these pieces.
    pub fn of(columns: &'a ColumnRuns, pieces: &[Bounds]) -> Layout<'a> {
        let mut layout = Layout::new(columns);
        pieces.iter().for_each(|&piece| _ = layout.lay(piece));
        layout
    }

    /// Lays a piece, which displaces those that it overlaps.
    pub fn lay(&mut self, piece: Bounds) -> Id {
        let id = self.pieces.len() as Id;
        self.pieces.push(Some(piece));
        self.ledger.iter_mut().for_each(|ledger| ledger.lay(piece));
        for run in footprint(piece).filter_map(|cell| self.columns.run_at(cell)) {
            for owner in &mut self.owners[run.cell(piece.low.y)..run.cell(piece.high.y)] {
                if let Some(displaced) = self.pieces.get_mut(*owner as usize).and_then(Option::take)
                {
                    self.ledger.iter_mut().for_each(|ledger| ledger.lift(displaced));
                }
                *owner = id;
            }
        }
        id
    }

    /// Whether these pieces in place of the `lifted` ones would leave no more to buy.
    pub fn affords(&self, lifted: &[Id], pieces: &[Bounds]) -> bool {
        let old = lifted.iter().filter_map(|&id| self.piece(id));
        self.ledger.as_ref().is_none_or(|ledger| ledger.allows(old, pieces))
    }

    /// The number of ids given out so far.
    pub fn ids(&self) -> usize {
        self.pieces.len()
    }

    pub fn piece(&self, id: Id) -> Option<Bounds> {
        self.pieces[id as usize]
    }

    pub fn pieces(&self) -> impl Iterator<Item = (Id, Bounds)> {
        self.pieces.iter().zip(0..).filter_map(|(piece, id)| Some((id, (*piece)?)))
    }

    /// The pieces from the bottom up, as a build has them.
    pub fn in_order(&self) -> Vec<Bounds> {
        let mut pieces: Vec<Bounds> = self.pieces().map(|(_, piece)| piece).collect();
        pieces.sort_unstable_by_key(|piece| [piece.low.y, piece.low.x, piece.low.z]);
        pieces
    }

    pub fn owner(&self, cell: Point) -> Option<Id> {
        self.in_run(self.columns.run_at(cell)?, cell.y)
    }

    /// What is in row `y` of a run, or joined to the run in the row past either end.
    pub fn in_run(&self, run: &Run, y: i32) -> Option<Id> {
        if y < run.foot.y {
            run.fixture_below
        } else if y >= run.top {
            run.fixture_above
        } else {
            Some(self.owners[run.cell(y)]).filter(|&owner| owner != NOBODY)
        }
    }

    /// Whether an identical piece is directly above or below.
    pub fn has_twin(&self, piece: Bounds) -> bool {
        [piece.low.y - piece.size().y, piece.high.y].into_iter().any(|y| {
            let twin = Bounds::new(Point { y, ..piece.low }, piece.size());
            self.owner(twin.low).and_then(|id| self.piece(id)) == Some(twin)
        })
    }

    /// Calls `visit` with what is joined to `id`, once for every stud.
    pub fn for_each_joint(&self, id: Id, mut visit: impl FnMut(Id)) {
        if let Some(piece) = self.piece(id) {
            for run in footprint(piece).filter_map(|cell| self.columns.run_at(cell)) {
                let ends = [piece.low.y - 1, piece.high.y].map(|y| self.in_run(run, y));
                ends.into_iter().flatten().for_each(&mut visit);
            }
        } else if let Some(cells) = self.columns.fixture_cells.get(id as usize) {
            cells.iter().for_each(|&cell| visit(self.owners[cell]));
            self.columns.fixture_links[id as usize].iter().copied().for_each(visit);
        }
    }
}
