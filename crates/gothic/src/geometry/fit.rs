//! Sizes and places shapes so that they touch.

use super::{Contour, Edge, Motion, Vector, distance};
use std::f64::consts::TAU;

/// Searches stop when they are this near, or after this many steps.
const TOLERANCE: f64 = 1e-14;
const MOST_ROOT_STEPS: usize = 150;
const MOST_SHRINKING_STEPS: usize = 60;
/// A radius that no circle in a window has.
const HUGE_RADIUS: f64 = 4.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Circle {
    pub centre: Vector,
    pub radius: f64,
}

impl Circle {
    pub fn centred(radius: f64) -> Circle {
        Circle { centre: Vector::ZERO, radius }
    }

    pub fn edge(self) -> Edge {
        let top = self.centre + Vector::Y * self.radius;
        Edge { to: top, ..Edge::arc(self.centre, top, TAU) }
    }

    pub fn place(self) -> Motion {
        Motion::from_translation(self.centre)
    }
}

/// Where a falling function passes zero, or else the end of the range that comes nearest.
pub(crate) fn find_root(mut low: f64, mut high: f64, function: impl Fn(f64) -> f64) -> f64 {
    let mut above = function(low);
    let mut below = function(high);
    if above <= 0.0 || below >= 0.0 {
        return if above <= 0.0 { low } else { high };
    }
    // False position is quick on smooth stretches; every third step halves, for the kinks.
    for step in 0..MOST_ROOT_STEPS {
        let secant = low + (high - low) * above / (above - below);
        let is_useful = step % 3 != 2 && low < secant && secant < high;
        let middle = if is_useful { secant } else { (low + high) / 2.0 };
        match function(middle) {
            value if value.abs() < TOLERANCE => return middle,
            value if value > 0.0 => {
                low = middle;
                above = value;
                below /= 2.0;
            }
            value => {
                high = middle;
                below = value;
                above /= 2.0;
            }
        }
        if high - low < TOLERANCE {
            break;
        }
    }
    low
}

/// How far `lower` must rise, coming from far below, to touch `upper`. Infinite if it never does.
pub(crate) fn headroom(lower: &[Edge], upper: &[Edge]) -> f64 {
    let mut least = f64::INFINITY;
    for (low, high) in lower.iter().flat_map(|low| upper.iter().map(move |high| (low, high))) {
        for end in [low.from, low.to] {
            least = high.heights(end.x).fold(least, |least, y| least.min(y - end.y));
        }
        for end in [high.from, high.to] {
            least = low.heights(end.x).fold(least, |least, y| least.min(end.y - y));
        }
        let Some((own, other)) = low.bend.zip(high.bend) else { continue };
        // The arcs touch back to back, or the lower one inside the upper.
        let across = other.centre.x - own.centre.x;
        for (apart, side) in [(other.radius + own.radius, 1.0), (other.radius - own.radius, -1.0)] {
            if apart > across.abs() {
                let between = Vector::new(across, side * (apart.powi(2) - across.powi(2)).sqrt());
                let outward = between * side / apart;
                if low.spans(own.centre + outward) && high.spans(other.centre - outward * side) {
                    least = least.min(other.centre.y - own.centre.y - between.y);
                }
            }
        }
    }
    least
}

/// The largest circle on the left of `wall` that touches it at a share of its length and crosses
/// no obstacle.
pub(crate) fn tangent_circle(wall: &Edge, share: f64, obstacles: &[Edge]) -> Circle {
    let point = wall.at(share);
    let inward = wall.heading(point).perp();
    let mut radius = HUGE_RADIUS;
    for obstacle in obstacles {
        // Each step shrinks the circle to pass through the nearest point that was inside it.
        for _ in 0..MOST_SHRINKING_STEPS {
            let centre = point + inward * radius;
            let nearest = obstacle.nearest(centre);
            let depth = inward.dot(nearest - point);
            if nearest.distance(centre) > radius - TOLERANCE || depth <= 0.0 {
                break;
            }
            radius = nearest.distance_squared(point) / (2.0 * depth);
        }
    }
    Circle { centre: point + inward * radius, radius }
}

/// The circle that touches `wall`, an obstacle toward its start and an obstacle toward its end.
pub(crate) fn wedged(wall: &Edge, before: &[Edge], after: &[Edge]) -> Circle {
    let slack = |share| {
        tangent_circle(wall, share, after).radius - tangent_circle(wall, share, before).radius
    };
    tangent_circle(wall, find_root(0.01, 0.99, slack), &[before, after].concat())
}

/// The largest circle in a face of three or four sides that touches three of them.
pub(crate) fn inscribed(face: &Contour) -> Option<Circle> {
    wedged_in(face).into_iter().max_by(|one, other| one.radius.total_cmp(&other.radius))
}

/// The circles in a face that touch three sides in a row.
pub(crate) fn wedged_in(face: &Contour) -> Vec<Circle> {
    let sides = face.edges();
    let count = face.edges().len();
    let against = |at: usize| {
        wedged(&sides[at], &[sides[(at + count - 1) % count]], &[sides[(at + 1) % count]])
    };
    let fits =
        |it: &Circle| distance(sides, it.centre) > it.radius - 1e-10 && face.contains(it.centre);
    (0..count).map(against).filter(fits).collect()
}
