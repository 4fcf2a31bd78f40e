//! The last stage: saves pieces and mends the bond, and keeps every join.
//!
//! Joining settles for the first means that works, and layers are tiled apart from each other.
//! Windows that span courses can undo some of the cost of both.

use super::components::Components;
use super::context::Tiler;
use super::retile::Objective;
use super::window::{self, Moves, Window, WindowLimits};
use crate::cells::area;
use crate::layout::{Id, Layout};
use crate::search::AT_ANY_PRICE;
use crate::{Error, Stage};
use rustc_hash::FxHashSet;
use solus_bricks::{Bounds, PLATES_PER_BRICK};

/// One course, two courses, and one layer. Their conflicts are for each level of effort.
const LIMITS: [WindowLimits; 3] = [
    WindowLimits { moves: Moves::Courses, pieces: 24, placements: 800, rows: 0, conflicts: 10 },
    WindowLimits {
        moves: Moves::Courses,
        pieces: 24,
        placements: 800,
        rows: PLATES_PER_BRICK,
        conflicts: 10,
    },
    WindowLimits { moves: Moves::Layer, pieces: 24, placements: 800, rows: 0, conflicts: 10 },
];
/// A build of at most this many cells is also solved as one window.
const TINY: usize = 200;
/// Unless its cells are scattered through a box larger than this.
const TINY_BOX: u64 = 100 * TINY as u64;
const WHOLE: WindowLimits =
    WindowLimits { moves: Moves::Any, pieces: TINY, placements: 2000, rows: 0, conflicts: 100 };

impl Tiler<'_> {
    /// Polishes around plates, around twins, and around the pieces from `first_new` on.
    pub(super) fn polish(&self, layout: &mut Layout, first_new: Id) -> Result<(), Error> {
        let rounds = LIMITS.len() * (self.effort - 1).pow(2);
        let mut settled = LIMITS.map(|_| FxHashSet::<Id>::default());
        for round in 0..rounds {
            if self.clock.is_late() {
                break;
            }
            self.clock.begin(Stage::Polishing, round..round + 1, rounds);
            let limits = LIMITS[round % LIMITS.len()].at_effort(self.effort);
            let settled = &mut settled[round % LIMITS.len()];
            let is_seed = |id: Id, piece: Bounds| match limits.moves {
                Moves::Layer => id >= first_new || (area(piece) > 1 && layout.has_twin(piece)),
                _ => piece.size().y == 1 && (id >= first_new || is_on_brick(layout, id)),
            };
            let mut seeds: Vec<(Id, Bounds)> = layout.pieces().collect();
            seeds.retain(|&(id, piece)| !settled.contains(&id) && is_seed(id, piece));
            window::shuffle(&mut seeds, round);
            let windows = window::cover(layout, &seeds, limits, |_| true);
            let mut components = Components::of(layout);
            let mut objective = Objective::Join(&mut components, AT_ANY_PRICE);
            for outcome in self.retile(layout, &windows, &mut objective)? {
                settled.extend(outcome.inner());
            }
        }
        self.solve_whole(layout)
    }

    /// Makes a tiny build as good as it can be.
    fn solve_whole(&self, layout: &mut Layout) -> Result<(), Error> {
        let pieces: Vec<Id> = layout.pieces().map(|(id, _)| id).collect();
        let span = layout.pieces().map(|(_, piece)| piece).reduce(Bounds::union);
        let is_compact = span.is_some_and(|span| span.volume() <= TINY_BOX);
        if layout.columns.paints.len() > TINY || !is_compact {
            return Ok(());
        }
        let limits = WHOLE.at_effort(self.effort);
        let window = Window { seeds: pieces.len(), pieces, limits, bracing: None };
        let mut components = Components::of(layout);
        self.retile(layout, &[window], &mut Objective::Join(&mut components, AT_ANY_PRICE))
            .map(drop)
    }
}

/// Whether a brick is joined to the piece, above or below.
fn is_on_brick(layout: &Layout, id: Id) -> bool {
    let mut found = false;
    layout.for_each_joint(id, |other| found |= layout.piece(other).is_some_and(|p| p.size().y > 1));
    found
}
