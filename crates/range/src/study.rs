//! Runs a study: one style after another, each on every thread.

mod subject;
mod sweep;

use crate::csv;
use crate::error::Error;
use crate::metrics::{BUILT_IN, Metric};
use crate::setup::{Setup, Shard};
use crate::summary::{Coverage, Style, Summary, plotted};
use crate::tilings::Tilings;
use solus_bricks::Problem;
use solus_sketcher::{Flow, Request, Series, Space};
use std::collections::BTreeSet;
use std::io::Write;
use std::path::PathBuf;
use std::time::Instant;
use subject::{Sketches, Subject};
use sweep::Sweep;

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
        let subject = |(name, request, space)| Subject {
            name,
            sketches: Sketches::Space(request, Box::new(space)),
        };
        Study::of(setup, styles.into_iter().map(subject).collect())
    }

    /// A study of styles, each with its name and its series. The setup must ask for a sample.
    pub fn of_series(setup: Setup, styles: Vec<(String, Series)>) -> Result<Study, Error> {
        let subject = |(name, series)| Subject { name, sketches: Sketches::Series(series) };
        Study::of(setup, styles.into_iter().map(subject).collect())
    }

    fn of(setup: Setup, mut subjects: Vec<Subject>) -> Result<Study, Error> {
        let mut own = BTreeSet::new();
        for subject in &mut subjects {
            let mut names = BTreeSet::new();
            for (name, place) in subject.sketches.metrics()? {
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
            let (mut units, coverage, population) = subject.plan(setup, run, deadline)?;
            if let Some(Shard { number, of }) = run.shard {
                units = units.into_iter().skip(number - 1).step_by(of).collect();
            }
            let Subject { name, sketches } = subject;
            let (axes, tilings, has_rows) = (summary.axes(), tilings.as_ref(), rows.is_some());
            let sweep = Sweep {
                style: name,
                units: &units,
                metrics,
                axes,
                tilings,
                has_rows,
                deadline,
                run,
            };
            let mut swept = sweep.over(sketches)?;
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
