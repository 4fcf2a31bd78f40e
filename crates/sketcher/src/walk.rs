//! Random walks down the tree of decisions, each weighed by how unlikely it was.
//!
//! A walk that ends in a sketch weighs one over its probability, and one that meets a dead end
//! weighs nothing. So every sketch has the same expected weight, however lopsided the tree.

use fastrand::Rng;
use solus_solver::{Assignment, Literal};
use std::collections::HashMap;

/// How many walks' worth of evidence the even split counts for.
const PRIOR_STRENGTH: f64 = 4.0;
/// No side of a fork is ever less likely than this.
const LEAST_CHANCE: f64 = 0.04;

/// The weight that has gone through a fork.
#[derive(Clone, Copy, Default)]
struct ForkWeights {
    lower: f64,
    total: f64,
    squares: f64,
}

pub(crate) struct Walk {
    pub random: Rng,
    /// The forks of this walk, each as the literal of its lower side and the literal taken.
    path: Vec<(Literal, Literal)>,
    /// The logarithm of this walk's weight; none after a dead end.
    log_weight: Option<f64>,
    /// The decision level that shows that the solver has not backed up since the last step.
    next_level: u32,
    /// Later walks lean toward where the weight went, which evens their weights out.
    weights: HashMap<Literal, ForkWeights>,
}

impl Walk {
    pub fn new(seed: u64) -> Walk {
        Walk {
            random: Rng::with_seed(seed),
            path: Vec::new(),
            log_weight: Some(0.0),
            next_level: 0,
            weights: HashMap::new(),
        }
    }

    /// The next decision, given the next fork's lower side and a guess at its share.
    pub fn step(
        &mut self,
        assignment: &Assignment,
        fork: Option<(Literal, f64)>,
    ) -> Option<Literal> {
        let log_weight = self.log_weight?;
        if assignment.level() != self.next_level
            && let Some(lost) = self.first_lost(assignment)
        {
            if assignment.value(lost).is_some() {
                self.log_weight = None;
                return None;
            }
            // The solver backed up over this decision, which can be made again.
            self.next_level = u32::MAX;
            return Some(lost);
        }
        self.next_level = assignment.level() + 1;
        let (lower, guess) = fork?;
        let chance = self.chance(lower, guess);
        let (taken, chance) =
            if self.random.f64() < chance { (lower, chance) } else { (-lower, 1.0 - chance) };
        self.path.push((lower, taken));
        self.log_weight = Some(log_weight - chance.ln());
        Some(taken)
    }

    /// Called on an answer, which the solver may have found by leaving the path.
    pub fn arrive(&mut self, assignment: &Assignment) {
        if self.first_lost(assignment).is_some() {
            self.log_weight = None;
        }
    }

    pub fn log_weight(&self) -> Option<f64> {
        self.log_weight
    }

    /// Learns from the finished walk, and starts the next.
    pub fn restart(&mut self, weight: f64) {
        for (lower, taken) in self.path.drain(..).filter(|_| weight > 0.0) {
            let weights = self.weights.entry(lower).or_default();
            weights.lower += if taken == lower { weight } else { 0.0 };
            weights.total += weight;
            weights.squares += weight * weight;
        }
        self.log_weight = Some(0.0);
        self.next_level = 0;
    }

    fn first_lost(&self, assignment: &Assignment) -> Option<Literal> {
        self.path
            .iter()
            .map(|&(_, taken)| taken)
            .find(|&taken| assignment.value(taken) != Some(true))
    }

    fn chance(&self, lower: Literal, guess: f64) -> f64 {
        let Some(weights) = self.weights.get(&lower) else { return guess };
        let evidence = weights.total * weights.total / weights.squares;
        let learned = (weights.lower / weights.total * evidence + guess * PRIOR_STRENGTH)
            / (evidence + PRIOR_STRENGTH);
        learned.clamp(LEAST_CHANCE, 1.0 - LEAST_CHANCE)
    }
}
