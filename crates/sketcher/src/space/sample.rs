//! Samples that are close to uniform.
//!
//! A space that is quick to list is listed, and the sample is exactly uniform. From a larger one
//! it is drawn among weighted random walks (`walk.rs`), with chances in proportion to the weights.

use super::Space;
use super::reservoir::Reservoir;
use super::sorted::Region;
use crate::error::Error;
use crate::order::Direction;
use crate::walk::Walk;
use solus_solver::Flow;

/// A space is listed if it has at most this many sketches for each one wanted.
const LISTED_PER_SKETCH: u64 = 100;
/// Walks go on until they are worth this many uniform draws for each sketch wanted.
const DRAWS_PER_SKETCH: f64 = 3.0;
/// The fewest walks, so that a small sample also gets to see the whole tree.
const LEAST_WALKS: u64 = 500;
/// Where the weights stay uneven, the walks end here, with as many sketches as they have met.
const MOST_WALKS_PER_SKETCH: u64 = 100;
/// Weights are kept within e to this power of the first, so that their squares can be summed.
const WIDEST_LOG_RATIO: f64 = 150.0;

/// Different sketches from all over a space.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Sample {
    /// A region for each sketch, in order.
    pub sketches: Vec<Region>,
    /// How many sketches the space has.
    pub population: Population,
}

/// What sampling learned of a space's size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Population {
    /// The space was listed, so the sample is exactly uniform.
    Counted(u64),
    /// The space was walked.
    Estimated {
        /// The estimate's logarithm to base 10.
        log10: f64,
        /// The number of uniform draws that the walks were worth. The further this is above the
        /// size of the sample, the closer that is to uniform.
        effective_draws: f64,
    },
}

impl Sample {
    fn new(reservoir: Reservoir, population: Population) -> Sample {
        Sample { sketches: reservoir.into_rows().map(Region).collect(), population }
    }
}

impl Space {
    /// Draws `size` different sketches, or all if there are no more. `go_on` is told the share of
    /// the work that is done, and may end it early, which leaves a smaller or rougher sample.
    pub fn sample(
        &mut self,
        size: usize,
        seed: u64,
        mut go_on: impl FnMut(f64) -> Flow,
    ) -> Result<Sample, Error> {
        let mut reservoir = Reservoir::new(size);
        let mut random = fastrand::Rng::with_seed(seed);
        let mut count = 0;
        let mut is_listed = true;
        self.scan(&Region::whole(), |view| {
            reservoir.offer(random.u64(..), view.row());
            count += 1;
            is_listed =
                count <= LISTED_PER_SKETCH.saturating_mul(size as u64) && go_on(0.0).is_continue();
            if is_listed { Flow::Continue(()) } else { Flow::Break(()) }
        })?;
        match is_listed {
            true => Ok(Sample::new(reservoir, Population::Counted(count))),
            false => self.sample_by_walks(size, seed, go_on),
        }
    }

    fn sample_by_walks(
        &mut self,
        size: usize,
        seed: u64,
        mut go_on: impl FnMut(f64) -> Flow,
    ) -> Result<Sample, Error> {
        let mut reservoir = Reservoir::new(size);
        let mut direction = Direction::Random(Box::new(Walk::new(seed)));
        let most_walks = MOST_WALKS_PER_SKETCH.saturating_mul(size as u64).max(10 * LEAST_WALKS);
        let mut log_unit = None;
        let mut total = 0.0;
        let mut squares = 0.0;
        let mut walks = 0;
        loop {
            let mut row = Vec::new();
            direction = self.sorted(direction, &[], |view| {
                row.extend(view.row());
                Flow::Break(())
            })?;
            let Direction::Random(walk) = &mut direction else {
                unreachable!("it comes back as it went")
            };
            let weight = walk.log_weight().map_or(0.0, |log| {
                let log_ratio = log - *log_unit.get_or_insert(log);
                log_ratio.clamp(-WIDEST_LOG_RATIO, WIDEST_LOG_RATIO).exp()
            });
            if weight > 0.0 {
                // Positive floats sort as their bits do.
                reservoir.offer((walk.random.f64() / weight).to_bits(), row.into_iter());
            }
            walk.restart(weight);
            total += weight;
            squares += weight * weight;
            walks += 1;

            let effective_draws = if total > 0.0 { total * total / squares } else { 0.0 };
            let done = effective_draws / (DRAWS_PER_SKETCH * size as f64);
            let is_enough = done >= 1.0 && walks >= LEAST_WALKS && reservoir.is_full();
            if is_enough || walks == most_walks || go_on(done.min(1.0)).is_break() {
                let log = (total / walks as f64).ln() + log_unit.unwrap_or(0.0);
                let log10 = log.max(0.0) / std::f64::consts::LN_10;
                return Ok(Sample::new(
                    reservoir,
                    Population::Estimated { log10, effective_draws },
                ));
            }
        }
    }
}
