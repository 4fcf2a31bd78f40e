//! Cuts every run into bricks and plates, so that neighbours line up wherever that pays.
//!
//! Neighbouring runs that are alike form a prism, which is cut as one. Each prism takes the
//! cheapest cut given those of its neighbours, so a lintel falls into step with its wall by a
//! plate or two of its own, and separate towers keep separate grids.

mod floors;

use crate::sets::Sets;
use crate::site::{Run, Site};
use solus_bricks::{PLATES_PER_BRICK, Side};
use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};
use std::ops::Range;

// Estimates, in twelfths of a piece.
/// One more layer of a prism costs this, and 1 for each stud of its area.
const LAYER_COST: u64 = 4;
/// A row that is out of step with a neighbour costs this, and 2/3 for each stud of contact.
const MISMATCH_COST: u64 = 4;

/// How often every prism is cut again once its neighbours are known.
const SWEEPS: usize = 2;

/// By cell number: the height of the piece that starts at the cell, or 0 within a brick.
pub(crate) type Courses = Vec<u8>;

struct Prism {
    rows: Range<i32>,
    runs: Vec<usize>,
    /// Other prisms, with the studs of contact.
    neighbours: BTreeMap<usize, u64>,
    /// For each row, as in [`Courses`]; empty until it is cut.
    cut: Vec<u8>,
}

pub(crate) fn cut(site: &Site) -> Courses {
    let mut prisms = prisms(site);
    let order = spreading_order(&prisms);
    for _ in 0..=SWEEPS {
        for &index in &order {
            prisms[index].cut = cheapest_cut(site, &prisms, index);
        }
    }
    let mut courses = vec![0; site.paints.len()];
    for prism in &prisms {
        for run in prism.runs.iter().map(|&run| &site.runs[run]) {
            courses[run.cell(run.foot.y)..run.cell(run.top)].copy_from_slice(&prism.cut);
        }
    }
    floors::split(site, &mut courses);
    courses
}

fn takes_brick(site: &Site, run: &Run, y: i32) -> bool {
    y + PLATES_PER_BRICK <= run.top
        && site
            .paint(run, y..y + PLATES_PER_BRICK)
            .is_some_and(|paint| site.palette.has_bricks(paint))
}

fn prisms(site: &Site) -> Vec<Prism> {
    let mut contacts = Vec::new();
    let mut sets = Sets::new(site.runs.len());
    for (index, run) in site.runs.iter().enumerate() {
        let beside = [Side::Front, Side::Right].map(|side| site.runs_over(run.foot + side.step()));
        for other_index in beside.into_iter().flatten() {
            let other = &site.runs[other_index];
            let same_bricks = |y| takes_brick(site, run, y) == takes_brick(site, other, y);
            if run.rows() == other.rows() && run.rows().all(same_bricks) {
                sets.unite(index, other_index);
            } else if run.foot.y < other.top && other.foot.y < run.top {
                contacts.push((index, other_index));
            }
        }
    }
    let (prism_of, _) = sets.numbered();
    let mut prisms = Vec::new();
    for (index, run) in site.runs.iter().enumerate() {
        if prism_of[index] == prisms.len() {
            let neighbours = BTreeMap::new();
            prisms.push(Prism { rows: run.rows(), runs: vec![], neighbours, cut: vec![] });
        }
        prisms[prism_of[index]].runs.push(index);
    }
    for (a, b) in contacts.into_iter().map(|(a, b)| (prism_of[a], prism_of[b])) {
        *prisms[a].neighbours.entry(b).or_default() += 1;
        *prisms[b].neighbours.entry(a).or_default() += 1;
    }
    prisms
}

/// The largest prism, then always the one with the most contact to one before it.
fn spreading_order(prisms: &[Prism]) -> Vec<usize> {
    let volume = |index: usize| prisms[index].runs.len() * prisms[index].rows.len();
    let mut waiting: BinaryHeap<_> =
        (0..prisms.len()).map(|i| (0, volume(i), Reverse(i))).collect();
    let (mut order, mut seen) = (Vec::new(), vec![false; prisms.len()]);
    while let Some((_, _, Reverse(index))) = waiting.pop() {
        if !std::mem::replace(&mut seen[index], true) {
            order.push(index);
            for (&other, &contact) in prisms[index].neighbours.iter().filter(|n| !seen[*n.0]) {
                let shared = overlap(&prisms[index].rows, &prisms[other].rows);
                waiting.push((contact * shared, volume(other), Reverse(other)));
            }
        }
    }
    order
}

fn overlap(a: &Range<i32>, b: &Range<i32>) -> u64 {
    (a.end.min(b.end) - a.start.max(b.start)).max(0) as u64
}

/// A shortest path from the prism's bottom to its top. Ties put the plates on top.
fn cheapest_cut(site: &Site, prisms: &[Prism], index: usize) -> Vec<u8> {
    let prism = &prisms[index];
    let cost = |layer: Range<i32>| -> u64 {
        let mismatch = |(&other, &contact): (&usize, &u64)| {
            let other: &Prism = &prisms[other];
            let shared = overlap(&layer, &other.rows);
            let in_step = shared == layer.len() as u64
                && match other.cut.get((layer.start - other.rows.start) as usize) {
                    Some(&height) => usize::from(height) == layer.len(),
                    None => true,
                };
            if in_step { 0 } else { shared * (MISMATCH_COST + contact * 2 / 3) }
        };
        LAYER_COST + prism.runs.len() as u64 + prism.neighbours.iter().map(mismatch).sum::<u64>()
    };
    let mut best = vec![(0, 0_u8); prism.rows.len() + 1];
    for (row, y) in prism.rows.clone().enumerate().rev() {
        best[row] = (cost(y..y + 1) + best[row + 1].0, 1);
        if takes_brick(site, &site.runs[prism.runs[0]], y) {
            let with_brick =
                cost(y..y + PLATES_PER_BRICK) + best[row + PLATES_PER_BRICK as usize].0;
            if with_brick <= best[row].0 {
                best[row] = (with_brick, PLATES_PER_BRICK as u8);
            }
        }
    }
    let (mut cut, mut row) = (vec![0; prism.rows.len()], 0);
    while row < cut.len() {
        cut[row] = best[row].1;
        row += usize::from(cut[row]);
    }
    cut
}
