//! The faces at which bodies push each other and the ground, in the terms of the force analysis.

use crate::bodies::Body;
use crate::mould::Kind;
use crate::overlap::{Extent, SLACK};
use glam::{DAffine3, DMat3, DVec3};
use solus_bricks::STUD_LDU;
use solus_forces::Face;

/// Two directions whose cosine is above this are the same.
const PARALLEL: f64 = 0.9999;

/// From LDraw's units and axes to studs, with y up.
pub(crate) fn to_studs(point: DVec3) -> [f64; 3] {
    (point * DVec3::new(1.0, -1.0, -1.0) / STUD_LDU).into()
}

/// The cut through the middle of a box across an axis, which pushes along that axis or against it.
pub(crate) fn face(frame: DAffine3, extent: Extent, axis: usize, sign: f64) -> Face {
    let along = |axis: usize, length: f64| to_studs(frame.matrix3.col(axis) * length);
    Face {
        centre: to_studs(frame.transform_point3(extent.centre())),
        half_sides: across(axis).map(|side| along(side, extent.size()[side] / 2.0)),
        normal: along(axis, sign * STUD_LDU),
    }
}

fn across(axis: usize) -> [usize; 2] {
    [(axis + 1) % 3, (axis + 2) % 3]
}

/// Where the box of one body lies flat against that of another, and pushes it.
pub(crate) fn between(own: &Body, other: &Body) -> Vec<Face> {
    let frame = own.frame_of(other);
    let corners = other.mould.extent.corners(frame);
    let (extent, theirs) = (own.mould.extent, Extent::of(corners));
    let shared = extent.shared(theirs);
    let is_parallel = |axis: usize| frame.matrix3.row(axis).abs().max_element() > PARALLEL;
    let lies_flat = |&axis: &usize| {
        is_parallel(axis)
            && shared.size()[axis].abs() < SLACK
            && across(axis).iter().all(|&side| shared.size()[side] >= SLACK)
    };
    let Some(axis) = (0..3).find(lies_flat) else { return Vec::new() };
    let sign = (theirs.centre() - extent.centre())[axis].signum();
    if across(axis).into_iter().all(is_parallel) {
        return vec![face(own.frame, shared, axis, sign)];
    }
    // Faces that are turned against each other share a polygon, and push at its corners.
    let is_touching = |corner: &DVec3| (corner[axis] - shared.centre()[axis]).abs() < 2.0 * SLACK;
    let touching = Vec::from_iter(corners.into_iter().filter(is_touching));
    let [a, b, c, d] = touching[..] else { return Vec::new() };
    let polygon = across(axis).into_iter().fold(vec![a, b, d, c], |polygon, side| {
        let polygon = clipped(&polygon, |point| point[side] - extent.low[side]);
        clipped(&polygon, |point| extent.high[side] - point[side])
    });
    polygon.into_iter().map(|corner| face(own.frame, Extent::of([corner]), axis, sign)).collect()
}

/// What is left of a convex polygon where a linear function is not negative.
fn clipped(polygon: &[DVec3], depth: impl Fn(DVec3) -> f64) -> Vec<DVec3> {
    let mut left = Vec::new();
    for (&from, &to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        let (before, after) = (depth(from), depth(to));
        left.extend((before >= 0.0).then_some(from));
        left.extend((before * after < 0.0).then(|| from.lerp(to, before / (before - after))));
    }
    left
}

/// The level rectangle around a body's lowest points, and their box in its own frame.
pub(crate) fn sole(body: &Body) -> (Face, Extent) {
    let corners = body.mould.extent.corners(DAffine3::IDENTITY);
    let is_plain = body.mould.kind == Kind::Plain;
    let points = if is_plain { &corners } else { body.mould.triangles.as_flattened() };
    let down = body.frame.matrix3.row(1);
    let deepest = points.iter().map(|point| point.dot(down)).fold(f64::MIN, f64::max);
    let lowest = || points.iter().copied().filter(|point| point.dot(down) > deepest - SLACK);
    // The rectangle is turned as the part is, along whichever of its axes is nearest to level.
    let heading = body.frame.matrix3.col(down.abs().min_position()).with_y(0.0).normalize();
    let level = DMat3::from_cols(heading, DVec3::Y, heading.cross(DVec3::Y));
    let levelled = |point| level.transpose() * body.frame.transform_point3(point);
    let mut footprint = Extent::of(lowest().map(levelled));
    footprint.low.y = footprint.high.y;
    (face(DAffine3::from_mat3(level), footprint, 1, -1.0), Extent::of(lowest()))
}
