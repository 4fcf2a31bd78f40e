//! `solus realize` and `solus build`.

pub mod input;
mod progress;
mod summary;

use crate::failure::{Failure, Status, show};
use crate::formats::{self, FORMATS, Format, Pictures};
use crate::limits;
use crate::output::{self, Destination};
use crate::subject::{Subject, read_plugins};
use anyhow::{Result, bail};
use progress::Bar;
use solus_bricks::{Colour, Problem};
use solus_export::Shot;
use solus_realizer::{Blueprint, Error, Options, PartSet, Realized, Report};
use solus_solver::Source;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Instant;

/// How to realize, and where the result goes.
#[derive(clap::Args)]
pub struct Settings {
    /// A plug-in: one that forbids or penalises placements, or with `build` one for the sketch
    #[arg(long = "with", value_name = "FILE")]
    pub plugins: Vec<PathBuf>,
    /// The plain bricks and plates to use
    #[arg(long, value_name = "SET", default_value = "common")]
    parts: Parts,
    /// Make the shape one colour
    #[arg(long = "color", alias = "colour", value_name = "COLOUR", value_parser = colour)]
    colour: Option<Colour>,
    /// Which design and which layout of bricks to pick
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub seed: u64,
    /// Keep only a shell this many studs thick
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..))]
    hollow: Option<u16>,
    /// Spend pieces to stagger every seam and interlock every corner of a wall
    #[arg(long)]
    interlock: bool,
    /// Trade time for pieces, from 1 (quickest) to 5 (fewest)
    #[arg(
        long,
        value_name = "N",
        default_value_t = Options::default().effort,
        value_parser = clap::value_parser!(u8).range(1..=i64::from(Options::MOST_EFFORT))
    )]
    effort: u8,
    /// Solve with ground rules in place of the propagator, to measure what it saves
    #[arg(long, hide_short_help = true)]
    no_propagator: bool,
    /// Exit with status 1 unless the result is in one piece
    #[arg(long)]
    strict: bool,
    /// Write to a file, and again for more: .ldr, .mpd, .png, .html (instructions), .glb, .obj,
    /// .xml (BrickLink) or .csv (Rebrickable) [default: LDraw on standard output]
    #[arg(short, long = "output", value_name = "FILE")]
    outputs: Vec<PathBuf>,
    #[command(flatten)]
    pub pictures: Pictures,
}

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  solus realize knight.vox -o knight.html -o knight.xml\n  solus sketch tower | solus realize - -o tower.ldr"
)]
pub struct Arguments {
    /// A sketch, a .vox file or toFill facts; - for standard input
    input: PathBuf,
    #[command(flatten)]
    settings: Settings,
}

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  solus build car --style pirate -o car.png -o car.html\n  solus build house --style my_style.lp --watch -o house.html"
)]
pub struct BuildArguments {
    #[command(flatten)]
    subject: Subject,
    /// Build the sketch with this key, from `solus range`
    #[arg(long, value_name = "KEY")]
    pick: Option<String>,
    /// Write the smooth model of shape rules and not bricks, to .obj, .glb or .png files
    #[arg(long, requires = "outputs", conflicts_with_all = BRICK_OPTIONS)]
    mesh: bool,
    #[command(flatten)]
    settings: Settings,
}

pub const BRICK_OPTIONS: [&str; 7] =
    ["parts", "colour", "hollow", "interlock", "effort", "no_propagator", "strict"];

#[derive(Clone, Copy, clap::ValueEnum)]
enum Parts {
    /// The common sizes, each in the colours that it is made in
    Common,
    /// 1 or 2 wide and 1, 2, 3, 4, 6 or 8 long, in any colour
    Classic,
}

fn colour(name: &str) -> Result<Colour, Problem> {
    Colour::named(name).ok_or_else(|| Problem::new("unknown colour").suggest(Colour::suggest(name)))
}

pub fn run(Arguments { input, settings }: Arguments, as_json: bool) -> Result<()> {
    let job = Job::new(&settings, as_json)?;
    let options = settings.options(read_plugins(&settings.plugins)?);
    let (blueprint, name) = input::read(&input)?;
    job.finish(&blueprint, &name, options, &[&settings.plugins[..], &[input]].concat())
}

pub fn build(arguments: BuildArguments, as_json: bool) -> Result<()> {
    let BuildArguments { subject, pick, mesh, settings } = arguments;
    let job = Job::new(&settings, as_json)?;
    let (for_bricks, for_sketch): (Vec<Source>, Vec<Source>) =
        read_plugins(&settings.plugins)?.into_iter().partition(solus_realizer::is_plugin);
    if mesh {
        job.check_mesh_formats()?;
        let (mesh, inputs) = subject.mesh(&for_sketch, settings.seed, pick.as_deref())?;
        return job.finish_mesh(&mesh, &[&inputs[..], &settings.plugins].concat());
    }
    let mut sketches = subject.sketches(&for_sketch)?;
    let (sketch, ..) = sketches.one(settings.seed, pick.as_deref())?;
    let inputs = [sketches.files(), &settings.plugins].concat();
    job.finish(
        &Blueprint::from_sketch(&sketch)?,
        &sketch.model,
        settings.options(for_bricks),
        &inputs,
    )
}

