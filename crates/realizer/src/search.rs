//! Searches one puzzle with clingo, within a budget that does not depend on the clock.

mod program;
mod propagator;
mod puzzle;
mod relaxation;
mod simplex;

pub(crate) use puzzle::{AT_ANY_PRICE, Candidate, Joins, PIECE, Puzzle, Quota, TWIN};

use propagator::TilingPropagator;
use puzzle::PRICE_WEIGHT;
use relaxation::{NOISE_ALLOWANCE, Relaxation, WHOLE};
use simplex::Status;
use solus_solver::{Control, Error, Flow};
use std::cell::Cell;
use std::rc::Rc;

/// A better bond is looked for only where it could save this many flaws.
const LEAST_GAIN: i64 = 3;
/// Where nothing is to be joined, a candidate that would lift the bound by more than this price is
/// seldom part of the best cover.
const MOST_REDUCED_COST: i32 = PIECE * 6 / 10;
/// What counts as saving about a piece, as a price.
const NEARLY_A_PIECE: i32 = PIECE * 9 / 10;
/// Conflicts come much faster without the relaxation, so that search gets more of them.
const UNPROPAGATED_CONFLICTS: u32 = 10;

/// How much better than the cover that is laid an answer must be.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum RequiredGain {
    /// It may be just as good.
    None,
    /// A better bond is enough.
    Bond,
    /// It must save about a piece. The relaxation can often rule that out with no search.
    Piece,
}

/// What one search may spend, and how it goes about it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    pub conflicts: u32,
    /// For the relaxation, in matrix entries.
    pub work: i64,
    pub gain: RequiredGain,
    pub seed: u64,
    /// Whether the propagator runs, rather than the rules of grounded.lp.
    pub propagated: bool,
}

/// The candidates of the best cover found that is cheaper than the one laid, in rising order.
pub(crate) fn improve(puzzle: &Rc<Puzzle>, budget: Budget) -> Result<Option<Vec<usize>>, Error> {
    let Some(laid) = puzzle.cost(&puzzle.laid) else { return Ok(None) };
    let least_gain = match budget.gain {
        RequiredGain::None => 0,
        RequiredGain::Bond => LEAST_GAIN,
        RequiredGain::Piece => i64::from(NEARLY_A_PIECE) * PRICE_WEIGHT,
    };
    let cutoff = Rc::new(Cell::new(laid - least_gain));
    let mut kept: Vec<usize> = (0..puzzle.candidates.len()).collect();
    let mut relaxation = None;
    if budget.propagated {
        let root = relaxation.insert(Relaxation::new(puzzle.clone(), budget.seed, budget.work));
        let status = root.solve(cutoff.get());
        if status != Status::Optimal {
            return Ok(None);
        }
        kept = fix_by_reduced_cost(root, cutoff.get());
    }

    let conflicts = budget.conflicts * if budget.propagated { 1 } else { UNPROPAGATED_CONFLICTS };
    let limit = format!("--solve-limit={conflicts}");
    let mut control = Control::new(&["--models=0", "--eq=0", &limit])?;
    let literals = program::ground(&mut control, puzzle, &kept, budget.propagated)?;
    if let Some(relaxation) = relaxation {
        control.register(TilingPropagator::new(relaxation, literals.clone(), cutoff.clone()))?;
    }
    let mut highest_cost = laid - i64::from(budget.gain != RequiredGain::None);
    let mut best = None;
    control.solve(&[], |answer| {
        let placed = |&index: &usize| literals[index].is_some_and(|literal| answer.holds(literal));
        let chosen: Vec<usize> = kept.iter().copied().filter(placed).collect();
        if let Some(cost) = puzzle.cost(&chosen).filter(|&cost| cost <= highest_cost) {
            highest_cost = cost - 1;
            best = Some(chosen);
            cutoff.set(cutoff.get().min(cost - LEAST_GAIN));
        }
        Flow::Continue(())
    })?;
    Ok(best)
}

