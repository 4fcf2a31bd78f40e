//! Fills a shape with pieces: layer by layer, then joining what is loose, then polishing.
//!
//! Every stage is a large neighbourhood search: it lifts a window of pieces and has clingo lay it
//! anew. So the layout is a valid cover at every moment after the first pattern.

mod bracing;
mod build_puzzle;
mod clock;
mod components;
mod context;
mod forbidden;
mod joining;
mod layer;
mod layering;
mod means;
mod mending;
mod owning;
mod pattern;
mod placements;
mod polish;
mod region;
mod remedies;
mod retile;
mod surroundings;
mod window;

pub(crate) use context::Tiler;

use crate::column_runs::ColumnRuns;
use crate::layout::{Id, Layout};
use crate::{Error, courses};
use components::Components;
use solus_bricks::Bounds;

impl Tiler<'_> {
    /// The pieces that fill the columns, from the bottom up.
    pub fn tile(&self, columns: &ColumnRuns) -> Result<Vec<Bounds>, Error> {
        let (mut layout, first_new) = self.lay_and_join(columns)?;
        self.polish(&mut layout, first_new)?;
        Ok(layout.in_order())
    }

    /// Whether those pieces would be one component.
    pub fn holds_together(&self, columns: &ColumnRuns) -> Result<bool, Error> {
        let (mut layout, first_new) = self.lay_and_join(columns)?;
        // Polishing never parts what is joined.
        if !Components::of(&layout).are_one(&layout) {
            self.polish(&mut layout, first_new)?;
        }
        Ok(Components::of(&layout).are_one(&layout))
    }

    /// The layout before polishing, and the first piece that joining made.
    fn lay_and_join<'c>(&self, columns: &'c ColumnRuns) -> Result<(Layout<'c>, Id), Error> {
        let mut layout = Layout::new(columns);
        self.lay_layers(&mut layout, &courses::cut(columns))?;
        self.replace_forbidden(&mut layout)?;
        let first_new = layout.ids() as Id;
        self.join(&mut layout)?;
        Ok((layout, first_new))
    }
}
