//! Up to three new cells that tie parts which touch only at an edge or a corner.

use super::parts::Parts;
use super::workpiece::Workpiece;
use crate::blueprint::Fill;
use crate::cells::UP;
use solus_bricks::{Point, Side};
use std::collections::BTreeSet;

/// Cells to add, and the parts that they tie.
pub(super) struct Plug {
    pub cells: Vec<(Point, Fill)>,
    pub parts: Vec<usize>,
}

/// What a new cell can hold: the parts that it lies on or under, and those that one plate with it would reach into.
struct Hold {
    fill: Option<Fill>,
    parts: Vec<usize>,
}

/// Every plug beside a loose part.
pub(super) fn all(piece: &Workpiece, parts: &Parts) -> Vec<Plug> {
    let beside =
        parts.loose_cells().into_iter().flat_map(Point::neighbours).filter(|&it| piece.is_free(it));
    let mut plugs = Vec::new();
    let mut offer = |holds: &[(Point, &Hold)]| {
        let tied =
            BTreeSet::from_iter(holds.iter().flat_map(|(_, hold)| hold.parts.iter().copied()));
        let any = holds.iter().find_map(|(_, hold)| hold.fill);
        let upright =
            |cell: Point| piece.blueprint.get(cell - UP).or(piece.blueprint.get(cell + UP));
        let filled = |&(cell, hold): &(Point, &Hold)| {
            Some((cell, hold.fill.or(any).or(upright(holds[0].0)).or(upright(cell))?))
        };
        if let Some(cells) =
            holds.iter().map(filled).collect::<Option<_>>().filter(|_| tied.len() > 1)
        {
            plugs.push(Plug { cells, parts: Vec::from_iter(tied) });
        }
    };
    for cell in BTreeSet::from_iter(beside) {
        let own = holds(piece, parts, cell, &Side::ALL);
        own.iter().for_each(|hold| offer(&[(cell, hold)]));
        for other in [cell - UP, cell + UP].into_iter().filter(|&it| piece.is_free(it)) {
            for second in holds(piece, parts, other, &Side::ALL) {
                own.iter().for_each(|hold| offer(&[(cell, hold), (other, &second)]));
            }
        }
        // Two side by side are one plate, which can go on only along itself.
        for side in Side::ALL.into_iter().filter(|side| piece.is_free(cell + side.step())) {
            let other = cell + side.step();
            for first in holds(piece, parts, cell, &[side.turned(2)]) {
                let seconds = holds(piece, parts, other, &[side]);
                let fits = |it: &&Hold| {
                    first.fill.zip(it.fill).is_none_or(|(a, b)| piece.are_alike(a.colour, b.colour))
                };
                seconds
                    .iter()
                    .filter(fits)
                    .for_each(|second| offer(&[(cell, &first), (other, second)]));
            }
        }
    }
    let longer = plugs.iter().filter(|it| it.cells.len() == 2);
    let longer = Vec::from_iter(longer.flat_map(|it| with_third_cell(piece, parts, it)));
    plugs.extend(longer);
    plugs
}

/// A plug with each cell above or below it that reaches one more part.
fn with_third_cell(piece: &Workpiece, parts: &Parts, plug: &Plug) -> Vec<Plug> {
    let mut longer = Vec::new();
    let upright = plug.cells.iter().flat_map(|&(cell, _)| [cell - UP, cell + UP]);
    for cell in upright.filter(|&it| piece.is_free(it) && plug.cells.iter().all(|own| own.0 != it))
    {
        for hold in holds(piece, parts, cell, &Side::ALL) {
            let tied = BTreeSet::from_iter(plug.parts.iter().chain(&hold.parts).copied());
            if let Some(fill) = hold.fill.filter(|_| tied.len() > plug.parts.len()) {
                let cells = plug.cells.iter().copied().chain([(cell, fill)]).collect();
                longer.push(Plug { cells, parts: Vec::from_iter(tied) });
            }
        }
    }
    longer
}

/// Each way for a new cell to hold on, reaching to at most one of these sides and its opposite.
fn holds(piece: &Workpiece, parts: &Parts, cell: Point, sides: &[Side]) -> Vec<Hold> {
    let upright = Vec::from_iter([cell - UP, cell + UP].into_iter().filter_map(|it| parts.of(it)));
    let reaching = |side: &Side| {
        let near = cell + side.step();
        let (fill, part) = piece.blueprint.get(near).zip(parts.of(near))?;
        let far = Some(cell - side.step()).filter(|&it| {
            piece.blueprint.get(it).is_some_and(|it| piece.are_alike(it.colour, fill.colour))
        });
        let tied = upright.iter().copied().chain([part]).chain(far.and_then(|it| parts.of(it)));
        Some(Hold { fill: Some(fill), parts: tied.collect() })
    };
    let mut holds = Vec::from_iter(sides.iter().filter_map(reaching));
    holds.push(Hold { fill: None, parts: upright });
    holds
}
