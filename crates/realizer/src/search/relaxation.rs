//! The linear relaxation of a puzzle, and the joining cuts that tighten it.
//!
//! Its variables are the candidates, then `loose` for each section but the main one. A cut is a
//! list of variables of which every solution has one: some piece crosses the border of a set of
//! nodes, or else the set's first section is loose. There are exponentially many, so each is
//! made only once a solution breaks it.

use super::puzzle::Puzzle;
use super::simplex::{Simplex, Status};
use solus_bricks::{Bounds, UnionFind};
use std::rc::Rc;

/// Values this near to 0 or 1 count as whole.
pub(super) const WHOLE: f64 = 1e-5;
/// A fractional solution must miss a cut by this much for the cut to be worth a row.
const VIOLATION: f64 = 0.05;
const CUT_ROWS_PER_NODE: usize = 8;
const MOST_CUT_ROWS: usize = 96;
/// To find cuts, nodes are joined by the pieces whose fractions exceed each of these in turn.
const CUT_THRESHOLDS: [f64; 3] = [0.0, 0.4, 0.9];
/// The most that noise adds to the cost of a cover, whose true cost is a whole number.
const MOST_NOISE: f64 = 0.49;
/// What a cutoff is raised by, so that noise rules no cover out.
pub(super) const NOISE_ALLOWANCE: f64 = 0.5;
const NOISE_BITS: u32 = 16;

pub(super) struct Relaxation {
    pub puzzle: Rc<Puzzle>,
    pub simplex: Simplex,
    /// Cuts that the solver has not been given yet.
    pub new_cuts: Vec<Vec<usize>>,
}

impl Relaxation {
    pub fn new(puzzle: Rc<Puzzle>, seed: u64, work: i64) -> Relaxation {
        let noise = MOST_NOISE / puzzle.blocks as f64;
        let mut costs = Vec::new();
        let mut columns = Vec::new();
        for candidate in &puzzle.candidates {
            let share = tie_breaker(seed, candidate.bounds) * candidate.blocks.len() as f64;
            costs.push(puzzle.own_cost(candidate) as f64 + share * noise);
            columns.push(candidate.blocks.clone());
        }
        let variables = costs.len() + puzzle.joins.sections.saturating_sub(1);
        costs.resize(variables, puzzle.loose_cost() as f64);
        columns.resize(variables, Vec::new());
        let spare = (CUT_ROWS_PER_NODE * puzzle.joins.section_of.len().saturating_sub(1))
            .min(MOST_CUT_ROWS);
        let mut simplex = Simplex::new(costs, columns, puzzle.blocks, spare + puzzle.quotas.len());
        puzzle.quotas.iter().for_each(|quota| simplex.add_limit(&quota.members, quota.most));
        simplex.work = work;
        Relaxation { puzzle, simplex, new_cuts: Vec::new() }
    }

    /// Solves and adds cuts in turn. Only solutions that cost `cutoff` or less are of interest.
    pub fn solve(&mut self, cutoff: i64) -> Status {
        loop {
            let status = self.simplex.solve(cutoff as f64 + NOISE_ALLOWANCE);
            if status != Status::Optimal {
                return status;
            }
            let mut tightened = false;
            for cut in self.broken_cuts(self.simplex.values()) {
                tightened |= self.simplex.add_cut(&cut);
                self.new_cuts.push(cut);
            }
            if !tightened {
                return status;
            }
        }
    }

    /// Cuts that the values break. If they are whole and there is none, they are a solution.
    pub fn broken_cuts(&self, values: &[f64]) -> Vec<Vec<usize>> {
        let Puzzle { candidates, joins, .. } = &*self.puzzle;
        let mut cuts = Vec::new();
        if joins.section_of.len() < 2 {
            return cuts;
        }
        let used: Vec<usize> = (0..candidates.len()).filter(|&i| values[i] > WHOLE).collect();
        let mut try_cut = |inside: &dyn Fn(usize) -> bool, loose: Option<usize>| {
            let crosses = |&index: &usize| {
                let mut sides = candidates[index].nodes.iter().map(|&node| inside(node as usize));
                sides.next().is_some_and(|first| sides.any(|side| side != first))
            };
            let crossing = used.iter().copied().filter(crosses).chain(loose);
            if crossing.map(|variable| values[variable]).sum::<f64>() < 1.0 - VIOLATION {
                let cut = (0..candidates.len()).filter(crosses).chain(loose).collect();
                if !cuts.contains(&cut) {
                    cuts.push(cut);
                }
            }
        };
        let fractional = used.iter().any(|&index| values[index] < 1.0 - WHOLE);
        let thresholds: &[f64] = if fractional { &CUT_THRESHOLDS } else { &[0.0] };
        for &threshold in thresholds {
            let strong = used.iter().filter(|&&index| values[index] > threshold);
            let mut nodes = joins.node_sets(strong.map(|&index| &candidates[index].nodes[..]));
            let set_of = lowest_members(&mut nodes, joins.section_of.len());
            for &(a, b) in joins.ties.iter().filter(|&&(a, b)| set_of[a] != set_of[b]) {
                try_cut(&|node| set_of[node] == set_of[a], None);
                try_cut(&|node| set_of[node] == set_of[b], None);
            }
            let first_of = lowest_members(&mut joins.section_sets(&mut nodes), joins.sections);
            for first in (1..joins.sections).filter(|&section| first_of[section] == section) {
                let loose = candidates.len() + first - 1;
                try_cut(&|node| first_of[joins.section_of[node]] == first, Some(loose));
            }
            if let Some(first) = (1..joins.sections).find(|&section| first_of[section] != 0) {
                let loose = candidates.len() + first - 1;
                try_cut(&|node| first_of[joins.section_of[node]] == 0, Some(loose));
            }
        }
        cuts
    }
}

/// A number from 0 up to 1. It depends on the seed and the footprint alone, so layers that are
/// nearly equal get nearly equal layouts.
fn tie_breaker(seed: u64, Bounds { low, high }: Bounds) -> f64 {
    let mix = |seed, at: i32| fastrand::Rng::with_seed(seed ^ at as u64).u64(..);
    let random = [low.x, low.z, high.x, high.z].into_iter().fold(seed, mix);
    (random >> (u64::BITS - NOISE_BITS)) as f64 / f64::from(1 << NOISE_BITS)
}

fn lowest_members(sets: &mut UnionFind, len: usize) -> Vec<usize> {
    (0..len).map(|member| sets.find(member)).collect()
}