/// Tries a plug-in of the realizer on one brick.
pub fn check_plugin(plugin: Source) -> Result<(), Failure> {
    let brick = Blueprint::from_facts(&Source::new("a brick", "toFill(0..1,0..2,0)."));
    let brick = brick.map_err(|problems| Failure { status: Status::BadInput, problems })?;
    let mut options = Options::default();
    options.plugins = vec![plugin];
    match solus_realizer::realize(&brick, &options) {
        Err(Error::Input(problems)) => Err(Failure { status: Status::BadInput, problems }),
        _ => Ok(()),
    }
}

impl Settings {
    pub fn destinations(&self, as_json: bool) -> Result<Vec<Destination>> {
        let mut destinations: Vec<Destination> =
            self.outputs.iter().map(Destination::from).collect();
        if as_json && destinations.iter().any(Destination::is_standard_output) {
            bail!("--json reports on standard output, so the model must go to a file");
        }
        if !as_json && destinations.is_empty() {
            destinations.push(Destination::standard_output());
        }
        Ok(destinations)
    }

    pub fn options(&self, plugins: Vec<Source>) -> Options {
        let mut options = Options::default();
        (options.seed, options.colour, options.plugins) = (self.seed, self.colour, plugins);
        (options.effort, options.hollow) = (self.effort, self.hollow);
        (options.interlock, options.propagator) = (self.interlock, !self.no_propagator);
        options.parts = match self.parts {
            Parts::Common => PartSet::Common,
            Parts::Classic => PartSet::Classic,
        };
        options
    }
}

/// A run whose outputs are known to make sense, so that no work is wasted on a slip in them.
pub struct Job {
    started: Instant,
    outputs: Vec<(Destination, Format)>,
    shot: Shot,
    strict: bool,
    as_json: bool,
}

impl Job {
    fn new(settings: &Settings, as_json: bool) -> Result<Job> {
        Job::writing(settings.destinations(as_json)?, settings, as_json)
    }

    pub fn writing(
        destinations: Vec<Destination>,
        settings: &Settings,
        as_json: bool,
    ) -> Result<Job> {
        let with_format = |to: Destination| to.format(FORMATS).map(|format| (to, format));
        let outputs = destinations.into_iter().map(with_format).collect::<Result<_, _>>()?;
        Ok(Job {
            started: Instant::now(),
            outputs,
            shot: settings.pictures.shot(),
            strict: settings.strict,
            as_json,
        })
    }

    pub fn finish(
        &self,
        blueprint: &Blueprint,
        model: &str,
        options: Options,
        inputs: &[PathBuf],
    ) -> Result<()> {
        self.outputs.iter().try_for_each(|(destination, _)| destination.spare(inputs))?;
        let Realized { build, report, .. } = realize(blueprint, options)?;
        for (destination, bytes) in formats::files(&build, &self.outputs, model, &self.shot)? {
            destination.write_all(&bytes)?;
        }
        let seconds = self.started.elapsed().as_secs_f64();
        summary::print(&report, seconds);
        if self.as_json {
            output::print(summary::to_json(&report, seconds))?;
        }
        self.conclude(&report)
    }

    pub fn check_mesh_formats(&self) -> Result<(), Problem> {
        let for_bricks = self.outputs.iter().find(|(_, format)| !format.holds_meshes());
        for_bricks.map_or(Ok(()), |(destination, _)| Err(formats::only_bricks(destination)))
    }

    pub fn finish_mesh(&self, mesh: &solus_bricks::Mesh, inputs: &[PathBuf]) -> Result<()> {
        limits::prepared();
        let files = formats::mesh_files(mesh, &self.outputs, &self.shot)?;
        files.iter().try_for_each(|(destination, _)| destination.spare(inputs))?;
        files.iter().try_for_each(|(destination, bytes)| destination.write_all(bytes))?;
        let (triangles, seconds) = (mesh.triangles(), self.started.elapsed().as_secs_f64());
        crate::failure::say(format_args!("{triangles} triangles, {seconds:.2} s"));
        match self.as_json {
            true => {
                output::print(serde_json::json!({ "triangles": triangles, "seconds": seconds }))
            }
            false => Ok(()),
        }
    }

    /// The exit status of a run that has written its build. The report was all that a script
    /// should read, so the cause goes to standard error only.
    fn conclude(&self, report: &Report) -> Result<()> {
        let status = if report.cut_short {
            let problem =
                Problem::new("the time limit cut the search short; this is the best build so far");
            show("note", &problem.hint("raise --time-limit, or lower --effort"));
            Status::Limit
        } else if self.strict && report.components > 1 {
            show("error", &Problem::new("the model is not in one piece"));
            Status::NoSolution
        } else {
            return Ok(());
        };
        bail!(Failure { status, problems: Vec::new() })
    }
}

fn realize(blueprint: &Blueprint, mut options: Options) -> Result<Realized, Failure> {
    let bar = Arc::new(Bar::new());
    let shared_bar = bar.clone();
    options.deadline = limits::hand_over_deadline();
    options.on_progress = Some(Arc::new(move |progress| {
        // The plug-ins have been grounded once by now.
        limits::prepared();
        shared_bar.update(progress);
    }));
    let realized = solus_realizer::realize(blueprint, &options);
    bar.clear();
    realized.map_err(failure_to_realize)
}

pub fn failure_to_realize(error: Error) -> Failure {
    match error {
        Error::Input(problems) => Failure { status: Status::BadInput, problems },
        Error::OutOfTime => Failure::new(Status::Limit, Problem::new(error.to_string())),
        other => Failure::new(Status::NoSolution, Problem::new(other.to_string())),
    }
}
