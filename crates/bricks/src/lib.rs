//! The words that the stages of Solus share: the stud grid, colours, a [`Sketch`] (where each
//! group goes), a [`Build`] (where each part goes), and a [`Problem`] with someone's input.
//!
//! Nothing here solves anything. A sketch that [`Sketch::from_json`] accepts is well formed.
//!
//! ```
//! use solus_bricks::{Bounds, Colour, Point};
//!
//! let brick = Bounds::new(Point::new(0, 0, 0), Point::new(4, 3, 2));
//! assert_eq!(brick.cells().count(), 24);
//! assert_eq!(Colour::named("red").map(Colour::code), Some(4));
//! ```

mod build;
#[doc(hidden)]
pub mod convex;
mod entry;
mod figure;
mod group;
#[doc(hidden)]
pub mod json;
mod mesh;
#[doc(hidden)]
pub mod pattern;
mod polygon;
mod shape;
mod sketch;
#[doc(hidden)]
pub mod solids;
mod stroke;

pub use build::{Build, Joint, Piece, PieceId};
pub use entry::{Entry, EntryPart, Listing, Patch};
pub use figure::Figure;
#[doc(hidden)]
pub use figure::Recipe;
pub use group::{Group, Kind};
pub use mesh::{Material, Mesh, Surface, Texture};
pub use pattern::Pattern;
pub use polygon::{is_fan, triangulate};
pub use shape::Shape;
#[doc(hidden)]
pub use shape::{Construction, Contour, Deck, Disc, Form, RoofEnds, Tier};
pub use sketch::Sketch;
pub use solus_base::*;
#[doc(hidden)]
pub use solus_parts::Moulding;
pub use solus_parts::{
    Inventory, LdrawLibrary, Part, PartGeometry, PartSet, PlainPart, ShapedPart,
};
#[doc(hidden)]
pub use stroke::{Stroke, StrokeKind};
