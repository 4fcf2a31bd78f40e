//! Mends a build that would fall, or nearly: lays the pieces around overloaded joints anew, at
//! prices that ask for a stronger bond, and keeps what lowers the overload.

use super::bracing::Bracing;
use super::components::Components;
use super::context::Tiler;
use super::retile::Objective;
use super::window::{self, Moves, Window, WindowLimits};
use crate::cells::UP;
use crate::column_runs::ColumnRuns;
use crate::layout::{Id, Layout};
use crate::search::AT_ANY_PRICE;
use crate::{Error, Stage};
use rustc_hash::FxHashSet;
use solus_bricks::{Bounds, PLATES_PER_BRICK, Point};
use solus_forces::Overload;
use std::sync::Arc;

/// A means of mending. The cheap ones come first.
#[derive(Clone, Copy, Debug)]
enum Means {
    /// Pieces across the cracks that would open.
    Cross(Moves),
    /// Long laps in each layer, within so many studs of the joints.
    Lap(i32),
    /// The same, after the bricks there have become plates.
    Plate(i32),
}

const MEANS: [Means; 8] = [
    Means::Cross(Moves::Layer),
    Means::Lap(4),
    Means::Plate(4),
    Means::Cross(Moves::Any),
    Means::Plate(8),
    Means::Lap(16),
    Means::Plate(16),
    Means::Plate(32),
];

const LAYER: WindowLimits =
    WindowLimits { moves: Moves::Layer, pieces: 16, placements: 3000, rows: 0, conflicts: 30 };
const COURSE: WindowLimits =
    WindowLimits { moves: Moves::Any, pieces: 8, placements: 1500, rows: 0, conflicts: 20 };

/// A try is kept if it leaves less than this share of the overload.
const PROGRESS: f64 = 0.9;
/// The tries times the pieces, for each level of effort; and the least and most tries.
const PATIENCE: usize = 30_000;
const TRIES: [usize; 2] = [6, 30];
/// The most places that one try mends.
const MOST_PLACES: usize = 48;

/// Pieces in the order of a build, and what overloads them.
struct Judged {
    pieces: Vec<Bounds>,
    overload: Overload,
}

impl Tiler<'_> {
    /// The strongest cover that it finds, if that is not the one given. `judge` tells a cover's overload.
    pub fn mend(
        &self,
        columns: &ColumnRuns,
        pieces: &[Bounds],
        judge: impl Fn(&[Bounds]) -> Result<Option<Overload>, Error>,
    ) -> Result<Option<Vec<Bounds>>, Error> {
        let Some(overload) = judge(pieces)? else { return Ok(None) };
        let mut best = Judged { pieces: pieces.to_vec(), overload };
        let tries = (PATIENCE / pieces.len().max(1)).clamp(TRIES[0], TRIES[1]) * self.effort;
        let mut next = 0;
        for number in 0..tries {
            if best.overload.joints.is_empty() || next == MEANS.len() || self.clock.is_late() {
                break;
            }
            self.clock.begin(Stage::Mending, number..number + 1, tries);
            let mut layout = Layout::new(columns);
            best.pieces.iter().for_each(|&piece| _ = layout.lay(piece));
            self.brace(&mut layout, &best, MEANS[next])?;
            let pieces = layout.in_order();
            let overload = if pieces == best.pieces { None } else { judge(&pieces)? };
            if std::env::var_os("MEND").is_some() {
                eprintln!(
                    "{:?}: {} pieces {:.0} g {} joints -> {} pieces {:?}",
                    MEANS[next],
                    best.pieces.len(),
                    best.overload.grams,
                    best.overload.joints.len(),
                    pieces.len(),
                    overload.as_ref().map(|it| it.grams.round())
                );
            }
            match overload.filter(|it| it.grams < PROGRESS * best.overload.grams) {
                Some(overload) => (best, next) = (Judged { pieces, overload }, 0),
                None => next += 1,
            }
        }
        Ok((best.pieces != pieces).then_some(best.pieces))
    }

    fn brace(&self, layout: &mut Layout, judged: &Judged, means: Means) -> Result<(), Error> {
        let (Means::Lap(reach) | Means::Plate(reach)) = means else {
            return self.cross(layout, judged, means);
        };
        let places = judged.overload.joints.iter().take(MOST_PLACES).map(|joint| {
            let rows = Point::new(reach, PLATES_PER_BRICK, reach);
            Bounds { low: joint.at - rows, high: joint.at + rows + Point::new(1, 0, 1) }
        });
        let places = Vec::from_iter(places);
        let is_near = |piece: Bounds| places.iter().any(|it| it.intersection(piece).is_some());
        if matches!(means, Means::Plate(_)) {
            let mut bracing = Bracing::default();
            bracing.in_plates = true;
            let bracing = Arc::new(bracing);
            let is_wanted = |piece| is_near(piece) && piece.size().y > 1 && is_thin(layout, piece);
            let windows = windows_of(layout, COURSE, is_wanted);
            self.lay_braced(layout, windows, |_, _| bracing.clone())?;
        }
        // Each row is laid against rows that stay, and the first once more against the new ones.
        let mut rows =
            Vec::from_iter(layout.pieces().filter(|it| is_near(it.1)).map(|it| it.1.low.y));
        rows.sort_unstable();
        rows.dedup();
        let every_other = |first: usize| rows.iter().skip(first).step_by(2);
        for &row in every_other(1).chain(every_other(0)).chain(every_other(1)) {
            let windows = windows_of(layout, LAYER, |piece| piece.low.y == row && is_near(piece));
            self.lay_braced(layout, windows, |layout, window| {
                let mut bracing = Bracing::default();
                bracing.add_laps(layout, &window.pieces);
                Arc::new(bracing)
            })?;
        }
        Ok(())
    }

    /// Opens a window on each of the widest cracks.
    fn cross(&self, layout: &mut Layout, judged: &Judged, means: Means) -> Result<(), Error> {
        let limits = if matches!(means, Means::Cross(Moves::Layer)) { LAYER } else { COURSE };
        let mut bracing = Bracing::default();
        let mut windows = Vec::new();
        let mut taken = FxHashSet::default();
        for crack in &judged.overload.cracks {
            let pieces = crack.pieces.map(|piece| judged.pieces[piece]);
            bracing.add_crack(pieces, crack.width);
            let seeds = Vec::from_iter(pieces.iter().filter_map(|piece| layout.owner(piece.low)));
            let [own, other] = pieces.map(|piece| (piece.low.y, piece.high.y));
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
fn is_thin(layout: &Layout, brick: Bounds) -> bool {
    let is_bare = |cell: Point| layout.owner(cell).is_none();
    crate::cells::footprint(brick)
        .any(|foot| is_bare(foot - UP) || is_bare(Point { y: brick.high.y, ..foot }))
}
