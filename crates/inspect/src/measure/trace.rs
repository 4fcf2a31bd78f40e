//! Traces a part as a few simple solids. The worst-fitted block of its bulk is cut in two, for as
//! long as that helps.

mod contour;
mod fit;

use super::bulk::{Bulk, across, each_cell};
use crate::mould::{Mould, STUD_HEIGHT, STUD_RADIUS, Stud};
use crate::studs::ALIGNED;
use fit::{Block, Fit};
use glam::USizeVec3 as Cell;
use solus_bricks::{Axis, Outline};
use solus_parts::grids;
use std::cmp::Reverse;

const MOST_BLOCKS: usize = 10;
/// A cut must put right this share of the part's cells, and as many again for each so many letters
/// that it adds to the outline.
const LEAST_GAIN: f64 = 0.006;
const LETTERS_PER_GAIN: usize = 60;
/// Along each axis, this many of the places where the section changes most are tried.
const CUTS_PER_AXIS: usize = 2;

pub(super) fn outline(mould: &Mould) -> Vec<Outline> {
    let bulk = Bulk::of(mould);
    let mut solids =
        Vec::from_iter(fits(&bulk, mould).iter().flat_map(|it| it.solids(&bulk, mould)));
    if solids.is_empty() {
        solids.push(fit::cuboid(mould.extent.low.floor(), mould.extent.high.ceil()));
    }
    let (upright, others): (Vec<Stud>, _) =
        mould.studs.iter().partition(|stud| stud.direction.y < -ALIGNED);
    let bases = Vec::from_iter(upright.iter().map(|stud| stud.base.round().as_ivec3()));
    solids.extend(grids("studs", &bases));
    solids.extend(others.into_iter().filter_map(side_stud));
    solids.into_iter().filter_map(|text| text.try_into().ok()).collect()
}

fn fits(bulk: &Bulk, mould: &Mould) -> Vec<Fit> {
    let mut open = Vec::from_iter(Fit::best(bulk, [Cell::ZERO, bulk.size]));
    let least_gain = LEAST_GAIN * open.first().map_or(0.0, |whole| whole.filled as f64);
    let mut done = Vec::new();
    while open.len() + done.len() < MOST_BLOCKS
        && let Some(worst) = open.pop()
    {
        let halves = |(axis, at): (usize, usize)| {
            let [mut first, mut second] = [worst.block; 2];
            (first[1][axis], second[0][axis]) = (at, at);
            Vec::from_iter([first, second].into_iter().filter_map(|half| Fit::best(bulk, half)))
        };
        let wrong = |fits: &Vec<Fit>| fits.iter().map(|fit| fit.wrong).sum::<usize>();
        let cuts = (worst.wrong as f64 > least_gain).then(|| cuts(bulk, worst.block));
        let letters = |fit: &Fit| fit.solids(bulk, mould).concat().len();
        let price = |halves: &[Fit]| {
            let added = halves.iter().map(letters).sum::<usize>().saturating_sub(letters(&worst));
            least_gain * (1 + added / LETTERS_PER_GAIN) as f64
        };
        match cuts.into_iter().flatten().map(halves).min_by_key(wrong) {
            Some(halves) if wrong(&halves) as f64 + price(&halves) < worst.wrong as f64 => {
                open.extend(halves);
                open.sort_by_key(|fit| fit.wrong);
            }
            _ => done.push(worst),
        }
    }
    done.extend(open);
    done
}

/// The axis and the place of each cut that is worth trying.
fn cuts(bulk: &Bulk, [low, high]: Block) -> Vec<(usize, usize)> {
    let mut cuts = Vec::new();
    for axis in 0..3 {
        let back = Cell::AXES[axis];
        let mut changes = vec![0; high[axis]];
        each_cell([low + back, high], |it| {
            changes[it[axis]] += usize::from(bulk.has(it) != bulk.has(it - back));
        });
        let mut places = Vec::from_iter(low[axis] + 1..high[axis]);
        let middle = places.get(places.len() / 2).copied();
        places.sort_by_key(|&at| Reverse(changes[at]));
        places.truncate(CUTS_PER_AXIS);
        places.extend(middle.filter(|middle| !places.contains(middle)));
        cuts.extend(places.into_iter().map(|at| (axis, at)));
    }
    cuts
}

/// A stud along an axis, as a cylinder.
fn side_stud(Stud { base, direction }: Stud) -> Option<String> {
    let axis = direction.abs().max_position();
    let [u, v] = across(axis).map(|side| base[side].round() as i32);
    let [from, to] = [base, base + direction * STUD_HEIGHT].map(|end| end[axis].round() as i32);
    let name = Axis::ALL[axis].name();
    (direction[axis].abs() > ALIGNED).then(|| {
        format!("lathe({name},({u},{v}),(0,{from}),({STUD_RADIUS},{from}),({STUD_RADIUS},{to}),(0,{to}))")
    })
}
