//! Writes a [`Build`](solus_bricks::Build) for other programs.
//!
//! The same build always gives the same bytes, and names stay text whatever they hold.
//!
//! ```
//! let build = solus_bricks::Build::new("Empty lot", vec![], vec![]);
//! assert!(solus_export::ldraw(&build, "lot.ldr").starts_with("0 Empty lot\r\n"));
//! ```

mod ldraw;
mod steps;

pub use ldraw::ldraw;
