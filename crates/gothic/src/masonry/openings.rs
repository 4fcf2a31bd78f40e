//! Walls with something cut in them.

use super::{Cell, ImplicitShape, margin};
use solus_bricks::{PLATES_PER_BRICK, Point};

pub(super) const DOOR: &str = "reddish_brown";
pub(super) const SHADOW: &str = "dark_bluish_grey";

/// How far a pointed opening reaches up, at a column that has `inward` others between it and the
/// jamb. The column at the jamb closes in three bricks and each later one in one, as inverted slopes do.
pub(super) fn headroom(span: i32, height: i32, inward: i32) -> i32 {
    let columns = (span + 1) / 2;
    let steep = if height >= PLATES_PER_BRICK * (columns + 4) && span > 2 { 2 } else { 0 };
    height - PLATES_PER_BRICK * (columns - inward + if inward == 0 { steep } else { 0 })
}

/// Whether a cell is in the pointed opening that leaves `jamb` studs on either side.
fn is_open(at: Point, width: i32, jamb: i32, height: i32) -> bool {
    let inward = margin(at.z, width) - jamb;
    inward >= 0 && at.y < headroom(width - 2 * jamb, height, inward)
}

pub(super) fn arch(arguments: &[i32]) -> ImplicitShape {
    let &[width, height, depth] = arguments else { unreachable!("the arguments were counted") };
    ImplicitShape::sloped(Point::new(depth, height, width), move |at| {
        !is_open(at, width, 1, height - PLATES_PER_BRICK)
    })
}

/// Arches within arches, and at the back two doors under a window.
pub(super) fn portal(arguments: &[i32]) -> ImplicitShape {
    let &[width, height, depth] = arguments else { unreachable!("the arguments were counted") };
    ImplicitShape::sloped(Point::new(depth, height, width), move |at| {
        let order = (depth - 1 - at.x.max(1)).min((width - 3) / 2 - 1).max(0);
        let jamb = 1 + order;
        let room = height - PLATES_PER_BRICK * (1 + order);
        let is_mullion = width - 2 * jamb > 6 && margin(at.z, width) == (width - 1) / 2;
        let lintel = headroom(width - 2 * jamb, room, 0) + PLATES_PER_BRICK;
        match is_open(at, width, jamb, room) {
            true if at.x > 0 => Cell::Air,
            true if at.y < lintel && !is_mullion => Cell::Painted(DOOR),
            true if at.y >= lintel + PLATES_PER_BRICK => Cell::Light,
            _ => Cell::Stone,
        }
    })
}

/// Slender shafts between a sill and a lintel, before a dark wall if there is depth for one.
pub(super) fn colonnade(arguments: &[i32]) -> ImplicitShape {
    let &[width, height, depth] = arguments else { unreachable!("the arguments were counted") };
    let lintel = if height >= 4 * PLATES_PER_BRICK { 2 } else { 1 };
    ImplicitShape::stepped(Point::new(depth, height, width), move |at| match at {
        _ if at.y == 0 || at.y >= height - lintel => Cell::Stone,
        _ if at.x == depth - 1 => (margin(at.z, width) % 2 == 0).into(),
        _ => Cell::Painted(SHADOW),
    })
}
