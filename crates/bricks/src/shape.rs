//! The shapes that a volume can take.
//!
//! A shape is one line of the list below, which gives it its name and its spelling. The compiler
//! then asks for its [`Construction`], from which its sizes, its material, its parts and its
//! picture follow.

mod argument;
mod construction;
mod deck;
mod form;
mod material;

pub use construction::{Construction, RoofEnds};
pub use deck::Deck;
pub use form::{Contour, Disc, Form, Tier};

use crate::{Axis, Bounds, Point, Side};
use argument::Argument;
use serde::{Deserialize, Serialize};
use std::fmt;
use std::str::FromStr;

/// Declares [`Shape`] together with its names, its reading and its writing, so that none of them
/// can leave a shape out. A shape that is `like` another has that one's name, and an argument.
macro_rules! shapes {
    ($(
        $(#[$doc:meta])* $variant:ident $(($binding:ident: $argument:ty))?
        $(= $name:literal)? $(like $shared:literal)?,
    )*) => {
        /// How a volume fills its box. It is written as in the model language: `hollow(1)`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        #[serde(try_from = "String", into = "String")]
        #[non_exhaustive]
        pub enum Shape {
            $($(#[$doc])* $variant $(($argument))?,)*
            /// The cells of the group's [`Figure`](crate::Figure).
            Figure,
        }

        impl Shape {
            /// The names of the shapes, without their arguments.
            pub const NAMES: &[&str] = &[$($($name,)?)*];
        }

        impl fmt::Display for Shape {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match *self {
                    $(Shape::$variant $(($binding))? => {
                        f.write_str($($name)? $($shared)?)?;
                        $(write!(f, "({})", $binding.spelling())?;)?
                        Ok(())
                    })*
                    Shape::Figure => f.write_str("figure"),
                }
            }
        }

        impl FromStr for Shape {
            type Err = String;

            fn from_str(text: &str) -> Result<Shape, String> {
                let call = text.strip_suffix(')').and_then(|call| call.split_once('('));
                let words = call.map_or(vec![text], |(name, argument)| vec![name, argument]);
                match words[..] {
                    $([$($name)? $($shared)? $(, $binding)?] => {
                        Ok(Shape::$variant $((<$argument>::read($binding, stringify!($binding), text)?))?)
                    })*
                    ["figure"] => Ok(Shape::Figure),
                    _ => Err(format!("unknown shape `{text}`")),
                }
            }
        }
    };
}

shapes! {
    /// The whole box.
    Solid = "solid",
    /// The whole box, with smooth tiles for its top layer.
    Tiled = "tiled",
    /// Four walls of this thickness, open above and below.
    Hollow(thickness: i32) = "hollow",
    /// Nothing: it only cuts the volumes that it is set in.
    Opening = "opening",
    /// Four walls one stud thick, whose top course is merlons with gaps between.
    Battlements = "battlements",
    /// A platform whose lowest course leans out by one stud on every side.
    Corbelled = "corbelled",
    /// Two slopes that meet in a ridge along this axis, closed at both ends.
    GableRoof(ridge: Axis) = "gableRoof",
    /// A gable roof without its ends.
    OpenRoof(ridge: Axis) = "openRoof",
    /// The stepped wall that fits under a roof whose ridge runs along this axis.
    Gable(ridge: Axis) = "gable",
    /// Four slopes that meet in a ridge or a point.
    HipRoof = "hipRoof",
    /// A boat's hull, with a deck on top, flared sides and its bow toward this side.
    Hull(bow: Side) = "hull",
    /// The wall one stud thick around the deck of a hull with the same footprint.
    Gunwale(bow: Side) = "gunwale",
    /// An upright cylinder, which is an oval if its box is longer than it is wide.
    Cylinder = "cylinder",
    /// A cylinder that lies along this axis.
    LyingCylinder(length: Axis) like "cylinder",
    /// The wall of an upright cylinder, of this thickness.
    Tube(thickness: i32) = "tube",
    /// A cone that ends in a point, or over an oval in a ridge.
    Cone = "cone",
    /// A cone with a flat top, at least this many studs across.
    BluntCone(top: i32) like "cone",
    /// Half a ball, on a cylinder if its box is higher than that.
    Dome = "dome",
    /// One slope, down to this side.
    Wedge(foot: Side) = "wedge",
    /// Steps down to this side.
    Stairs(foot: Side) = "stairs",
    /// A round arch on two piers, over a passage along this axis.
    RoundArch(passage: Axis) = "roundArch",
}

impl Shape {
    /// How the shape is made in a box of this size.
    #[doc(hidden)]
    pub fn construction(self, size: Point) -> Construction {
        let roof = |ridge, ends| Construction::Roof { ridge, ends };
        match self {
            Shape::Solid => Construction::Block,
            Shape::Tiled => Construction::TiledBlock,
            Shape::Hollow(thickness) => Construction::Walls { thickness },
            Shape::Opening | Shape::Figure => Construction::Nothing,
            Shape::Battlements => Construction::Battlements,
            Shape::Corbelled => Construction::Corbelled,
            Shape::GableRoof(ridge) => roof(ridge, RoofEnds::Walled),
            Shape::OpenRoof(ridge) => roof(ridge, RoofEnds::Open),
            Shape::HipRoof if size.x >= size.z => roof(Axis::X, RoofEnds::Hipped),
            Shape::HipRoof => roof(Axis::Z, RoofEnds::Hipped),
            Shape::Gable(ridge) => Construction::Gable { ridge },
            Shape::Hull(bow) => Construction::Hull { bow },
            Shape::Gunwale(bow) => Construction::Gunwale { bow },
            Shape::Cylinder => Construction::Formed(Contour::Drum { thickness: None }),
            Shape::LyingCylinder(length) => Construction::Formed(Contour::Barrel(length)),
            Shape::Tube(wall) => Construction::Formed(Contour::Drum { thickness: Some(wall) }),
            Shape::Cone => Construction::Formed(Contour::Cone { top: None }),
            Shape::BluntCone(top) => Construction::Formed(Contour::Cone { top: Some(top) }),
            Shape::Dome => Construction::Formed(Contour::Dome),
            Shape::Wedge(foot) => Construction::Formed(Contour::Wedge(foot)),
            Shape::Stairs(foot) => Construction::Formed(Contour::Stairs(foot)),
            Shape::RoundArch(passage) => Construction::Formed(Contour::Arch(passage)),
        }
    }

    /// Its outline, if that follows from its size.
    #[doc(hidden)]
    pub fn contour(self) -> Option<Contour> {
        let Construction::Formed(contour) = self.construction(Point::default()) else {
            return None;
        };
        Some(contour)
    }

    /// The shape with its front turned to a side.
    pub fn facing(self, side: Side) -> Shape {
        let text = self.to_string();
        let Some((name, argument)) = text.strip_suffix(')').and_then(|it| it.split_once('('))
        else {
            return self;
        };
        let axis = Axis::named(argument).map(|axis| axis.facing(side).name());
        let turned = axis.or(Side::named(argument).map(|own| own.turned(side as usize).name()));
        turned.and_then(|argument| format!("{name}({argument})").parse().ok()).unwrap_or(self)
    }

    /// The smallest box that the shape can be built in.
    pub fn least_size(self) -> Point {
        self.construction(Point::default()).least_size()
    }

    /// The height that follows from a footprint, for the shapes whose height does.
    pub fn height_for(self, size: Point) -> Option<i32> {
        self.construction(size).height_for(size)
    }

    /// Disjoint boxes that hold the shape's material, within a box of this size at the origin.
    ///
    /// This is the space that the sketcher keeps other groups out of, and it may be more than the
    /// bricks fill: a hull counts as its box, and a roof with the space under it. A figure's
    /// material is in its [`Figure`](crate::Figure), so its shape has none.
    pub fn material(self, size: Point) -> impl Iterator<Item = Bounds> {
        material::boxes(self.construction(size), size)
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
