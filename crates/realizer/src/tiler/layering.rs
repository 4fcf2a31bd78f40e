//! The first stage: tiles every layer with few pieces and a good bond.
//!
//! Layers are laid in waves: in a plain wall, every other course and then those between. Layers
//! of a wave that are equal, and lie between equal pieces, are solved once; so a wall alternates
//! two layouts.

use super::context::Tiler;
use super::layer::{Layer, LayerKey, layers};
use super::pattern;
use super::retile::Objective;
use super::window::{self, Moves, Window, WindowLimits};
use crate::cells::area;
use crate::courses::Courses;
use crate::layout::{Id, Layout};
use crate::search::TWIN;
use crate::{Error, Stage};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use solus_bricks::Bounds;

/// Its conflicts are for each level of effort.
const LIMITS: WindowLimits =
    WindowLimits { moves: Moves::Layer, pieces: 60, placements: 1200, rows: 0, conflicts: 5 };
/// A window that is cut back leaves pieces out. They get at most this many more rounds.
const CATCH_UP_ROUNDS: usize = 6;
/// A layer of at most this many studs has no inside that is left to the pattern.
const SMALL_LAYER: usize = 400;
/// The most studs of a wave that are compared at a time, to bound memory.
const COMPARED_AT_ONCE: usize = 1 << 16;
/// So many layers are compared at a time however large they are, to keep the threads busy.
const FEWEST_COMPARED: usize = 4;
/// A piece is badly bonded from this many flaws for each stud of its perimeter.
const BAD_FLAWS_PER_STUD: i32 = 2;
/// How fast a fractional cover is rounded at the lowest effort.
const ROUNDING_RATE: f64 = 0.04;

/// A layer that takes its pieces from an equal one.
struct Duplicate<'a> {
    layer: &'a Layer,
    original: &'a Layer,
}

impl Tiler<'_> {
    pub(super) fn lay_layers(&self, layout: &mut Layout, courses: &Courses) -> Result<(), Error> {
        let layers = layers(layout.columns, courses);
        let waves = layers.iter().map(|layer| layer.wave + 1).max().unwrap_or(0);
        // Every wave but the last gets a second visit, once it has neighbours on both sides.
        for visit in 0..(2 * waves).saturating_sub(1) {
            let wave = visit % waves;
            let is_first_visit = visit < waves;
            if !is_first_visit && self.clock.is_late() {
                break;
            }
            let wave: Vec<&Layer> = layers.iter().filter(|layer| layer.wave == wave).collect();
            let (originals, copies) = self.group_equal_layers(layout, &wave);
            if is_first_visit {
                let rounding_rate =
                    || (!self.clock.is_late()).then(|| ROUNDING_RATE / self.effort.pow(2) as f64);
                let tile =
                    |layer: &&Layer| pattern::tile(layout, &layer.region(layout), rounding_rate());
                let pieces: Vec<Vec<Bounds>> = originals.par_iter().map(tile).collect();
                for piece in pieces.into_iter().flatten() {
                    layout.lay(piece);
                }
            }
            self.refine(layout, &originals, visit, waves)?;
            for Duplicate { layer, original } in copies {
                let shift = layer.feet[0] - original.feet[0];
                for (_, Bounds { low, high }) in original.pieces(layout) {
                    layout.lay(Bounds { low: low + shift, high: high + shift });
                }
            }
        }
        Ok(())
    }

    /// The first layer of each kind, and every other with the first of its kind.
    fn group_equal_layers<'a>(
        &self,
        layout: &Layout,
        wave: &[&'a Layer],
    ) -> (Vec<&'a Layer>, Vec<Duplicate<'a>>) {
        let mut originals = Vec::new();
        let mut copies = Vec::new();
        let mut kinds: FxHashMap<LayerKey, &Layer> = FxHashMap::default();
        let largest = wave.iter().map(|layer| layer.feet.len()).max().unwrap_or(1);
        for batch in wave.chunks((COMPARED_AT_ONCE / largest).max(FEWEST_COMPARED)) {
            let key = |layer: &&Layer| layer.key(layout, !self.plugins.is_empty());
            let keys: Vec<LayerKey> = batch.par_iter().map(key).collect();
            for (key, &layer) in keys.into_iter().zip(batch) {
                match *kinds.entry(key).or_insert(layer) {
                    original if std::ptr::eq(original, layer) => originals.push(layer),
                    original => copies.push(Duplicate { layer, original }),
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
        let is_first_visit = visit < waves;
        let rounds = 2 * self.effort - 1;
        let mut settled = FxHashSet::<Id>::default();
        let mut visited = FxHashSet::<Id>::default();
        let catch_up = if is_first_visit { CATCH_UP_ROUNDS } else { 0 };
        for round in 0..rounds + catch_up {
            let step = visit * rounds + round.min(rounds - 1);
            self.clock.begin(Stage::Layers, step..step + 1, (2 * waves - 1) * rounds);
            let done = if round < rounds { &settled } else { &visited };
            let plan = |layer: &&Layer| self.windows(layout, layer, done, is_first_visit, round);
            let plans: Vec<(Window, usize)> = layers.par_iter().flat_map_iter(plan).collect();
            let (windows, layer_sizes): (Vec<Window>, Vec<usize>) = plans.into_iter().unzip();
            if windows.is_empty() || self.clock.is_late() {
                break;
            }
            let mut objective = Objective::Bond { afresh: is_first_visit && round == 0 };
            let outcomes = self.retile(layout, &windows, &mut objective)?;
            for (outcome, size) in outcomes.iter().zip(layer_sizes) {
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
    /// first visit they take in all but the well bonded inside of a large solid; at the second,
    /// only pieces with a bad bond.
    fn windows(
        &self,
        layout: &Layout,
        layer: &Layer,
        done: &FxHashSet<Id>,
        is_first_visit: bool,
        round: usize,
    ) -> Vec<(Window, usize)> {
        let pieces = layer.pieces(layout);
        let mut seeds: Vec<_> =
            pieces.iter().copied().filter(|(id, _)| !done.contains(id)).collect();
        let takes_all =
            is_first_visit && (layer.feet.len() <= SMALL_LAYER || !self.plugins.is_empty());
        if !seeds.is_empty() && !takes_all {
            let region = layer.region(layout);
            let largest = layout.columns.palette.sizes(layer.height)[0].area();
            seeds.retain(|&(_, piece)| {
                let bond = region.bond(layout, piece);
                let perimeter = 2 * (piece.size().x + piece.size().z);
                let is_small = area(piece) < largest;
                let is_badly_bonded = bond.flaws >= TWIN.max(BAD_FLAWS_PER_STUD * perimeter);
                let must_interlock = self.options.interlock && bond.open_ends > 0;
                (is_first_visit && is_small)
                    || is_badly_bonded
                    || layout.has_twin(piece)
                    || must_interlock
            });
        }
        if round > 0 {
            window::shuffle(&mut seeds, round);
        }
        let own: FxHashSet<Id> = pieces.iter().map(|&(id, _)| id).collect();
        let windows =
            window::cover(layout, &seeds, LIMITS.at_effort(self.effort), |id| own.contains(&id));
        windows.into_iter().map(|window| (window, pieces.len())).collect()
    }
}
