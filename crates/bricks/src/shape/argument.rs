//! How the argument of a shape is read and written.

use crate::{Axis, Side};
use std::fmt::Display;

const THICKEST_WALL: i32 = 10_000;

pub(super) trait Argument: Sized {
    /// Reads `text`, which is the argument of the `shape` that a complaint quotes.
    fn read(text: &str, shape: &str) -> Result<Self, String>;

    fn spelling(self) -> impl Display;
}

/// The thickness of a wall.
impl Argument for i32 {
    fn read(text: &str, shape: &str) -> Result<i32, String> {
        let thickness = text.parse().ok().filter(|studs| (1..=THICKEST_WALL).contains(studs));
        thickness.ok_or_else(|| {
            format!("the walls of `{shape}` must be 1 to {THICKEST_WALL} studs thick")
        })
    }

    fn spelling(self) -> impl Display {
        self
    }
}

/// The direction of a ridge.
impl Argument for Axis {
    fn read(text: &str, shape: &str) -> Result<Axis, String> {
        let level = Axis::named(text).filter(|&axis| axis != Axis::Y);
        level.ok_or_else(|| format!("the ridge of `{shape}` must run along `x` or `z`"))
    }

    fn spelling(self) -> impl Display {
        self.name()
    }
}

/// The heading of a bow.
impl Argument for Side {
    fn read(text: &str, shape: &str) -> Result<Side, String> {
        Side::named(text).ok_or_else(|| format!("the bow of `{shape}` must point to a side"))
    }

    fn spelling(self) -> impl Display {
        self.name()
    }
}
