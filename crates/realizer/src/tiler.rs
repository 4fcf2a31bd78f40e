//! Fills a site with pieces: layer by layer, then joining what is loose, then polishing.
//!
//! Every stage works by lifting a window of pieces and having clingo lay it anew, so the layout is
//! a valid cover at every moment after the first pattern.

mod components;
mod joining;
mod layer;
mod layering;
mod obeying;
mod pace;
mod patch;
mod placements;
mod polish;
mod posing;
mod retile;
mod rough;
mod window;

use crate::layout::{Id, Layout};
use crate::plugins::Plugins;
use crate::site::Site;
use crate::{Error, Options, courses};
use pace::Pace;
use solus_bricks::Bounds;

pub(crate) struct Tiler<'a> {
    options: &'a Options,
    plugins: &'a Plugins,
    pace: Pace<'a>,
    /// From 1.
    effort: usize,
}

impl<'a> Tiler<'a> {
    pub fn new(options: &'a Options, plugins: &'a Plugins) -> Tiler<'a> {
        let effort = options.effort.clamp(1, Options::MOST_EFFORT).into();
        Tiler { options, plugins, pace: Pace::new(options), effort }
    }

    /// The pieces that fill the site, from the bottom up.
    pub fn tile(&self, site: &Site) -> Result<Vec<Bounds>, Error> {
        let mut layout = Layout::new(site);
        self.lay_layers(&mut layout, &courses::cut(site))?;
        self.obey(&mut layout)?;
        let first_new = layout.ids() as Id;
        self.join(&mut layout)?;
        self.polish(&mut layout, first_new)?;
        let mut pieces: Vec<Bounds> = layout.pieces().map(|(_, piece)| piece).collect();
        pieces.sort_unstable_by_key(|piece| (piece.low.y, piece.low.x, piece.low.z));
        Ok(pieces)
    }

    /// Whether the deadline has cut any work short.
    pub fn was_late(&self) -> bool {
        self.pace.was_late()
    }
}
