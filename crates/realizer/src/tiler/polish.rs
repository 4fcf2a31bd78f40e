//! The last stage: saves pieces and mends the bond, and keeps every join.
//!
//! Joining settles for the first means that works, and layers are tiled apart from each other.
//! Windows that span courses can undo some of the cost of both.

use super::Tiler;
use super::components::Components;
use super::retile::Aim;
use super::window::{Freedom, Scope, Window, middle};
use crate::layout::{Id, Layout, area};
use crate::search::PRICELESS;
use crate::{Error, Stage};
use rustc_hash::FxHashSet;
use solus_bricks::Bounds;

/// A build of at most this many cells is also solved as one window.
const TINY: usize = 200;

impl Tiler<'_> {
    /// Polishes around plates, around flaws, and around the pieces from `first_new` on.
    pub(super) fn polish(&self, layout: &mut Layout, first_new: Id) -> Result<(), Error> {
        let conflicts = (10 * self.effort) as u32;
        let scopes = [
            Scope { pieces: 24, placements: 800, rows: 0, freedom: Freedom::Courses, conflicts },
            Scope { pieces: 24, placements: 800, rows: 3, freedom: Freedom::Courses, conflicts },
            Scope { pieces: 24, placements: 800, rows: 0, freedom: Freedom::Layer, conflicts },
        ];
        let rounds = scopes.len() * (self.effort - 1).pow(2);
        let mut settled = scopes.map(|_| FxHashSet::<Id>::default());
        for round in 0..rounds {
            self.pace.begin(Stage::Polishing, round..round + 1, rounds);
            let (scope, settled) =
                (scopes[round % scopes.len()], &mut settled[round % scopes.len()]);
            let is_seed = |id: Id, piece: Bounds| match scope.freedom {
                Freedom::Layer => id >= first_new || area(piece) > 1 && layout.has_twin(piece),
                _ => piece.size().y == 1 && (id >= first_new || is_on_brick(layout, id)),
            };
            let mut seeds: Vec<(Id, Bounds)> = layout.pieces().collect();
            seeds.retain(|&(id, piece)| !settled.contains(&id) && is_seed(id, piece));
            let mut random = fastrand::Rng::with_seed(round as u64);
            seeds.sort_by_cached_key(|&(_, piece)| (area(piece), random.u64(..)));

            let (mut taken, mut windows) = (FxHashSet::default(), Vec::new());
            for (id, piece) in seeds {
                if !taken.contains(&id) {
                    let available = |other: Id| !taken.contains(&other);
                    let window = Window::grow(layout, &[id], middle(piece), scope, available);
                    taken.extend(window.pieces.iter().copied());
                    windows.push(window);
                }
            }
            let mut components = Components::of(layout);
            for outcome in
                self.retile(layout, &windows, &mut Aim::Join(&mut components, PRICELESS))?
            {
                settled.extend(&outcome.tried[..outcome.tried.len().div_ceil(2)]);
            }
        }
        self.solve_whole(layout)
    }

    /// Makes a tiny build as good as it can be.
    fn solve_whole(&self, layout: &mut Layout) -> Result<(), Error> {
        let pieces: Vec<Id> = layout.pieces().map(|(id, _)| id).collect();
        let span = layout.pieces().map(|(_, piece)| piece).reduce(Bounds::union);
        if layout.site.paints.len() > TINY
            || span.is_none_or(|span| span.volume() > 100 * TINY as u64)
        {
            return Ok(());
        }
        let conflicts = (100 * self.effort) as u32;
        let scope = Scope {
            pieces: pieces.len(),
            placements: 2000,
            rows: 0,
            freedom: Freedom::Courses,
            conflicts,
        };
        let window = Window { seeds: pieces.len(), pieces, scope };
        let mut components = Components::of(layout);
        self.retile(layout, &[window], &mut Aim::Join(&mut components, PRICELESS)).map(drop)
    }
}

/// Whether a brick is joined to the piece, above or below.
fn is_on_brick(layout: &Layout, id: Id) -> bool {
    let mut found = false;
    layout.for_each_joint(id, |other| found |= layout.piece(other).is_some_and(|p| p.size().y > 1));
    found
}
