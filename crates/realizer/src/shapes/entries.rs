//! The parts of a piece group, in colours that they are made in.

use crate::blueprint::Fixture;
use crate::substitutes::{Substitute, Substitutes};
use solus_bricks::{Colour, Kind, PartSet, Piece, Sketch};

/// The fixture of a group, if it is a piece.
pub(super) fn fixture(
    sketch: &Sketch,
    number: usize,
    parts: PartSet,
    substitutes: &mut Substitutes,
) -> Option<Fixture> {
    let group = &sketch.groups[number];
    let Kind::Piece { entry, facing } = &group.kind else { return None };
    let entry = sketch.library.get(entry)?;
    let mut pieces = entry.pieces(group, *facing, number);
    // The parts in the group's colour stay alike, unless they have no colour in common.
    let main = pieces.iter_mut().zip(&entry.parts).filter(|(_, part)| part.colour.is_none());
    recolour(main.map(|(piece, _)| piece).collect(), parts, substitutes);
    pieces.iter_mut().for_each(|piece| recolour(vec![piece], parts, substitutes));
    Some(Fixture {
        bounds: group.bounds(),
        pieces,
        studs: entry.stud_cells(group.position, *facing),
        sockets: entry.socket_cells(group.position, *facing),
    })
}

/// Gives pieces of one colour the nearest that all are made in, if there is one.
pub(super) fn recolour(pieces: Vec<&mut Piece>, parts: PartSet, substitutes: &mut Substitutes) {
    let lacking =
        |colour: Colour| pieces.iter().find(|piece| parts.mould(&piece.part, colour).is_none());
    let Some(mut built) = pieces.first().map(|piece| piece.colour) else { return };
    if let Some(Piece { part, colour, group, .. }) = lacking(built) {
        let Some(nearest) = parts.substitute(built, |it| lacking(it).is_none()) else { return };
        built = nearest;
        substitutes.add(Substitute { asked: *colour, built, lacking: part.clone() }, [*group]);
    }
    for piece in pieces {
        piece.part = parts.mould(&piece.part, built).unwrap_or(&piece.part).to_owned();
        piece.colour = built;
    }
}
