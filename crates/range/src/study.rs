//! Runs a study: one style after another, each on every thread.

mod sweep;

use crate::csv;
use crate::error::Error;
use crate::metrics::{BUILT_IN, Metric};
use crate::setup::{Setup, Shard};
use crate::summary::{Coverage, Population, Style, Summary, plotted};
use crate::tilings::Tilings;
use solus_bricks::Problem;
use solus_sketcher::{Flow, Region, Request, Space};
use std::collections::BTreeSet;
use std::io::Write;
use std::path::PathBuf;
use std::time::Instant;
use sweep::Sweep;

/// Regions differ widely in size, so each thread or shard gets many.
const REGIONS_EACH: usize = 48;
const MOST_REGIONS: usize = 8192;
/// A space this small is measured sooner than it is split.
const SMALL_SPACE: u64 = 20_000;
/// Under a deadline, the shares of a style's time for splitting it and for drawing its sample.
const SPLITTING_SHARE: f64 = 0.25;
const DRAWING_SHARE: f64 = 0.7;

/// How far a study has come.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// The style under way.
    pub style: &'a str,
    /// Whether its sample is still being drawn.
    pub is_drawing: bool,
    /// Roughly the share of that step that is finished, from 0 to 1.
    pub done: f64,
    /// How many of its sketches have been measured.
    pub sketches: u64,
}

/// How to run a study. But for the shard and the deadline, none of this changes the result.
#[derive(Clone)]
#[non_exhaustive]
pub struct Run<'a> {
    /// How many threads search.
    pub threads: usize,
    /// The part to do, if not the whole.
    pub shard: Option<Shard>,
    /// When to stop. Each style gets an equal share of the time that is left when it starts.
    pub deadline: Option<Instant>,
    /// A folder for rows that wait their turn.
    pub scratch: PathBuf,
    /// Told how far the work has come, from any thread.
    pub on_progress: &'a (dyn Fn(Progress) + Sync),
}

impl Default for Run<'_> {
    fn default() -> Self {
        let threads = std::thread::available_parallelism().map_or(1, usize::from);
        Run {
            threads,
            shard: None,
            deadline: None,
            scratch: std::env::temp_dir(),
            on_progress: &|_| {},
        }
    }
}

pub(crate) struct Subject {
    pub name: String,
    request: Request,
    pub space: Space,
}

/// A model under several styles, ready to be measured.
pub struct Study {
    setup: Setup,
    metrics: Vec<Metric>,
    pub(crate) subjects: Vec<Subject>,
    pub(crate) bricks: solus_realizer::Options,
}

impl Study {
    /// A study of styles, each with its name, its request and that request's space.
    pub fn new(setup: Setup, styles: Vec<(String, Request, Space)>) -> Result<Study, Error> {
        let mut subjects =
            Vec::from_iter(styles.into_iter().map(|(name, request, space)| Subject {
                name,
                request,
                space,
            }));
        let mut own = BTreeSet::new();
        for subject in &mut subjects {
            let mut names = BTreeSet::new();
            for (name, place) in subject.space.metrics()? {
                if BUILT_IN.iter().any(|known| known.0 == name)
                    || ["style", "key"].contains(&&*name)
                    || !names.insert(name.clone())
                {
                    let problem = Problem::new(format!(
                        "the name `{name}` is taken by another column of the study"
                    ));
                    return Err(problem.hint("give the metric another name").at(place).into());
                }
            }
            own.extend(names);
        }
        let built_in = BUILT_IN.iter().take(BUILT_IN.len() - usize::from(!setup.realize));
        let metrics = built_in.map(|&(name, decimals, _)| (name.to_owned(), decimals));
        let metrics = metrics.chain(own.into_iter().map(|name| (name, 0)));
        let metrics: Vec<Metric> =
            metrics.map(|(name, decimals)| Metric { name, decimals }).collect();
        plotted(&setup, &metrics)?;
        Ok(Study { setup, metrics, subjects, bricks: solus_realizer::Options::default() })
    }

    /// What it is a study of.
    pub fn setup(&self) -> &Setup {
        &self.setup
    }

