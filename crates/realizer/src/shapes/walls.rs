//! Walls and floors.

use super::content::Content;
use super::fittings::Fitting;
use super::profile::Profile;
use solus_bricks::{Axis, Bounds, Construction, PLATES_PER_BRICK, Point, Side};

/// The layers of plates that can span a ring of corbels by themselves. Fewer need bricks below.
const SPANNING_LAYERS: i32 = 2;

/// How many cells lie between this one and the nearer end of the box along an axis.
pub(super) fn depth(bounds: Bounds, cell: Point, axis: Axis) -> i32 {
    (cell[axis] - bounds.low[axis]).min(bounds.high[axis] - 1 - cell[axis])
}

pub(super) fn hollow(bounds: Bounds, thickness: i32) -> Content {
    Content::plain(move |cell| {
        depth(bounds, cell, Axis::X).min(depth(bounds, cell, Axis::Z)) < thickness
    })
}

pub(super) fn battlements(bounds: Bounds) -> Content {
    Content::plain(move |cell| Construction::is_in_battlements(bounds, cell))
}

pub(super) fn tiled(bounds: Bounds) -> Content {
    let size = bounds.size();
    let top = bounds.high.y - 1;
    let facing = if size.x >= size.z { Side::Right } else { Side::Front };
    let across = facing.axis();
    let surface = Bounds { low: Point { y: top, ..bounds.low }, ..bounds };
    let tile = |profile: Profile, cell: Point| Fitting::new(profile, facing, cell);
    let starts_pair = |cell: &Point| {
        (cell[across] - bounds.low[across]) % 2 == 0 && cell[across] + 1 < bounds.high[across]
    };
    // The narrow tiles take whatever cells the wide ones cannot.
    let wide = surface.cells().filter(starts_pair).map(|cell| tile(Profile::WideTile, cell));
    let fittings = wide.chain(surface.cells().map(|cell| tile(Profile::Tile, cell))).collect();
    Content { fittings, ..Content::plain(move |cell| cell.y < top) }
}

pub(super) fn corbelled(bounds: Bounds) -> Content {
    let fittings = Fitting::ring(bounds, Profile::Flare, Profile::FlareCorner);
    let is_within_the_ring = move |cell: Point| {
        depth(bounds, cell, Axis::X).min(depth(bounds, cell, Axis::Z)) >= Construction::SLOPE_DEPTH
    };
    let needs_core = bounds.size().y < PLATES_PER_BRICK + SPANNING_LAYERS;
    Content {
        fittings,
        ..Content::plain(move |cell| {
            cell.y >= bounds.low.y + PLATES_PER_BRICK || (needs_core && is_within_the_ring(cell))
        })
    }
}
