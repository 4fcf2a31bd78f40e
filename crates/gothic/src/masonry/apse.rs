//! The half-round end of a church. Its centre is the middle of the rear of its box.

use super::openings::headroom;
use super::{Cell, ImplicitShape};
use solus_bricks::{PLATES_PER_BRICK, Point};
use std::f64::consts::PI;

const THICKNESS: f64 = 2.0;
/// Half the studs of stone between two openings.
const JAMB: f64 = 1.1;

/// A cell's distance from the centre, and its angle from the axis to either side.
fn polar(at: Point, radius: i32) -> (f64, f64) {
    let ahead = f64::from(at.x) + 0.5;
    let aside = f64::from(at.z - radius) + 0.5;
    (ahead.hypot(aside), aside.abs().atan2(ahead))
}

/// A wall with a pointed opening in each bay: glazed above a sill, or an open arch without one.
pub(super) fn wall(arguments: &[i32]) -> ImplicitShape {
    let &[radius, height, bays, sill] = arguments else {
        unreachable!("the arguments were counted")
    };
    let outside = f64::from(radius);
    let bay = PI / f64::from(bays);
    let half_span = bay * (outside - 1.0) / 2.0 - JAMB;
    ImplicitShape::stepped(Point::new(radius, height, 2 * radius), move |at| {
        let (distance, angle) = polar(at, radius);
        let from_middle = ((angle + PI / 2.0) % bay - bay / 2.0).abs() * (outside - 1.0);
        let inward = (half_span - from_middle).floor() as i32;
        let top = headroom(2 * half_span.ceil() as i32, height, inward)
            .min(height - 2 * PLATES_PER_BRICK);
        let is_mullion = sill > 0
            && half_span > 3.0
            && from_middle < 0.6
            && at.y < headroom(2, top, 0) - 2 * PLATES_PER_BRICK;
        match distance {
            _ if distance > outside || distance <= outside - THICKNESS - 0.3 => Cell::Air,
            _ if inward < 0 || is_mullion || !(sill..top).contains(&at.y) => Cell::Stone,
            _ if sill == 0 || distance > outside - 1.0 => Cell::Air,
            _ if at.y >= height - 4 * PLATES_PER_BRICK => Cell::Head,
            _ => Cell::Light,
        }
    })
}

/// Half a cone, with a hole of the `inner` radius for the wall that it leans on.
pub(super) fn roof(arguments: &[i32]) -> ImplicitShape {
    let &[radius, height, inner] = arguments else { unreachable!("the arguments were counted") };
    let inner = inner.min(radius - 1);
    let courses = (height + PLATES_PER_BRICK - 1) / PLATES_PER_BRICK;
    ImplicitShape::sloped(Point::new(radius, height, 2 * radius), move |at| {
        let (distance, _) = polar(at, radius);
        let course = at.y / PLATES_PER_BRICK;
        let inset = match radius - inner {
            steps if steps <= courses => {
                // A full cone comes to its tip in its last course.
                let intervals = if inner > 0 || courses == 1 { courses } else { courses - 1 };
                (course * steps / intervals).min(steps - 1)
            }
            steps => course * (steps / courses),
        };
        distance > inner.into() && distance <= f64::from(radius - inset).max(1.0)
    })
}
