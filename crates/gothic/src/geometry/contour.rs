//! A closed loop of edges.

use super::{Bend, Edge, Motion, Vector, moved};
use std::f64::consts::{PI, TAU};

/// The boundary of a face: edges end to end, counter-clockwise.
#[derive(Clone, Debug, PartialEq)]
pub struct Contour(pub(crate) Vec<Edge>);

impl Contour {
    /// Its edges, in order.
    pub fn edges(&self) -> &[Edge] {
        &self.0
    }

    pub(crate) fn area(&self) -> f64 {
        let bulge = |Bend { radius, sweep, .. }| radius * radius * (sweep - f64::sin(sweep));
        let doubled = |edge: &Edge| edge.from.perp_dot(edge.to) + edge.bend.map_or(0.0, bulge);
        self.0.iter().map(doubled).sum::<f64>() / 2.0
    }

    /// The radius of a circle, and about that of the largest circle inside any other face.
    pub(crate) fn inradius(&self) -> f64 {
        2.0 * self.area() / self.0.iter().map(Edge::length).sum::<f64>()
    }

    pub(crate) fn contains(&self, point: Vector) -> bool {
        let subtended = |edge: &Edge| {
            let from = edge.from - point;
            let to = edge.to - point;
            let angle = from.perp_dot(to).atan2(from.dot(to));
            match edge.bend.filter(|bend| point.distance(bend.centre) < bend.radius) {
                Some(bend) if bend.sweep.abs() > TAU - 1e-9 => bend.sweep,
                Some(bend) if angle * bend.sweep < 0.0 => angle + TAU.copysign(bend.sweep),
                _ => angle,
            }
        };
        self.0.iter().map(subtended).sum::<f64>() > PI
    }

    pub(crate) fn moved(&self, motion: Motion) -> Contour {
        let edges = moved(&self.0, motion);
        match motion.matrix2.determinant() < 0.0 {
            true => Contour(edges.iter().rev().map(Edge::reversed).collect()),
            false => Contour(edges),
        }
    }

    /// The lowest and highest corners of the box around it.
    pub(crate) fn extent(&self) -> (Vector, Vector) {
        let nothing = (Vector::INFINITY, Vector::NEG_INFINITY);
        self.0
            .iter()
            .map(Edge::extent)
            .fold(nothing, |(low, high), (from, to)| (low.min(from), high.max(to)))
    }

    /// The height of its bottom at `x`.
    pub(crate) fn floor(&self, x: f64) -> f64 {
        self.0.iter().flat_map(|edge| edge.heights(x)).fold(f64::INFINITY, f64::min)
    }

    /// A polygon that follows it to within `tolerance`.
    pub(crate) fn polygon(&self, tolerance: f64) -> Vec<Vector> {
        let corners = |&edge: &Edge| {
            let chords = edge.chords(tolerance);
            (0..chords).map(move |at| edge.at(at as f64 / chords as f64))
        };
        self.0.iter().flat_map(corners).collect()
    }
}
