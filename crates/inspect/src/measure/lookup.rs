//! From a number, as someone writes it, to a part.
//!
//! The catalogue comes first, so that a model of its parts is the same with any library or none.

use super::part::MeasuredPart;
use crate::catalogue::{listed, number_of, without_print};
use glam::DAffine3;
use solus_bricks::{Files, LdrawLibrary, Part, Problem};
use solus_parts::PartKind;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

/// No part has moved this often, but a file may name itself.
const MOST_MOVES: usize = 8;

/// The parts that can be had.
pub(super) struct Shelf {
    files: Arc<dyn Files>,
    path: Option<PathBuf>,
    library: OnceLock<Result<Option<LdrawLibrary>, Problem>>,
    found: Mutex<HashMap<String, Result<Found, Problem>>>,
}

#[derive(Clone)]
pub(super) struct Found {
    pub part: Arc<MeasuredPart>,
    /// From the part's frame to that of the number that was asked for.
    pub frame: DAffine3,
    /// Whether another part's geometry stands in for its own.
    pub is_guess: bool,
    /// How it differs from what was asked for.
    pub remark: Option<String>,
}

impl Found {
    pub fn new(part: MeasuredPart) -> Found {
        Found { part: Arc::new(part), frame: DAffine3::IDENTITY, is_guess: false, remark: None }
    }

    fn in_place_of(self, asked: &str, how: &str) -> Found {
        let MeasuredPart { number, title, .. } = &*self.part;
        Found { remark: Some(format!("part {asked} {how} {number} ({title})")), ..self }
    }
}

impl Shelf {
    pub fn new(files: &Arc<dyn Files>, library: Option<&Path>) -> Shelf {
        let path = library.map(Path::to_owned);
        Shelf { files: files.clone(), path, library: OnceLock::new(), found: Mutex::default() }
    }

    pub fn library(&self) -> Result<Option<&LdrawLibrary>, Problem> {
        let open = || self.path.as_ref().map(|it| LdrawLibrary::open(&self.files, it)).transpose();
        let opened = self.library.get_or_init(open).as_ref().map(Option::as_ref);
        opened.map_err(|problem| problem.clone().hint("LDRAWDIR names it"))
    }

    pub fn find(&self, written: &str) -> Result<Found, Problem> {
        let name = written.trim().to_lowercase().replace('\\', "/");
        let number = number_of(&name);
        let mut found = self.found.lock().unwrap_or_else(PoisonError::into_inner);
        found.entry(number.to_owned()).or_insert_with(|| self.look_up(number, MOST_MOVES)).clone()
    }

    fn look_up(&self, number: &str, moves_left: usize) -> Result<Found, Problem> {
        if let Some(part) = Part::listed_as(number).and_then(MeasuredPart::listed) {
            return Ok(match Found::new(part) {
                found if found.part.number == number => found,
                found => found.in_place_of(number, "is another number of"),
            });
        }
        let library = self.library()?;
        let Some((library, header)) = library.and_then(|it| Some((it, it.header(number)?))) else {
            return stand_in(number).ok_or_else(|| unknown(number, library.is_some()));
        };
        if let Some((target, frame)) = header.stands_for.filter(|_| moves_left > 0)
            && (frame.matrix3.determinant() - 1.0).abs() < 0.01
            && let Ok(found) = self.look_up(&target, moves_left - 1)
        {
            let found = Found { frame: frame * found.frame, ..found };
            return Ok(found.in_place_of(number, "is another number of"));
        }
        let named = format!("{number} ({})", header.title);
        let remark = match header.kind {
            PartKind::Part => None,
            PartKind::Unlisted => {
                Some(format!("LDraw marks part {named} as obsolete, or as not sold on its own"))
            }
            PartKind::Sticker => {
                let problem = Problem::new(format!("{named} is a sticker, and nothing joins it"));
                return Err(problem.hint("put it on a part in a file, and use `ldraw(...)`"));
            }
            PartKind::Fragment => {
                let problem = Problem::new(format!("{named} is a sub-part or a primitive"));
                return Err(problem.hint("parts are drawn with it, and it is none itself"));
            }
        };
        let part = library.form(number).and_then(|form| MeasuredPart::of_form(number, &form));
        part.map(|part| Found { remark, ..Found::new(part) }).ok_or_else(|| {
            Problem::new(format!("part {named} cannot be measured"))
                .hint("the LDraw library lacks a file that it includes, or it has no faces of a part's size")
        })
    }

    /// Whether it is certain that no part has this number.
    pub fn lacks(&self, number: &str) -> bool {
        self.find(number).is_err()
            && matches!(self.library(), Ok(Some(library)) if library.header(number).is_none())
    }
}

/// A part of the catalogue that has this number at a shop, or differs only in its print or mould.
fn stand_in(number: &str) -> Option<Found> {
    let like = Part::sold_as(number).or_else(|| Some(listed(number)?.0))?;
    let part = MeasuredPart::listed(like)?;
    let found = match without_print(number) == number {
        true => {
            Found::new(part).in_place_of(number, "is not known, and is built as its look-alike")
        }
        false => {
            let remark = format!("part {number} is not known, and is taken for a print of {like}");
            Found { remark: Some(remark), ..Found::new(part.printed(number)) }
        }
    };
    Some(Found { is_guess: true, ..found })
}

pub(super) fn unknown(number: &str, has_library: bool) -> Problem {
    let cause = match has_library {
        true => "neither the catalogue nor the LDraw library has it",
        false => "the catalogue lacks it, so set LDRAWDIR to an LDraw library",
    };
    Problem::new(format!("unknown part `{number}`"))
        .hint(format!("{cause}; `solus list parts WORD` finds parts by name"))
}
