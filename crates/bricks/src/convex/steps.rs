//! The smooth form of cells whose steps stand for slopes.

use super::{Convex, PLATE, Plane, corner};
use crate::{Bounds, PLATES_PER_BRICK, Point, Side};
use glam::DVec3;
use std::collections::BTreeMap;

/// A higher step is a wall, and a longer tread a floor.
const HIGHEST_STEP: i32 = 3 * PLATES_PER_BRICK;
const LONGEST_TREAD: i32 = 4;

/// The columns of some boxes, each with its top cut to the slopes that it is a step of.
pub fn of_sloped_cells<T: Copy + PartialEq>(boxes: &[(Bounds, T)]) -> Vec<(Convex, T)> {
    let mut columns: BTreeMap<Point, Vec<(i32, i32, T)>> = BTreeMap::new();
    for &(Bounds { low, high }, paint) in boxes {
        for foot in (Bounds { low: Point { y: 0, ..low }, high: Point { y: 1, ..high } }).cells() {
            columns.entry(foot).or_default().push((low.y, high.y, paint));
        }
    }
    for runs in columns.values_mut() {
        runs.sort_by_key(|run| run.0);
        runs.dedup_by(|next, kept| {
            let goes_on = (next.0, next.2) == (kept.1, kept.2);
            kept.1 = if goes_on { next.1 } else { kept.1 };
            goes_on
        });
    }
    let top = |foot: Point| Some(columns.get(&foot)?.last()?.1);
    let mut solids = Vec::new();
    for (&foot, runs) in &columns {
        let slopes = Side::ALL.map(|side| slope(foot, side, top));
        for &(from, to, paint) in runs {
            let column = Bounds::new(Point { y: from, ..foot }, Point::new(1, to - from, 1));
            // A shell keeps its thickness, since it reaches down to the foot of its slope.
            let solid = Convex::of_cells(column).within(slopes.iter().flatten().copied());
            solids.push((solid, paint));
        }
    }
    solids
}

/// The plane in which the tread that a column is part of falls toward a side.
fn slope(foot: Point, side: Side, top: impl Fn(Point) -> Option<i32>) -> Option<Plane> {
    let own = top(foot)?;
    // How many columns further the tread goes, and how much higher the one after it is.
    let walk = |step: Point| {
        let next = std::iter::successors(Some(foot + step), |&at| Some(at + step)).map(&top);
        let (further, beyond) = (0..LONGEST_TREAD).zip(next).find(|&(_, it)| it != Some(own))?;
        Some((further, beyond.map(|it| it - own)))
    };
    let (ahead, outward) = walk(side.step())?;
    let (behind, inward) = walk(side.turned(2).step())?;
    let tread = f64::from(ahead + behind + 1);
    let (fall, run) = match (outward, inward) {
        (Some(..=-1), Some(1..)) => (-outward?, tread),
        (None, Some(rise @ 1..)) => (rise, tread),
        (Some(..=-1), Some(..=-1)) => (-outward?, tread / 2.0),
        (Some(..=-1), None) => (-outward?, tread),
        _ => return None,
    };
    let way = corner(side.step());
    let middle = corner(Point { y: own - fall, ..foot }) + DVec3::new(0.5, 0.0, 0.5);
    (fall <= HIGHEST_STEP).then(|| Plane {
        through: middle + way * (f64::from(ahead) + 0.5),
        outward: way * f64::from(fall) * PLATE + DVec3::Y * run,
    })
}
