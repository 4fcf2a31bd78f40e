//! Exact plane geometry of lines and circular arcs. A window is 1 wide, and y is up.

mod carve;
mod contour;
mod edge;
mod fit;

pub(crate) use carve::carve;
pub use contour::Contour;
pub use edge::{Bend, Edge};
pub(crate) use fit::{Circle, find_root, headroom, inscribed, tangent_circle, wedged, wedged_in};
pub(crate) use glam::{DAffine2 as Motion, DVec2 as Vector, dvec2 as vector};

/// The reflection in the y axis.
pub(crate) const MIRROR: Motion = Motion::from_cols(Vector::NEG_X, Vector::Y, Vector::ZERO);

pub(crate) fn shift(x: f64, y: f64) -> Motion {
    Motion::from_translation(vector(x, y))
}

pub(crate) fn moved(edges: &[Edge], motion: Motion) -> Vec<Edge> {
    edges.iter().map(|edge| edge.moved(motion)).collect()
}

/// The edges, and then their mirror images.
pub(crate) fn with_mirror(edges: &[Edge]) -> Vec<Edge> {
    [edges.to_vec(), moved(edges, MIRROR)].concat()
}

/// The turns that repeat something `count` times about the origin, from `first` radians.
pub(crate) fn turns(count: u32, first: f64) -> Vec<Motion> {
    let step = std::f64::consts::TAU / f64::from(count);
    (0..count).map(|at| Motion::from_angle(first + step * f64::from(at))).collect()
}

pub(crate) fn repeated(edges: &[Edge], places: &[Motion]) -> Vec<Edge> {
    places.iter().flat_map(|&place| edges.iter().map(move |edge| edge.moved(place))).collect()
}

pub(crate) fn distance(edges: &[Edge], point: Vector) -> f64 {
    edges.iter().map(|edge| edge.distance(point)).fold(f64::INFINITY, f64::min)
}
