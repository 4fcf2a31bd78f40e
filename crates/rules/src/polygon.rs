//! The regular polygon that `comp`, cylinders and cones put in the square from -1 to 1.

use glam::DVec2;
use std::f64::consts::{PI, TAU};

/// Whether a polygon of so many sides stands for a circle.
pub(crate) fn is_round(sides: usize) -> bool {
    sides > 8
}

/// How far the sides of a regular polygon are from its middle. It has a side to the front. Where
/// the number of sides lets it, it touches all round the square from -1 to 1; else its corners
/// lie on the circle within that square.
fn apothem(sides: usize) -> f64 {
    if sides.is_multiple_of(4) { 1.0 } else { (PI / sides as f64).cos() }
}

/// The corner of that polygon at which a side starts, anticlockwise from the front.
pub(crate) fn corner(sides: usize, number: usize) -> DVec2 {
    if sides == 4 {
        return DVec2::from([(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)][number % 4]);
    }
    let half = PI / sides as f64;
    let angle = TAU * (number % sides) as f64 / sides as f64 - half - PI / 2.0;
    DVec2::from_angle(angle) * apothem(sides) / half.cos()
}

/// The corner that reaches furthest in a direction.
pub(crate) fn furthest_corner(sides: usize, direction: DVec2) -> DVec2 {
    let sectors = (direction.to_angle() + PI / 2.0) / TAU * sides as f64 + 0.5;
    corner(sides, sectors.round().rem_euclid(sides as f64) as usize)
}

/// Whether a point lies in the polygon, or outside it by at most `tolerance`.
pub(crate) fn contains(sides: usize, point: DVec2, tolerance: f64) -> bool {
    let sector = TAU / sides as f64;
    let bearing = (point.x.atan2(-point.y) / sector).round() * sector;
    point.dot(DVec2::new(bearing.sin(), -bearing.cos())) <= apothem(sides) + tolerance
}
