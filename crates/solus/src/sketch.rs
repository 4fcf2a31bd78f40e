//! `solus sketch`, and the options that `solus build` shares with it.

use crate::failure::{self, Failure, Status};
use crate::formats::{self, Pictures};
use crate::output::{self, Destination};
use crate::{limits, watch};
use anyhow::{Result, ensure};
use serde_json::json;
use solus_bricks::{Figure, Place, Problem, Sketch, read_file};
use solus_export::{Picture, Shot};
use solus_realizer::Voxels;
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
#[command(
    after_help = "Examples:\n  solus sketch house --count\n  solus sketch house -o house.png\n  solus sketch castle --style winter -n 12 -o designs.png"
)]
pub struct Arguments {
    #[command(flatten)]
    subject: Subject,
    /// A plug-in to solve with the sketch
    #[arg(long = "with", value_name = "FILE")]
    plugins: Vec<PathBuf>,
    /// Which design to pick
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Write the sketch with this key, from `solus range`
    #[arg(long, value_name = "KEY", group = "amount")]
    pick: Option<String>,
    /// Write this many different sketches
    #[arg(short, value_name = "N", group = "amount")]
    n: Option<NonZeroU64>,
    /// Write every sketch
    #[arg(long, group = "amount")]
    all: bool,
    /// Print the number of sketches
    #[arg(long, group = "amount", conflicts_with = "output")]
    count: bool,
    /// Write to a .json, .jsonl, .lp or .png file [default: JSON on standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    pictures: Pictures,
}

#[derive(Clone, Copy)]
enum Format {
    Json,
    JsonLines,
    Facts,
    Png,
}

const FORMATS: &[(&str, Format)] = &[
    ("json", Format::Json),
    ("jsonl", Format::JsonLines),
    ("lp", Format::Facts),
    ("png", Format::Png),
];

/// The most sketches on one contact sheet.
const MOST_ON_A_SHEET: u64 = 100;

pub fn setting(text: &str) -> Result<(String, String), String> {
    let (name, value) = text.split_once('=').ok_or("expected NAME=VALUE")?;
    Ok((name.trim().to_owned(), value.to_owned()))
}

impl Subject {
    pub fn new(model: &str, style: &str, constants: &[(String, String)]) -> Subject {
        Subject { model: model.into(), styles: vec![style.into()], constants: constants.to_vec() }
    }

    /// The space of sketches. Its notes go to standard error.
    pub fn space(&self, plugins: &[Source]) -> Result<Space> {
        Ok(open(&self.request(plugins)?, &self.model.display().to_string())?)
    }

    pub fn request(&self, plugins: &[Source]) -> Result<Request> {
        let mut request = request_for(find(Bundled::Model, &self.model)?);
        for style in self.styles.iter().flat_map(|style| stack(style)) {
            request = request.style(find(Bundled::Style, &style)?);
        }
        request = plugins.iter().cloned().fold(request, Request::plugin);
        request = self
            .constants
            .iter()
            .fold(request, |request, (name, value)| request.constant(name, value));
        Ok(request)
    }
}

/// A request that knows the shapes that the command supplies.
pub fn request_for(model: Source) -> Request {
    Request::new(model).shape("vox", voxel_figure)
}

/// The space of a request, with its notes on standard error, or else why there is none.
pub fn open(request: &Request, model: &str) -> Result<Space, Failure> {
    let space = Space::new(request).map_err(|error| match error {
        Error::NoSolution => no_solution(request, model),
        other => failure_of(other),
    })?;
    space.notes().iter().for_each(|note| failure::show("note", note));
    Ok(space)
}

pub fn failure_of(error: Error) -> Failure {
    match error {
        Error::Input(problems) => Failure { status: Status::BadInput, problems },
        Error::Limit(problem) => Failure::new(Status::Limit, problem),
        other => Failure::new(Status::NoSolution, Problem::new(format!("no solution: {other}"))),
    }
}

