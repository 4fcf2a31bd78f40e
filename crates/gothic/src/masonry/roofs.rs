//! Roofs steeper or gentler than those of the model language.

use super::{BRICK, Carving, margin};
use solus_bricks::Point;

/// The plates that a spire rises for each stud.
const STEEP: i32 = 3 * BRICK;
/// The studs that a slope part is deep.
const SHELL: i32 = 2;

/// A square shaft that ends in a point.
pub(super) fn pinnacle(arguments: &[i32]) -> Carving {
    let &[width, height] = arguments else { unreachable!("the arguments were counted") };
    let steps = (width - 1) / 2;
    Carving::sloped(Point::new(width, height, width), move |at| {
        at.y < (height - STEEP * (steps - margin(at.x, width).min(margin(at.z, width)))).max(1)
    })
}

/// A roof whose ridge runs from front to rear. A shallow one is a solid gable, and any other a shell.
pub(super) fn saddle(arguments: &[i32]) -> Carving {
    let &[width, rise, depth] = arguments else { unreachable!("the arguments were counted") };
    Carving::sloped(Point::new(depth, rise * ((width - 1) / 2) + BRICK, width), move |at| {
        let within = margin(at.z, width) - at.y / rise;
        within >= 0 && (within < SHELL || depth <= 3 || width - 2 * (at.y / rise) == 2 * SHELL + 1)
    })
}

/// A gentle roof that rises toward the wall behind it.
pub(super) fn lean_to(arguments: &[i32]) -> Carving {
    let &[width, depth] = arguments else { unreachable!("the arguments were counted") };
    Carving::sloped(Point::new(depth, BRICK * ((depth + 1) / 2), width), move |at| {
        depth - 1 - at.x >= 2 * (at.y / BRICK)
    })
}
