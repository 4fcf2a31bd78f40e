//! Measures the sketches of one style, on several threads.

use super::sketches::{Sketches, Unit};
use crate::csv::{self, Spool};
use crate::error::Error;
use crate::measurable::Measurable;
use crate::meter::Meter;
use crate::metrics::Metric;
use crate::run::{Progress, Run, go_on_if};
use crate::tally::{BITS, Candidate, Tally};
use crate::tilings::Tilings;
use std::io::{self, Write};
use std::ops::Range;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize};
use std::sync::{Mutex, PoisonError};
use std::thread;
use std::time::Instant;

/// How many sketches a thread measures between looks at the clock, unless it builds them.
const STRIDE: u64 = 256;

pub(super) struct Sweep<'a> {
    pub style: &'a str,
    pub units: &'a [Unit],
    pub metrics: &'a [Metric],
    pub axes: [usize; 2],
    pub tilings: Option<&'a Tilings>,
    pub has_rows: bool,
    pub deadline: Option<Instant>,
    pub run: &'a Run<'a>,
}

/// What the threads tell each other.
#[derive(Default)]
struct Tracker {
    next_region: AtomicUsize,
    regions_done: AtomicUsize,
    sketches: AtomicU64,
    must_stop: AtomicBool,
}

/// What one thread has measured.
struct ThreadResult {
    tally: Tally,
    spool: Option<Spool>,
    /// The regions that it took, each with where its rows are.
    regions: Vec<(usize, Range<u64>)>,
}

pub(super) struct Swept {
    pub tally: Tally,
    pub is_cut_short: bool,
    results: Vec<ThreadResult>,
}

impl Sweep<'_> {
    /// This thread searches the given space, and each other thread a space of its own.
    pub fn over(&self, sketches: &mut Sketches) -> Result<Swept, Error> {
        let another = sketches.copier();
        let tracker = Tracker::default();
        let grounding = Mutex::new(());
        let help = || -> Result<Option<ThreadResult>, Error> {
            // Threads ground one at a time anyway, and by its turn one may not be needed.
            let turn = grounding.lock().unwrap_or_else(PoisonError::into_inner);
            if tracker.must_stop.load(Relaxed)
                || tracker.next_region.load(Relaxed) >= self.units.len()
            {
                return Ok(None);
            }
            let mut own = another()?;
            drop(turn);
            self.work(&mut own, &tracker).map(Some)
        };
        let stop = |_: &Error| tracker.must_stop.store(true, Relaxed);
        let results = thread::scope(|scope| {
            let spawn = |_| {
                thread::Builder::new()
                    .stack_size(solus_solver::GROUNDER_STACK)
                    .spawn_scoped(scope, || help().inspect_err(stop))
                    .ok()
            };
            let helpers: Vec<_> =
                (1..self.run.threads.min(self.units.len())).filter_map(spawn).collect();
            let own = self.work(sketches, &tracker).map(Some).inspect_err(stop);
            let joined = helpers.into_iter().map(|helper| {
                helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
            });
            [own].into_iter().chain(joined).collect::<Result<Vec<_>, Error>>()
        })?;
        let results = Vec::from_iter(results.into_iter().flatten());
        let mut tally = Tally::new(self.metrics.len());
        results.iter().for_each(|result| tally.merge(&result.tally, self.axes));
        Ok(Swept {
            tally,
            is_cut_short: tracker.regions_done.into_inner() < self.units.len(),
            results,
        })
    }

    fn work(&self, sketches: &mut Sketches, tracker: &Tracker) -> Result<ThreadResult, Error> {
        let in_space: Vec<String> = sketches.metrics()?.into_iter().map(|(name, _)| name).collect();
        let mut meter = Meter::new(self.metrics, &in_space, self.tilings);
        let spool = self.has_rows.then(|| Spool::new(&self.run.scratch)).transpose()?;
        let mut result =
            ThreadResult { tally: Tally::new(self.metrics.len()), spool, regions: Vec::new() };
        let style = csv::field(self.style);
        let stride = if self.tilings.is_some() { 1 } else { STRIDE };
        let mut reported = 0;
        let mut outcome = Ok(self.report(tracker, 0));
        while let Ok(true) = outcome {
            let number = tracker.next_region.fetch_add(1, Relaxed);
            let Some(unit) = self.units.get(number) else { break };
            let start = result.bytes();
            match (&mut *sketches, unit) {
                (Sketches::Space(_, space), Unit::Region(region)) => {
                    space.scan(region, |view| {
                        let news = result.tally.sketches - reported;
                        if news >= stride {
                            reported = result.tally.sketches;
                            outcome = Ok(self.report(tracker, news));
                        }
                        if let Ok(true) = outcome {
                            outcome = self.take(view, &style, &mut meter, &mut result);
                        }
                        go_on_if(matches!(outcome, Ok(true)))
                    })?
                }
                (Sketches::Generated(series), &Unit::Seed(seed)) => {
                    outcome = self.take(&series.sketch(seed)?, &style, &mut meter, &mut result);
                }
                _ => unreachable!("a style plans units of its own kind"),
            }
            result.regions.push((number, start..result.bytes()));
            if let Ok(true) = outcome {
                tracker.regions_done.fetch_add(1, Relaxed);
                outcome = Ok(self.report(tracker, result.tally.sketches - reported));
                reported = result.tally.sketches;
            }
        }
        outcome.map(|_| result)
    }

    /// Measures a sketch, and tells whether there was time to.
    fn take(
        &self,
        sketch: &impl Measurable,
        style: &str,
        meter: &mut Meter,
        result: &mut ThreadResult,
    ) -> Result<bool, Error> {
        let Some(values) = meter.measure(sketch)? else { return Ok(false) };
        let key = || {
            let mut key = String::new();
            sketch.write_key(&mut key);
            key
        };
        result.tally.add(
            values,
            self.axes,
            Candidate { rank: sketch.rank() >> (64 - BITS), key: &key },
        );
        if let Some(spool) = &mut result.spool {
            spool.add(style, self.metrics.iter().zip(values.iter().copied()), |line| {
                sketch.write_key(line)
            })?;
        }
        Ok(true)
    }

    /// Tells of more sketches, and learns whether to go on.
    fn report(&self, tracker: &Tracker, sketches: u64) -> bool {
        let sketches = tracker.sketches.fetch_add(sketches, Relaxed) + sketches;
        let done = tracker.regions_done.load(Relaxed) as f64 / self.units.len().max(1) as f64;
        (self.run.on_progress)(Progress { style: self.style, is_drawing: false, done, sketches });
        !tracker.must_stop.load(Relaxed)
            && self.deadline.is_none_or(|deadline| Instant::now() < deadline)
    }
}

impl ThreadResult {
    fn bytes(&self) -> u64 {
        self.spool.as_ref().map_or(0, |spool| spool.length)
    }
}

impl Swept {
    /// Writes the rows region by region, and gives the bytes of each.
    pub fn write_rows(&mut self, out: &mut dyn Write) -> io::Result<Vec<u64>> {
        let mut regions = Vec::new();
        for (thread, result) in self.results.iter().enumerate() {
            regions.extend(
                result.regions.iter().map(|(number, bytes)| (*number, thread, bytes.clone())),
            );
        }
        regions.sort_by_key(|&(number, ..)| number);
        for (_, thread, bytes) in &regions {
            self.results[*thread]
                .spool
                .iter_mut()
                .try_for_each(|spool| spool.copy(bytes.clone(), out))?;
        }
        Ok(regions.into_iter().map(|(.., bytes)| bytes.end - bytes.start).collect())
    }
}
