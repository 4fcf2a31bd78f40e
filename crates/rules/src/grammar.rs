//! A rule file with all that it names, checked and ready to derive from.

use crate::error::Error;
use crate::file::RuleFile;
use crate::load::Loader;
use crate::module::{Module, Origin};
use crate::syntax::parse;
use solus_bricks::{Listing, Problem};
use solus_guide::growing::Searcher;
use solus_inspect::Measurer;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::sync::Arc;

const SCALES: RangeInclusive<f64> = 0.01..=100.0;

/// What a grammar is loaded with.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Settings {
    /// Studs to a unit of the rules, from 0.01 to 100.
    pub scale: f64,
    /// Values for attributes of the main file: a number, or else text.
    pub attributes: Vec<(String, String)>,
    /// The library entries that `insert` may name.
    pub library: Vec<Listing>,
    /// What works out the entries of LDraw parts and models. Without one, the catalogue's are known.
    pub measurer: Option<Arc<Measurer>>,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings { scale: 1.0, attributes: Vec::new(), library: Vec::new(), measurer: None }
    }
}

/// A rule file with all that it names, checked and ready to derive from.
pub struct Grammar {
    pub(crate) main: Module,
    pub(crate) scale: f64,
    pub(crate) searcher: Option<Arc<Searcher>>,
    pub(crate) files: Vec<PathBuf>,
    pub(crate) notes: Vec<Problem>,
}

impl Grammar {
    /// Reads and checks the rules and the files that they name, and reports all their mistakes.
    pub fn load(file: &RuleFile, settings: &Settings) -> Result<Grammar, Error> {
        if !SCALES.contains(&settings.scale) {
            let message = format!("the scale must be from {} to {}", SCALES.start(), SCALES.end());
            return Err(Problem::new(message).into());
        }
        let own = Measurer::new(&file.files, None);
        let measurer = settings.measurer.as_deref().unwrap_or(&own);
        let mut loader = Loader::new(&file.files, &settings.library, measurer);
        let main = loader.module(file.clone(), Origin::default(), &settings.attributes);
        let Loader { mut problems, notes, paths_read: files, .. } = loader;
        problems.sort();
        // A file of materials that two objects share has its mistake once.
        problems
            .dedup_by(|a, b| (&a.place, &a.message, &a.hint) == (&b.place, &b.message, &b.hint));
        match main {
            Some(main) if problems.is_empty() => {
                Ok(Grammar { main, scale: settings.scale, searcher: None, files, notes })
            }
            _ => Err(Error::Input(problems)),
        }
    }

    /// The names of the attributes of a file, as far as it can be parsed.
    pub fn attributes(file: &RuleFile) -> Vec<String> {
        let attributes = parse(file.text()).unwrap_or_default().attributes;
        attributes.iter().map(|attribute| attribute.name.to_string()).collect()
    }

    /// The files that were read.
    pub fn files(&self) -> &[PathBuf] {
        &self.files
    }

    /// Notes on rules that nothing leads to, and on missing files of materials.
    pub fn notes(&self) -> &[Problem] {
        &self.notes
    }
}
