//! Every public item of the released `solus-range`.

use super::{Plain, is};
use serde::Serialize;
use serde::de::DeserializeOwned;
use solus_bricks::{Colour, Point, Problem};
use solus_export::Geometry;
use solus_range::{Coverage, Error, Merger, Progress, Run, Setup, Shard, Study, Summary};
use solus_realizer::Options;
use solus_sketcher::{Request, Series, Space};
use std::fmt::{Debug, Display};
use std::io::Write;
use std::path::PathBuf;
use std::str::FromStr;
use std::time::Instant;

mod coverage {
    use super::*;

    implements!(Coverage: Clone + Copy + Debug + DeserializeOwned + Eq + Ord + PartialEq + PartialOrd + Serialize + Plain);
    fn variants(it: Coverage) {
        match it {
            Coverage::Complete => {}
            Coverage::Sampled => {}
            Coverage::CutShort => {}
            _ => {}
        }
    }
}

mod error {
    use super::*;

    implements!(Error: Debug + Display + From<Problem> + From<solus_realizer::Error> + From<solus_sketcher::Error> + From<std::io::Error> + Send + Sync + Unpin + std::error::Error);
    fn variants(it: Error) {
        match it {
            Error::Input(value) => is::<Problem>(value),
            Error::Sketcher(value) => is::<solus_sketcher::Error>(value),
            Error::Realizer(value) => is::<solus_realizer::Error>(value),
            Error::Output(value) => is::<std::io::Error>(value),
            _ => {}
        }
    }
}

fn hue(colour: Colour) -> Option<f64> {
    solus_range::hue(colour)
}

fn mean_hue(hues: impl IntoIterator<Item = (f64, f64)>) -> Option<f64> {
    solus_range::mean_hue(hues)
}

mod merger {
    use super::*;

    implements!(Merger: Default + Plain);
    fn add(it: &mut Merger, file: &str, summary: Summary, rows: PathBuf) -> Result<(), Problem> {
        Merger::add(it, file, summary, rows)
    }
    fn summary(it: &Merger) -> Result<Summary, Problem> {
        Merger::summary(it)
    }
    fn write_rows(it: &Merger, out: &mut dyn Write) -> Result<(), Error> {
        Merger::write_rows(it, out)
    }
}

fn positional_variance(positions: impl IntoIterator<Item = Point>) -> Option<f64> {
    solus_range::positional_variance(positions)
}

mod progress {
    use super::*;

    implements!(Progress<'static>: Clone + Copy + Debug + Plain);
    fn fields<'a>(it: Progress<'a>) {
        let Progress { style, is_drawing, done, sketches, .. } = it;
        is::<&'a str>(style);
        is::<bool>(is_drawing);
        is::<f64>(done);
        is::<u64>(sketches);
    }
}

mod run {
    use super::*;

    implements!(Run<'static>: Clone + Default + Send + Sync + Unpin);
    fn fields<'a>(it: Run<'a>) {
        let Run { threads, shard, deadline, scratch, on_progress, .. } = it;
        is::<usize>(threads);
        is::<Option<Shard>>(shard);
        is::<Option<Instant>>(deadline);
        is::<PathBuf>(scratch);
        is::<&'a (dyn Fn(Progress<'_>) + Sync)>(on_progress);
    }
}

mod setup {
    use super::*;

    implements!(Setup: Clone + Debug + DeserializeOwned + PartialEq + Serialize + Plain);
    fn fields(it: Setup) {
        let Setup { model, plugins, constants, scale, realize, sample, seed, plot, inputs, .. } =
            it;
        is::<String>(model);
        is::<Vec<String>>(plugins);
        is::<Vec<(String, String)>>(constants);
        is::<Option<f64>>(scale);
        is::<bool>(realize);
        is::<Option<usize>>(sample);
        is::<u64>(seed);
        is::<[String; 2]>(plot);
        is::<String>(inputs);
    }
    fn new(model: impl Into<String>) -> Setup {
        Setup::new(model)
    }
}

mod shard {
    use super::*;

    implements!(Shard: Clone + Copy + Debug + DeserializeOwned + Display + Eq + FromStr<Err = String> + PartialEq + Serialize + TryFrom<String, Error = String> + Plain);
    implements!(String: From<Shard>);
}

mod study {
    use super::*;

    implements!(Study: Unpin);
    fn report(
        it: &mut Study,
        summary: &Summary,
        geometry: &Geometry,
    ) -> Result<Vec<(String, String)>, Error> {
        Study::report(it, summary, geometry)
    }
    fn new(setup: Setup, styles: Vec<(String, Request, Space)>) -> Result<Study, Error> {
        Study::new(setup, styles)
    }
    fn of_series(setup: Setup, styles: Vec<(String, Series)>) -> Result<Study, Error> {
        Study::of_series(setup, styles)
    }
    fn setup(it: &Study) -> &Setup {
        Study::setup(it)
    }
    fn bricks(it: Study, bricks: Options) -> Study {
        Study::bricks(it, bricks)
    }
    fn run(it: &mut Study, run: &Run<'_>, rows: Option<&mut dyn Write>) -> Result<Summary, Error> {
        Study::run(it, run, rows)
    }
}

mod summary {
    use super::*;

    implements!(Summary: Clone + Debug + DeserializeOwned + PartialEq + Serialize + Plain);
    fn table(it: &Summary) -> String {
        Summary::table(it)
    }
    fn caveats(it: &Summary) -> Vec<String> {
        Summary::caveats(it)
    }
    fn report_files(it: &Summary) -> Vec<String> {
        Summary::report_files(it)
    }
    fn setup(it: &Summary) -> &Setup {
        Summary::setup(it)
    }
    fn styles(it: &Summary) -> impl Iterator<Item = &str> {
        Summary::styles(it)
    }
    fn sketches(it: &Summary) -> u64 {
        Summary::sketches(it)
    }
    fn coverage(it: &Summary) -> Coverage {
        Summary::coverage(it)
    }
    fn shard(it: &Summary) -> Option<Shard> {
        Summary::shard(it)
    }
    fn has_rows(it: &Summary) -> bool {
        Summary::has_rows(it)
    }
    fn forget_rows(it: &mut Summary) {
        Summary::forget_rows(it)
    }
    fn to_json(it: &Summary) -> String {
        Summary::to_json(it)
    }
    fn from_json(file: &str, text: &str) -> Result<Summary, Problem> {
        Summary::from_json(file, text)
    }
}
