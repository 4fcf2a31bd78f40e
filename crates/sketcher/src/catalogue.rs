//! What the piece library holds.

use crate::atoms::rows;
use crate::error::{Error, refuse};
use crate::functions::{Functions, colour};
use crate::library;
use crate::program::Program;
use crate::program::stages::Stage;
use crate::request::Request;
use solus_bricks::{Entry, Listing, Severity};
use solus_solver::{Control, Source, Symbol};
use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::sync::Arc;

/// The entries of the bundled piece library, by name.
pub fn catalogue() -> Result<Vec<Listing>, Error> {
    Request::new(Source::new("", "")).catalogue()
}

impl Request {
    /// The bundled entries of the piece library and those of the request's files, by name.
    pub fn catalogue(&self) -> Result<Vec<Listing>, Error> {
        Ok(self.catalogue_and_files()?.0)
    }

    /// The [`catalogue`](Request::catalogue) and the [`files`](Request::files), for the cost of one.
    #[doc(hidden)]
    pub fn catalogue_and_files(&self) -> Result<(Vec<Listing>, Vec<PathBuf>), Error> {
        let program = Program::load(self)?;
        let mut control = Control::new(&[])?;
        program.ground(Stage::Survey, &mut control, &|name, arguments| {
            Functions::default().call(name, arguments)
        })?;
        let (library, mut problems) = library::read(&program, &control);
        problems.retain(|problem| problem.severity == Severity::Error);
        refuse(problems)?;
        let classes = values_by_entry(&control, ["pieceClass", "measuredClass"]);
        let colours = values_by_entry(&control, ["pieceColor", "measuredColour"]);
        let listing = |(name, entry): (String, Arc<Entry>)| {
            let mut listing = Listing::new(&name, entry);
            listing.classes =
                classes.get(&name).into_iter().flatten().map(Symbol::to_string).collect();
            let first_colour = colours.get(&name).and_then(BTreeSet::first);
            listing.colour = first_colour.copied().and_then(colour).unwrap_or_default();
            listing
        };
        Ok((library.into_iter().map(listing).collect(), program.paths()))
    }

    /// The files that the request reads, included ones too.
    pub fn files(&self) -> Result<Vec<PathBuf>, Error> {
        Ok(Program::load(self)?.paths())
    }
}

fn values_by_entry(control: &Control, predicates: [&str; 2]) -> BTreeMap<String, BTreeSet<Symbol>> {
    let mut values: BTreeMap<String, BTreeSet<Symbol>> = BTreeMap::new();
    for [entry, value] in predicates.into_iter().flat_map(|it| rows(control, it)) {
        values.entry(entry.to_string()).or_default().insert(value);
    }
    values
}
