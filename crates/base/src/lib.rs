//! The words beneath the catalogue of parts: the stud grid, colours, poses, problems and files.
//!
//! `solus-bricks` re-exports them, and is the crate to depend on.

mod colour;
mod files;
mod grid;
mod outline;
mod place;
mod pose;
mod problem;
pub mod seed;
pub mod srgb;
mod term;
mod text;
mod union_find;
#[doc(hidden)]
pub mod words;

pub use colour::Colour;
pub use files::{Disk, Files, Overlay, Stream, read_file};
pub use grid::{Axis, Bounds, PLATES_PER_BRICK, Point, Side};
pub use outline::{Outline, Solid};
pub use place::Place;
pub use pose::{PLATE_LDU, Pose, STUD_LDU};
pub use problem::{Problem, Related, Severity, nearest_name};
#[doc(hidden)]
pub use term::Term;
pub use text::decode_text;
#[doc(hidden)]
pub use union_find::UnionFind;
