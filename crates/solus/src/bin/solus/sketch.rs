//! `solus sketch`.

use crate::destination::{Destination, print};
use crate::guides::{self, Guides, with_fit};
use crate::limits;
use crate::messages::{notes_to_json, show_notes};
use crate::pictures::{Marks, Pictures};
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
    #[command(flatten)]
    marks: Marks,
    #[command(flatten)]
    guides: Guides,
}

pub fn run(mut arguments: Arguments, as_json: bool) -> Result<(), Error> {
    arguments.marks.check_need_no_bricks()?;
    arguments.pictures.marks = arguments.marks.clone();
    let destination =
        arguments.output.as_ref().map_or_else(Destination::standard_output, Destination::from);
    let format = destination.format(Design::FORMATS)?;
    let mut designs = match arguments.model.project(&arguments.plugins, &arguments.guides).open() {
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
    let report = |count: u64| json!({ "sketches": count, "notes": notes_to_json() });
    if arguments.count {
        let count = designs.count()?;
        return if as_json { print(report(count)) } else { print(count) };
    }

    destination.spare_inputs()?;
    let is_several = arguments.all || arguments.n.is_some();
    let mut fits = Vec::new();
    let mut announce = |design: &Design| {
        show_notes(design.notes());
        fits.extend(design.fit().inspect(|fit| guides::print(fit)).cloned());
    };
    let written = match is_several {
        true => arguments.write_several(&mut designs, &destination, format, &mut announce)?,
        false => {
            arguments.write_one(&mut designs, &destination, format, &mut announce).map(|()| 1)?
        }
    };
    if let Some(wanted) = arguments.n.filter(|wanted| written < wanted.get()) {
        let origin = if designs.is_countable() { "the whole space has" } else { "the rules gave" };
        let message = format!("{origin} only {written} of the {wanted} sketches asked for");
        show_notes(&[Problem::note(message)]);
    }
    if !as_json || destination.is_standard_output() {
        return Ok(());
    }
    let mut report = with_fit(report(written), fits.first().filter(|_| !is_several));
    if is_several && !fits.is_empty() {
        report["fits"] = fits.iter().map(|fit| with_fit(json!({}), Some(fit))).collect();
    }
    print(report)
}

impl Arguments {
    fn write_one(
        &self,
        designs: &mut Designs,
        destination: &Destination,
        format: Format,
        announce: &mut impl FnMut(&Design),
    ) -> Result<(), Error> {
        let design = match &self.pick {
            Some(key) => designs.by_key(key)?,
            None => designs.by_seed(self.seed)?,
        };
        announce(&design);
        let looks = self.pictures.presentation(format.draws_parts())?;
        destination.write_all(&design.export_as(format, &looks)?.bytes)
    }

    /// Gives the number written.
    fn write_several(
        &self,
        designs: &mut Designs,
        destination: &Destination,
        format: Format,
        announce: &mut impl FnMut(&Design),
    ) -> Result<u64, Error> {
        let mut each_design = |take: &mut dyn FnMut(Design) -> Result<(), Error>| {
            let visit = |design: Design| {
                limits::prepared();
                announce(&design);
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
