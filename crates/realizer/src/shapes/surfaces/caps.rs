//! Ends the columns of a volume that show from above in tiles, small slopes or cones.

use super::air::Air;
use super::coat::Coat;
use super::facing::{Facing, box_of, parts_of};
use crate::blueprint::Blueprint;
use crate::cells::UP;
use rustc_hash::FxHashSet;
use solus_bricks::pattern::{Action, Cap};
use solus_bricks::{Axis, Bounds, Construction, PartSet, Point, Side};

const PROFILES: [(Cap, &[&str]); 4] = [
    (Cap::Tile, &["wideTile", "tile"]),
    (Cap::Grille, &["grilleTile"]),
    (Cap::Slope, &["smallSlope"]),
    (Cap::Cone, &["cone"]),
];

/// The plates that must stay under a cap, since it takes two layers to hold a floor together.
const LAYERS_BELOW: i32 = 2;

pub(super) fn lay(
    blueprint: &mut Blueprint,
    coat: &Coat,
    air: &Air,
    ties: &FxHashSet<Point>,
    parts: PartSet,
) {
    let capped = |action| if let Action::Cap(cap) = action { Some(cap) } else { None };
    for (cap, profiles) in PROFILES {
        if !coat.actions().any(|action| action == Action::Cap(Some(cap))) {
            continue;
        }
        let sizes = parts_of(profiles);
        let height = sizes.first().map_or(1, |part| part.size.y);
        let column_under =
            |top: Point| Bounds::new(top - Point::new(0, height - 1, 0), Point::new(1, height, 1));
        let is_wanted = |top: &Point| {
            blueprint.get(*top + UP).is_none()
                && air.is_outside(*top + UP)
                && coat.at(coat.spot(*top, air), capped).next_back() == Some(Some(cap))
        };
        let tops = coat.cells(blueprint).map(|(cell, _)| cell).filter(is_wanted);
        let columns: Vec<Bounds> =
            tops.map(column_under).filter(|&it| can_be_spared(blueprint, coat, it, ties)).collect();
        let cells = columns.iter().flat_map(|column| column.cells()).collect();
        let mut facing = Facing { cells, has_studs: false, parts };

        let size = coat.bounds.size();
        let lengthwise = if size.x >= size.z { Axis::X } else { Axis::Z };
        for part in sizes {
            for along in [lengthwise, Construction::across(lengthwise)] {
                for bounds in columns.iter().map(|column| box_of(part, along, column.low)) {
                    if facing.has_room(blueprint, bounds)
                        && !is_along_the_seams(blueprint, bounds)
                        && let Some(side) = heading(cap, coat, bounds, along, air)
                    {
                        facing.lay(blueprint, part, bounds, side);
                    }
                }
            }
        }
    }
}

/// Whether the cells of a column are free for a cap.
fn can_be_spared(
    blueprint: &Blueprint,
    coat: &Coat,
    column: Bounds,
    ties: &FxHashSet<Point>,
) -> bool {
    // On the table, the tiles themselves are the second layer.
    let rows = (column.low.y - LAYERS_BELOW).max(blueprint.bounds().low.y)..column.low.y;
    let mut below = rows.clone().map(|y| Point { y, ..column.low });
    let is_tied = column.cells().any(|cell| ties.contains(&cell));
    let does_its_work = |cell| blueprint.get(cell).is_some() && (!is_tied || ties.contains(&cell));
    column.cells().all(|cell| coat.fill(blueprint, cell).is_some())
        && !rows.is_empty()
        && below.all(does_its_work)
}

/// Tiles on a single layer of plates must bridge its seams, which mostly lie at even studs.
fn is_along_the_seams(blueprint: &Blueprint, tile: Bounds) -> bool {
    let at = tile.low - blueprint.bounds().low;
    at.y == 1 && [Axis::X, Axis::Z].iter().any(|&axis| tile.size()[axis] > 1 && at[axis] % 2 == 0)
}

/// A slope descends outward. The others look alike from both sides.
fn heading(cap: Cap, coat: &Coat, bounds: Bounds, along: Axis, air: &Air) -> Option<Side> {
    match cap {
        Cap::Slope => coat.outward(bounds, along, air),
        _ => Some(if along == Axis::X { Side::Right } else { Side::Front }),
    }
}
