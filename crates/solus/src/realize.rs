//! `solus realize` and `solus build`.

use crate::failure::{self, Failure, Status, printable};
use crate::limits;
use crate::output::{self, Destination};
use crate::sketch::{Subject, read_plugins};
use anyhow::{Result, bail};
use serde_json::json;
use solus_bricks::{Colour, Problem, Sketch, decode_text, read_file};
use solus_realizer::{Blueprint, Error, Options, PartSet, Report};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::Instant;

/// How to realize, and where the result goes.
#[derive(clap::Args)]
struct Settings {
    /// A plug-in to solve with the model
    #[arg(long = "with", value_name = "FILE")]
    plugins: Vec<PathBuf>,
    /// The plain bricks and plates to use
    #[arg(long, value_name = "SET", default_value = "common")]
    parts: Parts,
    /// Make the shape one colour
    #[arg(long = "color", alias = "colour", value_name = "COLOUR", value_parser = colour)]
    colour: Option<Colour>,
    /// Which design and which layout of bricks to pick
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Exit with status 1 unless the result is in one piece
    #[arg(long)]
    strict: bool,
    /// Write to an .ldr file; may be repeated [default: LDraw on standard output]
    #[arg(short, long = "output", value_name = "FILE")]
    outputs: Vec<PathBuf>,
}

#[derive(clap::Args)]
pub struct Arguments {
    /// A sketch, or - for standard input
    input: PathBuf,
    #[command(flatten)]
    settings: Settings,
}

#[derive(clap::Args)]
pub struct BuildArguments {
    #[command(flatten)]
    subject: Subject,
    #[command(flatten)]
    settings: Settings,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Parts {
    /// The common sizes
    Common,
    /// 1 or 2 wide and 1, 2, 3, 4, 6 or 8 long
    Classic,
}

#[derive(Clone, Copy)]
enum Format {
    LDraw,
}

const FORMATS: &[(&str, Format)] = &[("ldr", Format::LDraw)];

fn colour(name: &str) -> Result<Colour, Problem> {
    Colour::named(name).ok_or_else(|| Problem::new("unknown colour").suggest(Colour::suggest(name)))
}

pub fn run(Arguments { input, settings }: Arguments, as_json: bool) -> Result<()> {
    let job = Job::new(&settings, as_json)?;
    let mut options = settings.options();
    options.plugins = read_plugins(&settings.plugins)?;
    let sketch = read_sketch(&input)?;
    job.finish(&sketch, &options, &[&settings.plugins[..], &[input]].concat())
}

pub fn build(BuildArguments { subject, settings }: BuildArguments, as_json: bool) -> Result<()> {
    let job = Job::new(&settings, as_json)?;
    let mut space = subject.space(&read_plugins(&settings.plugins)?)?;
    let sketch = space.sketch(settings.seed).map_err(|error| subject.failure(error))?;
    job.finish(&sketch, &settings.options(), space.files())
}

fn read_sketch(path: &Path) -> Result<Sketch> {
    let (name, bytes) = if path == Path::new("-") {
        // Whatever feeds the pipe may take its time.
        limits::prepared();
        let mut bytes = Vec::new();
        io::stdin().read_to_end(&mut bytes)?;
        ("<standard input>".to_owned(), bytes)
    } else {
        (path.display().to_string(), read_file(path)?)
    };
    Ok(Sketch::from_json(&name, &decode_text(&name, &bytes)?)?)
}

impl Settings {
    fn options(&self) -> Options {
        let mut options = Options::default();
        (options.seed, options.colour) = (self.seed, self.colour);
        options.parts = match self.parts {
            Parts::Common => PartSet::Common,
            Parts::Classic => PartSet::Classic,
        };
        options
    }
}

/// A run whose outputs are known to make sense, so that no work is wasted on a slip in them.
struct Job {
    started: Instant,
    outputs: Vec<(Destination, Format)>,
    strict: bool,
    as_json: bool,
}

impl Job {
    fn new(settings: &Settings, as_json: bool) -> Result<Job> {
        let mut destinations: Vec<Destination> =
            settings.outputs.iter().map(Destination::from).collect();
        if as_json && destinations.iter().any(Destination::is_standard_output) {
            bail!("--json reports on standard output, so the model must go to a file");
        }
        if !as_json && destinations.is_empty() {
            destinations.push(Destination::standard_output());
        }
        let with_format = |to: Destination| to.format(FORMATS).map(|format| (to, format));
        let outputs = destinations.into_iter().map(with_format).collect::<Result<_, _>>()?;
        Ok(Job { started: Instant::now(), outputs, strict: settings.strict, as_json })
    }

    fn finish(&self, sketch: &Sketch, options: &Options, inputs: &[PathBuf]) -> Result<()> {
        self.outputs.iter().try_for_each(|(destination, _)| destination.spare(inputs))?;
        limits::prepared();
        let realized = solus_realizer::realize(&Blueprint::from_sketch(sketch)?, options);
        let realized = realized.map_err(|error| match error {
            Error::Input(problems) => Failure { status: Status::BadInput, problems },
            other => Failure::new(Status::NoSolution, Problem::new(other.to_string())),
        })?;
        for (destination, format) in &self.outputs {
            let name = destination.file_name().unwrap_or_else(|| format!("{}.ldr", sketch.model));
            match format {
                Format::LDraw => {
                    destination.write_all(solus_export::ldraw(&realized.build, &name).as_bytes())?
                }
            }
        }
        self.summarise(&realized.report)?;
        if self.strict && realized.report.components > 1 {
            failure::show("error", &Problem::new("the model is not in one piece"));
            bail!(Failure { status: Status::NoSolution, problems: Vec::new() });
        }
        Ok(())
    }

    fn summarise(&self, report: &Report) -> Result<()> {
        let seconds = self.started.elapsed().as_secs_f64();
        let counted = |count: usize, noun: &str| {
            format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
        };
        let (pieces, components) =
            (counted(report.pieces, "piece"), counted(report.components, "component"));
        failure::say(format_args!("{pieces}, {components}, {seconds:.2} s"));
        for loose in &report.loose {
            let groups = printable(&loose.groups.join(", "));
            failure::say(format_args!(
                "loose: {} of {groups} at {}",
                counted(loose.pieces, "piece"),
                loose.at
            ));
        }
        if !self.as_json {
            return Ok(());
        }
        let loose = report
            .loose
            .iter()
            .map(|loose| json!({ "pieces": loose.pieces, "at": loose.at, "groups": loose.groups }));
        let loose: Vec<_> = loose.collect();
        output::print(
            json!({ "pieces": report.pieces, "components": report.components, "loose": loose, "seconds": seconds }),
        )
    }
}
