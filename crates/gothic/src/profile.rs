//! The sections that bars can have.

/// The section of a bar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Profile {
    /// Splayed sides and a flat nose.
    Chamfer,
    /// Concave sides and a flat nose.
    Hollow,
    /// A round shaft on splayed sides.
    Roll,
    /// Convex sides that meet in an edge.
    Keel,
    /// A plain rectangle.
    Square,
}

impl Profile {
    /// Half of its face from the middle outward: shares of half the width, and of the depth.
    pub(crate) fn points(self) -> &'static [(f64, f64)] {
        match self {
            Profile::Chamfer => &[(0.0, 1.0), (0.3, 1.0), (1.0, 0.3)],
            Profile::Hollow => &[(0.0, 1.0), (0.28, 1.0), (0.38, 0.68), (0.62, 0.42), (1.0, 0.3)],
            Profile::Roll => &[(0.0, 1.0), (0.24, 0.96), (0.44, 0.82), (0.5, 0.6), (1.0, 0.3)],
            Profile::Keel => &[(0.0, 1.0), (0.45, 0.84), (0.8, 0.6), (1.0, 0.3)],
            Profile::Square => &[(0.0, 1.0), (1.0, 1.0)],
        }
    }
}
