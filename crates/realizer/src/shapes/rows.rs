//! Joins runs of fittings into real parts.

use super::fittings::Fitting;
use super::profile::Profile;
use super::stretches::{Stretch, Stretches, has_short};
use crate::blueprint::{Fill, Fixture};
use crate::cells::UP;
use solus_bricks::{Axis, Colour, PartSet, Point, Side};
use std::collections::{HashMap, HashSet};

const PART_COST: u64 = 10;
const ONE_STUD_SURCHARGE: u64 = 1;
/// More than any saving in parts.
const STACKED_SEAM_COST: u64 = 1000;

/// What the fittings of one row have in common. Lower rows come first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct RowKey {
    y: i32,
    profile: Profile,
    facing: Side,
    /// Where the row lies along the axis of its facing.
    line: i32,
    colour: Colour,
}

#[derive(Default)]
pub(super) struct Joined {
    pub fixtures: Vec<Fixture>,
    /// The profile of a run whose colour lacks the parts to lap the seams below it.
    pub sliced: Option<Profile>,
    /// The profile of a run that the parts of its colour cannot make, and so is left out.
    pub lacking: Option<Profile>,
}

/// The stretches that make up a run.
struct Cut<'a> {
    stretches: Vec<&'a Stretch>,
    stacked_seams: usize,
}

/// Joins the fittings into as few parts as keep each seam off the one below it. On a roof of
/// slopes alone, that is what holds it together.
pub(super) fn join(mut placed: Vec<(Fill, Fitting)>, parts: PartSet) -> Joined {
    let row = |(fill, fitting): &(Fill, Fitting)| RowKey {
        y: fitting.bounds.low.y,
        profile: fitting.profile,
        facing: fitting.facing,
        line: fitting.bounds.low[fitting.facing.axis()],
        colour: fill.colour,
    };
    let start = |fitting: &Fitting| fitting.bounds.low[fitting.along()];
    placed.sort_by_key(|each| (row(each), start(&each.1)));
    let continues = |a: &(Fill, Fitting), b: &(Fill, Fitting)| {
        row(a) == row(b) && start(&a.1) + 1 == start(&b.1)
    };

    // The top cells that begin a part within a run, each with the run's axis.
    let mut seams: HashSet<(Point, Axis)> = HashSet::new();
    let mut made = HashMap::new();
    let mut joined = Joined::default();
    for run in placed.chunk_by(continues) {
        let RowKey { profile, colour, .. } = row(&run[0]);
        let stretches =
            made.entry((profile, colour)).or_insert_with(|| Stretches::new(profile, colour, parts));
        let is_over_seam = |at: usize| {
            let bounds = run[at].1.bounds;
            let along = run[at].1.along();
            let mut bottom = bounds.cells().filter(|cell| cell.y == bounds.low.y);
            at > 0 && bottom.any(|cell| seams.contains(&(cell - UP, along)))
        };
        let Some(cut) = best_cut(run.len(), stretches, is_over_seam) else {
            joined.lacking.get_or_insert(profile);
            continue;
        };
        if cut.stacked_seams > 0 && !stretches.can_lap(profile) {
            joined.sliced.get_or_insert(profile);
        }
        let mut rest = run;
        for stretch in cut.stretches {
            let (fill, first) = rest[0];
            let (_, last) = rest[stretch.fittings - 1];
            if rest.len() < run.len() {
                let top = first.bounds.cells().filter(|cell| cell.y == first.bounds.high.y - 1);
                seams.extend(top.map(|cell| (cell, first.along())));
            }
            let lengthened = Fitting { bounds: first.bounds.union(last.bounds), ..first };
            joined.fixtures.push(lengthened.fixture(stretch, fill));
            rest = &rest[stretch.fittings..];
        }
    }
    joined
}

/// A run looks best in the profile's own parts, and else in stand-ins from end to end.
fn best_cut(
    length: usize,
    Stretches { own, stand_ins }: &Stretches,
    is_over_seam: impl Fn(usize) -> bool,
) -> Option<Cut<'_>> {
    let of_own = cut(length, own.iter(), &is_over_seam);
    if of_own.as_ref().is_some_and(|cut| has_short(own) || cut.stacked_seams == 0) {
        return of_own;
    }
    let uniform = of_own.into_iter().chain(cut(length, stand_ins.iter(), &is_over_seam));
    (uniform.min_by_key(|cut| cut.stacked_seams))
        .or_else(|| cut(length, own.iter().chain(stand_ins), &is_over_seam))
}

/// The cheapest stretches that add up to `length` fittings, if any do.
fn cut<'a>(
    length: usize,
    choices: impl Iterator<Item = &'a Stretch> + Clone,
    is_over_seam: impl Fn(usize) -> bool,
) -> Option<Cut<'a>> {
    // From each place on, the least cost and the stretch to start with.
    let mut cheapest: Vec<Option<(u64, &Stretch)>> = vec![None; length];
    for at in (0..length).rev() {
        let seam = if is_over_seam(at) { STACKED_SEAM_COST } else { 0 };
        let priced = |stretch: &'a Stretch| {
            let next = at + stretch.fittings;
            let rest = if next == length { 0 } else { (*cheapest.get(next)?)?.0 };
            let surcharge = if stretch.fittings == 1 { ONE_STUD_SURCHARGE } else { 0 };
            Some((rest + seam + PART_COST + surcharge, stretch))
        };
        cheapest[at] = choices.clone().filter_map(priced).min_by_key(|&(cost, _)| cost);
    }
    let mut cut = Cut { stretches: Vec::new(), stacked_seams: 0 };
    let mut at = 0;
    while at < length {
        let (_, stretch) = cheapest[at]?;
        cut.stretches.push(stretch);
        cut.stacked_seams += usize::from(is_over_seam(at));
        at += stretch.fittings;
    }
    Some(cut)
}
