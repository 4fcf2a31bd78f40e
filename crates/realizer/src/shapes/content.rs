//! What a volume is made of, before any other group has a say.

use super::fittings::Fitting;
use solus_bricks::Point;

pub(super) struct Content {
    /// Whether a cell of the volume's box is filled with plain bricks.
    pub is_plain: Box<dyn Fn(Point) -> bool>,
    /// Its shaped parts, one stud at a time.
    pub fittings: Vec<Fitting>,
}

impl Content {
    pub fn plain(is_plain: impl Fn(Point) -> bool + 'static) -> Content {
        Content { is_plain: Box::new(is_plain), fittings: Vec::new() }
    }
}
