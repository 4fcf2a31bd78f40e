//! Lays owned pieces in place of those that would have to be bought, and keeps every join.
//!
//! No window may leave more to buy.

use super::components::Components;
use super::context::Tiler;
use super::retile::Objective;
use super::window::{self, Moves, Window, WindowLimits};
use crate::column_runs::ColumnRuns;
use crate::layout::{Id, Layout};
use crate::ledger::{Bill, Ledger};
use crate::search::{AT_ANY_PRICE, PIECE};
use crate::{Error, Stage};
use rustc_hash::FxHashSet;
use solus_bricks::{Bounds, Inventory};

/// At first a bought piece gives way to only a few owned ones, and at last to any number.
const OWNED_PRICES: [i32; 3] = [PIECE * 2 / 5, PIECE / 10, 1];
/// Part of a layer; few enough pieces to need no lattice; and plates for bricks or bricks for plates.
const LIMITS: [WindowLimits; 3] = [
    WindowLimits { moves: Moves::Layer, pieces: 10, placements: 1200, rows: 0, conflicts: 10 },
    WindowLimits { moves: Moves::Layer, pieces: 2, placements: 4000, rows: 0, conflicts: 10 },
    WindowLimits { moves: Moves::Any, pieces: 4, placements: 1200, rows: 0, conflicts: 10 },
];
/// Windows that are solved side by side count on the same spare pieces, so only this many are.
const BATCH: usize = 8;

impl Tiler<'_> {
    /// A cover with less to buy than the `first`, if it finds one. The pieces that reach into the
    /// `kept` boxes stay.
    pub fn use_inventory(
        &self,
        columns: &ColumnRuns,
        first: &[Bounds],
        inventory: &Inventory,
        kept: &[Bounds],
    ) -> Result<Option<Vec<Bounds>>, Error> {
        let layout = &mut Layout::of(columns, first);
        let is_kept = |piece: Bounds| kept.iter().any(|it| it.intersection(piece).is_some());
        let kept = FxHashSet::from_iter(layout.pieces().filter(|it| is_kept(it.1)).map(|it| it.0));
        let mut ledger = Ledger::new(columns, inventory);
        layout.pieces().for_each(|(_, piece)| ledger.lay(piece));
        let first_bill = Some(ledger.bill());
        layout.ledger = Some(ledger);
        let passes = OWNED_PRICES.into_iter().flat_map(|price| LIMITS.map(|it| (price, it)));
        for (pass, (price, limits)) in passes.enumerate() {
            self.clock.begin(Stage::Owning, pass..pass + 1, OWNED_PRICES.len() * LIMITS.len());
            layout.ledger.iter_mut().for_each(|ledger| ledger.owned_price = price);
            let mut settled = kept.clone();
            for round in 0..2 * self.effort {
                let before = bill(layout);
                self.save(
                    layout,
                    limits.at_effort(self.effort),
                    pass + round,
                    &kept,
                    &mut settled,
                )?;
                if bill(layout) == before {
                    break;
                }
            }
        }
        Ok((bill(layout) < first_bill).then(|| layout.in_order()))
    }

    /// Solves a window around each piece to buy that is not `settled`.
    fn save(
        &self,
        layout: &mut Layout,
        limits: WindowLimits,
        round: usize,
        kept: &FxHashSet<Id>,
        settled: &mut FxHashSet<Id>,
    ) -> Result<(), Error> {
        let mut seeds: Vec<(Id, Bounds)> = layout.pieces().collect();
        seeds.retain(|&(id, _)| !settled.contains(&id) && could_save(layout, id));
        window::shuffle(&mut seeds, round);
        let mut windows =
            window::cover(layout, &seeds, limits, |id| !kept.contains(&id)).into_iter();
        let mut components = Components::of(layout);
        while !self.clock.is_late() {
            let is_useful = |it: &Window| it.pieces.iter().any(|&id| could_save(layout, id));
            let batch = Vec::from_iter(windows.by_ref().filter(is_useful).take(BATCH));
            if batch.is_empty() {
                break;
            }
            let mut objective = Objective::Join(&mut components, AT_ANY_PRICE);
            for outcome in self.retile(layout, &batch, &mut objective)? {
                settled.extend(outcome.tried.first());
            }
        }
        Ok(())
    }
}

fn bill(layout: &Layout) -> Option<Bill> {
    layout.ledger.as_ref().map(Ledger::bill)
}

fn could_save(layout: &Layout, id: Id) -> bool {
    layout.ledger.as_ref().zip(layout.piece(id)).is_some_and(|(it, piece)| it.could_save(piece))
}
