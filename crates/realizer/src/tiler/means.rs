//! The means of strengthening a build. Each opens windows at the prices of a [`Bracing`].

use super::bracing::Bracing;
use super::components::Components;
use super::context::Tiler;
use super::retile::Objective;
use super::window::{self, Moves, Window, WindowLimits};
use crate::Error;
use crate::cells::{UP, footprint};
use crate::layout::{Id, Layout};
use crate::search::{AT_ANY_PRICE, PIECE};
use rustc_hash::FxHashSet;
use solus_bricks::{Bounds, PLATES_PER_BRICK, Point};
use solus_forces::Overload;
use std::sync::Arc;

#[derive(Clone, Copy, Debug)]
pub(super) enum Means {
    /// Windows of these limits lay pieces across the cracks that would open.
    Cross(WindowLimits),
    /// Each layer within so many studs of the joints gets long laps, at a price for each seam.
    Lap { reach: i32, seam_price: i32, in_plates: bool },
}

/// In the order in which they are tried: those that take the fewest pieces first.
pub(super) const MEANS: [Means; 9] = [
    Means::Cross(LAYER),
    Means::Lap { reach: 4, seam_price: GENTLE, in_plates: false },
    Means::Lap { reach: 2, seam_price: GENTLE, in_plates: true },
    Means::Lap { reach: 4, seam_price: FIRM, in_plates: false },
    Means::Lap { reach: 4, seam_price: FIRM, in_plates: true },
    Means::Cross(COURSE),
    Means::Lap { reach: 8, seam_price: FIRM, in_plates: true },
    Means::Lap { reach: 16, seam_price: FIRM, in_plates: true },
    Means::Lap { reach: 32, seam_price: FIRM, in_plates: true },
];

// What one cell's side costs on a seam of the next row.
const FIRM: i32 = PIECE * 6 / 10;
const GENTLE: i32 = PIECE / 8;
/// The prices of seams at which pieces are given back, in turn.
pub(super) const THRIFTY_LAPS: [i32; 2] = [GENTLE, GENTLE / 4];

const LAYER: WindowLimits =
    WindowLimits { moves: Moves::Layer, pieces: 16, placements: 3000, rows: 0, conflicts: 30 };
const COURSE: WindowLimits =
    WindowLimits { moves: Moves::Any, pieces: 8, placements: 1500, rows: 0, conflicts: 20 };

/// The most places that one try mends.
const MOST_PLACES: usize = 48;

impl Tiler<'_> {
    /// `pieces` are those of the layout, as the overload numbers them.
    pub(super) fn try_means(
        &self,
        layout: &mut Layout,
        means: Means,
        pieces: &[Bounds],
        overload: &Overload,
    ) -> Result<(), Error> {
        let (reach, seam_price, in_plates) = match means {
            Means::Cross(limits) => return self.cross(layout, limits, pieces, overload),
            Means::Lap { reach, seam_price, in_plates } => (reach, seam_price, in_plates),
        };
        let reach = Point::new(reach, PLATES_PER_BRICK, reach);
        let joints = overload.joints.iter().take(MOST_PLACES).map(|joint| joint.at);
        let around = |at: Point| Bounds { low: at - reach, high: at + reach + Point::new(1, 0, 1) };
        let places = Vec::from_iter(joints.map(around));
        let is_near = |piece: Bounds| places.iter().any(|it| it.intersection(piece).is_some());
        if in_plates {
            let is_wanted = |piece| is_near(piece) && piece.size().y > 1 && is_bare(layout, piece);
            let windows = windows_of(layout, COURSE, is_wanted);
            let bracing = Arc::new(Bracing::in_plates());
            self.lay_braced(layout, windows, |_, _| bracing.clone())?;
        }
        let near = layout.in_order().into_iter().filter(|&piece| is_near(piece));
        let mut rows = Vec::from_iter(near.map(|piece| piece.low.y));
        rows.dedup();
        // Each row is laid against rows that stay, and the first ones once more against the new.
        let every_other = |first: usize| rows.iter().skip(first).step_by(2);
        for &row in every_other(1).chain(every_other(0)).chain(every_other(1)) {
            self.lap(layout, seam_price, |piece| piece.low.y == row && is_near(piece))?;
        }
        Ok(())
    }

    /// Lays the wanted pieces anew in their layers, away from the seams above and below.
    pub(super) fn lap(
        &self,
        layout: &mut Layout,
        seam_price: i32,
        is_wanted: impl Fn(Bounds) -> bool,
    ) -> Result<(), Error> {
        let windows = windows_of(layout, LAYER, is_wanted);
        self.lay_braced(layout, windows, |layout, window| {
            Arc::new(Bracing::of_laps(layout, &window.pieces, seam_price))
        })
    }

    /// Opens a window on each of the widest cracks.
    fn cross(
        &self,
        layout: &mut Layout,
        limits: WindowLimits,
        pieces: &[Bounds],
        overload: &Overload,
    ) -> Result<(), Error> {
        let mut bracing = Bracing::default();
        let mut windows = Vec::new();
        let mut taken = FxHashSet::default();
        for crack in &overload.cracks {
            let pair = crack.pieces.map(|piece| pieces[piece]);
            bracing.add_crack(pair, crack.width);
            let seeds = Vec::from_iter(pair.iter().filter_map(|piece| layout.owner(piece.low)));
            let [own, other] = pair.map(|piece| (piece.low.y, piece.high.y));
            let suits = own == other || !limits.moves.keeps_layer();
            if suits && windows.len() < MOST_PLACES && !seeds.iter().any(|id| taken.contains(id)) {
                let window =
                    Window::grow(layout, &seeds, crack.at, limits, |id| !taken.contains(&id));
                taken.extend(window.pieces.iter().copied());
                windows.push(window);
            }
        }
        let bracing = Arc::new(bracing);
        self.lay_braced(layout, windows, |_, _| bracing.clone())
    }

    /// Solves windows at the prices of a bracing, and keeps every join.
    fn lay_braced(
        &self,
        layout: &mut Layout,
        mut windows: Vec<Window>,
        bracing: impl Fn(&Layout, &Window) -> Arc<Bracing>,
    ) -> Result<(), Error> {
        for window in &mut windows {
            window.limits = window.limits.at_effort(self.effort);
            window.bracing = Some(bracing(layout, window));
        }
        if !windows.is_empty() {
            let mut components = Components::of(layout);
            self.retile(layout, &windows, &mut Objective::Join(&mut components, AT_ANY_PRICE))?;
        }
        Ok(())
    }
}

/// Windows that hold all the wanted pieces, and no other.
fn windows_of(
    layout: &Layout,
    limits: WindowLimits,
    is_wanted: impl Fn(Bounds) -> bool,
) -> Vec<Window> {
    let seeds = Vec::from_iter(layout.pieces().filter(|&(_, piece)| is_wanted(piece)));
    window::cover(layout, &seeds, limits, |id: Id| layout.piece(id).is_some_and(&is_wanted))
}

/// Whether some of a brick has nothing under it or over it, so that no other course can clamp it.
fn is_bare(layout: &Layout, brick: Bounds) -> bool {
    let ends = footprint(brick).flat_map(|foot| [foot - UP, Point { y: brick.high.y, ..foot }]);
    ends.into_iter().any(|cell| layout.owner(cell).is_none())
}
