//! Gothic window tracery, from exact lines and arcs to drawings, meshes and bricks.
//!
//! The arches, offsets and the split of structure from ornament follow Mourão's thesis on Gothic
//! windows and cathedrals. The divisions, fillings and context tree follow Vermeulen's on tracery.
//!
//! ```
//! use solus_gothic::{Tree, Window};
//!
//! let window = Window::new(&Tree::new(7), &["outline=rose".parse()?])?;
//! let again = Window::new(&Tree::from_json("rose.json", &window.tree().to_json())?, &[])?;
//! assert_eq!(window.root(), again.root());
//! assert_eq!(window.figure(19)?.size().z, 19);
//! # Ok::<(), solus_bricks::Problem>(())
//! ```

mod design;
mod field;
mod geometry;
mod grid;
mod masonry;
mod mesh;
mod paint;
mod profile;
mod svg;
mod tree;
mod window;

pub use field::{Field, Pane, Role};
pub use geometry::{Bend, Contour, Edge};
pub use grid::tracery_shape;
pub use masonry::Masonry;
#[doc(hidden)]
pub use masonry::{Stonework, stonework};
#[doc(hidden)]
pub use mesh::stained;
pub use profile::{Profile, Section};
pub use tree::{Setting, Tree};
pub use window::Window;
