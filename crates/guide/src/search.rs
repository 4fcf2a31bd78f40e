//! The three searches, and what they share.

pub(crate) mod growth;
mod mcmc;
mod pilot;
mod random;
mod run;
mod smc;
#[cfg(test)]
mod tests;

use crate::bone::Bone;
use crate::fit::Fit;
use crate::guide::Guide;
use crate::lines::Line;
use crate::target::Target;
use growth::{Choice, Growth};
use pilot::Pilot;
use run::Run;
use serde::{Deserialize, Serialize};
use solus_bricks::words::quoted;
use solus_bricks::{Problem, nearest_name};
use std::fmt;
use std::str::FromStr;

/// The budget is by default enough for this many usual models, within these bounds.
const USUAL_MODELS: u64 = 200;
const LEAST_USUAL_BUDGET: u64 = 600_000;
const MOST_USUAL_BUDGET: u64 = 10_000_000;

/// A way to search.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Method {
    /// Stochastically ordered sequential Monte Carlo: many models grow side by side, and after each
    /// step the better ones take the places of the worse.
    #[default]
    Smc,
    /// Markov chain Monte Carlo: one subtree of a model at a time is grown anew.
    Mcmc,
    /// The best of many models that grow with no guide.
    Random,
}

impl Method {
    const NAMED: [(&str, Method); 3] =
        [("smc", Method::Smc), ("mcmc", Method::Mcmc), ("random", Method::Random)];
}

impl FromStr for Method {
    type Err = Problem;

    fn from_str(name: &str) -> Result<Method, Problem> {
        let names = Method::NAMED.map(|(name, _)| name);
        let known = Method::NAMED.into_iter().find(|&(known, _)| known == name);
        known.map(|(_, method)| method).ok_or_else(|| {
            Problem::new(format!("unknown search `{name}`"))
                .hint(format!("use {}", quoted(names, "or")))
                .suggest(nearest_name(name, names))
        })
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(Method::NAMED[*self as usize].0)
    }
}

/// How to search. The same search and seed give the same model.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Search {
    /// The way to search.
    pub method: Method,
    /// The work to spend, in shapes made and bones scored. By default it suits the grammar.
    pub budget: Option<u64>,
    /// How many models [`Method::Smc`] grows side by side. By default it suits the budget.
    pub particles: Option<u32>,
}

impl Search {
    /// The largest budget.
    pub const MOST_BUDGET: u64 = 1_000_000_000;
    /// The most particles.
    pub const MOST_PARTICLES: u32 = 10_000;

    fn check(&self) -> Result<(), Problem> {
        let outside =
            |what: &str, most: u64| Problem::new(format!("{what} must be from 1 to {most}"));
        match (self.budget, self.particles) {
            (Some(budget), _) if !(1..=Search::MOST_BUDGET).contains(&budget) => {
                Err(outside("the budget", Search::MOST_BUDGET))
            }
            (_, Some(_)) if self.method != Method::Smc => {
                Err(Problem::new(format!("the search `{}` has no particles", self.method)))
            }
            (_, Some(count)) if !(1..=Search::MOST_PARTICLES).contains(&count) => {
                Err(outside("the number of particles", Search::MOST_PARTICLES.into()))
            }
            _ => Ok(()),
        }
    }
}

/// A model that a search has found.
#[derive(Clone, Debug)]
pub struct Found {
    /// What became of each bud, by its key.
    pub choices: Vec<(u64, Choice)>,
    work: u64,
    steps: u64,
}

/// A guide and a search, fitted to one grammar.
#[derive(Clone, Debug)]
pub struct Searcher {
    target: Target,
    search: Search,
    pilot: Pilot,
}

impl Searcher {
    /// Grows a few models with no guide, to learn their size and their cost.
    pub fn new<G: Growth>(guide: &Guide, search: Search, growth: &mut G) -> Result<Self, G::Error> {
        search.check()?;
        let pilot = Pilot::fly(growth)?;
        Ok(Searcher {
            target: Target::new(guide, &pilot.stature, pilot.bone_length),
            search,
            pilot,
        })
    }

    /// Searches with a seed.
    pub fn find<G: Growth>(&self, growth: &mut G, seed: u64) -> Result<Found, G::Error> {
        let Searcher { target, search, pilot } = self;
        let usual = pilot.work + pilot.bones * target.work_per_bone();
        let default = (usual * USUAL_MODELS).clamp(LEAST_USUAL_BUDGET, MOST_USUAL_BUDGET);
        let budget = search.budget.unwrap_or(default);
        let mut run = Run::new(growth, seed, budget, target.work_per_bone());
        let choices = match search.method {
            Method::Smc => {
                smc::sample(&mut run, target, search.particles, usual, pilot.most_steps())?
            }
            Method::Mcmc => mcmc::sample(&mut run, target, pilot.most_steps())?,
            Method::Random => random::best(&mut run, target, pilot.most_steps())?,
        };
        Ok(Found { choices, work: run.work, steps: run.steps })
    }

    /// How well the bones of what was found follow the guide. A bone covers what is within `reach`.
    pub fn fit(&self, found: &Found, bones: &[Bone], reach: f64) -> Fit {
        Fit { work: found.work, steps: found.steps, ..self.target.fit(bones, reach) }
    }

    /// The guide in its place.
    pub fn lines(&self) -> Vec<Line> {
        self.target.lines()
    }
}
