//! Solves a model and its styles into sketches.
//!
//! A [`Space`] is every sketch of a [`Request`]. Its counts are exact, no built-in world size cuts
//! sketches off, and the same calls on the same request give the same sketches.
//!
//! ```
//! use solus_sketcher::{Request, Source, Space};
//!
//! let model = "
//!     anchor(base).
//!     legoGroup(base, volume(solid), root).  size(base, (x; y; z), 3).
//!     legoGroup(knob, volume(solid), root).  size(knob, (x; y; z), 1).
//!     constraint(onTopOf, knob, base).";
//! let mut space = Space::new(&Request::new(Source::new("knob.lp", model)))?;
//! assert_eq!(space.count()?, 9);
//! assert_eq!(space.sketch(1)?.groups[1].position.y, 3);
//! # Ok::<(), solus_sketcher::Error>(())
//! ```

mod any_model;
mod atoms;
mod budget;
mod bundled;
mod catalogue;
mod clash;
mod concessions;
mod copies;
mod draw;
mod error;
mod explain;
mod facts;
mod features;
mod figures;
mod file_kind;
mod forms;
mod functions;
mod generated;
mod inequality;
mod library;
mod loading;
mod measured;
mod metric;
mod mistakes;
mod negotiation;
mod order;
mod placement;
mod program;
mod propagator;
mod ranges;
mod reader;
mod released;
mod removal;
mod request;
mod space;
mod surfaces;
mod survey;
mod variables;
mod vocabulary;
mod walk;
mod without_model;

pub use bundled::{Bundled, find_in_folder};
pub use catalogue::catalogue;
pub use clash::{Clash, ClashingFact, Demand, Reason};
pub use error::Error;
pub use explain::explain;
pub use facts::{facts, sketch_of_facts};
pub use file_kind::FileKind;
pub use generated::{GeneratedSketch, GeneratedSketches};
pub use metric::Metric;
#[allow(deprecated)]
pub use released::{Glimpse, Member, Series};
pub use request::{Derived, Request};
pub use solus_solver::{Flow, Source};
pub use space::Space;
pub use space::sample::{Population, Sample};
pub use space::sorted::Region;
pub use space::view::{Filling, Placed, SketchView};
