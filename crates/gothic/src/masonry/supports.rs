//! What takes the thrust of a vault.

use super::ImplicitShape;
use solus_bricks::{PLATES_PER_BRICK, Point};

/// The studs that a buttress keeps at its top.
pub(super) const HEAD: i32 = 2;
/// The fewest plates that a flyer is thick.
pub(super) const THINNEST: i32 = 2 * PLATES_PER_BRICK;

/// A height in plates, rounded down to bricks.
fn whole_courses(plates: i32) -> i32 {
    plates / PLATES_PER_BRICK * PLATES_PER_BRICK
}

/// A pier that steps back toward the wall behind it, at even heights.
pub(super) fn buttress(arguments: &[i32]) -> ImplicitShape {
    let &[width, height, depth] = arguments else { unreachable!("the arguments were counted") };
    let stages = (depth - HEAD).max(0) + 1;
    ImplicitShape::sloped(Point::new(depth, height, width), move |at| {
        at.x < HEAD || at.y < whole_courses(height * (depth - at.x) / stages).max(1)
    })
}

/// Half an arch that leans on the wall behind it, and whose foot is `skew` studs to the right.
pub(super) fn flyer(arguments: &[i32]) -> ImplicitShape {
    let &[width, height, depth, skew] = arguments else {
        unreachable!("the arguments were counted")
    };
    let length = f64::from(depth).hypot(skew.into());
    let shape = ImplicitShape::sloped(Point::new(depth, height, width + skew.abs()), move |at| {
        // Each row shares a stud with the next, so that a piece can join them.
        let shift = |row: i32| (skew.abs() * row + depth / 2) / depth;
        let across = if skew < 0 { width + skew.abs() - 1 - at.z } else { at.z };
        let share = (f64::from(at.x) + 0.5) / f64::from(depth);
        let drop = (f64::from(at.x) * length / f64::from(depth) / 2.0) as i32 * PLATES_PER_BRICK;
        let top = (height - drop).max(THINNEST);
        let arc = f64::from(height - THINNEST) * (1.0 - share * share).sqrt();
        let arc = whole_courses(arc.round() as i32);
        let bottom = if at.x == depth - 1 { 0 } else { arc.min(top - THINNEST) };
        (shift(at.x)..shift(at.x + 1) + width).contains(&across) && (bottom..top).contains(&at.y)
    });
    // Slope parts run along the grid, and would only roughen one that does not.
    ImplicitShape { is_sloped: skew == 0, ..shape }
}
