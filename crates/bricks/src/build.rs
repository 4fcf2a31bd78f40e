//! A model in real parts.

use crate::{Bounds, Colour, Outline, Pose};

/// Every part of a model, placed.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Build {
    /// What the model is called.
    pub title: String,
    /// The names of the sketch's groups, which [`Piece::group`] counts through.
    pub groups: Vec<String>,
    /// The parts. Those of one piece group follow each other, in building order.
    pub pieces: Vec<Piece>,
    /// The pairs of pieces that studs join, the lower one first. Any part of a piece group
    /// stands for the whole group.
    pub joints: Vec<(usize, usize)>,
}

impl Build {
    /// A build of these pieces, with no joints yet.
    pub fn new(title: impl Into<String>, groups: Vec<String>, pieces: Vec<Piece>) -> Build {
        Build { title: title.into(), groups, pieces, joints: Vec::new() }
    }
}

/// One placed part.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Piece {
    /// The LDraw part number, without `.dat`.
    pub part: String,
    /// Its colour.
    pub colour: Colour,
    /// Where it stands.
    pub pose: Pose,
    /// The cells that it takes. The parts of a piece group share that group's box.
    pub bounds: Bounds,
    /// The group that it belongs to, as an index into [`Build::groups`].
    pub group: usize,
    /// Simple solids to draw it by, where the catalogue has none.
    pub outline: Vec<Outline>,
}

impl Piece {
    /// A placed part.
    pub fn new(part: &str, colour: Colour, pose: Pose, bounds: Bounds, group: usize) -> Piece {
        Piece { part: part.to_owned(), colour, pose, bounds, group, outline: Vec::new() }
    }
}
