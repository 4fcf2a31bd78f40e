//! Makes entries of the piece library from real geometry, and holds written ones against it.

mod audit;
mod boxing;
mod bulk;
mod lookup;
mod model;
mod part;
mod search;
mod sockets;
mod stubs;
mod trace;

pub use audit::{Claim, Mismatch};
pub use part::catalogue_facts;
pub use search::{FoundPart, Query};

use boxing::Placement;
use glam::DAffine3;
use lookup::Shelf;
use solus_bricks::{Colour, Disk, Entry, Files, Listing, Part, PartSet, Problem};
use std::collections::BTreeMap;
use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// Works out library entries from the catalogue, from an LDraw library, and from LDraw models. It
/// reads each file once, and only when it is needed.
pub struct Measurer {
    files: Arc<dyn Files>,
    shelf: Shelf,
    /// The models that have been read, by the names of their entries, each with its identity.
    models: Mutex<BTreeMap<String, (PathBuf, Arc<Measured>)>>,
}

/// An entry that was worked out.
#[derive(Debug)]
#[non_exhaustive]
pub struct Measured {
    /// The entry, named as in `part("3659")` or `ldraw("lamp.ldr")`.
    pub listing: Listing,
    /// How many of its four headings look alike.
    pub symmetry: u8,
    /// What may not be as was meant.
    pub notes: Vec<Problem>,
}

impl Default for Measurer {
    fn default() -> Measurer {
        Measurer::new(&Disk::shared(), None)
    }
}

impl fmt::Debug for Measurer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Measurer")
    }
}

impl Measurer {
    /// One that reads through these files. `library` is the folder or zip file of an LDraw library.
    pub fn new(files: &Arc<dyn Files>, library: Option<&Path>) -> Measurer {
        let shelf = Shelf::new(files, library);
        Measurer { files: files.clone(), shelf, models: Mutex::default() }
    }

    /// The entry of one part, by a number such as `3659` or `3659.dat`.
    pub fn part(&self, number: &str) -> Result<Measured, Problem> {
        let found = self.shelf.find(number)?;
        let placement = Placement { part: found.part, frame: DAffine3::IDENTITY, colour: None };
        let name = format!("part({})", quoted(&placement.part.number));
        let mut measured = entry_of(name, vec![placement])?;
        measured.notes.extend(found.remark.map(Problem::note));
        Ok(measured)
    }

    /// The entry of an `.ldr` or `.mpd` file. A second file that is written alike, from another
    /// folder, gets a number in its name: `ldraw("lamp.ldr",2)`.
    pub fn model(&self, folder: &Path, file: &str) -> Result<Arc<Measured>, Problem> {
        let path = folder.join(file);
        let identity = self.files.identity(&path).unwrap_or_else(|_| path.clone());
        let mut models = self.models();
        if let Some((_, known)) = models.values().find(|(it, _)| *it == identity) {
            return Ok(known.clone());
        }
        let mut name = format!("ldraw({})", quoted(file));
        for number in 2.. {
            if !models.contains_key(&name) {
                break;
            }
            name = format!("ldraw({},{number})", quoted(file));
        }
        let (placements, notes) = model::read(&*self.files, &path, &self.shelf)?;
        let mut measured = entry_of(name.clone(), placements)?;
        measured.notes.extend(notes);
        let measured = Arc::new(measured);
        models.insert(name, (identity, measured.clone()));
        Ok(measured)
    }

    /// The entry that [`Measurer::model`] has given this name.
    #[doc(hidden)]
    pub fn model_named(&self, name: &str) -> Option<Arc<Measured>> {
        self.models().get(name).map(|(_, measured)| measured.clone())
    }

    /// Where an entry says something else than the geometry of its parts, as far as that is known.
    pub fn compare(&self, name: &str, entry: &Entry) -> Vec<Mismatch> {
        audit::compare(name, entry, &self.shelf)
    }

    /// The parts whose number or name has all the words: the catalogue's, and then the library's.
    pub fn search(&self, query: &Query) -> Result<Vec<FoundPart>, Problem> {
        search::parts(query, &self.shelf)
    }

    fn models(&self) -> MutexGuard<'_, BTreeMap<String, (PathBuf, Arc<Measured>)>> {
        self.models.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn entry_of(name: String, placements: Vec<Placement>) -> Result<Measured, Problem> {
    let boxed =
        boxing::boxed(placements).map_err(|cause| Problem::new(format!("`{name}` {cause}")))?;
    let notes = boxed.remark.map(|remark| Problem::note(format!("`{name}` {remark}")));
    let mut listing = Listing::new(name, Arc::new(boxed.entry));
    listing.colour = usual_colour(&listing.entry);
    Ok(Measured { listing, symmetry: boxed.symmetry, notes: Vec::from_iter(notes) })
}

/// The default colour, or else the nearest that the parts are made in.
fn usual_colour(entry: &Entry) -> Colour {
    let main = || entry.parts.iter().filter(|it| it.colour.is_none());
    let is_made =
        |colour| main().filter_map(|it| Part::find(&it.part)).all(|it| it.is_made_in(colour));
    PartSet::Common.substitute(Colour::default(), is_made).unwrap_or_default()
}

/// The text as a string of clingo's.
fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n"))
}
