//! The mould of each part that a model names: from its own files or a library, or else from the catalogue.

use crate::mould::{self, Drawn, Mould};
use glam::Vec3;
use solus_bricks::{Outline, Part, Piece, Solid, solids};
use solus_parts::{PartForm, UsedPart};

const STUD_RADIUS: f32 = mould::STUD_RADIUS as f32;
const STUD_HEIGHT: f32 = mould::STUD_HEIGHT as f32;

pub(crate) struct Known {
    pub mould: Mould,
    /// The catalogue's number for it, if the mould came from there.
    pub listed_as: Option<&'static str>,
}

/// A part's number, as in `3001`.
pub(crate) fn number_of(name: &str) -> &str {
    let name = name.strip_prefix("parts/").unwrap_or(name);
    name.strip_suffix(".dat").unwrap_or(name)
}

pub(crate) fn identify(used: &UsedPart) -> Option<Known> {
    let number = number_of(&used.name);
    let listed = listed(number);
    // A print does not show in the title that a part is plain.
    let is_plain =
        listed.is_some_and(|(own, part)| part.plain_size.is_some() && own == without_print(number));
    match &used.form {
        Some(form) if !is_plain => {
            Some(Known { mould: Mould::of(form, Drawn::InFull), listed_as: None })
        }
        _ => listed.map(|(own, part)| Known {
            mould: Mould::of(&form_of(part.name, &part.outline), Drawn::InOutline),
            listed_as: Some(own),
        }),
    }
}

/// The part of this number, or else one that differs from it only in its print or its mould's age.
pub(crate) fn listed(number: &str) -> Option<(&'static str, &'static Part)> {
    let drawn = || Part::all().filter(|(_, part)| !part.outline.is_empty());
    let unprinted = without_print(number);
    let named = |wanted: &str| {
        Part::listed_as(wanted).zip(Part::find(wanted).filter(|it| !it.outline.is_empty()))
    };
    named(number)
        .or_else(|| named(unprinted))
        .or_else(|| drawn().find(|(own, _)| without_variant(own) == without_variant(unprinted)))
        .or_else(|| drawn().find(|(_, part)| part.bricklink == Some(unprinted)))
}

/// `3069bp01` is `3069b` with a print.
pub(crate) fn without_print(number: &str) -> &str {
    match number.split_once('p') {
        Some((mould, print)) if !print.is_empty() && mould.starts_with(char::is_numeric) => mould,
        _ => number,
    }
}

/// `3023b` is a later mould of `3023`.
fn without_variant(number: &str) -> &str {
    number.strip_suffix(|letter: char| letter.is_ascii_lowercase()).unwrap_or(number)
}

/// The mass in grams of a piece's part and the centre of that in the part's frame, if it has an outline.
#[doc(hidden)]
pub fn weigh(piece: &Piece) -> Option<(f64, [f64; 3])> {
    let part = Part::find(&piece.part);
    let own = Some(&piece.outline).filter(|outline| !outline.is_empty());
    let outline = own.or(part.map(|part| &part.outline)).filter(|outline| !outline.is_empty())?;
    let mould = Mould::of(&form_of(part.and_then(|part| part.name), outline), Drawn::InOutline);
    (mould.grams > 0.0).then(|| (mould.grams, mould.centre.into()))
}

pub(crate) fn form_of(title: Option<&str>, outline: &[Outline]) -> PartForm {
    let mut form = PartForm { title: title.unwrap_or_default().into(), ..PartForm::default() };
    for solid in outline.iter().map(|outline| outline.solid()) {
        if let Solid::Studs(bases) = solid {
            let bases = bases.iter().copied().map(Vec3::from);
            form.studs.extend(bases.map(|base| [base, base - Vec3::Y * STUD_HEIGHT]));
        } else if let Some(stud) = side_stud(solid) {
            form.studs.push(stud);
        } else {
            form.triangles.extend(solids::triangles(solid));
        }
    }
    form
}

/// An outline draws a stud that is not upright as a cylinder of a stud's size.
fn side_stud(solid: &Solid) -> Option<[Vec3; 2]> {
    let Solid::Lathe { axis, centre, profile } = solid else { return None };
    let [[0.0, _], [STUD_RADIUS, from], [STUD_RADIUS, to], [0.0, _]] = profile[..] else {
        return None;
    };
    let outward = if from.abs() < to.abs() { [from, to] } else { [to, from] };
    let ends = outward.map(|along| solids::point(*axis, (*centre).into(), along));
    ((from - to).abs() == STUD_HEIGHT).then_some(ends)
}