fn no_solution(request: &Request, model: &str) -> Failure {
    let clash = limits::while_explaining(|| solus_sketcher::explain(request)).unwrap_or_default();
    let cause = match clash.facts.len() {
        0 => "the cause was not found; look at any choice rules and their bounds".to_owned(),
        1 => "this fact cannot hold".to_owned(),
        count if clash.is_minimal => format!("these {count} facts clash"),
        count => format!("these {count} facts clash, though fewer might"),
    };
    let without =
        [(clash.solvable_without_styles, "styles"), (clash.solvable_without_plugins, "plug-ins")]
            .map(|(solvable, what)| {
                solvable.map(|yes| {
                    format!(
                        "the model is {}solvable without the {what}",
                        if yes { "" } else { "not " }
                    )
                })
            });
    let mut first = Problem::new(format!("no solution: {cause}")).at(Place::file(model));
    first.hint = without.into_iter().flatten().reduce(|a, b| format!("{a}; {b}"));
    Failure { status: Status::NoSolution, problems: [vec![first], clash.facts].concat() }
}

pub fn find(kind: Bundled, path_or_name: &Path) -> Result<Source, Problem> {
    if path_or_name.is_file() || path_or_name.extension().is_some() {
        watch::depends_on_program(path_or_name);
    }
    kind.find(path_or_name)
}

/// The shape `vox("file.vox")`.
fn voxel_figure(arguments: &[String], folder: &Path) -> Result<Figure, Problem> {
    let [file] = arguments else {
        return Err(Problem::new("`vox` takes the name of one file, as in `vox(\"knight.vox\")`"));
    };
    let path = folder.join(file);
    watch::depends_on(&path);
    let voxels = Voxels::parse(&path.display().to_string(), &read_file(&path)?)?;
    Ok(Figure::new(voxels.cells().map(|(cell, colour)| (cell, Some(colour)))))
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
    paths.iter().inspect(|path| watch::depends_on_program(path)).map(Source::read).collect()
}

pub fn run(arguments: Arguments, as_json: bool) -> Result<()> {
    let Arguments { subject, plugins, seed, pick, n, all, count, output, pictures } = arguments;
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
        let count = space.count().map_err(failure_of)?;
        return if as_json { report(&space, count) } else { output::print(count) };
    }

    destination.spare(space.files())?;
    let wanted = if all { u64::MAX } else { n.map_or(1, NonZeroU64::get) };
    let is_one_of_several = all || n.is_some();
    let mut each_sketch = |take: &mut dyn FnMut(Sketch, u64) -> Result<()>| -> Result<u64> {
        let (mut taken, mut outcome) = (0, Ok(()));
        let mut visit = |sketch: Sketch| {
            taken += 1;
            outcome = take(sketch, taken);
            if outcome.is_ok() && taken < wanted { Flow::Continue(()) } else { Flow::Break(()) }
        };
        let searched = match &pick {
            Some(key) => space.pick(key).map(|sketch| _ = visit(sketch)),
            None if all => space.enumerate(visit),
            None => space.draw(seed, visit),
        };
        searched.map_err(failure_of)?;
        outcome.map(|()| taken)
    };
    let written = if let Format::Png = format {
        let mut sketches = Vec::new();
        let count = each_sketch(&mut |sketch, number| {
            ensure!(
                number <= MOST_ON_A_SHEET,
                "a contact sheet holds at most {MOST_ON_A_SHEET} sketches; use -n"
            );
            sketches.push(sketch);
            Ok(())
        })?;
        destination.write_all(&picture(&sketches, is_one_of_several, pictures.shot())?.to_png())?;
        count
    } else {
        destination.write(|out| {
            each_sketch(&mut |sketch, number| {
                Ok(write(out, &sketch, format, is_one_of_several.then_some(number))?)
            })
        })?
    };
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

/// One sketch with its labels, or a contact sheet about as wide as the shot.
fn picture(sketches: &[Sketch], as_sheet: bool, shot: Shot) -> Result<Picture> {
    let geometry = formats::geometry()?;
    if let ([sketch], false) = (sketches, as_sheet) {
        return Ok(Picture::of_labelled_sketch(sketch, &geometry, &shot));
    }
    let columns = (sketches.len() as f64).sqrt().ceil() as u32;
    let shot = shot.sized(
        shot.width / columns,
        shot.height / sketches.len().div_ceil(columns as usize) as u32,
    );
    let tile = |(number, sketch): (u32, &Sketch)| {
        (Picture::of_sketch(sketch, &geometry, &shot), number.to_string())
    };
    Ok(Picture::sheet(&(1..).zip(sketches).map(tile).collect::<Vec<_>>(), columns as usize))
}
