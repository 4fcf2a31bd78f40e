//! The first stage: tiles every layer with few pieces and a good bond.
//!
//! Layers are laid in waves: in a plain wall, every other course and then those between. Layers
//! of a wave that are equal, and lie between equal pieces, are solved once; so a wall alternates
//! two layouts.

use super::layer::{Layer, Likeness, layers};
use super::retile::Aim;
use super::window::{self, Freedom, Scope, Window};
use super::{Tiler, rough};
use crate::courses::Courses;
use crate::layout::{Id, Layout, area};
use crate::search::TWIN;
use crate::{Error, Stage};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use solus_bricks::Bounds;

/// Its conflicts are for each level of effort.
const SCOPE: Scope =
    Scope { freedom: Freedom::Layer, pieces: 60, placements: 1200, rows: 0, conflicts: 5 };
/// A window that is cut back leaves pieces out. They get at most this many more rounds.
const CATCH_UP_ROUNDS: usize = 6;
/// A layer of at most this many studs has no inside that is left to the pattern.
const SMALL_LAYER: usize = 400;
/// The most studs of a wave that are compared at a time, to bound memory.
const COMPARED_AT_ONCE: usize = 1 << 16;
/// How fast a fractional cover is rounded at the lowest effort.
const HASTE: f64 = 0.04;

impl Tiler<'_> {
    pub(super) fn lay_layers(&self, layout: &mut Layout, courses: &Courses) -> Result<(), Error> {
        let layers = layers(layout.site, courses);
        let waves = layers.iter().map(|layer| layer.wave + 1).max().unwrap_or(0);
        // Every wave but the last gets a second visit, once it has neighbours on both sides.
        for visit in 0..(2 * waves).saturating_sub(1) {
            let (wave, first) = (visit % waves, visit < waves);
            if !first && self.pace.is_late() {
                break;
            }
            let wave: Vec<&Layer> = layers.iter().filter(|layer| layer.wave == wave).collect();
            let (originals, copies) = self.sort_out(layout, &wave);
            if first {
                let haste = || (!self.pace.is_late()).then(|| HASTE / self.effort.pow(2) as f64);
                let tile = |layer: &&Layer| rough::tile(layout, &layer.patch(layout), haste());
                let pieces: Vec<Vec<Bounds>> = originals.par_iter().map(tile).collect();
                pieces.into_iter().flatten().for_each(|piece| _ = layout.lay(piece));
            }
            self.refine(layout, &originals, visit, waves)?;
            for (original, copy) in copies {
                let shift = copy.feet[0] - original.feet[0];
                for (_, Bounds { low, high }) in original.pieces(layout) {
                    layout.lay(Bounds { low: low + shift, high: high + shift });
                }
            }
        }
        Ok(())
    }

    /// The first layer of each kind, and every other with the first of its kind.
    fn sort_out<'a>(
        &self,
        layout: &Layout,
        wave: &[&'a Layer],
    ) -> (Vec<&'a Layer>, Vec<(&'a Layer, &'a Layer)>) {
        let (mut originals, mut copies) = (Vec::new(), Vec::new());
        let mut kinds: FxHashMap<Likeness, &Layer> = FxHashMap::default();
        let largest = wave.iter().map(|layer| layer.feet.len()).max().unwrap_or(1);
        for batch in wave.chunks((COMPARED_AT_ONCE / largest).max(4)) {
            let likeness = |layer: &&Layer| layer.likeness(layout, !self.plugins.is_empty());
            let likenesses: Vec<Likeness> = batch.par_iter().map(likeness).collect();
            for (likeness, &layer) in likenesses.into_iter().zip(batch) {
                match *kinds.entry(likeness).or_insert(layer) {
                    first if std::ptr::eq(first, layer) => originals.push(layer),
                    first => copies.push((first, layer)),
                }
            }
        }
        (originals, copies)
    }

    /// Solves windows around the pieces that could be bettered, in rounds. A piece is settled once
    /// it has stayed put near the middle of a window.
    fn refine(
        &self,
        layout: &mut Layout,
        layers: &[&Layer],
        visit: usize,
        waves: usize,
    ) -> Result<(), Error> {
        let (first, rounds) = (visit < waves, 2 * self.effort - 1);
        let (mut settled, mut visited) = (FxHashSet::<Id>::default(), FxHashSet::<Id>::default());
        for round in 0..rounds + if first { CATCH_UP_ROUNDS } else { 0 } {
            let step = visit * rounds + round.min(rounds - 1);
            self.pace.begin(Stage::Layers, step..step + 1, (2 * waves - 1) * rounds);
            let done = if round < rounds { &settled } else { &visited };
            let plan = |layer: &&Layer| self.windows(layout, layer, done, first, round);
            let plans: Vec<(Window, usize)> = layers.par_iter().flat_map_iter(plan).collect();
            let (windows, layer_sizes): (Vec<Window>, Vec<usize>) = plans.into_iter().unzip();
            if windows.is_empty() || self.pace.is_late() {
                break;
            }
            let mut aim = Aim::Bond { afresh: first && round == 0 };
            for (outcome, size) in self.retile(layout, &windows, &mut aim)?.iter().zip(layer_sizes)
            {
                let all = outcome.tried.iter().chain(&outcome.laid);
                visited.extend(all.clone());
                if outcome.tried.len() == size {
                    settled.extend(all);
                } else {
                    settled.extend(outcome.inner());
                }
            }
        }
        Ok(())
    }

    /// One round's windows in a layer, each with the number of pieces in that layer. At the
    /// `first` visit they take in all but the well bonded inside of a large solid; at the second,
    /// only pieces with a bad bond.
    fn windows(
        &self,
        layout: &Layout,
        layer: &Layer,
        done: &FxHashSet<Id>,
        first: bool,
        round: usize,
    ) -> Vec<(Window, usize)> {
        let pieces = layer.pieces(layout);
        let mut seeds: Vec<_> =
            pieces.iter().copied().filter(|(id, _)| !done.contains(id)).collect();
        let takes_all = first && (layer.feet.len() <= SMALL_LAYER || !self.plugins.is_empty());
        if !seeds.is_empty() && !takes_all {
            let patch = layer.patch(layout);
            let largest = layout.site.palette.sizes(layer.height)[0].area();
            seeds.retain(|&(_, piece)| {
                let bond = patch.bond(layout, piece);
                let perimeter = 2 * (piece.size().x + piece.size().z);
                first && area(piece) < largest
                    || bond.flaws >= TWIN.max(2 * perimeter)
                    || layout.has_twin(piece)
                    || self.options.interlock && bond.open_ends > 0
            });
        }
        if round > 0 {
            window::shuffle(&mut seeds, round);
        }
        let own: FxHashSet<Id> = pieces.iter().map(|&(id, _)| id).collect();
        let windows =
            window::cover(layout, &seeds, SCOPE.at_effort(self.effort), |id| own.contains(&id));
        windows.into_iter().map(|window| (window, pieces.len())).collect()
    }
}
