//! The probabilities of a rule's branches.

use crate::evaluate::Context;
use crate::number::{TINY, is_whole, shown};
use crate::span::{Fault, Span};
use crate::syntax::Branch;

/// Probabilities that are not negative, and add up to about 1.
pub(crate) struct Chances(Vec<f64>);

impl Chances {
    /// Some branch must have a probability.
    pub fn new(branches: &[Branch], context: &mut Context) -> Result<Chances, Fault> {
        let mut chances = Vec::with_capacity(branches.len());
        let mut all: Option<Span> = None;
        for chance in branches.iter().flat_map(|branch| &branch.chance) {
            chances.push(context.number(chance)?);
            all = Some(all.unwrap_or(chance.span).through(chance.span));
        }
        let all = all.expect("some branch has a probability");
        if let Some(negative) = chances.iter().find(|chance| **chance < -TINY) {
            return Err(all.fault(format!("the probability {} is negative", shown(*negative))));
        }
        let total: f64 = chances.iter().sum();
        if !is_whole(total) {
            let message = format!("these probabilities add up to {}, not 1", shown(total));
            return Err(all.hinted(message, "`[0.3] Nil` is a branch that makes nothing"));
        }
        Ok(Chances(chances))
    }

    /// With no chance for a branch that fails a test. One must pass it.
    pub fn only(mut self, is_wanted: impl Fn(usize) -> bool) -> Chances {
        for (number, chance) in self.0.iter_mut().enumerate() {
            *chance = if is_wanted(number) { chance.max(TINY) } else { 0.0 };
        }
        self
    }

    /// The number of the branch that an even draw from 0 to 1 falls on.
    pub fn branch(&self, draw: f64) -> usize {
        let mut left = draw * self.0.iter().sum::<f64>();
        let drawn = self.0.iter().position(|chance| {
            left -= chance;
            left < 0.0
        });
        drawn.unwrap_or(self.0.len() - 1)
    }
}
