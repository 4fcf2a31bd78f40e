//! The catalogue of parts: what each is called, its size and mass, the colours that it is made
//! in, how to draw it and how to buy it. The facts are in the `data` folder.
//!
//! `solus-bricks` re-exports these items, and is the crate to depend on.

mod inventory;
mod ldraw;
mod mass;
mod measures;
mod moulding;
mod part;
mod part_set;
mod shaped;
mod substitutes;

pub use inventory::Inventory;
#[doc(hidden)]
pub use ldraw::{Header, LdrawModel, PartForm, PartKind, PlacedPart, UsedPart};
pub use ldraw::{LdrawLibrary, PartGeometry};
#[doc(hidden)]
pub use measures::{Measures, grids};
#[doc(hidden)]
pub use moulding::Moulding;
pub use part::Part;
pub use part_set::{PartSet, PlainPart};
pub use shaped::ShapedPart;
