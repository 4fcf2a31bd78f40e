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
mod colour;
mod entry;
mod figure;
mod grid;
mod mesh;
mod outline;
mod part;
mod pose;
mod problem;
mod shape;
mod sketch;
mod term;
mod text;

pub use build::{Build, Piece};
pub use colour::Colour;
pub use entry::{Entry, EntryPart, Listing, Patch};
pub use figure::Figure;
pub use grid::{Axis, Bounds, Point, Side};
pub use mesh::{Material, Mesh, Surface, Texture};
pub use outline::{Outline, Solid};
pub use part::Part;
pub use pose::{PLATE_LDU, Pose, STUD_LDU};
pub use problem::{Place, Problem, nearest_name};
pub use shape::Shape;
pub use sketch::{Group, Kind, Sketch};
pub use text::{decode_text, read_file};
