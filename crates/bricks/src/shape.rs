//! The shapes that a volume can take.

use crate::{Axis, Point, Side};
use serde::{Deserialize, Serialize};
use std::fmt;
use std::str::FromStr;

/// How a volume fills its box. It is written as in the model language: `hollow(1)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
#[non_exhaustive]
pub enum Shape {
    /// The whole box.
    Solid,
    /// The whole box, with smooth tiles for its top layer.
    Tiled,
    /// Four walls of this thickness, open above and below.
    Hollow(i32),
    /// Nothing: it only cuts the volumes that it is set in.
    Opening,
    /// Four walls one stud thick, whose top course is merlons with gaps between.
    Battlements,
    /// A platform whose lowest course leans out by one stud on every side.
    Corbelled,
    /// Two slopes that meet in a ridge along this axis, closed at both ends.
    GableRoof(Axis),
    /// A gable roof without its ends.
    OpenRoof(Axis),
    /// The stepped wall that fits under a roof whose ridge runs along this axis.
    Gable(Axis),
    /// Four slopes that meet in a ridge or a point.
    HipRoof,
    /// A boat's hull, with a deck on top, flared sides and its bow toward this side.
    Hull(Side),
    /// The wall one stud thick around the deck of a hull with the same footprint.
    Gunwale(Side),
    /// The cells of the group's [`Figure`](crate::Figure).
    Figure,
}

impl Shape {
    /// The names of the shapes, without their arguments.
    pub const NAMES: &[&str] = &[
        "solid",
        "tiled",
        "hollow",
        "opening",
        "battlements",
        "corbelled",
        "gableRoof",
        "openRoof",
        "gable",
        "hipRoof",
        "hull",
        "gunwale",
    ];

    /// The smallest box that the shape can be built in.
    pub fn least_size(self) -> Point {
        if self == Shape::Corbelled { Point::new(4, 4, 4) } else { Point::new(1, 1, 1) }
    }

    /// The height that follows from a footprint, for the shapes whose height does.
    pub fn height_for(self, size: Point) -> Option<i32> {
        let across = |ridge: Axis| if ridge == Axis::X { size.z } else { size.x };
        let span = match self {
            Shape::GableRoof(ridge) | Shape::OpenRoof(ridge) | Shape::Gable(ridge) => across(ridge),
            Shape::HipRoof => size.x.min(size.z),
            _ => return None,
        };
        Some(3 * ((span + 1) / 2))
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Shape::Solid => write!(f, "solid"),
            Shape::Figure => write!(f, "figure"),
            Shape::Tiled => write!(f, "tiled"),
            Shape::Hollow(thickness) => write!(f, "hollow({thickness})"),
            Shape::Opening => write!(f, "opening"),
            Shape::Battlements => write!(f, "battlements"),
            Shape::Corbelled => write!(f, "corbelled"),
            Shape::GableRoof(ridge) => write!(f, "gableRoof({})", ridge.name()),
            Shape::OpenRoof(ridge) => write!(f, "openRoof({})", ridge.name()),
            Shape::Gable(ridge) => write!(f, "gable({})", ridge.name()),
            Shape::HipRoof => write!(f, "hipRoof"),
            Shape::Hull(bow) => write!(f, "hull({})", bow.name()),
            Shape::Gunwale(bow) => write!(f, "gunwale({})", bow.name()),
        }
    }
}

impl FromStr for Shape {
    type Err = String;

    fn from_str(text: &str) -> Result<Shape, String> {
        let call = text.strip_suffix(')').and_then(|call| call.split_once('('));
        let ridge = |axis: &str| {
            let level = Axis::named(axis).filter(|&axis| axis != Axis::Y);
            level.ok_or_else(|| format!("the ridge of `{text}` must run along `x` or `z`"))
        };
        let bow = |side: &str| {
            Side::named(side).ok_or_else(|| format!("the bow of `{text}` must point to a side"))
        };
        match call.map_or((text, None), |(name, argument)| (name, Some(argument))) {
            ("solid", None) => Ok(Shape::Solid),
            ("figure", None) => Ok(Shape::Figure),
            ("tiled", None) => Ok(Shape::Tiled),
            ("opening", None) => Ok(Shape::Opening),
            ("battlements", None) => Ok(Shape::Battlements),
            ("corbelled", None) => Ok(Shape::Corbelled),
            ("hipRoof", None) => Ok(Shape::HipRoof),
            ("gableRoof", Some(axis)) => ridge(axis).map(Shape::GableRoof),
            ("openRoof", Some(axis)) => ridge(axis).map(Shape::OpenRoof),
            ("gable", Some(axis)) => ridge(axis).map(Shape::Gable),
            ("hull", Some(side)) => bow(side).map(Shape::Hull),
            ("gunwale", Some(side)) => bow(side).map(Shape::Gunwale),
            ("hollow", Some(thickness)) => (thickness.parse().ok())
                .filter(|thickness| (1..=10_000).contains(thickness))
                .map(Shape::Hollow)
                .ok_or_else(|| format!("the walls of `{text}` must be 1 to 10000 studs thick")),
            _ => Err(format!("unknown shape `{text}`")),
        }
    }
}

impl TryFrom<String> for Shape {
    type Error = String;
    fn try_from(text: String) -> Result<Shape, String> {
        text.parse()
    }
}

impl From<Shape> for String {
    fn from(shape: Shape) -> String {
        shape.to_string()
    }
}
