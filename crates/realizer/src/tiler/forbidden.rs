//! Replaces the pieces that a plug-in forbids and that tiling the layers left in place, as where
//! only plates may go in a course of bricks.

use super::context::Tiler;
use super::retile::Objective;
use super::window::{self, Moves, WindowLimits};
use crate::Error;
use crate::layout::{Id, Layout};
use solus_bricks::{Bounds, PLATES_PER_BRICK};

/// Each is used for as long as it replaces anything.
const LIMITS: [WindowLimits; 4] = [
    WindowLimits { moves: Moves::Layer, pieces: 8, placements: 1200, rows: 0, conflicts: 20 },
    WindowLimits { moves: Moves::Any, pieces: 12, placements: 1200, rows: 0, conflicts: 20 },
    WindowLimits { moves: Moves::Layer, pieces: 1, placements: 20_000, rows: 0, conflicts: 100 },
    WindowLimits {
        moves: Moves::Any,
        pieces: 30,
        placements: 3000,
        rows: PLATES_PER_BRICK,
        conflicts: 100,
    },
];

impl Tiler<'_> {
    pub(super) fn replace_forbidden(&self, layout: &mut Layout) -> Result<(), Error> {
        let volume = |pieces: &[(Id, Bounds)]| -> u64 {
            pieces.iter().map(|(_, piece)| piece.volume()).sum()
        };
        let mut forbidden = self.forbidden(layout)?;
        for limits in LIMITS {
            while !forbidden.is_empty() {
                let windows = window::cover(layout, &forbidden, limits, |_| true);
                self.retile(layout, &windows, &mut Objective::Bond { afresh: false })?;
                let before = std::mem::replace(&mut forbidden, self.forbidden(layout)?);
                if volume(&forbidden) >= volume(&before) {
                    break;
                }
            }
        }
        Ok(())
    }

    fn forbidden(&self, layout: &Layout) -> Result<Vec<(Id, Bounds)>, Error> {
        let boxes: Vec<Bounds> = layout.pieces().map(|(_, piece)| piece).collect();
        let verdicts = self.plugins.verdicts(layout.columns, &boxes)?;
        let judged = layout.pieces().zip(verdicts);
        Ok(judged.filter(|(_, verdict)| verdict.is_none()).map(|(piece, _)| piece).collect())
    }
}
