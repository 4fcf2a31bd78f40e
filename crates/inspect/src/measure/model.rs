//! The parts of an LDraw model that is to be one piece.

use super::boxing::Placement;
use super::lookup::{Found, Shelf};
use super::part::MeasuredPart;
use crate::bodies::{Body, neighbours};
use crate::catalogue::number_of;
use crate::contacts::Contacts;
use solus_bricks::words::counted;
use solus_bricks::{Colour, Files, Place, Problem};
use solus_parts::{LdrawModel, PartKind, PlacedPart, UsedPart};
use std::collections::HashSet;
use std::path::Path;

const MOST_PARTS: usize = 5000;

/// The placements in the order of the file, and notes on them.
pub(super) fn read(
    files: &dyn Files,
    path: &Path,
    shelf: &Shelf,
) -> Result<(Vec<Placement>, Vec<Problem>), Problem> {
    let refuse = |message: String| Problem::new(message).at(Place::path(path));
    if path.extension().is_some_and(|it| it.eq_ignore_ascii_case("io")) {
        let problem = refuse("this is Studio's own format".into());
        return Err(problem.hint("export the model as LDraw, and name that file"));
    }
    let model = LdrawModel::read(files, path, shelf.library()?)?;
    match model.placed.len() {
        0 => return Err(refuse("the model has no part".into())),
        1..=MOST_PARTS => {}
        _ => return Err(refuse(format!("a piece has at most {MOST_PARTS} parts"))),
    }
    let mut notes = model.notes.clone();
    let mut parts: Vec<Found> = Vec::new();
    let mut odd_colours = HashSet::new();
    let mut placements = Vec::new();
    for piece in &model.placed {
        let here = |problem: Problem| problem.at(model.place(piece));
        // Parts are numbered in the order of their first use.
        if piece.part == parts.len() {
            let found = identify(&model.parts[piece.part], shelf).map_err(here)?;
            let remark = found.remark.clone().filter(|_| found.is_guess);
            notes.extend(remark.map(|it| here(Problem::note(it))));
            parts.push(found);
        }
        if let Some(code) =
            piece.code.filter(|&it| piece.colour().is_none() && odd_colours.insert(it))
        {
            let message = format!("unknown colour {code}; {} stands in for it", Colour::default());
            notes.push(here(Problem::note(message)));
        }
        placements.push(place(piece, &parts[piece.part]).map_err(here)?);
    }
    notes.extend(faults(&model, &placements)?);
    Ok((placements, notes))
}

fn identify(used: &UsedPart, shelf: &Shelf) -> Result<Found, Problem> {
    if !used.name.ends_with(".dat") && !used.is_own {
        let problem = Problem::new(format!("unknown submodel `{}`", used.name));
        return Err(problem.hint("put it in this file, or in a file beside it"));
    }
    let number = number_of(&used.name);
    let found = shelf.find(number);
    if found.as_ref().is_ok_and(|found| !found.is_guess) {
        return found;
    }
    // A sticker is no piece on its own, but may be on one.
    let header = shelf.library()?.and_then(|library| library.header(number));
    if !used.is_own && header.is_some_and(|header| header.kind != PartKind::Sticker) {
        return found;
    }
    let Some(part) = used.form.as_ref().and_then(|form| MeasuredPart::of_form(number, form)) else {
        return found;
    };
    if number.is_empty() || !number.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c)) {
        let problem = Problem::new(format!("`{}` is not the name of an LDraw part", used.name));
        return Err(problem.hint("such a name has letters, digits, `-` and `_`, and ends in .dat"));
    }
    let remark = format!("part {number} comes with this model; the LDraw output only names it");
    Ok(Found { is_guess: used.is_own, remark: Some(remark), ..Found::new(part) })
}

fn place(piece: &PlacedPart, found: &Found) -> Result<Placement, Problem> {
    let refuse = |does: &str| {
        Problem::new(format!("this line, or one that places its submodel, {does} the part"))
    };
    let body = Body::new(&found.part.mould, piece.frame * found.frame);
    let frame = body.ok_or_else(|| refuse("stretches"))?.frame;
    if frame.matrix3.determinant() < 0.0 {
        return Err(refuse("mirrors").hint("a real part can only be turned"));
    }
    let colour = piece.code.map(|_| piece.colour().unwrap_or_default());
    Ok(Placement { part: found.part.clone(), frame, colour })
}

/// A note on parts that are loose, and one on those that collide. A build takes the piece to be whole.
fn faults(model: &LdrawModel, placements: &[Placement]) -> Result<Vec<Problem>, Problem> {
    let bodies = placements.iter().filter_map(|it| Body::new(&it.part.mould, it.frame));
    let bodies = Vec::from_iter(bodies);
    let place = |piece: usize| model.place(&model.placed[piece]);
    let pairs = neighbours(&bodies).map_err(|piece| {
        Problem::new("too many pieces lie in one place with this one").at(place(piece))
    })?;
    let Contacts { mut joined, collisions, .. } = Contacts::among(&bodies, &pairs);
    let (labels, count) = joined.numbered();
    let mut sizes = vec![0; count];
    labels.iter().for_each(|&label| sizes[label] += 1);
    let main = (0..count).rev().max_by_key(|&label| sizes[label]);
    let loose = Vec::from_iter((0..labels.len()).filter(|&it| Some(labels[it]) != main));

    let loose = loose.first().map(|&first| {
        let message = format!("nothing seems to hold {} to the rest", counted(loose.len(), "part"));
        Problem::note(message).at(place(first))
    });
    let collision = collisions.first().map(|&[first, second]| {
        let note = Problem::note("this part takes the same space as another").at(place(second));
        note.related(place(first), "the other")
    });
    let hint = |note: Problem| note.hint("`solus check` judges the file");
    Ok(loose.into_iter().chain(collision).map(hint).collect())
}
