//! Lines to draw over a picture of a model.

/// What a stroke shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum StrokeKind {
    /// A bone of the skeleton.
    Bone,
    /// The edge of what a guide wants filled.
    Filled,
    /// The edge of what it wants avoided.
    Avoided,
    /// One of its curves.
    Curve,
}

/// A straight line, along the grid's axes and in studs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    /// What it shows.
    pub kind: StrokeKind,
    /// Where it starts and ends.
    pub ends: [[f32; 3]; 2],
}
