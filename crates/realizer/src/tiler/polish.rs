//! The last stage: saves pieces and mends the bond, and keeps every join.
//!
//! Joining settles for the first means that works, and layers are tiled apart from each other.
//! Windows that span courses can undo some of the cost of both.

use super::Tiler;
use super::components::Components;
use super::retile::Aim;
use super::window::{Scope, Window, middle};
use crate::layout::{Id, Layout, area};
use crate::search::PRICELESS;
use crate::{Error, Stage};
use rustc_hash::FxHashSet;
use solus_bricks::Bounds;

impl Tiler<'_> {
    /// Polishes around the pieces from `first_new` on, and around flaws.
    pub(super) fn polish(&self, layout: &mut Layout, first_new: Id) -> Result<(), Error> {
        let rounds = 3 * (self.effort - 1);
        let mut settled: [FxHashSet<Id>; 3] = Default::default();
        for round in 0..rounds {
            self.pace.begin(Stage::Polishing, round..round + 1, rounds);
            let conflicts = 20 as u32;
            let scopes = [
                Scope { pieces: 24, placements: 800, rows: 0 as i32, every_row: true, conflicts },
                Scope { pieces: 24, placements: 800, rows: 0, every_row: false, conflicts },
                Scope { pieces: 24, placements: 800, rows: 3 as i32, every_row: true, conflicts },
            ];
            let (scope, settled) = (scopes[round % 3], &mut settled[round % 3]);
            let is_seed = |id: Id, piece: Bounds| match scope.every_row {
                true => piece.size().y == 1 && (id >= first_new || borders_on_brick(layout, piece)),
                false => id >= first_new || area(piece) > 1 && layout.has_twin(piece),
            };
            let mut seeds: Vec<(Id, Bounds)> = layout.pieces().collect();
            seeds.retain(|&(id, piece)| !settled.contains(&id) && is_seed(id, piece));
            let mut random = fastrand::Rng::with_seed(round as u64);
            seeds.sort_by_cached_key(|&(_, piece)| (area(piece), random.u64(..)));

            let (mut taken, mut windows) = (FxHashSet::default(), Vec::new());
            for (id, piece) in seeds {
                let rows = |piece: Bounds| (piece.low.y, piece.high.y);
                let available = |id, other| {
                    !taken.contains(&id) && (scope.every_row || rows(other) == rows(piece))
                };
                if !taken.contains(&id) {
                    let scope =
                        Scope { rows: scope.rows + if scope.every_row { 2 } else { 0 }, ..scope };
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
        Ok(())
    }
}

fn borders_on_brick(layout: &Layout, plate: Bounds) -> bool {
    let mut found = false;
    layout.for_each_joint(layout.owner(plate.low).unwrap_or(0), |id| {
        found |= layout.piece(id).is_some_and(|p| p.size().y > 1)
    });
    found
}
