//! The sketches of one style, and how they are divided into units of work.

use crate::error::Error;
use crate::meter::Meter;
use crate::metrics::Metric;
use crate::run::{Progress, Run, go_on_if, share_of};
use crate::setup::Setup;
use crate::summary::{Coverage, Population};
use crate::tilings::Tilings;
use solus_bricks::{Place, Problem, Sketch};
use solus_sketcher::{GeneratedSketches, Region, Request, Space};
use std::time::Instant;

/// Regions differ widely in size, so each thread or shard gets many.
const REGIONS_EACH: usize = 48;
const MOST_REGIONS: usize = 8192;
/// A space this small is measured sooner than it is split.
const SMALL_SPACE: u64 = 20_000;
/// Under a deadline, the shares of a style's time for splitting it and for drawing its sample.
const SPLITTING_SHARE: f64 = 0.25;
const DRAWING_SHARE: f64 = 0.7;
/// The seeds of two samples of a series start this far apart, so they share no sketch.
const SEEDS_APART: u64 = 1_000_000;

pub(crate) struct StyleSketches {
    pub name: String,
    pub sketches: Sketches,
}

pub(crate) enum Sketches {
    Space(Request, Box<Space>),
    Generated(GeneratedSketches),
}

/// What one thread measures in one go.
pub(crate) enum Unit {
    Region(Region),
    Seed(u64),
}

/// The units of a style, and how much of it they cover.
pub(super) struct Plan {
    pub units: Vec<Unit>,
    pub coverage: Coverage,
    pub population: Option<Population>,
}

impl Sketches {
    /// The names of the plug-ins' metrics, each with where it is derived.
    pub fn metrics(&mut self) -> Result<Vec<(String, Option<Place>)>, Error> {
        Ok(match self {
            Sketches::Space(_, space) => space.metrics()?,
            Sketches::Generated(series) => series
                .sketch(0)?
                .measures
                .into_iter()
                .map(|metric| (metric.name, metric.place))
                .collect(),
        })
    }

    /// What makes the same sketches on another thread, where a space cannot go.
    pub fn copier(&self) -> Box<dyn Fn() -> Result<Sketches, Error> + Sync> {
        match self {
            Sketches::Space(request, _) => {
                let request = request.clone();
                Box::new(move || {
                    Ok(Sketches::Space(request.clone(), Box::new(Space::new(&request)?)))
                })
            }
            Sketches::Generated(series) => {
                let series = series.clone();
                Box::new(move || Ok(Sketches::Generated(series.clone())))
            }
        }
    }

    /// The value of each of these metrics for the sketch of a key; nothing if there is no such sketch.
    pub fn measure(
        &mut self,
        key: &str,
        metrics: &[Metric],
        tilings: Option<&Tilings>,
    ) -> Option<Vec<Option<i64>>> {
        let own: Vec<String> = self.metrics().ok()?.into_iter().map(|(name, _)| name).collect();
        let mut meter = Meter::new(metrics, &own, tilings);
        let values = match self {
            Sketches::Space(_, space) => {
                space.view(key, |view| Some(meter.measure(view).ok()??.to_vec())).ok()??
            }
            Sketches::Generated(series) => meter.measure(&series.pick(key).ok()?).ok()??.to_vec(),
        };
        Some(values)
    }

    /// The sketch of a key, and a key for it that is short enough to type.
    pub fn pick(&mut self, key: &str) -> Result<(Sketch, String), Error> {
        Ok(match self {
            Sketches::Space(_, space) => (space.pick(key)?, space.shorten(key)?),
            Sketches::Generated(series) => (series.pick(key)?.sketch, key.to_owned()),
        })
    }
}

impl StyleSketches {
    pub(super) fn plan(
        &mut self,
        setup: &Setup,
        run: &Run,
        deadline: Option<Instant>,
    ) -> Result<Plan, Error> {
        let share = |share: f64| share_of(deadline, share);
        match (&mut self.sketches, setup.sample) {
            (Sketches::Space(_, space), None) => {
                let units = split(space, run, setup.realize, share(SPLITTING_SHARE))?;
                Ok(Plan { units, coverage: Coverage::Complete, population: None })
            }
            (Sketches::Space(_, space), Some(size)) => {
                sample(space, &self.name, size, setup, run, share(DRAWING_SHARE))
            }
            (Sketches::Generated(_), Some(size)) => {
                let seed = |index: u64| {
                    Unit::Seed(setup.seed.wrapping_mul(SEEDS_APART).wrapping_add(index))
                };
                let units = (0..size as u64).map(seed).collect();
                Ok(Plan {
                    units,
                    coverage: Coverage::Sampled,
                    population: Some(Population::Derived),
                })
            }
            (Sketches::Generated(_), None) => {
                Err(Problem::new("a series of sketches can only be sampled").into())
            }
        }
    }
}

fn split(
    space: &mut Space,
    run: &Run,
    is_slow: bool,
    deadline: Option<Instant>,
) -> Result<Vec<Unit>, Error> {
    // Shards must agree on the regions, whatever threads and time each has.
    let deadline = deadline.filter(|_| run.shard.is_none());
    let has_time = || deadline.is_none_or(|deadline| Instant::now() < deadline);
    if run.shard.is_none() && !is_slow {
        let mut count = 0;
        space.scan(&Region::whole(), |_| {
            count += 1;
            go_on_if(count < SMALL_SPACE && has_time())
        })?;
        if count < SMALL_SPACE {
            return Ok(vec![Unit::Region(Region::whole())]);
        }
    }
    let takers = run.shard.map_or(run.threads, |shard| 2 * shard.of);
    Ok(space
        .split(takers.saturating_mul(REGIONS_EACH).min(MOST_REGIONS), || go_on_if(has_time()))?
        .into_iter()
        .map(Unit::Region)
        .collect())
}

fn sample(
    space: &mut Space,
    style: &str,
    size: usize,
    setup: &Setup,
    run: &Run,
    deadline: Option<Instant>,
) -> Result<Plan, Error> {
    let mut is_late = false;
    let sample = space.sample(size, setup.seed, |done| {
        (run.on_progress)(Progress { style, is_drawing: true, done, sketches: 0 });
        is_late = deadline.is_some_and(|deadline| Instant::now() > deadline);
        go_on_if(!is_late)
    })?;
    let population = match sample.population {
        solus_sketcher::Population::Counted(count) if count <= size as u64 => None,
        solus_sketcher::Population::Counted(count) => Some(Population::Counted(count)),
        solus_sketcher::Population::Estimated { log10, effective_draws } => {
            Some(Population::Estimated {
                log10: (log10 * 1000.0).round() / 1000.0,
                effective_draws: effective_draws as u64,
            })
        }
    };
    let coverage = match population {
        _ if is_late => Coverage::CutShort,
        Some(_) => Coverage::Sampled,
        None => Coverage::Complete,
    };
    // A region for each sketch would cost a search for each.
    let regions = if coverage == Coverage::Complete {
        split(space, run, setup.realize, deadline)?
    } else {
        sample.sketches.into_iter().map(Unit::Region).collect()
    };
    Ok(Plan { units: regions, coverage, population: population.filter(|_| !is_late) })
}
