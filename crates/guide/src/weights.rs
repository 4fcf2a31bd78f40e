//! How much each term of the score counts.

use solus_bricks::words::quoted;
use solus_bricks::{Problem, nearest_name};

const NAMES: [&str; 5] = ["distance", "alignment", "coverage", "density", "avoid"];
const HEAVIEST: f64 = 1e6;

/// A term of the score, in the order of their names.
#[derive(Clone, Copy)]
pub(crate) enum Term {
    Distance,
    Alignment,
    Coverage,
    Density,
    Avoid,
}

/// A factor on each term that has been given one.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Weights([Option<f64>; NAMES.len()]);

impl Weights {
    pub fn set(&mut self, name: &str, factor: f64) -> Result<(), Problem> {
        let Some(term) = NAMES.iter().position(|&known| known == name) else {
            return Err(Problem::new(format!("unknown weight `{name}`"))
                .hint(format!("the weights are {}", quoted(NAMES, "and")))
                .suggest(nearest_name(name, NAMES)));
        };
        if !(0.0..=HEAVIEST).contains(&factor) {
            let problem = Problem::new(format!("the weight `{name}` must be from 0 to {HEAVIEST}"));
            return Err(problem.hint("it is 1 unless it is set, and 0 turns the term off"));
        }
        self.0[term] = Some(factor);
        Ok(())
    }

    /// With those of `later` in place of its own.
    pub fn under(self, later: Weights) -> Weights {
        Weights(std::array::from_fn(|term| later.0[term].or(self.0[term])))
    }

    /// The factor times what the term counts by default.
    pub fn of(&self, term: Term) -> f64 {
        let usual = match term {
            Term::Distance => 1.5,
            Term::Alignment => 1.0,
            Term::Coverage => 14.0,
            Term::Density => 3.0,
            Term::Avoid => 120.0,
        };
        usual * self.0[term as usize].unwrap_or(1.0)
    }
}
