//! Plain geometry by angles and polygons.

use glam::DVec2;
use solus_gothic::{Contour, Edge};
use std::f64::consts::TAU;

/// How far a [`Polygon`] may stray from its contour.
pub const ROUGH: f64 = 1e-4;

pub fn point_at(edge: &Edge, share: f64) -> DVec2 {
    edge.bend.map_or(edge.from.lerp(edge.to, share), |bend| {
        let angle = (edge.from - bend.centre).to_angle() + bend.sweep * share;
        bend.centre + DVec2::from_angle(angle) * bend.radius
    })
}

pub fn distance(edge: &Edge, point: DVec2) -> f64 {
    let along = edge.to - edge.from;
    let share = edge.bend.map_or((point - edge.from).dot(along) / along.length_squared(), |bend| {
        let turn = (point - bend.centre).to_angle() - (edge.from - bend.centre).to_angle();
        (turn * bend.sweep.signum()).rem_euclid(TAU) / bend.sweep.abs()
    });
    let to_ends = point.distance(edge.from).min(point.distance(edge.to));
    to_ends.min(point.distance(point_at(edge, share.clamp(0.0, 1.0))))
}

pub fn clearance<'a>(edges: impl IntoIterator<Item = &'a Edge>, point: DVec2) -> f64 {
    edges.into_iter().map(|edge| distance(edge, point)).fold(f64::INFINITY, f64::min)
}

pub struct Polygon {
    corners: Vec<DVec2>,
    pub low: DVec2,
    pub high: DVec2,
}

impl Polygon {
    pub fn of(contour: &Contour) -> Polygon {
        let mut corners = Vec::new();
        for edge in contour.edges() {
            let steps = edge.bend.map_or(1.0, |it| {
                (it.sweep.abs() * (it.radius / ROUGH / 6.0).sqrt()).ceil().max(2.0)
            });
            corners.extend((0..steps as u32).map(|at| point_at(edge, f64::from(at) / steps)));
        }
        let low = corners.iter().fold(DVec2::INFINITY, |low, &it| low.min(it));
        let high = corners.iter().fold(DVec2::NEG_INFINITY, |high, &it| high.max(it));
        Polygon { corners, low, high }
    }

    fn sides(&self) -> impl Iterator<Item = (DVec2, DVec2)> {
        self.corners.iter().copied().zip(self.corners.iter().copied().cycle().skip(1))
    }

    pub fn contains(&self, point: DVec2) -> bool {
        let is_to_the_right = |&(from, to): &(DVec2, DVec2)| {
            (from.y < point.y) != (to.y < point.y)
                && from.x + (to.x - from.x) * (point.y - from.y) / (to.y - from.y) > point.x
        };
        point.cmpge(self.low).all()
            && point.cmple(self.high).all()
            && self.sides().filter(is_to_the_right).count() % 2 == 1
    }
}
