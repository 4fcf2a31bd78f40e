//! `solus check`.

use crate::failure::{self, Failure};
use crate::subject::{Files, Model, failure_of, find};
use crate::{limits, output, realize};
use anyhow::Result;
use serde_json::json;
use solus_bricks::Problem;
use solus_sketcher::{Bundled, Error, FileKind, Source, Space};
use std::path::{Path, PathBuf};

/// Stands in where styles or plug-ins are checked without a model.
const ANY_MODEL: &str =
    "anchor(any_model). legoGroup(any_model, volume(solid), root). size(any_model, (x;y;z), 1).";

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  solus check villa.lp\n  solus check house my_style.lp my_plugin.lp"
)]
pub struct Arguments {
    /// Models, shape rules, styles, plug-ins, sketches or shapes. Each model is tried with all the styles and
    /// plug-ins.
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
}

#[derive(Default)]
struct Programs {
    models: Vec<Model>,
    styles: Vec<Source>,
    plugins: Vec<Source>,
}

impl Programs {
    /// Sorts a file in; any other input is checked at once.
    fn add(&mut self, path: &Path) -> Result<()> {
        let extension = path.extension().unwrap_or_default();
        if ["json", "jsonl", "vox"].iter().any(|known| extension.eq_ignore_ascii_case(known)) {
            return realize::input::read(path).map(drop);
        }
        let source = match Model::find(path) {
            Ok(Model::Facts(source)) => source,
            Ok(rules) => {
                self.models.push(rules);
                return Ok(());
            }
            Err(problem) if extension.is_empty() => {
                find(Bundled::Style, path).map_err(|_| problem)?
            }
            Err(problem) => return Err(problem.into()),
        };
        match FileKind::of(&source).map_err(failure_of)? {
            FileKind::Model => self.models.push(Model::Facts(source)),
            FileKind::Style => self.styles.push(source),
            FileKind::Cells => drop(realize::input::read(path)?),
            _ if solus_realizer::is_plugin(&source) => realize::check_plugin(source)?,
            _ => self.plugins.push(source),
        }
        Ok(())
    }

    fn files(&self) -> Files<'_> {
        Files { styles: &self.styles, plugins: &self.plugins, constants: &[], scale: None }
    }

    /// Without the model that they are meant for, only mistakes of their own can be told.
    fn check_alone(&self) -> Result<(), Failure> {
        match Space::new(&self.files().request(Source::new("any model", ANY_MODEL))) {
            Ok(_) | Err(Error::NoSolution) => Ok(()),
            Err(error) => Err(failure_of(error)),
        }
    }
}

pub fn run(Arguments { files }: Arguments, as_json: bool) -> Result<()> {
    let (mut programs, mut notes) = (Programs::default(), Vec::<Problem>::new());
    let mut failures: Vec<Failure> = files
        .iter()
        .filter_map(|path| programs.add(path).err())
        .map(|error| Failure::of(&error))
        .collect();
    if programs.models.is_empty() {
        failures.extend(programs.check_alone().err());
    }
    for model in std::mem::take(&mut programs.models) {
        let name = model.name().to_owned();
        match programs.files().open(model, &name).and_then(|mut sketches| sketches.one(0, None)) {
            Ok((.., own)) => notes.extend(own),
            Err(failure) => failures.push(failure),
        }
    }
    limits::prepared();
    if let Some(failure) = failures.into_iter().reduce(Failure::and) {
        return Err(failure.into());
    }
    failure::say(format_args!(
        "no mistakes in {} file{}",
        files.len(),
        if files.len() == 1 { "" } else { "s" }
    ));
    if as_json {
        output::print(
            json!({ "status": 0, "errors": [], "notes": notes.iter().map(failure::to_json).collect::<Vec<_>>() }),
        )?;
    }
    Ok(())
}
