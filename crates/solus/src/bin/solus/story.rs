//! `solus story`.

use crate::destination::{Destination, print};
use crate::messages::{notes_to_json, say, show_notes};
use crate::pictures::Pictures;
use crate::project::setting;
use crate::{inputs, limits, watch};
use serde_json::json;
use solus::stages::bricks::words::counted;
use solus::{Error, ErrorKind, Export, Format, Problem, Story, Tale, Tales};
use std::num::NonZeroU64;
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  solus story sleeping_beauty --style family_film --seed 3 -o tale.html\n  solus story rapunzel --style family_film+space_opera\n  solus story red_riding_hood --style grim --count",
    mut_arg("size", |it| it.help("The size of each picture in pixels [default: 900x640]"))
)]
pub struct Arguments {
    /// A story (.lp, or a retelling's .json), or the name of a bundled one
    story: PathBuf,
    /// A style file, or the name of a bundled style of stories; later ones win
    #[arg(long = "style", value_name = "STYLE")]
    styles: Vec<PathBuf>,
    /// Set a constant
    #[arg(short = 'c', long = "const", value_name = "NAME=VALUE", value_parser = setting)]
    constants: Vec<(String, String)>,
    /// A file that adds to the ontology, or constrains the retelling
    #[arg(long = "with", value_name = "FILE")]
    plugins: Vec<PathBuf>,
    /// Which retelling to pick
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Write this many different retellings
    #[arg(short, value_name = "N", group = "amount")]
    n: Option<NonZeroU64>,
    /// Write every retelling
    #[arg(long, group = "amount")]
    all: bool,
    /// Print the number of retellings
    #[arg(long, group = "amount", conflicts_with = "outputs")]
    count: bool,
    /// Write to a .md, .html, .lp, .json or .jsonl file, and again for more [default: prose on standard output]
    #[arg(short, long = "output", value_name = "FILE")]
    outputs: Vec<PathBuf>,
    #[command(flatten)]
    pictures: Pictures,
}

pub fn run(arguments: Arguments, as_json: bool) -> Result<(), Error> {
    let outputs = arguments.outputs(as_json)?;
    let tales = match arguments.story().open() {
        Err(error) if arguments.count && !as_json && error.kind() == ErrorKind::NoSolution => {
            return print(0).and(Err(error));
        }
        tales => tales?,
    };
    show_notes(tales.notes());
    let report = |count: u64| json!({ "retellings": count, "notes": notes_to_json() });
    if arguments.count {
        limits::prepared();
        let count = tales.count()?;
        return if as_json { print(report(count)) } else { print(count) };
    }
    outputs.iter().try_for_each(|(destination, _)| destination.spare_inputs())?;
    let written = match arguments.is_several() {
        true => arguments.write_several(&tales, &outputs)?,
        false => arguments.write_one(&tales.by_seed(arguments.seed)?, &outputs).map(|()| 1)?,
    };
    if let Some(wanted) = arguments.n.filter(|wanted| written < wanted.get()) {
        show_notes(&[Problem::note(format!(
            "the whole space has only {written} of the {wanted} retellings asked for"
        ))]);
    }
    let is_printed = outputs.iter().any(|(destination, _)| destination.is_standard_output());
    if as_json && !is_printed { print(report(written)) } else { Ok(()) }
}

impl Arguments {
    fn is_several(&self) -> bool {
        self.all || self.n.is_some()
    }

    fn story(&self) -> Story {
        let mut story =
            Story::new(&self.story).files(inputs::files()).ldraw_library(inputs::ldraw_library());
        story = self.styles.iter().fold(story, Story::style);
        story = self.plugins.iter().fold(story, Story::plugin);
        self.constants.iter().fold(story, |story, (name, value)| story.constant(name, value))
    }

    /// Standard output takes prose, or with `--json` the retelling's JSON.
    fn outputs(&self, as_json: bool) -> Result<Vec<(Destination, Format)>, Problem> {
        let mut destinations = Vec::from_iter(self.outputs.iter().map(Destination::from));
        destinations.extend(destinations.is_empty().then(Destination::standard_output));
        let with_format = |to: Destination| match to.format(Tale::FORMATS)? {
            _ if as_json && to.is_standard_output() => Ok((to, Format::JsonLines)),
            Format::Html if self.is_several() => Err(to
                .problem("a storybook holds one retelling")
                .hint("pick one with --seed, or use .md, .lp or .jsonl")),
            format => Ok((to, format)),
        };
        destinations.into_iter().map(with_format).collect()
    }

    /// Every file is made before any is written, so that a failure leaves none of them new.
    fn write_one(&self, tale: &Tale, outputs: &[(Destination, Format)]) -> Result<(), Error> {
        limits::prepared();
        show_notes(&tale.retelling().notes());
        let draws_parts = outputs.iter().any(|(_, format)| format.draws_parts());
        let mut looks = self.pictures.presentation(draws_parts)?;
        let mut files = Vec::new();
        for (destination, format) in outputs {
            looks.reload_signal =
                (*format == Format::Html).then(|| watch::signal_for(destination)).flatten();
            files.push(tale.export_as(*format, &looks)?);
        }
        // The pictures have read models of their own.
        outputs.iter().try_for_each(|(destination, _)| destination.spare_inputs())?;
        for ((destination, _), file) in outputs.iter().zip(files) {
            show_notes(&file.notes);
            destination.write_all(&file.bytes)?;
        }
        say(counted(tale.changes().len(), "change"));
        Ok(())
    }

    /// Gives the number written. The tales are found anew for each output, so that none is held in memory.
    fn write_several(
        &self,
        tales: &Tales,
        outputs: &[(Destination, Format)],
    ) -> Result<u64, Error> {
        outputs.iter().try_fold(0, |_, (destination, format)| {
            destination.write(|out| {
                let mut number = 0;
                let visit = |tale: Tale| {
                    limits::prepared();
                    show_notes(&tale.retelling().notes());
                    number += 1;
                    Ok(out.write_all(tale.as_entry(*format, number).as_bytes())?)
                };
                match self.n {
                    Some(wanted) => tales.draw(wanted.get(), self.seed, visit),
                    None => tales.each(visit),
                }
            })
        })
    }
}