/// The candidates that could be part of a good cover. The rest leave the relaxation.
fn fix_by_reduced_cost(root: &mut Relaxation, cutoff: i64) -> Vec<usize> {
    let simplex = &root.simplex;
    let puzzle = &root.puzzle;
    let mut gap = cutoff as f64 + NOISE_ALLOWANCE - simplex.bound();
    let is_solution = simplex.values().iter().all(|&value| !(WHOLE..1.0 - WHOLE).contains(&value))
        && root.broken_cuts(simplex.values()).is_empty();
    let half_a_join = puzzle.loose_cost() as f64 / 2.0;
    let may_join = puzzle.joins.section_of.len() > 1 && gap >= half_a_join;
    if is_solution {
        // Only twins, which the relaxation cannot see, could make another cover better.
        let has = |index: usize| simplex.values()[index] > WHOLE;
        let twins = puzzle.twins.iter().filter(|&&(lower, upper)| has(lower) && has(upper));
        gap = gap.min(f64::from(TWIN) * twins.count() as f64 + NOISE_ALLOWANCE);
    } else if !may_join {
        gap = gap.min((i64::from(MOST_REDUCED_COST) * PRICE_WEIGHT) as f64);
    }
    let pieces = puzzle.candidates.len();
    let mut keep: Vec<bool> = (0..pieces).map(|index| simplex.reduced_cost(index) <= gap).collect();
    if !is_solution {
        puzzle.laid.iter().for_each(|&index| keep[index] = true);
    }
    root.simplex.discard(|variable| variable < pieces && !keep[variable]);
    (0..pieces).filter(|&index| keep[index]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use solus_bricks::{Bounds, Point};

    /// A row of blocks to cover with pieces of up to three, each block on a random node. It is
    /// laid with single blocks, and some nodes lie in one section.
    fn random_puzzle(random: &mut fastrand::Rng) -> Puzzle {
        let blocks = random.usize(2..11);
        let nodes = random.usize(2..7);
        let node_of: Vec<Option<u32>> =
            (0..blocks).map(|_| (random.u8(..5) > 0).then(|| random.u32(..nodes as u32))).collect();
        let sections = random.usize(1..=nodes);
        let section_of = (0..nodes).map(|node| node % sections).collect();
        let joins = Joins { section_of, sections, ties: Vec::new() };
        let mut puzzle = Puzzle { blocks, joins, join_worth: AT_ANY_PRICE, ..Puzzle::default() };
        for span in (0..blocks).flat_map(|first| (1..=3).map(move |len| first..first + len)) {
            let Some(touched) = node_of.get(span.clone()) else { continue };
            if span.len() == 1 {
                puzzle.laid.push(puzzle.candidates.len());
            }
            let [low, high] = [span.start, span.end].map(|x| Point::new(x as i32, 0, 0));
            puzzle.candidates.push(Candidate {
                bounds: Bounds { low, high },
                blocks: span.map(|block| block as u32).collect(),
                nodes: touched.iter().flatten().copied().collect(),
                price: PIECE,
                flaws: LEAST_GAIN as i32 * random.i32(0..4),
                forbidden: false,
            });
        }
        puzzle
    }

    fn covers(puzzle: &Puzzle, from: u32) -> Vec<Vec<usize>> {
        if from as usize == puzzle.blocks {
            return vec![Vec::new()];
        }
        let starting = puzzle.candidates.iter().enumerate().filter(|(_, c)| c.blocks[0] == from);
        let with_rest = |(index, first): (usize, &Candidate)| {
            let rests = covers(puzzle, from + first.blocks.len() as u32);
            rests.into_iter().map(move |rest| [vec![index], rest].concat())
        };
        starting.flat_map(with_rest).collect()
    }

    #[test]
    fn the_propagator_and_the_ground_rules_both_match_brute_force() {
        let mut random = fastrand::Rng::with_seed(1);
        for seed in 0..150 {
            let mut puzzle = random_puzzle(&mut random);
            let mut all = covers(&puzzle, 0);
            // Lay a random cover, tie two nodes that it joins, and allow no more long pieces than it has.
            puzzle.laid = all[random.usize(..all.len())].clone();
            if seed % 2 == 1 {
                let is_long = |&&index: &&usize| puzzle.candidates[index].blocks.len() == 3;
                let long = |cover: &[usize]| Vec::from_iter(cover.iter().filter(is_long).copied());
                let members = long(&Vec::from_iter(0..puzzle.candidates.len()));
                let most = long(&puzzle.laid).len();
                all.retain(|cover| long(cover).len() <= most);
                puzzle.quotas.push(Quota { members, most });
            }
            let joined = puzzle.laid.iter().find_map(|&i| puzzle.candidates[i].nodes.first_chunk());
            puzzle.joins.ties.extend(joined.map(|&[a, b]| (a as usize, b as usize)));
            let best = all.iter().filter_map(|cover| puzzle.cost(cover)).min();
            let puzzle = Rc::new(puzzle);
            for propagated in [true, false] {
                let budget = Budget {
                    conflicts: 10_000,
                    work: 1 << 40,
                    gain: RequiredGain::None,
                    seed,
                    propagated,
                };
                let found = improve(&puzzle, budget).unwrap().unwrap();
                assert!(all.contains(&found), "puzzle {seed}");
                assert_eq!(puzzle.cost(&found), best, "puzzle {seed}, propagated: {propagated}");
            }
        }
    }
}
