//! Cuts every run into bricks and plates, so that neighbours line up wherever that pays.
//!
//! Neighbouring runs that are alike form a prism, which is cut as one. Each prism takes the
//! cheapest cut given those of its neighbours, so a lintel falls into step with its wall by a
//! plate or two of its own, and separate towers keep separate grids.

mod floors;

use crate::column_runs::{ColumnRuns, Run};
use solus_bricks::{PLATES_PER_BRICK, Side, UnionFind};
use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};
use std::ops::Range;

// Estimates, in twelfths of a piece.
/// One more layer of a prism costs this, and 1 for each stud of its area.
const LAYER_COST: u64 = 4;
/// A row that is out of step with a neighbour costs this, and more for the studs of contact.
const MISMATCH_COST: u64 = 4;
const MISMATCH_COST_PER_THREE_STUDS: u64 = 2;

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

pub(crate) fn cut(columns: &ColumnRuns) -> Courses {
    let mut prisms = prisms(columns);
    let order = spreading_order(&prisms);
    for _ in 0..=SWEEPS {
        for &index in &order {
            prisms[index].cut = cheapest_cut(columns, &prisms, index);
        }
    }
    let mut courses = vec![0; columns.paints.len()];
    for prism in &prisms {
        for run in prism.runs.iter().map(|&run| &columns.runs[run]) {
            courses[run.cell(run.foot.y)..run.cell(run.top)].copy_from_slice(&prism.cut);
        }
    }
    floors::split(columns, &mut courses);
    courses
}

fn takes_brick(columns: &ColumnRuns, run: &Run, y: i32) -> bool {
    y + PLATES_PER_BRICK <= run.top
        && columns
            .paint(run, y..y + PLATES_PER_BRICK)
            .is_some_and(|paint| columns.palette.has_bricks(paint))
}

fn prisms(columns: &ColumnRuns) -> Vec<Prism> {
    let mut contacts = Vec::new();
    let mut sets = UnionFind::new(columns.runs.len());
    for (index, run) in columns.runs.iter().enumerate() {
        let beside =
            [Side::Front, Side::Right].map(|side| columns.runs_over(run.foot + side.step()));
        for other_index in beside.into_iter().flatten() {
            let other = &columns.runs[other_index];
            let same_bricks = |y| takes_brick(columns, run, y) == takes_brick(columns, other, y);
            if run.rows() == other.rows() && run.rows().all(same_bricks) {
                sets.union(index, other_index);
            } else if run.foot.y < other.top && other.foot.y < run.top {
                contacts.push((index, other_index));
            }
        }
    }
    let (prism_of, _) = sets.numbered();
    let mut prisms = Vec::new();
    for (index, run) in columns.runs.iter().enumerate() {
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
    let mut order = Vec::new();
    let mut seen = vec![false; prisms.len()];
    while let Some((_, _, Reverse(index))) = waiting.pop() {
        if !std::mem::replace(&mut seen[index], true) {
            order.push(index);
            let neighbours = prisms[index].neighbours.iter();
            for (&other, &contact) in neighbours.filter(|&(&other, _)| !seen[other]) {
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

/// What a layer in these rows costs for being out of step with a neighbour.
fn mismatch_cost(layer: &Range<i32>, neighbour: &Prism, contact: u64) -> u64 {
    let shared = overlap(layer, &neighbour.rows);
    let height_there = neighbour.cut.get((layer.start - neighbour.rows.start) as usize);
    let is_in_step = shared == layer.len() as u64
        && height_there.is_none_or(|&height| usize::from(height) == layer.len());
    let row_cost = MISMATCH_COST + contact * MISMATCH_COST_PER_THREE_STUDS / 3;
    if is_in_step { 0 } else { shared * row_cost }
}

/// A shortest path from the prism's bottom to its top. Ties put the plates on top.
fn cheapest_cut(columns: &ColumnRuns, prisms: &[Prism], index: usize) -> Vec<u8> {
    let prism = &prisms[index];
    let cost = |layer: Range<i32>| -> u64 {
        let neighbours = prism.neighbours.iter();
        let mismatches =
            neighbours.map(|(&other, &contact)| mismatch_cost(&layer, &prisms[other], contact));
        LAYER_COST + prism.runs.len() as u64 + mismatches.sum::<u64>()
    };
    // From each row up: the least cost, and the height of the layer to start with.
    let mut least_cost = vec![0; prism.rows.len() + 1];
    let mut first_height = vec![1; prism.rows.len()];
    for (row, y) in prism.rows.clone().enumerate().rev() {
        least_cost[row] = cost(y..y + 1) + least_cost[row + 1];
        if takes_brick(columns, &columns.runs[prism.runs[0]], y) {
            let with_brick =
                cost(y..y + PLATES_PER_BRICK) + least_cost[row + PLATES_PER_BRICK as usize];
            if with_brick <= least_cost[row] {
                least_cost[row] = with_brick;
                first_height[row] = PLATES_PER_BRICK as u8;
            }
        }
    }
    let mut cut = vec![0; prism.rows.len()];
    let mut row = 0;
    while row < cut.len() {
        cut[row] = first_height[row];
        row += usize::from(cut[row]);
    }
    cut
}
