//! Holds an entry that someone wrote against the geometry of its parts.

use super::boxing::{FLIP, PROUD, Placement, cell_of, frame_of};
use super::lookup::{Shelf, unknown};
use super::part::{MeasuredPart, is_square, placed};
use crate::mould::{CELL, STUD_HEIGHT};
use crate::overlap::Extent;
use glam::{DVec3, IVec3};
use solus_bricks::words::listed;
use solus_bricks::{Entry, Patch, Problem};
use std::collections::HashSet;

/// A tilted part of the catalogue is known only by its outline, which may be this far off.
const OUTLINE_ERROR: f64 = 2.0;
/// The most cells of a face that are looked at, and that a message names.
const MOST_CELLS: usize = 10_000;
const MOST_NAMED: usize = 4;

/// Something that an entry says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Claim {
    /// The part with this index exists, and lies within the box.
    Part(usize),
    /// Its studs are there.
    Studs,
    /// Its sockets are there.
    Sockets,
}

/// A claim that the geometry does not bear out.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Mismatch {
    /// Which.
    pub claim: Claim,
    /// It has no place, and is a note if the entry may work all the same.
    pub problem: Problem,
}

pub(super) fn compare(name: &str, entry: &Entry, shelf: &Shelf) -> Vec<Mismatch> {
    let size = IVec3::from(<[i32; 3]>::from(entry.size));
    let mut mismatches = Vec::new();
    let mut known = Vec::new();
    for (index, part) in entry.parts.iter().enumerate() {
        let problem = match shelf.find(&part.part) {
            Ok(found) if !found.is_guess => {
                let frame = frame_of(part.pose) * found.frame;
                let placement = Placement { part: found.part, frame, colour: None };
                let problem = overhang(name, &placement, size);
                known.push(placement);
                problem
            }
            // An outline of its own vouches for a part that is newer than the library.
            _ if part.outline.is_empty() && shelf.lacks(&part.part) => {
                Some(unknown(&part.part, true))
            }
            _ => None,
        };
        mismatches.extend(problem.map(|problem| Mismatch { claim: Claim::Part(index), problem }));
    }
    if !mismatches.is_empty() || known.len() < entry.parts.len() {
        return mismatches;
    }

    let studs = known.iter().flat_map(|it| {
        [it.part.studs(it.frame), placed(&it.part.measures.stubs, it.frame)].concat()
    });
    let studs: HashSet<IVec3> = studs.filter_map(|base| cell_of(base * FLIP)).collect();
    if let Some(cells) = lacking(&entry.studs, size.y, |cell| studs.contains(&cell)) {
        let problem = Problem::note(format!("`{name}` has no stud on top of its box at {cells}"));
        mismatches.push(Mismatch { claim: Claim::Studs, problem });
    }
    let sockets = known.iter().flat_map(|it| it.part.sockets(it.frame));
    let sockets: HashSet<IVec3> = sockets.filter_map(|base| cell_of(base * FLIP)).collect();
    // A part may also sit off the grid that it was measured on, as a brick does on a jumper.
    let is_taken = |cell: IVec3| {
        let base = (cell.as_dvec3() + DVec3::new(0.5, 0.0, 0.5)) * CELL * FLIP;
        let takes = |it: &Placement| it.part.mould.takes(it.frame.inverse().transform_point3(base));
        sockets.contains(&cell) || known.iter().any(takes)
    };
    if let Some(cells) = lacking(&entry.sockets, 0, is_taken) {
        let problem = Problem::note(format!("`{name}` takes no stud under its box at {cells}"))
            .hint("`pieceSockets` says where it does; without that, it is everywhere");
        mismatches.push(Mismatch { claim: Claim::Sockets, problem });
    }
    mismatches
}

fn overhang(name: &str, placement: &Placement, size: IVec3) -> Option<Problem> {
    let Placement { part, frame, .. } = placement;
    let Extent { low, high } = part.reach(*frame);
    let reach = Extent::of([low * FLIP, high * FLIP]);
    let allowed = if is_square(*frame) { PROUD } else { PROUD + OUTLINE_ERROR };
    let (before, after) = (-reach.low, reach.high - size.as_dvec3() * CELL);
    let sides = [
        (after.x, "at the front"),
        (before.x, "at the rear"),
        (before.z, "on the left"),
        (after.z, "on the right"),
        (after.y, "at the top"),
        (before.y, "at the bottom"),
    ];
    // What is no further out than a stud may well fit.
    let is_slight = sides.iter().all(|&(by, _)| by < allowed + STUD_HEIGHT);
    let beyond = sides.into_iter().filter(|&(by, _)| by > allowed);
    let beyond = Vec::from_iter(beyond.map(|(by, side)| format!("{by:.0} {side}")));
    let MeasuredPart { number, title, .. } = &**part;
    (!beyond.is_empty()).then(|| {
        let beyond = listed(beyond, "and");
        let problem =
            Problem::new(format!("part {number} ({title}) sticks out of the box of `{name}`"))
                .hint(format!(
                    "by {beyond}, in LDraw units; `piece(part(\"{number}\"))` works out a box"
                ));
        if is_slight { problem.as_note() } else { problem }
    })
}

/// The cells of the patches that fail a test, in words, if there are any.
fn lacking(patches: &[Patch], level: i32, has: impl Fn(IVec3) -> bool) -> Option<String> {
    let cells = patches.iter().flat_map(|&Patch { x, z }| {
        (x[0]..=x[1]).flat_map(move |x| (z[0]..=z[1]).map(move |z| IVec3::new(x, level, z)))
    });
    let failed = Vec::from_iter(cells.take(MOST_CELLS).filter(|&cell| !has(cell)));
    let named = failed.iter().take(MOST_NAMED).map(|cell| format!("({}, {})", cell.x, cell.z));
    let more = (failed.len() > MOST_NAMED).then(|| "more".to_owned());
    (!failed.is_empty()).then(|| format!("(x, z) = {}", listed(named.chain(more), "and")))
}
