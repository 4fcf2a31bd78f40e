//! Judges an LDraw model from any program: what holds together, what collides, and whether it stands.
//! A [`Measurer`] makes entries of the piece library from the same geometry.
//!
//! ```
//! use solus_bricks::{Disk, Overlay};
//! use solus_forces::{Base, Budget};
//! use solus_inspect::Inspector;
//!
//! let bricks = "1 4 0 0 0 1 0 0 0 1 0 0 0 1 3001.dat\n1 1 20 -24 0 1 0 0 0 1 0 0 0 1 3001.dat";
//! let files = Overlay::on(Disk::shared()).with("pair.ldr", bricks);
//! let mut found = Inspector::default().inspect(&files, "pair.ldr".as_ref()).unwrap();
//! assert_eq!((found.components.len(), found.collisions.len()), (1, 0));
//! assert_eq!(found.stand_on(Base::Table, Budget::thorough()).stands(), Some(true));
//! ```

mod bodies;
mod catalogue;
mod contacts;
mod faces;
mod inspection;
mod measure;
mod mould;
mod overlap;
mod studs;

pub use catalogue::weigh;
pub use inspection::{Inspection, Inspector, Placed};
#[doc(hidden)]
pub use measure::{Claim, Mismatch, catalogue_facts};
pub use measure::{FoundPart, Measured, Measurer, Query};
