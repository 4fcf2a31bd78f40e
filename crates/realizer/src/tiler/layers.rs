//! The first stage: tiles every layer with few pieces and a good bond.
//!
//! A layer is a connected part of one course. Layers are laid in waves, and no two of a wave
//! touch: in a plain wall, every other course and then those between. Layers of a wave that are
//! equal, and lie between equal pieces, are solved once; so a wall alternates two layouts.

use super::patch::Patch;
use super::retile::{Aim, Outcome};
use super::window::{Freedom, Scope, Window, middle};
use super::{Tiler, rough};
use crate::courses::Courses;
use crate::layout::{Id, Layout, area};
use crate::palette::Paint;
use crate::search::TWIN;
use crate::site::Site;
use crate::{Error, Stage};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use solus_bricks::{Bounds, Point, Side};

/// A wave has at most this many layers surveyed at a time, counted in studs, to bound memory.
const SURVEYED_AT_ONCE: usize = 1 << 16;

/// A layer of at most this many studs has no inside that is left to the pattern.
const SMALL_LAYER: usize = 400;

struct Layer {
    /// The lowest cell over each of its studs.
    feet: Vec<Point>,
    height: i32,
    wave: usize,
}

/// All that decides how a layer is tiled, relative to its lowest corner.
#[derive(PartialEq, Eq, Hash)]
struct Likeness {
    /// For each unit: its place, its paint, whether a stud holds it, and its seams.
    units: Vec<(i32, i32, Paint, bool, u8)>,
    /// Its own pieces, and the footprints of those above and below.
    pieces: Vec<Bounds>,
    height: i32,
    /// Plug-ins can tell places apart.
    corner: Option<Point>,
}

