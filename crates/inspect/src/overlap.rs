//! Boxes and triangles, and whether they meet. Lengths are in LDraw units.

use glam::{DAffine3, DVec3};

/// How far off a file may place what is meant to touch.
pub(crate) const SLACK: f64 = 0.6;

pub(crate) type Triangle = [DVec3; 3];

/// A box along the axes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Extent {
    pub low: DVec3,
    pub high: DVec3,
}

impl Extent {
    pub fn of(points: impl IntoIterator<Item = DVec3>) -> Extent {
        let nothing = Extent { low: DVec3::INFINITY, high: DVec3::NEG_INFINITY };
        let widen = |it: Extent, point| Extent { low: it.low.min(point), high: it.high.max(point) };
        points.into_iter().fold(nothing, widen)
    }

    pub fn size(self) -> DVec3 {
        self.high - self.low
    }

    pub fn centre(self) -> DVec3 {
        self.low.midpoint(self.high)
    }

    pub fn grown(self, by: f64) -> Extent {
        Extent { low: self.low - by, high: self.high + by }
    }

    /// What the two share. Along an axis on which they are apart, its size is negative.
    pub fn shared(self, other: Extent) -> Extent {
        Extent { low: self.low.max(other.low), high: self.high.min(other.high) }
    }

    pub fn meets(self, other: Extent) -> bool {
        self.shared(other).size().min_element() >= 0.0
    }

    pub fn corners(self, frame: DAffine3) -> [DVec3; 8] {
        std::array::from_fn(|bits| {
            let is_high = glam::BVec3::new(bits & 1 > 0, bits & 2 > 0, bits & 4 > 0);
            frame.transform_point3(DVec3::select(is_high, self.high, self.low))
        })
    }

    /// Whether another box, which `frame` places, reaches this deep into it.
    pub fn is_entered_by(self, other: Extent, frame: DAffine3, depth: f64) -> bool {
        let turned = DVec3::AXES.map(|axis| frame.transform_vector3(axis));
        let axes = DVec3::AXES.into_iter().chain(turned).chain(crossed(DVec3::AXES, turned));
        !are_apart(&self.corners(DAffine3::IDENTITY), &other.corners(frame), axes, -depth)
    }

    pub fn is_crossed_by(self, triangle: Triangle) -> bool {
        let axes = [normal(triangle)].into_iter().chain(crossed(DVec3::AXES, edges(triangle)));
        self.meets(Extent::of(triangle))
            && !are_apart(&self.corners(DAffine3::IDENTITY), &triangle, axes, 0.0)
    }
}

fn edges([a, b, c]: Triangle) -> [DVec3; 3] {
    [b - a, c - b, a - c]
}

/// Its length is twice the area.
pub(crate) fn normal([a, b, c]: Triangle) -> DVec3 {
    (b - a).cross(c - a)
}

fn crossed(these: [DVec3; 3], those: [DVec3; 3]) -> impl Iterator<Item = DVec3> {
    these.into_iter().flat_map(move |this| those.map(|that| this.cross(that)))
}

/// Whether the hulls of two sets of points have more than this gap along one of these axes.
fn are_apart(
    these: &[DVec3],
    those: &[DVec3],
    axes: impl Iterator<Item = DVec3>,
    gap: f64,
) -> bool {
    axes.filter(|axis| axis.length_squared() > 1e-9).map(DVec3::normalize).any(|axis| {
        let span = |points: &[DVec3]| {
            let along = points.iter().map(|point| point.dot(axis));
            along.fold((f64::MAX, f64::MIN), |(low, high), it| (low.min(it), high.max(it)))
        };
        let (this, that) = (span(these), span(those));
        (this.0 - that.1).max(that.0 - this.1) > gap
    })
}

/// Whether two triangles come about this near to each other.
pub(crate) fn are_near(this: Triangle, that: Triangle, gap: f64) -> bool {
    let own_axes = |it: Triangle| edges(it).map(|edge| edge.cross(normal(it)));
    let axes = [normal(this), normal(that)].into_iter().chain(own_axes(this)).chain(own_axes(that));
    Extent::of(this).grown(gap).meets(Extent::of(that))
        && !are_apart(&this, &that, axes.chain(crossed(edges(this), edges(that))), gap)
}

/// How far a point of a triangle's plane is from the triangle.
pub(crate) fn distance(point: DVec3, triangle: Triangle) -> f64 {
    let sides = || triangle.into_iter().zip(edges(triangle));
    if sides().all(|(from, edge)| edge.cross(point - from).dot(normal(triangle)) > 0.0) {
        return 0.0;
    }
    let nearest = |(from, edge): (DVec3, DVec3)| {
        from + edge * ((point - from).dot(edge) / edge.length_squared()).clamp(0.0, 1.0)
    };
    sides().map(|side| point.distance(nearest(side))).fold(f64::MAX, f64::min)
}
