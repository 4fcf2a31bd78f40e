//! All that tells solids apart once they are cells.

use super::cells::Cells;
use super::hulls::Hull;
use super::overlaps::AppearanceGrid;
use crate::rule_paths::RulePath;
use crate::scope::ScopeKind;
use solus_bricks::{Bounds, Colour, Point};
use std::collections::HashMap;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Appearance {
    pub path: RulePath,
    /// The style tag that it gets unless its handle names one.
    pub evident_tag: Option<&'static str>,
    pub colour: Colour,
    pub is_sloped: bool,
    pub is_limb: bool,
    /// The tag that a limb gets from what its plant bears.
    pub plant_tag: Option<&'static str>,
}

/// Numbers appearances in the order that they first come.
#[derive(Default)]
pub(super) struct Appearances {
    pub all: Vec<Appearance>,
    numbers: HashMap<Appearance, usize>,
}

impl Appearances {
    pub fn number(&mut self, appearance: Appearance) -> usize {
        *self.numbers.entry(appearance).or_insert_with(|| {
            self.all.push(appearance);
            self.all.len() - 1
        })
    }
}

/// A solid on the grid.
pub(super) struct GridSolid {
    /// Its number in [`Appearances`].
    pub appearance: usize,
    pub body: Cells,
    pub scope_kind: ScopeKind,
    pub hull: Hull,
    /// Whether it fills its hull. An object is known only by its box, and may be in several parts.
    pub is_convex: bool,
}

impl GridSolid {
    /// Adds a cell to it.
    pub fn give(&mut self, cell: Point, grid: &mut AppearanceGrid) {
        self.body.boxes.push(Bounds::new(cell, Point::new(1, 1, 1)));
        grid.set(cell, self.appearance);
    }
}
