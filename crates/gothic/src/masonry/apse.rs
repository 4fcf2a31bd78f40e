//! The half-round end of a church. Its centre is the middle of the rear of its box.

use super::openings::headroom;
use super::{BRICK, Carving, Cell};
use solus_bricks::Point;
use std::f64::consts::PI;

const THICKNESS: f64 = 2.0;
/// Half the studs of stone between two openings.
const JAMB: f64 = 1.1;
const GLASS: [&str; 2] = ["trans_dark_blue", "trans_red"];

/// A cell's distance from the centre, and its angle from the axis to either side.
fn polar(at: Point, radius: i32) -> (f64, f64) {
    let (ahead, aside) = (f64::from(at.x) + 0.5, f64::from(at.z - radius) + 0.5);
    (ahead.hypot(aside), aside.abs().atan2(ahead))
}

/// A wall with a pointed opening in each bay: glazed above a sill, or an open arch without one.
pub(super) fn wall(arguments: &[i32]) -> Carving {
    let &[radius, height, bays, sill] = arguments else {
        unreachable!("the arguments were counted")
    };
    let (outside, bay) = (f64::from(radius), PI / f64::from(bays));
    let half_span = bay * (outside - 1.0) / 2.0 - JAMB;
    Carving::stepped(Point::new(radius, height, 2 * radius), move |at| {
        let (distance, angle) = polar(at, radius);
        let from_middle = ((angle + PI / 2.0) % bay - bay / 2.0).abs() * (outside - 1.0);
        let inward = (half_span - from_middle).floor() as i32;
        let top = headroom(2 * half_span.ceil() as i32, height, inward).min(height - 2 * BRICK);
        let is_mullion = sill > 0
            && half_span > 3.0
            && from_middle < 0.6
            && at.y < headroom(2, top, 0) - 2 * BRICK;
        match distance {
            _ if distance > outside || distance <= outside - THICKNESS - 0.3 => Cell::Air,
            _ if inward < 0 || is_mullion || !(sill..top).contains(&at.y) => Cell::Stone,
            _ if sill == 0 || distance > outside - 1.0 => Cell::Air,
            _ => Cell::Painted(GLASS[usize::from(at.y >= height - 4 * BRICK)]),
        }
    })
}

/// Half a cone, with a hole of the `inner` radius for the wall that it leans on.
pub(super) fn roof(arguments: &[i32]) -> Carving {
    let &[radius, height, inner] = arguments else { unreachable!("the arguments were counted") };
    let (inner, courses) = (inner.min(radius - 1), (height + BRICK - 1) / BRICK);
    Carving::sloped(Point::new(radius, height, 2 * radius), move |at| {
        let (distance, _) = polar(at, radius);
        let inset = match radius - inner {
            steps if steps <= courses => (at.y / BRICK * steps)
                .div_euclid(courses - 1 + i32::from(inner > 0 || courses == 1))
                .min(steps - 1),
            steps => at.y / BRICK * (steps / courses),
        };
        distance > inner.into() && distance <= f64::from(radius - inset).max(1.0)
    })
}
