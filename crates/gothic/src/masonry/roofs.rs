//! Roofs steeper or gentler than those of the model language.

use super::{ImplicitShape, margin};
use solus_bricks::{PLATES_PER_BRICK, Point};

/// The plates that a spire rises for each stud.
pub(super) const STEEP: i32 = 3 * PLATES_PER_BRICK;
/// The studs that a slope part is deep.
pub(super) const SHELL: i32 = 2;
/// The most studs that a saddle is deep and still solid.
pub(super) const DEEPEST_GABLE: i32 = 3;

/// A square shaft that ends in a point.
pub(super) fn pinnacle(arguments: &[i32]) -> ImplicitShape {
    let &[width, height] = arguments else { unreachable!("the arguments were counted") };
    let steps = (width - 1) / 2;
    ImplicitShape::sloped(Point::new(width, height, width), move |at| {
        let from_edge = margin(at.x, width).min(margin(at.z, width));
        at.y < (height - STEEP * (steps - from_edge)).max(1)
    })
}

/// A roof whose ridge runs from front to rear. A shallow one is a solid gable, and any other a shell.
pub(super) fn saddle(arguments: &[i32]) -> ImplicitShape {
    let &[width, rise, depth] = arguments else { unreachable!("the arguments were counted") };
    ImplicitShape::sloped(
        Point::new(depth, rise * ((width - 1) / 2) + PLATES_PER_BRICK, width),
        move |at| {
            let within = margin(at.z, width) - at.y / rise;
            let is_gap_one_stud = width - 2 * (at.y / rise) == 2 * SHELL + 1;
            within >= 0 && (within < SHELL || depth <= DEEPEST_GABLE || is_gap_one_stud)
        },
    )
}

/// A gentle roof that rises toward the wall behind it.
pub(super) fn lean_to(arguments: &[i32]) -> ImplicitShape {
    let &[width, depth] = arguments else { unreachable!("the arguments were counted") };
    ImplicitShape::sloped(
        Point::new(depth, PLATES_PER_BRICK * ((depth + 1) / 2), width),
        move |at| depth - 1 - at.x >= 2 * (at.y / PLATES_PER_BRICK),
    )
}
