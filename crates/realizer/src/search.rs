//! Searches one puzzle with clingo, within a budget that does not depend on the clock.

mod program;
mod propagator;
mod puzzle;
mod relaxation;
mod simplex;

pub(crate) use puzzle::{Candidate, Joins, PIECE, PRICELESS, Puzzle, TWIN};

use propagator::Tiling;
use puzzle::PRICE_WEIGHT;
use relaxation::{Relaxation, WHOLE};
use simplex::Verdict;
use solus_solver::{Control, Error, Flow};
use std::cell::Cell;
use std::rc::Rc;

/// A better bond is looked for only where it could save this many flaws.
const LEAST_GAIN: i64 = 3;
/// Where nothing is to be joined, a candidate that would lift the bound by more than this price is
/// seldom part of the best cover.
const MOST_SURCHARGE: i32 = PIECE * 6 / 10;
/// Conflicts come much faster without the relaxation, so that search gets more of them.
const UNPROPAGATED_CONFLICTS: u32 = 10;

/// How much better than the cover that is laid an answer must be.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Gain {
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
    pub gain: Gain,
    pub seed: u64,
    /// Whether the propagator runs, rather than the rules of grounded.lp.
    pub propagated: bool,
}

/// The candidates of the best cover found that is cheaper than the one laid, in rising order.
pub(crate) fn improve(puzzle: &Rc<Puzzle>, budget: Budget) -> Result<Option<Vec<usize>>, Error> {
    let Some(laid) = puzzle.cost(&puzzle.laid) else { return Ok(None) };
    let ceiling = Rc::new(Cell::new(
        laid - match budget.gain {
            Gain::None => 0,
            Gain::Bond => LEAST_GAIN,
            Gain::Piece => i64::from(PIECE) * PRICE_WEIGHT * 9 / 10,
        },
    ));
    let mut kept: Vec<usize> = (0..puzzle.candidates.len()).collect();
    let mut relaxation = None;
    if budget.propagated {
        let root = relaxation.insert(Relaxation::new(puzzle.clone(), budget.seed, budget.work));
        let verdict = root.solve(ceiling.get());
        if verdict != Verdict::Optimal {
            return Ok(None);
        }
        kept = promising(root, ceiling.get());
    }

    let conflicts = budget.conflicts * if budget.propagated { 1 } else { UNPROPAGATED_CONFLICTS };
    let limit = format!("--solve-limit={conflicts}");
    let mut control = Control::new(&["--models=0", "--eq=0", &limit])?;
    let literals = program::ground(&mut control, puzzle, &kept, budget.propagated)?;
    if let Some(relaxation) = relaxation {
        control.register(Tiling::new(relaxation, literals.clone(), ceiling.clone()))?;
    }
    let (mut most, mut best) = (laid - i64::from(budget.gain != Gain::None), None);
    control.solve(&[], |answer| {
        let placed = |&index: &usize| literals[index].is_some_and(|literal| answer.holds(literal));
        let chosen: Vec<usize> = kept.iter().copied().filter(placed).collect();
        if let Some(cost) = puzzle.cost(&chosen).filter(|&cost| cost <= most) {
            (most, best) = (cost - 1, Some(chosen));
            ceiling.set(ceiling.get().min(cost - LEAST_GAIN));
        }
        Flow::Continue(())
    })?;
    Ok(best)
}

/// The candidates that could be part of a good cover. The rest leave the relaxation.
fn promising(root: &mut Relaxation, ceiling: i64) -> Vec<usize> {
    let (simplex, puzzle) = (&root.simplex, &root.puzzle);
    let mut room = ceiling as f64 + 0.5 - simplex.bound();
    let is_solution = simplex.values().iter().all(|&value| !(WHOLE..1.0 - WHOLE).contains(&value))
        && root.broken_cuts(simplex.values()).is_empty();
    let may_join = puzzle.joins.section_of.len() > 1 && 2.0 * room >= puzzle.loose_cost() as f64;
    if is_solution {
        // Only twins, which the relaxation cannot see, could make another cover better.
        let has = |index: usize| simplex.values()[index] > WHOLE;
        let twins = puzzle.twins.iter().filter(|&&(lower, upper)| has(lower) && has(upper));
        room = room.min(f64::from(TWIN) * twins.count() as f64 + 0.5);
    } else if !may_join {
        room = room.min((i64::from(MOST_SURCHARGE) * PRICE_WEIGHT) as f64);
    }
    let pieces = puzzle.candidates.len();
    let mut keep: Vec<bool> = (0..pieces).map(|index| simplex.surcharge(index) <= room).collect();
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
        let (blocks, nodes) = (random.usize(2..11), random.usize(2..7));
        let node_of: Vec<Option<u32>> =
            (0..blocks).map(|_| (random.u8(..5) > 0).then(|| random.u32(..nodes as u32))).collect();
        let sections = random.usize(1..=nodes);
        let section_of = (0..nodes).map(|node| node % sections).collect();
        let joins = Joins { section_of, sections, ties: Vec::new() };
        let mut puzzle = Puzzle { blocks, joins, join_worth: PRICELESS, ..Puzzle::default() };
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
            let all = covers(&puzzle, 0);
            // Lay a random cover, and tie two nodes that it joins.
            puzzle.laid = all[random.usize(..all.len())].clone();
            let joined = puzzle.laid.iter().find_map(|&i| puzzle.candidates[i].nodes.first_chunk());
            puzzle.joins.ties.extend(joined.map(|&[a, b]| (a as usize, b as usize)));
            let best = all.iter().filter_map(|cover| puzzle.cost(cover)).min();
            let puzzle = Rc::new(puzzle);
            for propagated in [true, false] {
                let budget =
                    Budget { conflicts: 10_000, work: 1 << 40, gain: Gain::None, seed, propagated };
                let found = improve(&puzzle, budget).unwrap().unwrap();
                assert!(all.contains(&found), "puzzle {seed}");
                assert_eq!(puzzle.cost(&found), best, "puzzle {seed}, propagated: {propagated}");
            }
        }
    }
}
