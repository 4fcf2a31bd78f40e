//! Gives cells and shaped parts the colours of their patterns.

use super::air::Air;
use super::coat::{Coat, Spot};
use super::shades::{darker, lighter};
use super::spans::beside;
use crate::blueprint::{Blueprint, Fill};
use crate::cells::UP;
use crate::shapes::entries::recolour;
use rustc_hash::{FxHashMap, FxHashSet};
use solus_bricks::pattern::{Action, Shade};
use solus_bricks::{Bounds, Colour, PartSet, Piece, Point};
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// Paints the cells that show. Each row of `ties` stays in one colour, so that a piece can span it.
pub(super) fn cells(blueprint: &mut Blueprint, coats: &[Coat], air: &Air, ties: &FxHashSet<Point>) {
    let is_hidden = |cell: Point| {
        let mut around = beside(cell).into_iter().chain([cell + UP, cell - UP]);
        around.all(|near| blueprint.cell(near).hides())
    };
    let mut painted: FxHashMap<Point, Colour> = FxHashMap::default();
    for coat in coats.iter().filter(|coat| paints(coat)) {
        let cells =
            coat.cells(blueprint).filter(|(cell, _)| ties.contains(cell) || !is_hidden(*cell));
        painted.extend(
            cells.map(|(cell, fill)| (cell, colour_at(coat, coat.spot(cell, air), fill.colour))),
        );
    }
    let mut unsettled = ties.clone();
    for &start in ties.iter().filter(|&cell| painted.contains_key(cell)).collect::<Vec<_>>() {
        let row = take_row(blueprint, start, &mut unsettled);
        // If part of it has no pattern, it is left as it is.
        match row
            .iter()
            .map(|cell| painted.get(cell).copied())
            .collect::<Option<_>>()
            .and_then(commonest)
        {
            Some(colour) => painted.extend(row.into_iter().map(|cell| (cell, colour))),
            None => row.iter().for_each(|cell| _ = painted.remove(cell)),
        }
    }
    for (cell, colour) in painted {
        blueprint.set(cell, blueprint.get(cell).map(|fill| Fill { colour, ..fill }));
    }
}

/// Paints each slope, tile and round part of a volume whole, by the cell at its middle.
pub(super) fn fixtures(blueprint: &mut Blueprint, coats: &[Coat], air: &Air, parts: PartSet) {
    let mut alike: BTreeMap<(u16, Colour, bool), Vec<&mut Piece>> = BTreeMap::new();
    for piece in blueprint.fixtures.iter_mut().flat_map(|fixture| &mut fixture.pieces) {
        let Some(coat) = Coat::find(coats, piece.group).filter(|coat| paints(coat)) else {
            continue;
        };
        let Bounds { low, high } = piece.bounds;
        let middle =
            [low.x + high.x, low.y + high.y, low.z + high.z].map(|it| (it - 1).div_euclid(2));
        let colour = colour_at(coat, coat.spot(middle.into(), air).in_a_part(), piece.colour);
        if colour == piece.colour || piece.colour.is_glass() {
            continue;
        }
        // A colour that a pattern names gets a stand-in where it must. A mere shade is passed over.
        let is_named = coat.actions().any(|action| action == Action::Paint(Shade::Of(colour)));
        let is_made = parts.mould(&piece.part, colour).is_some();
        if is_named || is_made {
            piece.colour = colour;
            alike.entry((coat.number, colour, is_made)).or_default().push(piece);
        }
    }
    for pieces in alike.into_values() {
        recolour(pieces, parts, &mut blueprint.substitutes);
    }
}

fn shade(action: Action) -> Option<Shade> {
    if let Action::Paint(shade) = action { Some(shade) } else { None }
}

fn paints(coat: &Coat) -> bool {
    coat.actions().any(|action| shade(action).is_some())
}

fn colour_at(coat: &Coat, spot: Spot, own: Colour) -> Colour {
    coat.at(spot, shade).fold(own, |so_far, shade| match shade {
        Shade::Of(colour) => colour,
        Shade::Own => own,
        Shade::Lighter => lighter(so_far),
        Shade::Darker => darker(so_far),
    })
}

/// Takes the cells of one colour that lie side by side with `start` out of `cells`.
fn take_row(blueprint: &Blueprint, start: Point, cells: &mut FxHashSet<Point>) -> Vec<Point> {
    let colour = |cell: Point| blueprint.get(cell).map(|fill| fill.colour);
    let mut row = Vec::from_iter(cells.take(&start));
    let mut next = 0;
    while let Some(&cell) = row.get(next) {
        let alike = beside(cell).into_iter().filter(|&near| colour(near) == colour(start));
        row.extend(alike.filter(|near| cells.remove(near)));
        next += 1;
    }
    row
}

fn commonest(mut colours: Vec<Colour>) -> Option<Colour> {
    colours.sort_unstable();
    colours.chunk_by(Colour::eq).min_by_key(|alike| Reverse(alike.len())).map(|alike| alike[0])
}
