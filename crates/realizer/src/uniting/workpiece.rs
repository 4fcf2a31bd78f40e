//! A blueprint that is being changed, with a record of each change.

use crate::Options;
use crate::blueprint::{Blueprint, Fill};
use crate::cells::UP;
use crate::unrounding::without_parts_at;
use rustc_hash::{FxHashMap, FxHashSet};
use solus_bricks::{Bounds, Colour, PartSet, Point};

/// A cell that [joining](crate::Options::join) has changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CellChange {
    /// The cell.
    pub at: Point,
    /// What was done to it.
    pub kind: ChangeKind,
    /// The colour that it has now, unless it is gone.
    pub colour: Option<Colour>,
}

/// What joining does to a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum ChangeKind {
    /// It has its neighbour's colour, so that one piece can cover both.
    Recoloured,
    /// It is new, and ties parts that all but touch.
    Added,
    /// It is new and clear, and holds what floats or would fall.
    Support,
    /// It was a crumb of a mesh that nothing held.
    Removed,
}

impl ChangeKind {
    /// What reports call it.
    pub fn name(self) -> &'static str {
        match self {
            ChangeKind::Recoloured => "recoloured",
            ChangeKind::Added => "added",
            ChangeKind::Support => "support",
            ChangeKind::Removed => "removed",
        }
    }
}

pub(super) struct Workpiece {
    pub blueprint: Blueprint,
    /// How many showed before any change.
    pub visible_cells: usize,
    changes: FxHashMap<Point, ChangeKind>,
    fixed: FxHashSet<Point>,
    only: Option<Colour>,
    parts: PartSet,
}

impl Workpiece {
    pub fn new(blueprint: &Blueprint, options: &Options) -> Workpiece {
        let mut piece = Workpiece {
            blueprint: blueprint.clone(),
            visible_cells: 0,
            changes: FxHashMap::default(),
            fixed: FxHashSet::default(),
            only: options.colour,
            parts: options.parts,
        };
        // A shape of one layer can only be joined from above.
        piece.blueprint.raise(1);
        piece.find_fixed();
        piece.visible_cells = blueprint.fills().filter(|&(cell, _)| piece.shows(cell)).count();
        piece
    }

    /// From the bottom up.
    pub fn changes(&self) -> Vec<CellChange> {
        let change = |(&at, &kind)| CellChange {
            at,
            kind,
            colour: self.blueprint.get(at).map(|fill| fill.colour),
        };
        let mut changes = Vec::from_iter(self.changes.iter().map(change));
        changes.sort_by_key(|change| (change.at.y, change.at));
        changes
    }

    pub fn change_at(&self, cell: Point) -> Option<ChangeKind> {
        self.changes.get(&cell).copied()
    }

    /// Whether a cell could be added there.
    pub fn is_free(&self, cell: Point) -> bool {
        self.blueprint.bounds().contains(cell)
            && self.blueprint.get(cell).is_none()
            && !self.fixed.contains(&cell)
    }

    pub fn shows(&self, cell: Point) -> bool {
        cell.neighbours().into_iter().chain([cell]).any(|it| !self.blueprint.cell(it).hides())
    }

    /// Whether one piece can have both colours.
    pub fn are_alike(&self, a: Colour, b: Colour) -> bool {
        a == b || self.only.is_some() || self.parts.buildable(a) == self.parts.buildable(b)
    }

    /// Whether one piece can cover two filled cells.
    pub fn can_share(&self, a: Point, b: Point) -> bool {
        let (Some(one), Some(other)) = (self.blueprint.get(a), self.blueprint.get(b)) else {
            return false;
        };
        one.colour == other.colour
            || !self.shows(a)
            || !self.shows(b)
            || self.are_alike(one.colour, other.colour)
    }

    /// Fills or recolours a cell. One that is new stays so when it is recoloured.
    pub fn put(&mut self, cell: Point, fill: Fill, kind: ChangeKind) {
        let kind = match self.blueprint.get(cell) {
            Some(own) if own.colour == fill.colour => return,
            Some(_) if self.changes.get(&cell).is_some_and(|&it| it != ChangeKind::Recoloured) => {
                if fill.colour.is_opaque() {
                    ChangeKind::Added
                } else {
                    ChangeKind::Support
                }
            }
            Some(_) => ChangeKind::Recoloured,
            None if self.is_free(cell) => kind,
            None => return,
        };
        self.changes.insert(cell, kind);
        self.blueprint.set(cell, Some(fill));
    }

    /// Puts plain cells back for the slopes and tiles beside these. Tells whether there were any.
    pub fn take_back_parts_at(&mut self, cells: &[Point]) -> bool {
        let boxes =
            Vec::from_iter(cells.iter().map(|&cell| Bounds::new(cell, Point::new(1, 1, 1))));
        let plainer = [UP, Point::new(1, 1, 1)]
            .into_iter()
            .find_map(|reach| without_parts_at(&self.blueprint, &boxes, reach));
        let is_changed = plainer.map(|plainer| self.blueprint = plainer).is_some();
        self.find_fixed();
        is_changed
    }

    fn find_fixed(&mut self) {
        self.fixed =
            self.blueprint.fixtures.iter().flat_map(|fixture| fixture.bounds.cells()).collect();
    }
}
