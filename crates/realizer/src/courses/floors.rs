//! Finds wide floors that are one brick thick. No bricks could hold such a floor together, so it
//! becomes three rows of plates, which can cross.

use crate::column_runs::ColumnRuns;
use rustc_hash::FxHashSet;
use solus_bricks::{PLATES_PER_BRICK, Point, Side};

/// A floor this many studs from any support is out of the reach of bricks.
const BRICK_REACH: usize = 7;
/// A floor stays in bricks if less than one in this many of its studs is out of reach.
const UNREACHED_ONE_IN: usize = 3;
/// Smaller floors are left to the joining stage, which saves what bricks it can.
const SMALLEST_FLOOR: usize = 100;
/// Plates run right under a support of up to this many studs, since a hole would cost more.
const LARGEST_POST: usize = 64;

/// Turns the bricks of such floors into plates. `courses` has the height that starts at each cell.
pub(super) fn split(columns: &ColumnRuns, courses: &mut [u8]) {
    let mut seen: FxHashSet<usize> = FxHashSet::default();
    for (start, first) in columns.runs.iter().enumerate() {
        if !first.is_bare_brick() || !seen.insert(start) {
            continue;
        }
        let row = Row { columns, y: first.foot.y };
        let is_bare =
            |run: usize| columns.runs[run].is_bare_brick() && columns.runs[run].foot.y == row.y;
        let is_support = |run: usize| {
            !is_bare(run) && courses[columns.runs[run].cell(row.y)] == PLATES_PER_BRICK as u8
        };
        let mut plates = row.flood(vec![start], usize::MAX, |run| is_bare(run) && seen.insert(run));
        if plates.len() < SMALLEST_FLOOR {
            continue;
        }
        let mut border: Vec<usize> = plates.iter().flat_map(|&run| row.beside(run)).collect();
        border.retain(|&run| is_support(run));
        border.sort_unstable();
        border.dedup();
        let mut unreached: FxHashSet<usize> = plates.iter().copied().collect();
        row.flood(border.clone(), BRICK_REACH, |run| unreached.remove(&run));
        if UNREACHED_ONE_IN * unreached.len() < plates.len() {
            continue;
        }
        // The plates reach one stud in under every support, which ties the two together.
        let mut met: FxHashSet<usize> = FxHashSet::default();
        for &run in &border {
            if met.insert(run) {
                let support = row.flood(vec![run], usize::MAX, |r| is_support(r) && met.insert(r));
                if support.len() <= LARGEST_POST {
                    plates.extend(support);
                }
            }
        }
        for run in plates.into_iter().chain(border).map(|run| &columns.runs[run]) {
            courses[run.cell(row.y)..run.cell(row.y + PLATES_PER_BRICK)].fill(1);
        }
    }
}

/// The runs that pass through one row.
struct Row<'a> {
    columns: &'a ColumnRuns,
    y: i32,
}

impl Row<'_> {
    fn beside(&self, run: usize) -> impl Iterator<Item = usize> {
        let cell = Point { y: self.y, ..self.columns.runs[run].foot };
        Side::ALL.into_iter().filter_map(move |side| self.columns.run_index(cell + side.step()))
    }

    /// The `runs`, and those that `admit` lets in within so many steps. It must admit none twice.
    fn flood(
        &self,
        mut runs: Vec<usize>,
        steps: usize,
        mut admit: impl FnMut(usize) -> bool,
    ) -> Vec<usize> {
        let mut front = 0..runs.len();
        for _ in 0..steps {
            if front.is_empty() {
                break;
            }
            for index in front.clone() {
                runs.extend(self.beside(runs[index]).filter(|&run| admit(run)));
            }
            front = front.end..runs.len();
        }
        runs
    }
}
