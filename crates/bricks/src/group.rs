//! A placed box of a sketch, and what fills it.

use crate::{Bounds, Colour, Figure, Pattern, Point, Shape, Side};
use std::sync::Arc;

/// A placed box of a sketch.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Group {
    /// Its name, as a term of the model language.
    pub name: String,
    /// What fills it.
    pub kind: Kind,
    /// Its lowest corner.
    pub position: Point,
    /// Its extent, after any turn.
    pub size: Point,
    /// Its colour.
    pub colour: Colour,
    /// Its tags, inherited ones too.
    pub tags: Vec<String>,
    /// The volumes that its box is cut out of.
    pub cuts: Vec<String>,
    /// Its cells, if it is a volume of [`Shape::Figure`].
    pub figure: Option<Arc<Figure>>,
    /// The patterns that dress it, if it is a volume. Later ones lie over earlier ones.
    pub surface: Vec<Pattern>,
}

impl Group {
    /// The tag of a volume whose seams must be staggered, since they would open under its load.
    pub const INTERLOCKED: &str = "interlocked";

    /// A group with no tags that cuts nothing.
    pub fn new(name: impl Into<String>, kind: Kind, bounds: Bounds, colour: Colour) -> Group {
        let position = bounds.low;
        let size = bounds.size();
        Group {
            name: name.into(),
            kind,
            position,
            size,
            colour,
            tags: vec![],
            cuts: vec![],
            figure: None,
            surface: vec![],
        }
    }

    /// The group's box.
    pub fn bounds(&self) -> Bounds {
        Bounds::new(self.position, self.size)
    }
}

/// What fills a group.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    /// Bricks, in a shape.
    Volume(Shape),
    /// Fixed parts.
    Piece {
        /// The key of its entry in [`Sketch::library`](crate::Sketch::library).
        entry: String,
        /// Its heading.
        facing: Side,
    },
}
