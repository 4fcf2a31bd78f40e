//! Replaces the pieces that a plug-in forbids and that tiling the layers left in place, as where
//! only plates may go in a course of bricks.

use super::Tiler;
use super::retile::Aim;
use super::window::{self, Freedom, Scope};
use crate::Error;
use crate::layout::{Id, Layout};
use solus_bricks::Bounds;

/// Each is used for as long as it replaces anything.
const SCOPES: [Scope; 4] = [
    Scope { freedom: Freedom::Layer, pieces: 8, placements: 1200, rows: 0, conflicts: 20 },
    Scope { freedom: Freedom::Any, pieces: 12, placements: 1200, rows: 0, conflicts: 20 },
    Scope { freedom: Freedom::Layer, pieces: 1, placements: 20_000, rows: 0, conflicts: 100 },
    Scope { freedom: Freedom::Any, pieces: 30, placements: 3000, rows: 3, conflicts: 100 },
];

impl Tiler<'_> {
    pub(super) fn obey(&self, layout: &mut Layout) -> Result<(), Error> {
        let volume = |pieces: &[(Id, Bounds)]| pieces.iter().map(|p| p.1.volume()).sum::<u64>();
        let mut forbidden = self.forbidden(layout)?;
        for scope in SCOPES {
            while !forbidden.is_empty() {
                let windows = window::cover(layout, &forbidden, scope, |_| true);
                self.retile(layout, &windows, &mut Aim::Bond { afresh: false })?;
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
        let verdicts = self.plugins.verdicts(layout.site, &boxes)?;
        Ok(layout.pieces().zip(verdicts).filter(|(_, v)| v.is_none()).map(|(p, _)| p).collect())
    }
}
