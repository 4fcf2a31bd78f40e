//! `solus sketch`, and the options that `solus build` shares with it.

use crate::failure::{self, Failure, Status};
use crate::limits;
use crate::output::{self, Destination};
use anyhow::Result;
use serde_json::json;
use solus_bricks::{Place, Problem, Sketch};
use solus_sketcher::{Bundled, Error, Flow, Request, Source, Space};
use std::io::Write;
use std::num::NonZeroU64;
use std::path::{Path, PathBuf};

/// What to sketch.
#[derive(clap::Args)]
pub struct Subject {
    /// A model file, or the name of a bundled model
    model: PathBuf,
    /// A style file, or the name of a bundled style; later ones win
    #[arg(long = "style", value_name = "STYLE")]
    styles: Vec<PathBuf>,
    /// Set a constant
    #[arg(short = 'c', long = "const", value_name = "NAME=VALUE", value_parser = setting)]
    constants: Vec<(String, String)>,
}

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    subject: Subject,
    /// A plug-in to solve with the sketch
    #[arg(long = "with", value_name = "FILE")]
    plugins: Vec<PathBuf>,
    /// Which design to pick
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Write this many different sketches
    #[arg(short, value_name = "N", group = "amount")]
    n: Option<NonZeroU64>,
    /// Write every sketch
    #[arg(long, group = "amount")]
    all: bool,
    /// Print the number of sketches
    #[arg(long, group = "amount", conflicts_with = "output")]
    count: bool,
    /// Write to a .json, .jsonl or .lp file [default: JSON on standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy)]
enum Format {
    Json,
    JsonLines,
    Facts,
}

const FORMATS: &[(&str, Format)] =
    &[("json", Format::Json), ("jsonl", Format::JsonLines), ("lp", Format::Facts)];

fn setting(text: &str) -> Result<(String, String), String> {
    let (name, value) = text.split_once('=').ok_or("expected NAME=VALUE")?;
    Ok((name.trim().to_owned(), value.to_owned()))
}

impl Subject {
    /// The space of sketches. Its notes go to standard error.
    pub fn space(&self, plugins: &[Source]) -> Result<Space> {
        let mut request = Request::new(Bundled::Model.find(&self.model)?);
        for style in self.styles.iter().flat_map(|style| stack(style)) {
            request = request.style(Bundled::Style.find(style)?);
        }
        request = plugins.iter().cloned().fold(request, Request::plugin);
        request = self
            .constants
            .iter()
            .fold(request, |request, (name, value)| request.constant(name, value));
        let space = Space::new(&request).map_err(|error| self.failure(error))?;
        space.notes().iter().for_each(|note| failure::show("note", note));
        Ok(space)
    }

    pub fn failure(&self, error: Error) -> Failure {
        match error {
            Error::Input(problems) => Failure { status: Status::BadInput, problems },
            Error::Limit(problem) => Failure::new(Status::Limit, problem),
            other => {
                let model = Place::file(self.model.display().to_string());
                Failure::new(
                    Status::NoSolution,
                    Problem::new(format!("no solution: {other}")).at(model),
                )
            }
        }
    }
}

/// The styles that an argument names: a file, `none`, or several joined by `+`.
fn stack(argument: &Path) -> Vec<PathBuf> {
    match argument.to_str() {
        Some(text) if !argument.is_file() => {
            text.split('+').filter(|&name| name != "none").map(PathBuf::from).collect()
        }
        _ => vec![argument.to_owned()],
    }
}

pub fn read_plugins(paths: &[PathBuf]) -> Result<Vec<Source>, Problem> {
    paths.iter().map(Source::read).collect()
}

pub fn run(arguments: Arguments, as_json: bool) -> Result<()> {
    let Arguments { subject, plugins, seed, n, all, count, output } = arguments;
    let destination = output.map_or_else(Destination::standard_output, Destination::from);
    let format = destination.format(FORMATS)?;
    let report = |space: &Space, count: u64| {
        let notes: Vec<_> = space.notes().iter().map(failure::to_json).collect();
        output::print(json!({ "sketches": count, "notes": notes }))
    };
    let mut space = match subject.space(&read_plugins(&plugins)?) {
        Err(error) if count && !as_json && failure::is_no_solution(&error) => {
            return output::print(0).and(Err(error));
        }
        space => space?,
    };
    limits::prepared();
    if count {
        let count = space.count().map_err(|error| subject.failure(error))?;
        return if as_json { report(&space, count) } else { output::print(count) };
    }

    destination.spare(space.files())?;
    let wanted = if all { u64::MAX } else { n.map_or(1, NonZeroU64::get) };
    let written = destination.write(|out| {
        let (mut written, mut outcome) = (0, Ok(()));
        let visit = |sketch: Sketch| {
            written += 1;
            outcome = write(out, &sketch, format, (all || n.is_some()).then_some(written));
            if outcome.is_ok() && written < wanted { Flow::Continue(()) } else { Flow::Break(()) }
        };
        let searched = if all { space.enumerate(visit) } else { space.draw(seed, visit) };
        searched.map_err(|error| subject.failure(error))?;
        Ok(outcome.map(|()| written)?)
    })?;
    if !all && written < wanted {
        failure::say(format_args!(
            "note: the whole space has only {written} of the {wanted} sketches asked for"
        ));
    }
    if as_json && !destination.is_standard_output() { report(&space, written) } else { Ok(()) }
}

/// Writes a sketch, which has a `number` if it is one of several.
fn write(
    out: &mut dyn Write,
    sketch: &Sketch,
    format: Format,
    number: Option<u64>,
) -> std::io::Result<()> {
    match (format, number) {
        (Format::Facts, _) => write!(out, "{}", solus_sketcher::facts(sketch, number)),
        (Format::Json, None) => write!(out, "{}", sketch.to_json()),
        _ => writeln!(out, "{}", sketch.to_json_line()),
    }
}