impl Tiler<'_> {
    pub(super) fn lay_layers(&self, layout: &mut Layout, courses: &Courses) -> Result<(), Error> {
        let layers = layers(layout.site, courses);
        let waves = layers.iter().map(|layer| layer.wave + 1).max().unwrap_or(0);
        // Every wave but the last gets a second visit, once it has neighbours on both sides.
        let visits = (2 * waves).saturating_sub(1);
        for visit in 0..visits {
            self.pace.begin(Stage::Layers, visit..visit + 1, visits);
            let wave: Vec<&Layer> = layers.iter().filter(|l| l.wave == visit % waves).collect();
            let (originals, copies) = self.sort_out(layout, &wave);
            if visit < waves {
                let tile = |layer: &&Layer| rough::tile(layout, &layer.patch(layout), self.haste());
                let pieces: Vec<Vec<Bounds>> = originals.par_iter().map(tile).collect();
                pieces.into_iter().flatten().for_each(|piece| _ = layout.lay(piece));
            }
            self.refine(layout, &originals, visit < waves)?;
            for (original, copy) in copies {
                let shift = copy.feet[0] - original.feet[0];
                for (_, Bounds { low, high }) in original.pieces(layout) {
                    layout.lay(Bounds { low: low + shift, high: high + shift });
                }
            }
        }
        Ok(())
    }

    /// How fast to round a fractional cover, if there is time for one.
    fn haste(&self) -> Option<f64> {
        (!self.pace.is_late()).then(|| 40 as f64 / 1000.0 / self.effort.pow(2) as f64)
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
        for batch in wave.chunks((SURVEYED_AT_ONCE / largest).max(4)) {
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

    /// Solves windows until every piece that could be bettered has been near the middle of one.
    fn refine(&self, layout: &mut Layout, layers: &[&Layer], first: bool) -> Result<(), Error> {
        let effort = self.effort;
        let mut settled: FxHashSet<Id> = FxHashSet::default();
        for round in 0..2 * effort - 1 {
            // Large windows keep to a lattice, and small ones can mend what that misses.
            let scope = Scope {
                pieces: if round % 2 == 0 { 60 } else { 60 },
                placements: 1200,
                rows: 0,
                freedom: Freedom::Layer,
                conflicts: (5 * effort) as u32,
            };
            let plan = |layer: &&Layer| {
                let pieces = layer.pieces(layout);
                let open = pieces.iter().copied().filter(|(id, _)| !settled.contains(id));
                let seeds = self.seeds(layout, layer, open.collect(), first);
                (cover(layout, &pieces, seeds, scope, round), pieces.len())
            };
            let plans: Vec<(Vec<Window>, usize)> = layers.par_iter().map(plan).collect();
            let sizes = plans.iter().flat_map(|(windows, size)| windows.iter().map(|_| *size));
            let sizes: Vec<usize> = sizes.collect();
            let windows: Vec<Window> = plans.into_iter().flat_map(|plan| plan.0).collect();
            let mut aim = Aim::Bond { afresh: first && round == 0 };
            for (outcome, size) in self.retile(layout, &windows, &mut aim)?.iter().zip(sizes) {
                let Outcome { tried, laid } = outcome;
                match tried.len() == size {
                    true => settled.extend(tried.iter().chain(laid)),
                    false => settled.extend(&tried[..tried.len().div_ceil(2)]),
                }
            }
        }
        Ok(())
    }

    /// Those of a layer's pieces that could be bettered. At the `first` visit that is all but
    /// the well bonded inside of a large solid; at later ones, those with a bad bond.
    fn seeds(
        &self,
        layout: &Layout,
        layer: &Layer,
        mut pieces: Vec<(Id, Bounds)>,
        first: bool,
    ) -> Vec<(Id, Bounds)> {
        let is_small = layer.feet.len() <= SMALL_LAYER;
        if pieces.is_empty() || first && (is_small || !self.plugins.is_empty()) {
            return pieces;
        }
        let patch = layer.patch(layout);
        let largest = layout.site.palette.sizes(layer.height)[0].area();
        pieces.retain(|&(_, piece)| {
            let perimeter = 2 * (piece.size().x + piece.size().z);
            first && area(piece) < largest
                || patch.bond(layout, piece).flaws >= TWIN.max(2 as i32 * perimeter)
                || layout.has_twin(piece)
        });
        pieces
    }
}

/// Windows among a layer's `pieces` that share none of them, and hold all the `seeds`.
fn cover(
    layout: &Layout,
    pieces: &[(Id, Bounds)],
    mut seeds: Vec<(Id, Bounds)>,
    scope: Scope,
    round: usize,
) -> Vec<Window> {
    if round > 0 {
        let mut random = fastrand::Rng::with_seed(round as u64);
        seeds.sort_by_cached_key(|&(_, piece)| (area(piece), random.u64(..)));
    }
    let mut free: FxHashSet<Id> = pieces.iter().map(|&(id, _)| id).collect();
    let mut windows = Vec::new();
    for (id, piece) in seeds {
        if free.contains(&id) {
            let available = |other: Id| free.contains(&other);
            let window = Window::grow(layout, &[id], middle(piece), scope, available);
            window.pieces.iter().for_each(|id| _ = free.remove(id));
            windows.push(window);
        }
    }
    windows
}

impl Layer {
    fn patch(&self, layout: &Layout) -> Patch {
        let unit = |&foot: &Point| Bounds::new(foot, Point::new(1, self.height, 1));
        Patch::new(layout, &self.feet.iter().map(unit).collect::<Vec<_>>(), false)
    }

    fn pieces(&self, layout: &Layout) -> Vec<(Id, Bounds)> {
        let starting_at = |&foot: &Point| {
            let id = layout.owner(foot)?;
            layout.piece(id).filter(|piece| piece.low == foot).map(|piece| (id, piece))
        };
        self.feet.iter().filter_map(starting_at).collect()
    }

    fn likeness(&self, layout: &Layout, placed: bool) -> Likeness {
        let patch = self.patch(layout);
        let corner = patch.bounds.low;
        let units = patch.units.iter().map(|unit| {
            let ([below, above], at) = (unit.faces, unit.foot - corner);
            (at.x, at.z, unit.paint, unit.is_held(), below.seams | above.seams)
        });
        let faces = patch.units.iter().flat_map(|unit| unit.faces);
        let mut touching: Vec<Id> = faces.filter_map(|face| face.piece).collect();
        touching.sort_unstable();
        touching.dedup();
        let moved = |piece: Bounds, y| Bounds::new(Point { y, ..piece.low - corner }, piece.size());
        let touching = touching.into_iter().filter_map(|id| layout.piece(id)).map(|p| moved(p, 1));
        let own = self.pieces(layout).into_iter().map(|(_, piece)| moved(piece, 0));
        let mut pieces: Vec<Bounds> = own.chain(touching).collect();
        pieces.sort_unstable();
        pieces.dedup();
        let corner = placed.then_some(corner);
        Likeness { units: units.collect(), pieces, height: self.height, corner }
    }
}

/// The layers from the bottom up, each in the first wave that holds none that it stands on.
fn layers(site: &Site, courses: &Courses) -> Vec<Layer> {
    let mut starts: Vec<Point> = Vec::new();
    for run in &site.runs {
        let rows = run.rows().filter(|&y| courses[run.cell(y)] > 0);
        starts.extend(rows.map(|y| Point { y, ..run.foot }));
    }
    starts.sort_by_key(|start| start.y);
    // By cell number: 0 until its layer is found, then 1 more than that layer's wave.
    let mut waves = vec![0_u8; courses.len()];
    let mut layers = Vec::new();
    for start in starts {
        let Some(first) = site.cell(start).filter(|&cell| waves[cell] == 0) else { continue };
        let (y, height) = (start.y, courses[first]);
        let rows = y..y + i32::from(height);
        let mut runs = Vec::from_iter(site.run_at(start));
        waves[first] = u8::MAX;
        let (mut next, mut taken) = (0, 0_u64);
        while let Some(&run) = runs.get(next) {
            next += 1;
            if y > run.foot.y {
                taken |= 1 << (waves[run.cell(y - 1)] - 1);
            }
            let paint = site.paint(run, rows.clone());
            let beside = Side::ALL.map(|side| site.run_at(Point { y, ..run.foot } + side.step()));
            for other in beside.into_iter().flatten() {
                let cell = other.cell(y);
                let matches = || paint?.with(site.paint(other, rows.clone())?);
                if waves[cell] == 0 && courses[cell] == height && matches().is_some() {
                    waves[cell] = u8::MAX;
                    runs.push(other);
                }
            }
        }
        let wave = taken.trailing_ones().min(u64::BITS - 1);
        for run in &runs {
            waves[run.cell(rows.start)..run.cell(rows.end)].fill(wave as u8 + 1);
        }
        let mut feet: Vec<Point> = runs.iter().map(|run| Point { y, ..run.foot }).collect();
        feet.sort_unstable_by_key(|foot| (foot.z, foot.x));
        layers.push(Layer { feet, height: height.into(), wave: wave as usize });
    }
    layers
}
