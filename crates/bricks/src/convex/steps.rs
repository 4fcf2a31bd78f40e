//! The smooth form of cells whose steps stand for slopes.

use super::{Convex, PLATE, Plane, corner};
use crate::{Bounds, PLATES_PER_BRICK, Point, Side};
use glam::DVec3;
use std::collections::BTreeMap;

/// A higher step is a wall, and a longer tread a floor.
const HIGHEST_STEP: i32 = 3 * PLATES_PER_BRICK;
const LONGEST_TREAD: usize = 4;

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
        let slopes = Side::ALL.map(|side| slope(foot, side, &top));
        for &(from, to, paint) in runs {
            let column = Bounds::new(Point { y: from, ..foot }, Point::new(1, to - from, 1));
            let solid = Convex::of_cells(column).within(slopes.iter().flatten().copied());
            solids.push((solid, paint));
        }
    }
    solids
}

/// The height of the top of a column, if there is one.
type Tops<'a> = &'a dyn Fn(Point) -> Option<i32>;

/// The plane in which the top of a column falls toward a side.
fn slope(foot: Point, side: Side, top: Tops) -> Option<Plane> {
    let own = top(foot)?;
    let (ahead, outward) = tread(foot, side, top)?;
    let level = |way: Side| from(foot, way).take_while(move |&at| top(at) == Some(own));
    // At a hip, the tread runs on along the next side. Its slope is that of the columns beside it.
    let beside = [1, 3].into_iter().flat_map(|quarters| level(side.turned(quarters)));
    let is_flush = |&at: &Point| tread(at, side, top).is_some_and(|it| it.0 == ahead);
    let of_step =
        [foot].into_iter().chain(beside).filter(is_flush).find_map(|at| step(at, side, top));
    // A ridge or a flat top has no step above it, and goes on as the one below began.
    let of_ridge = || {
        let below =
            from(foot, side).nth(ahead as usize).filter(|_| outward.is_some_and(|it| it < 0))?;
        step(below, side, top)
    };
    of_step.or_else(of_ridge)
}

/// The next few columns toward a side.
fn from(foot: Point, side: Side) -> impl Iterator<Item = Point> {
    let next = move |&at: &Point| Some(at + side.step());
    std::iter::successors(next(&foot), next).take(LONGEST_TREAD)
}

/// How many columns further a tread goes toward a side, and how much higher the one after it is.
fn tread(foot: Point, side: Side, top: Tops) -> Option<(i32, Option<i32>)> {
    let own = top(foot)?;
    let (further, beyond) =
        (0..).zip(from(foot, side).map(top)).find(|&(_, it)| it != Some(own))?;
    Some((further, beyond.map(|it| it - own)))
}

/// The plane through a tread that has a higher one behind it.
fn step(foot: Point, side: Side, top: Tops) -> Option<Plane> {
    let (ahead, outward) = tread(foot, side, top)?;
    let (behind, inward) = tread(foot, side.turned(2), top)?;
    let fall = match (outward, inward) {
        (Some(drop @ ..=-1), Some(1..)) => -drop,
        (None, Some(rise @ 1..)) => rise,
        _ => return None,
    };
    let way = corner(side.step());
    let middle = corner(Point { y: top(foot)? - fall, ..foot }) + DVec3::new(0.5, 0.0, 0.5);
    (fall <= HIGHEST_STEP).then(|| Plane {
        through: middle + way * (f64::from(ahead) + 0.5),
        outward: way * f64::from(fall) * PLATE + DVec3::Y * f64::from(ahead + behind + 1),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stepped_pyramid_becomes_a_true_one() {
        for (tread, rise) in [(1, 3), (2, 3), (1, 9)] {
            let tier = |at: i32| {
                let width = 2 * tread * (5 - at);
                (
                    Bounds::new(
                        Point::new(tread * at, rise * at, tread * at),
                        Point::new(width, rise, width),
                    ),
                    (),
                )
            };
            let solids = of_sloped_cells(&Vec::from_iter((0..5).map(tier)));
            let volume: f64 = solids.iter().map(|(solid, ())| solid.volume()).sum();
            let expected = f64::from((10 * tread).pow(2) * 5 * rise) * PLATE / 3.0;
            assert!((volume - expected).abs() < 1e-6, "{tread} {rise}: {volume} of {expected}");
        }
    }
}
