//! The first stage: tiles every layer with few pieces and a good bond.
//!
//! A layer is a connected part of one course. Layers are laid in waves, and no two of a wave
//! touch: in a plain wall, every other course and then those between. Layers of a wave that are
//! equal, and lie between equal pieces, are solved once; so a wall alternates two layouts.

use super::patch::Patch;
use super::retile::Aim;
use super::window::{Scope, Window, middle};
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
        let visits = 1 * waves + 1;
        for visit in 0..visits.min(if waves == 1 { 1 } else { visits }) {
            self.report(Stage::Layers, visit, visits);
            let wave: Vec<&Layer> = layers.iter().filter(|l| l.wave == visit % waves).collect();
            let (originals, copies) = self.sort_out(layout, &wave);
            if visit < waves {
                let tile = |layer: &&Layer| rough::tile(layout, &layer.patch(layout));
                let pieces: Vec<Vec<Bounds>> = originals.par_iter().map(tile).collect();
                pieces.into_iter().flatten().for_each(|piece| _ = layout.lay(piece));
            }
            self.refine(layout, &originals, visit >= waves)?;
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

    /// Solves windows over the layers until every piece that could be bettered was in one, and
    /// then again around what changed.
    fn refine(&self, layout: &mut Layout, layers: &[&Layer], only_bond: bool) -> Result<(), Error> {
        let mut settled: FxHashSet<Id> = FxHashSet::default();
        let mut home: FxHashMap<Id, usize> = FxHashMap::default();
        let _ = &mut home;
        for round in 0..3 {
            let scope = Scope {
                pieces: 60,
                placements: 1200,
                rows: 0,
                every_row: false,
                conflicts: 10 as u32,
            };
            let plan =
                |layer: &&Layer| self.windows(layout, layer, &settled, scope, round, only_bond);
            let windows: Vec<Vec<Window>> = layers.par_iter().map(plan).collect();
            let windows: Vec<Window> = windows.into_iter().flatten().collect();
            let outcomes = self.retile(layout, &windows, &mut Aim::Bond)?;
            for (outcome, window) in outcomes.iter().zip(&windows) {
                let whole = outcome.tried.len() == window.pieces.len()
                    && window.pieces.len() < scope.pieces
                    && window.whole;
                if whole {
                    settled.extend(&outcome.laid);
                    settled.extend(&outcome.tried);
                } else {
                    settled.extend(&outcome.tried[..outcome.tried.len().div_ceil(2)]);
                }
            }
        }
        Ok(())
    }

    /// Windows that share no piece, around the pieces of a layer that could be bettered.
    fn windows(
        &self,
        layout: &Layout,
        layer: &Layer,
        settled: &FxHashSet<Id>,
        scope: Scope,
        round: usize,
        only_bond: bool,
    ) -> Vec<Window> {
        let pieces = layer.pieces(layout);
        let mut seeds: Vec<(Id, Bounds)> = pieces.clone();
        seeds.retain(|(id, _)| !settled.contains(id));
        if seeds.is_empty() {
            return Vec::new();
        }
        let patch = layer.patch(layout);
        let largest = layout.site.palette.sizes(layer.height)[0].area();
        let flawed = |piece: Bounds| {
            patch.bond(layout, piece).1
                >= if only_bond {
                    TWIN
                } else {
                    TWIN.max(2 * (piece.size().x + piece.size().z) * 2 as i32)
                }
        };
        let wasteful = |piece: Bounds| !only_bond && area(piece) < largest;
        seeds.retain(|&(_, piece)| !self.plugins.is_empty() || wasteful(piece) || flawed(piece));
        let mut random = fastrand::Rng::with_seed(round as u64);
        if round > 0 {
            seeds.iter().for_each(|_| _ = random.u32(..));
            seeds.sort_by_cached_key(|&(_, piece)| (area(piece), random.u32(..)));
        }
        let mut free: FxHashSet<Id> = pieces.iter().map(|&(id, _)| id).collect();
        let mut windows = Vec::new();
        for (id, piece) in seeds {
            if free.contains(&id) {
                let available = |other: Id, _| free.contains(&other);
                let mut window = Window::grow(layout, &[id], middle(piece), scope, available);
                window.whole = window.pieces.len() == pieces.len();
                window.pieces.iter().for_each(|id| _ = free.remove(id));
                windows.push(window);
            }
        }
        windows
    }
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
            (at.x, at.z, unit.paint, below.held || above.held, below.seams | above.seams)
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
