//! How the argument of a shape is read and written.

use crate::{Axis, Side};
use std::fmt::Display;

const THICKEST_WALL: i32 = 10_000;

pub(super) trait Argument: Sized {
    /// Reads `text`, which is the argument of `shape`. A complaint calls it by its `meaning`.
    fn read(text: &str, meaning: &str, shape: &str) -> Result<Self, String>;

    fn spelling(self) -> impl Display;
}

/// The thickness of a wall, or another width.
impl Argument for i32 {
    fn read(text: &str, meaning: &str, shape: &str) -> Result<i32, String> {
        let thickness = text.parse().ok().filter(|studs| (1..=THICKEST_WALL).contains(studs));
        thickness.ok_or_else(|| match meaning {
            "thickness" => {
                format!("the walls of `{shape}` must be 1 to {THICKEST_WALL} studs thick")
            }
            _ => format!("the {meaning} of `{shape}` must be 1 to {THICKEST_WALL} studs across"),
        })
    }

    fn spelling(self) -> impl Display {
        self
    }
}

/// A level direction, such as that of a ridge.
impl Argument for Axis {
    fn read(text: &str, meaning: &str, shape: &str) -> Result<Axis, String> {
        let level = Axis::named(text).filter(|&axis| axis != Axis::Y);
        level.ok_or_else(|| format!("the {meaning} of `{shape}` must run along `x` or `z`"))
    }

    fn spelling(self) -> impl Display {
        self.name()
    }
}

/// A heading, such as that of a bow.
impl Argument for Side {
    fn read(text: &str, meaning: &str, shape: &str) -> Result<Side, String> {
        Side::named(text).ok_or_else(|| format!("the {meaning} of `{shape}` must point to a side"))
    }

    fn spelling(self) -> impl Display {
        self.name()
    }
}
