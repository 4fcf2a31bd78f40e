//! The cells of an inserted OBJ file: those that its surface passes through, and what they enclose.

use super::cells::{Body, cell_at, corner, filling, snapped};
use crate::object::Object;
use glam::{DAffine3, DVec3};
use solus_bricks::{Bounds, Point, Side};

/// Points of the surface are looked at this far apart, in cells.
const SPACING: f64 = 0.4;
/// The most points that are looked at for each cell of the box, beyond one for each corner.
const MOST_POINTS_PER_CELL: f64 = 2000.0;

#[derive(Clone, Copy, PartialEq)]
enum Cell {
    Enclosed,
    Outside,
    /// On the surface of the part of this number.
    Surface(usize),
}

/// A body for each part of the object, unless its surface is out of all proportion to its box.
pub(super) fn bodies(object: &Object, frame: DAffine3) -> Option<Vec<Body>> {
    let bounds = snapped(frame);
    let (frame, unit) = (filling(frame, bounds), Point::new(1, 1, 1));
    let padded = Bounds { low: bounds.low - unit, high: bounds.high + unit };
    let index = |cell: Point| super::canvas::index(padded, cell);
    let mut cells = vec![Cell::Enclosed; padded.volume() as usize];
    let mut points_left = MOST_POINTS_PER_CELL * padded.volume() as f64;
    for (number, (_, triangles)) in object.parts.iter().enumerate() {
        for triangle in triangles {
            let [a, b, c] = triangle.map(|corner| frame.transform_point3(corner.position));
            let inward = (c - a).cross(b - a).normalize_or_zero()
                * frame.matrix3.determinant().signum()
                * 1e-3;
            let steps = (a.distance(b).max(a.distance(c)) / SPACING).ceil().max(1.0);
            points_left -= (steps * steps - 1.0) / 2.0;
            if points_left < 0.0 {
                return None;
            }
            let shares = (0..=steps as u32)
                .flat_map(|i| (0..=steps as u32 - i).map(move |j| [i, j].map(f64::from)));
            for [i, j] in shares {
                let point: DVec3 = (a + ((b - a) * i + (c - a) * j) / steps)
                    .lerp((a + b + c) / 3.0, 1e-4)
                    + inward;
                cells[index(cell_at(point.clamp(corner(bounds.low), corner(bounds.high) - 0.5)))] =
                    Cell::Surface(number);
            }
        }
    }
    let mut waiting = vec![padded.low];
    while let Some(cell) = waiting.pop() {
        if padded.contains(cell) && cells[index(cell)] == Cell::Enclosed {
            cells[index(cell)] = Cell::Outside;
            waiting.extend(Side::ALL.map(|side| cell + side.step()));
            waiting.extend([1, -1].map(|y| cell + Point::new(0, y, 0)));
        }
    }
    let mut bodies: Vec<Body> = object.parts.iter().map(|_| Body::default()).collect();
    let mut last = 0;
    for cell in bounds.cells().filter(|&cell| cells[index(cell)] != Cell::Outside) {
        if let Cell::Surface(number) = cells[index(cell)] {
            last = number;
        }
        bodies[last].boxes.push(Bounds::new(cell, unit));
    }
    Some(bodies)
}
