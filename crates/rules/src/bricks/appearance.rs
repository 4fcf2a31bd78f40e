//! All that tells solids apart once they are cells.

use super::cells::Cells;
use crate::rule_paths::RulePath;
use crate::scope::ScopeKind;
use solus_bricks::Colour;
use std::collections::HashMap;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Appearance {
    pub path: RulePath,
    /// The style tag that it gets unless its handle names one.
    pub evident_tag: Option<&'static str>,
    pub colour: Colour,
    pub is_sloped: bool,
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
}
