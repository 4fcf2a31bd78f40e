//! `solus sketch`.

use crate::formats::{self, Pictures};
use crate::output::{self, Destination};
use crate::subject::{Sketches, Subject, failure_of, read_plugins};
use crate::{failure, limits, rules};
use anyhow::{Result, bail, ensure};
use serde_json::json;
use solus_bricks::{Problem, Sketch};
use solus_export::{Picture, Shot};
use solus_sketcher::{Flow, Series};
use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};
use std::io::Write;
use std::num::NonZeroU64;
use std::path::PathBuf;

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

pub fn run(arguments: Arguments, as_json: bool) -> Result<()> {
    let Arguments { subject, plugins, seed, pick, n, all, count, output, pictures } = arguments;
    let destination = output.map_or_else(Destination::standard_output, Destination::from);
    let format = destination.format(FORMATS)?;
    let report = |notes: &[Problem], count: u64| {
        let notes: Vec<_> = notes.iter().map(failure::to_json).collect();
        output::print(json!({ "sketches": count, "notes": notes }))
    };
    let mut sketches = match subject.sketches(&read_plugins(&plugins)?) {
        Err(error) if count && !as_json && failure::is_no_solution(&error) => {
            return output::print(0).and(Err(error));
        }
        sketches => sketches?,
    };
    let mut notes = match &mut sketches {
        Sketches::Series(_, file, _) if all || count => {
            bail!(rules::uncountable(file, "draw some with -n"))
        }
        Sketches::Series(..) => Vec::new(),
        Sketches::Space(_, space) => {
            limits::prepared();
            if count {
                let count = space.count().map_err(failure_of)?;
                return if as_json { report(space.notes(), count) } else { output::print(count) };
            }
            space.notes().to_vec()
        }
    };

    destination.spare(sketches.files())?;
    let wanted = if all { u64::MAX } else { n.map_or(1, NonZeroU64::get) };
    let is_one_of_several = all || n.is_some();
    let mut each_sketch = |take: &mut dyn FnMut(Sketch, u64) -> Result<()>| -> Result<u64> {
        let (mut taken, mut outcome) = (0, Ok(()));
        let mut visit = |sketch: Sketch| {
            taken += 1;
            outcome = take(sketch, taken);
            if outcome.is_ok() && taken < wanted { Flow::Continue(()) } else { Flow::Break(()) }
        };
        match (&mut sketches, pick.as_deref()) {
            (Sketches::Space(_, space), None) if all => {
                space.enumerate(visit).map_err(failure_of)?
            }
            (Sketches::Space(_, space), None) => space.draw(seed, visit).map_err(failure_of)?,
            (Sketches::Series(series, file, _), None) if is_one_of_several => {
                derive_several(series, seed, &mut notes, visit)
                    .map_err(|error| rules::failure(error, series, seed, file))?
            }
            (sketches, pick) => {
                let (sketch, _, own) = sketches.one(seed, pick)?;
                (notes, _) = (own, visit(sketch));
            }
        }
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
            "note: {} only {written} of the {wanted} sketches asked for",
            if let Sketches::Space(..) = sketches {
                "the whole space has"
            } else {
                "the rules gave"
            }
        ));
    }
    if as_json && !destination.is_standard_output() { report(&notes, written) } else { Ok(()) }
}

/// Visits the different sketches of the seeds from `first` on, until new ones stop coming.
fn derive_several(
    series: &Series,
    first: u64,
    notes: &mut Vec<Problem>,
    mut visit: impl FnMut(Sketch) -> Flow,
) -> Result<(), solus_sketcher::Error> {
    let (hasher, mut seen, mut seed, mut repeats) = (RandomState::new(), HashSet::new(), first, 0);
    while repeats < Series::ATTEMPTS {
        let member = series.sketch(seed)?;
        limits::prepared();
        for note in member.notes {
            if !notes.contains(&note) {
                failure::show("note", &note);
                notes.push(note);
            }
        }
        let is_new = seen.insert(hasher.hash_one(member.sketch.to_json_line()));
        (seed, repeats) = (seed.wrapping_add(1), if is_new { 0 } else { repeats + 1 });
        if is_new && visit(member.sketch).is_break() {
            break;
        }
    }
    Ok(())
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
