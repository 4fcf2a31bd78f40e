//! Mends a build that would fall, or nearly: tries one means after another on the overloaded
//! joints, keeps what lowers the overload, and then gives back the pieces that it can.

use super::context::Tiler;
use super::means::{MEANS, THRIFTY_LAPS};
use crate::column_runs::ColumnRuns;
use crate::layout::Layout;
use crate::standing::HOPELESS_LOAD;
use crate::{Error, Stage};
use rustc_hash::FxHashSet;
use solus_bricks::Bounds;
use solus_forces::{Overload, Strain};

/// A try is kept if it leaves less than this share of the overload.
const PROGRESS: f64 = 0.9;
/// For each level of effort: the tries times the pieces, and the least and the most tries.
const PATIENCE: usize = 30_000;
const TRIES: [usize; 2] = [5, 30];
/// The fewest tries that show a load to be stuck: one for each kind of means.
const IDLE_TRIES: usize = 3;

/// Tells what overloads some pieces, which are in the order of a build.
pub(crate) type Judge<'a> = &'a dyn Fn(&[Bounds]) -> Result<Option<Overload>, Error>;

impl Tiler<'_> {
    /// The strongest cover that it finds, if that is not the one given.
    pub fn mend(
        &self,
        columns: &ColumnRuns,
        first: &[Bounds],
        judge: Judge,
    ) -> Result<Option<Vec<Bounds>>, Error> {
        let judged = if self.clock.is_late() { None } else { judge(first)? };
        let Some(mut overload) = judged else { return Ok(None) };
        // No tiling gives a fixed part more grip, and with no crack to bridge there is no way around it.
        let is_on_fixed = |joint: &Strain| joint.lower.max(Some(joint.upper)) >= Some(first.len());
        if overload.cracks.is_empty() && overload.joints.iter().all(is_on_fixed) {
            return Ok(None);
        }
        let mut best = first.to_vec();
        let tries = (PATIENCE / first.len().max(1)).clamp(TRIES[0], TRIES[1]) * self.effort;
        let mut next = 0;
        let (mut load, mut idle_tries) = (worst_load(&overload), 0);
        for number in 0..tries {
            if overload.joints.is_empty() || next == MEANS.len() || self.clock.is_late() {
                break;
            }
            self.clock.begin(Stage::Mending, number..number + 1, tries);
            let mut layout = Layout::of(columns, &best);
            self.try_means(&mut layout, MEANS[next], &best, &overload)?;
            let pieces = layout.in_order();
            let left = if pieces == best { None } else { judge(&pieces)? };
            match left.filter(|left| left.grams < PROGRESS * overload.grams) {
                Some(left) => (best, overload, next) = (pieces, left, 0),
                None => next += 1,
            }
            // Relief elsewhere does not save a build whose worst joint stays as it is.
            let now = worst_load(&overload);
            (load, idle_tries) =
                if now < PROGRESS * load { (now, 0) } else { (load, idle_tries + 1) };
            if load > HOPELESS_LOAD && idle_tries >= IDLE_TRIES.max(tries / 3) {
                return Ok(None);
            }
        }
        if best.len() > first.len() && overload.joints.is_empty() {
            best = self.save_pieces(columns, first, best, tries / 2, judge)?;
        }
        Ok((best != first).then_some(best))
    }

    /// Lays the new pieces of each row with fewer, wherever no joint is overloaded for it.
    fn save_pieces(
        &self,
        columns: &ColumnRuns,
        first: &[Bounds],
        mut best: Vec<Bounds>,
        mut tries: usize,
        judge: Judge,
    ) -> Result<Vec<Bounds>, Error> {
        let old = FxHashSet::from_iter(first.iter().copied());
        for seam_price in THRIFTY_LAPS {
            let mut rows =
                Vec::from_iter(best.iter().filter(|it| !old.contains(it)).map(|it| it.low.y));
            rows.dedup();
            for row in rows {
                if tries == 0 || self.clock.is_late() {
                    return Ok(best);
                }
                let mut layout = Layout::of(columns, &best);
                self.lap(&mut layout, seam_price, |it| it.low.y == row && !old.contains(&it))?;
                let pieces = layout.in_order();
                if pieces.len() < best.len() {
                    tries -= 1;
                    if judge(&pieces)?.is_some_and(|overload| overload.joints.is_empty()) {
                        best = pieces;
                    }
                }
            }
        }
        Ok(best)
    }
}

fn worst_load(overload: &Overload) -> f64 {
    overload.joints.iter().map(|joint| joint.load).fold(0.0, f64::max)
}
