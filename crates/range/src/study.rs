//! Runs a study: one style after another, each on every thread.

mod sketches;
mod sweep;

use crate::csv;
use crate::error::Error;
use crate::metrics::{BUILT_IN, BuiltIn, Metric, PIECES};
use crate::run::{Run, share_of};
use crate::setup::{Setup, Shard};
use crate::summary::{Coverage, Style, Summary, plotted};
use crate::tilings::Tilings;
pub(crate) use sketches::Sketches;
use sketches::{Plan, StyleSketches};
use solus_bricks::Problem;
use solus_sketcher::{GeneratedSketches, Request, Space};
use std::collections::BTreeSet;
use std::io::Write;
use sweep::Sweep;

/// A model under several styles, ready to be measured.
pub struct Study {
    setup: Setup,
    metrics: Vec<Metric>,
    pub(crate) styles: Vec<StyleSketches>,
    pub(crate) bricks: solus_realizer::Options,
    /// Whether it has been run, so that a summary of it is known to be of these very sketches.
    pub(crate) has_run: bool,
}

impl Study {
    /// A study of styles, each with its name, its request and that request's space.
    pub fn new(setup: Setup, styles: Vec<(String, Request, Space)>) -> Result<Study, Error> {
        let style = |(name, request, space)| StyleSketches {
            name,
            sketches: Sketches::Space(request, Box::new(space)),
        };
        Study::of(setup, styles.into_iter().map(style).collect())
    }

    /// A study of styles, each with its name and its series. The setup must ask for a sample.
    pub fn of_series(
        setup: Setup,
        styles: Vec<(String, GeneratedSketches)>,
    ) -> Result<Study, Error> {
        let style = |(name, series)| StyleSketches { name, sketches: Sketches::Generated(series) };
        Study::of(setup, styles.into_iter().map(style).collect())
    }

    fn of(setup: Setup, mut styles: Vec<StyleSketches>) -> Result<Study, Error> {
        let mut own = BTreeSet::new();
        for style in &mut styles {
            let mut names = BTreeSet::new();
            for (name, place) in style.sketches.metrics()? {
                let is_column =
                    BuiltIn::named(&name).is_some() || ["style", "key"].contains(&&*name);
                if is_column || !names.insert(name.clone()) {
                    let message =
                        format!("the name `{name}` is taken by another column of the study");
                    let problem = Problem::new(message).hint("give the metric another name");
                    return Err(problem.at(place).into());
                }
            }
            own.extend(names);
        }
        let built_in = BUILT_IN.iter().filter(|known| setup.realize || known.name != PIECES);
        let mut metrics: Vec<Metric> = built_in.map(BuiltIn::metric).collect();
        metrics.extend(own.into_iter().map(|name| Metric { name, decimals: 0 }));
        plotted(&setup, &metrics)?;
        let bricks = solus_realizer::Options::default();
        Ok(Study { setup, metrics, styles, bricks, has_run: false })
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
        self.has_run = true;
        let Study { setup, metrics, styles, bricks, .. } = self;
        let mut summary = Summary::new(setup.clone(), metrics.clone(), run.shard, rows.is_some());
        rows.iter_mut().try_for_each(|out| out.write_all(csv::header(metrics).as_bytes()))?;
        let mut bricks = bricks.clone();
        bricks.deadline = run.deadline;
        let tilings = setup.realize.then(|| Tilings::new(bricks));
        for (left, style) in (1..=styles.len()).rev().zip(styles) {
            let deadline = share_of(run.deadline, 1.0 / left as f64);
            let Plan { mut units, coverage, population } = style.plan(setup, run, deadline)?;
            if let Some(Shard { number, of }) = run.shard {
                units = units.into_iter().skip(number - 1).step_by(of).collect();
            }
            let StyleSketches { name, sketches } = style;
            let axes = summary.axes();
            let tilings = tilings.as_ref();
            let has_rows = rows.is_some();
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
