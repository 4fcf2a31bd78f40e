//! A number of pieces that no cover of a shape can go below.
//!
//! A brick is in three rows and a plate in one. So if each row pays 1 for a brick that passes
//! through it and 3 for a plate, the rows of any cover pay three times its pieces. Each connected
//! region of a row pays at least its linear relaxation, rounded up.

use crate::column_runs::ColumnRuns;
use crate::fractional::{FractionalCover, MOST_PLACEMENTS};
use crate::palette::{OrientedPart, Paint, Palette};
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use solus_bricks::{Bounds, PLATES_PER_BRICK, Point, Side};
use std::time::Instant;

/// The most rounds spent on the prices of a region.
pub(crate) const ROUNDS: usize = 16;
/// The same for a mesh. No two of its rows are alike, and more rounds would take half of its time.
pub(crate) const MESH_ROUNDS: usize = 4;
/// A bound that is this little above a whole number is not rounded up past it.
const TOLERANCE: f64 = 1e-6;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
struct Stud {
    z: i32,
    x: i32,
    paint: Paint,
    /// Whether its run is high enough for a brick.
    tall: bool,
}

/// After the `deadline`, the regions that remain get a quick bound that is weaker.
pub(crate) fn fewest_pieces(
    columns: &ColumnRuns,
    rounds: usize,
    deadline: Option<Instant>,
) -> usize {
    let is_late = || deadline.is_some_and(|deadline| Instant::now() >= deadline);
    let regions: Vec<(Vec<Stud>, usize)> = distinct_regions(columns).into_iter().collect();
    let cost = |(studs, copies): &(Vec<Stud>, usize)| {
        least_cost(studs, &columns.palette, if is_late() { 0 } else { rounds }) * copies
    };
    regions.par_iter().map(cost).sum::<usize>().div_ceil(PLATES_PER_BRICK as usize)
}

/// The regions of every row, moved to the origin, with how often each occurs.
fn distinct_regions(columns: &ColumnRuns) -> FxHashMap<Vec<Stud>, usize> {
    let mut regions: FxHashMap<Vec<Stud>, usize> = FxHashMap::default();
    let mut seen = vec![false; columns.paints.len()];
    for start in &columns.runs {
        for y in start.rows() {
            if std::mem::replace(&mut seen[start.cell(y)], true) {
                continue;
            }
            let mut studs = Vec::new();
            let mut waiting = vec![start];
            while let Some(run) = waiting.pop() {
                let Point { x, z, .. } = run.foot;
                let paint = columns.paints[run.cell(y)];
                studs.push(Stud { z, x, paint, tall: run.top - run.foot.y >= PLATES_PER_BRICK });
                let beside =
                    Side::ALL.map(|side| columns.run_at(Point::new(x, y, z) + side.step()));
                for other in beside.into_iter().flatten() {
                    let cell = other.cell(y);
                    if !seen[cell] && paint.with(columns.paints[cell]).is_some() {
                        seen[cell] = true;
                        waiting.push(other);
                    }
                }
            }
            let left = studs.iter().map(|stud| stud.x).min().unwrap_or(0);
            for stud in &mut studs {
                stud.x -= left;
                stud.z -= start.foot.z;
            }
            studs.sort_unstable_by_key(|stud| (stud.z, stud.x));
            *regions.entry(studs).or_default() += 1;
        }
    }
    regions
}

fn least_cost(studs: &[Stud], palette: &Palette, rounds: usize) -> usize {
    let sizes = sizes(studs, palette);
    let cost = |size: &OrientedPart| f64::from(PLATES_PER_BRICK / size.extent.y);
    let least = if rounds == 0 || studs.len() * sizes.len() > MOST_PLACEMENTS {
        let shares = sizes.iter().map(|size| cost(size) / f64::from(size.area()));
        studs.len() as f64 * shares.fold(f64::INFINITY, f64::min)
    } else {
        // FractionalCover wants costs near 1.
        let unit = sizes.iter().map(cost).fold(f64::INFINITY, f64::min);
        let points: Vec<Point> = studs.iter().map(|stud| Point::new(stud.x, 0, stud.z)).collect();
        let fit_table = FitTable::new(studs);
        let placements = points.iter().enumerate().flat_map(|(first, &corner)| {
            let fit_table = &fit_table;
            let fitting = sizes.iter().filter(move |size| {
                fit_table.fits(first, size) && size.comes_in(studs[first].paint)
            });
            fitting.map(move |size| (Bounds::new(corner, size.extent), cost(size) / unit))
        });
        // Every cost is a whole number of units, so the bound rounds up to one.
        unit * (FractionalCover::new(&points, placements).bound(rounds) - TOLERANCE).ceil()
    };
    (least - TOLERANCE).ceil() as usize
}

/// The sizes worth trying: no brick where none is tall enough, and no plate where the brick of
/// the same footprint could always take its place.
fn sizes(studs: &[Stud], palette: &Palette) -> Vec<OrientedPart> {
    let bricks =
        if studs.iter().any(|stud| stud.tall) { palette.sizes(PLATES_PER_BRICK) } else { &[] };
    let as_brick = |plate: &OrientedPart| {
        let brick = bricks
            .iter()
            .find(|brick| brick.extent == Point { y: PLATES_PER_BRICK, ..plate.extent });
        brick.is_some_and(|brick| studs.iter().all(|stud| stud.tall && brick.comes_in(stud.paint)))
    };
    bricks.iter().chain(palette.sizes(1).iter().filter(|plate| !as_brick(plate))).copied().collect()
}

/// Where pieces fit in a region. It compares only the paints of neighbours, so it lets through a
/// few that cannot be laid; that keeps the bound true.
struct FitTable {
    /// For each stud, the next one along z that could share a piece with it.
    next_row: Vec<Option<usize>>,
    /// For each stud, how long a brick and how long a plate could run from it along x.
    lengths: Vec<Lengths>,
}

#[derive(Clone, Copy, Default)]
struct Lengths {
    brick: i32,
    plate: i32,
}

impl FitTable {
    fn new(studs: &[Stud]) -> FitTable {
        let mut next_row = vec![None; studs.len()];
        let mut lengths = vec![Lengths::default(); studs.len()];
        for (index, stud) in studs.iter().enumerate().rev() {
            let matches = |&other: &usize| stud.paint.with(studs[other].paint).is_some();
            let find =
                |z, x| studs.binary_search_by_key(&(z, x), |s| (s.z, s.x)).ok().filter(matches);
            next_row[index] = find(stud.z + 1, stud.x);
            let next = find(stud.z, stud.x + 1).map(|next| lengths[next]).unwrap_or_default();
            let brick = if stud.tall { next.brick + 1 } else { 0 };
            lengths[index] = Lengths { brick, plate: next.plate + 1 };
        }
        FitTable { next_row, lengths }
    }

    fn fits(&self, first: usize, size: &OrientedPart) -> bool {
        let Point { x: length, y: height, z: depth } = size.extent;
        let rows = std::iter::successors(Some(first), |&start| self.next_row[start]);
        let is_long_enough = |&start: &usize| {
            let Lengths { brick, plate } = self.lengths[start];
            length <= if height == 1 { plate } else { brick }
        };
        rows.take_while(is_long_enough).nth(depth as usize - 1).is_some()
    }
}
