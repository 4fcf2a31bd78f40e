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

/// What one search may spend, and how it goes about it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    pub conflicts: u32,
    /// For the relaxation, in matrix entries.
    pub work: i64,
    /// Whether an answer may replace a cover that is just as good.
    pub afresh: bool,
    pub seed: u64,
    /// Whether the propagator runs, rather than the rules of grounded.lp.
    pub propagated: bool,
}

/// The candidates of the best cover found that is cheaper than the one laid, in rising order.
pub(crate) fn improve(puzzle: &Rc<Puzzle>, budget: Budget) -> Result<Option<Vec<usize>>, Error> {
    let Some(laid) = puzzle.cost(&puzzle.laid) else { return Ok(None) };
    let ceiling = Rc::new(Cell::new(laid - if budget.afresh { 0 } else { LEAST_GAIN }));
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

    let limit = format!("--solve-limit={}", budget.conflicts);
    let mut control = Control::new(&["--models=0", "--eq=0", &limit])?;
    let literals = program::ground(&mut control, puzzle, &kept, budget.propagated)?;
    if let Some(relaxation) = relaxation {
        control.register(Tiling::new(relaxation, literals.clone(), ceiling.clone()))?;
    }
    let (mut least, mut best) = (laid + i64::from(budget.afresh), None);
    control.solve(&[], |answer| {
        let placed = |&index: &usize| literals[index].is_some_and(|literal| answer.holds(literal));
        let chosen: Vec<usize> = kept.iter().copied().filter(placed).collect();
        if let Some(cost) = puzzle.cost(&chosen).filter(|&cost| cost < least) {
            (least, best) = (cost, Some(chosen));
            ceiling.set(ceiling.get().min(cost - LEAST_GAIN));
        }
        Flow::Continue(())
    })?;
    drop(control);
    Ok(best)
}

/// The candidates that could be part of a good cover. The rest leave the relaxation.
fn promising(root: &mut Relaxation, ceiling: i64) -> Vec<usize> {
    let (simplex, puzzle) = (&root.simplex, &root.puzzle);
    let mut room = ceiling as f64 + 0.5 - simplex.bound();
    let whole = simplex.values().iter().all(|&value| !(WHOLE..1.0 - WHOLE).contains(&value));
    if whole && root.broken_cuts(simplex.values()).is_empty() {
        // Only twins, which the relaxation cannot see, could make another cover better.
        let has = |index: usize| simplex.values()[index] > WHOLE;
        let twins = puzzle.twins.iter().filter(|&&(lower, upper)| has(lower) && has(upper));
        room = room.min(f64::from(TWIN) * twins.count() as f64 + 0.5);
    } else if puzzle.joins.section_of.len() < 2 {
        room = room.min((i64::from(PIECE) * PRICE_WEIGHT) as f64 * 60 as f64 / 100.0);
    }
    let pieces = puzzle.candidates.len();
    let mut keep: Vec<bool> = (0..pieces).map(|index| simplex.surcharge(index) <= room).collect();
    if !whole {
        puzzle.laid.iter().for_each(|&index| keep[index] = true);
    }
    root.simplex.discard(|variable| variable < pieces && !keep[variable]);
    (0..pieces).filter(|&index| keep[index]).collect()
}