    /// Sets how the sketches are built, if they are.
    pub fn bricks(self, bricks: solus_realizer::Options) -> Study {
        Study { bricks, ..self }
    }

    /// Measures the sketches, and writes a CSV row for each to `rows`.
    pub fn run(&mut self, run: &Run, mut rows: Option<&mut dyn Write>) -> Result<Summary, Error> {
        let Study { setup, metrics, subjects, bricks } = self;
        let mut summary = Summary::new(setup.clone(), metrics.clone(), run.shard, rows.is_some());
        rows.iter_mut().try_for_each(|out| out.write_all(csv::header(metrics).as_bytes()))?;
        let mut bricks = bricks.clone();
        bricks.deadline = run.deadline;
        let tilings = setup.realize.then(|| Tilings::new(bricks));
        for (left, subject) in (1..=subjects.len()).rev().zip(subjects) {
            let deadline = share_of(run.deadline, 1.0 / left as f64);
            let (mut regions, coverage, population) = match setup.sample {
                Some(size) => {
                    subject.sample(size, setup, run, share_of(deadline, DRAWING_SHARE))?
                }
                None => (
                    subject.split(run, setup.realize, share_of(deadline, SPLITTING_SHARE))?,
                    Coverage::Complete,
                    None,
                ),
            };
            if let Some(Shard { number, of }) = run.shard {
                regions = regions.into_iter().skip(number - 1).step_by(of).collect();
            }
            let Subject { name, request, space } = subject;
            let (axes, tilings, has_rows) = (summary.axes(), tilings.as_ref(), rows.is_some());
            let sweep = Sweep {
                style: name,
                request,
                regions: &regions,
                metrics,
                axes,
                tilings,
                has_rows,
                deadline,
                run,
            };
            let mut swept = sweep.over(space)?;
            let row_bytes = rows.as_mut().map(|out| swept.write_rows(*out)).transpose()?;
            summary.styles.push(Style {
                name: name.clone(),
                coverage: if swept.is_cut_short { Coverage::CutShort } else { coverage },
                population,
                tally: swept.tally,
                row_bytes: row_bytes.filter(|_| run.shard.is_some()).unwrap_or_default(),
            });
        }
        Ok(summary)
    }
}

/// The moment at which this share of the time to a deadline has gone.
fn share_of(deadline: Option<Instant>, share: f64) -> Option<Instant> {
    let now = Instant::now();
    deadline.map(|deadline| now + deadline.saturating_duration_since(now).mul_f64(share))
}

fn go_on_if(condition: bool) -> Flow {
    if condition { Flow::Continue(()) } else { Flow::Break(()) }
}

impl Subject {
    fn split(
        &mut self,
        run: &Run,
        is_slow: bool,
        deadline: Option<Instant>,
    ) -> Result<Vec<Region>, Error> {
        // Shards must agree on the regions, whatever threads and time each has.
        let deadline = deadline.filter(|_| run.shard.is_none());
        let has_time = || deadline.is_none_or(|deadline| Instant::now() < deadline);
        if run.shard.is_none() && !is_slow {
            let mut count = 0;
            self.space.scan(&Region::whole(), |_| {
                count += 1;
                go_on_if(count < SMALL_SPACE && has_time())
            })?;
            if count < SMALL_SPACE {
                return Ok(vec![Region::whole()]);
            }
        }
        let takers = run.shard.map_or(run.threads, |shard| 2 * shard.of);
        Ok(self.space.split(takers.saturating_mul(REGIONS_EACH).min(MOST_REGIONS), || {
            go_on_if(has_time())
        })?)
    }

    fn sample(
        &mut self,
        size: usize,
        setup: &Setup,
        run: &Run,
        deadline: Option<Instant>,
    ) -> Result<(Vec<Region>, Coverage, Option<Population>), Error> {
        let mut is_late = false;
        let sample = self.space.sample(size, setup.seed, |done| {
            (run.on_progress)(Progress { style: &self.name, is_drawing: true, done, sketches: 0 });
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
            self.split(run, setup.realize, deadline)?
        } else {
            sample.sketches
        };
        Ok((regions, coverage, population.filter(|_| !is_late)))
    }
}
