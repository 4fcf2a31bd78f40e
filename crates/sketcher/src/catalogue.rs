//! What the piece library holds.

use crate::atoms::atoms;
use crate::error::{Error, refuse};
use crate::functions::{Functions, colour};
use crate::library;
use crate::program::{Program, Stage};
use crate::request::Request;
use solus_bricks::{Entry, Listing};
use solus_solver::{Control, Source};
use std::path::PathBuf;
use std::sync::Arc;

/// The entries of the bundled piece library, by name.
pub fn catalogue() -> Result<Vec<Listing>, Error> {
    Request::new(Source::new("", "")).catalogue()
}

impl Request {
    /// The bundled entries of the piece library and those of the request's files, by name.
    pub fn catalogue(&self) -> Result<Vec<Listing>, Error> {
        let (program, mut control) = (Program::load(self)?, Control::new(&[])?);
        program.ground(Stage::Survey, &mut control, &|name, arguments| {
            Functions { lenient: false }.call(name, arguments)
        })?;
        let (library, problems) = library::read(&program, &control);
        refuse(problems)?;
        let [classes, colours] = ["pieceClass", "pieceColor"].map(|predicate| {
            let mut pairs = Vec::from_iter(
                atoms(&control, predicate)
                    .into_iter()
                    .map(|([entry, value], _)| (entry.to_string(), value)),
            );
            pairs.sort();
            pairs
        });
        let listing = |(name, entry): (String, Arc<Entry>)| {
            let mut listing = Listing::new(&name, entry);
            listing.classes = classes
                .iter()
                .filter(|pair| pair.0 == name)
                .map(|pair| pair.1.to_string())
                .collect();
            listing.colour = colours
                .iter()
                .find(|pair| pair.0 == name)
                .and_then(|pair| colour(pair.1))
                .unwrap_or_default();
            listing
        };
        Ok(library.into_iter().map(listing).collect())
    }

    /// The files that the request reads, included ones too.
    pub fn files(&self) -> Result<Vec<PathBuf>, Error> {
        Ok(Program::load(self)?.sources().paths().map(PathBuf::from).collect())
    }
}
