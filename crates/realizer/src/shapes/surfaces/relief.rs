//! Faces the sides of a volume with embossed and round bricks, in a running bond.

use super::air::Air;
use super::coat::Coat;
use super::facing::{Facing, box_of, parts_of};
use super::spans::beside;
use crate::blueprint::Blueprint;
use rustc_hash::FxHashSet;
use solus_bricks::pattern::{Action, Relief};
use solus_bricks::{Construction, PLATES_PER_BRICK, PartSet, Point, ShapedPart, Side};
use std::collections::BTreeSet;

const PROFILES: [(Relief, &[&str]); 4] = [
    (Relief::Masonry, &["masonryBrick"]),
    (Relief::Log, &["logBrick", "roundBrick"]),
    (Relief::Grille, &["grilleBrick"]),
    (Relief::Round, &["roundBrick"]),
];

pub(super) fn lay(
    blueprint: &mut Blueprint,
    coat: &Coat,
    air: &Air,
    ties: &FxHashSet<Point>,
    parts: PartSet,
) {
    let embossed = |action| if let Action::Emboss(relief) = action { Some(relief) } else { None };
    for (relief, profiles) in PROFILES {
        if !coat.actions().any(|action| action == Action::Emboss(Some(relief))) {
            continue;
        }
        let is_wanted = |cell: &Point| {
            beside(*cell).into_iter().any(|near| air.is_outside(near))
                && !ties.contains(cell)
                && coat.at(coat.spot(*cell, air), embossed).next_back() == Some(Some(relief))
        };
        let cells: BTreeSet<Point> =
            coat.cells(blueprint).map(|(cell, _)| cell).filter(is_wanted).collect();
        let mut starts = Vec::from_iter(cells.iter().copied());
        starts.sort_by_key(|cell| cell.y);
        let mut facing = Facing { cells, has_studs: true, parts };
        for part in parts_of(profiles) {
            for row in starts.chunk_by(|a, b| a.y == b.y) {
                lay_row(blueprint, coat, air, &mut facing, part, row);
            }
        }
    }
}

/// Lays a part wherever it can start in a row of cells.
fn lay_row(
    blueprint: &mut Blueprint,
    coat: &Coat,
    air: &Air,
    facing: &mut Facing,
    part: ShapedPart,
    row: &[Point],
) {
    let is_post = part.size.x == 1;
    if !is_post && (row[0].y - coat.bounds.low.y) % PLATES_PER_BRICK != 0 {
        return;
    }
    let leading = coat.leading_axis(row[0].y);
    for along in [leading, Construction::across(leading)] {
        for &low in row.iter().filter(|&&low| is_post || coat.place_in_bond(low, along) % 2 == 0) {
            let bounds = box_of(part, along, low);
            if facing.has_room(blueprint, bounds)
                && let Some(side) =
                    coat.outward(bounds, along, air).or(is_post.then_some(Side::Right))
            {
                facing.lay(blueprint, part, bounds, side);
            }
        }
    }
}
