//! `solus sketch`.

use crate::destination::{Destination, print};
use crate::limits;
use crate::messages::{notes_to_json, show_notes};
use crate::pictures::Pictures;
use crate::project::ModelArguments;
use serde_json::json;
use solus::{Design, Designs, Error, ErrorKind, Export, Format, Problem, Sheet};
use std::num::NonZeroU64;
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  solus sketch house --count\n  solus sketch house -o house.png\n  solus sketch castle --style winter -n 12 -o designs.png"
)]
pub struct Arguments {
    #[command(flatten)]
    model: ModelArguments,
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

pub fn run(arguments: Arguments, as_json: bool) -> Result<(), Error> {
    let destination =
        arguments.output.as_ref().map_or_else(Destination::standard_output, Destination::from);
    let format = destination.format(Design::FORMATS)?;
    let mut designs = match arguments.model.project(&arguments.plugins).open() {
        Err(error) if arguments.count && !as_json && error.kind() == ErrorKind::NoSolution => {
            return print(0).and(Err(error));
        }
        designs => designs?,
    };
    show_notes(designs.notes());
    show_notes(&designs.notes_if_unbuilt());
    if designs.is_countable() {
        limits::prepared();
    }
    let report = |count: u64| print(json!({ "sketches": count, "notes": notes_to_json() }));
    if arguments.count {
        let count = designs.count()?;
        return if as_json { report(count) } else { print(count) };
    }

    destination.spare_inputs()?;
    let written = match arguments.all || arguments.n.is_some() {
        true => arguments.write_several(&mut designs, &destination, format)?,
        false => arguments.write_one(&mut designs, &destination, format).map(|()| 1)?,
    };
    if let Some(wanted) = arguments.n.filter(|wanted| written < wanted.get()) {
        let origin = if designs.is_countable() { "the whole space has" } else { "the rules gave" };
        let message = format!("{origin} only {written} of the {wanted} sketches asked for");
        show_notes(&[Problem::note(message)]);
    }
    if as_json && !destination.is_standard_output() { report(written) } else { Ok(()) }
}

impl Arguments {
    fn write_one(
        &self,
        designs: &mut Designs,
        destination: &Destination,
        format: Format,
    ) -> Result<(), Error> {
        let design = match &self.pick {
            Some(key) => designs.by_key(key)?,
            None => designs.by_seed(self.seed)?,
        };
        show_notes(design.notes());
        let looks = self.pictures.presentation(format.draws_parts())?;
        destination.write_all(&design.export_as(format, &looks)?.bytes)
    }

    /// Gives the number written.
    fn write_several(
        &self,
        designs: &mut Designs,
        destination: &Destination,
        format: Format,
    ) -> Result<u64, Error> {
        let mut each_design = |take: &mut dyn FnMut(Design) -> Result<(), Error>| {
            let visit = |design: Design| {
                limits::prepared();
                show_notes(design.notes());
                take(design)
            };
            match self.n {
                Some(wanted) => designs.draw(wanted.get(), self.seed, visit),
                None => designs.each(visit),
            }
        };
        if format == Format::Png {
            let mut sheet = Sheet::default();
            let count = each_design(&mut |design| sheet.add(design))?;
            let looks = self.pictures.presentation(true)?;
            return destination.write_all(&sheet.export_as(format, &looks)?.bytes).map(|()| count);
        }
        let mut number = 0;
        destination.write(|out| {
            each_design(&mut |design| {
                number += 1;
                Ok(out.write_all(design.as_entry(format, number).as_bytes())?)
            })
        })
    }
}
