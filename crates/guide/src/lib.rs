//! Guided search, after Dave Pagurek, *Improving the procedural modelling workflow*. A grammar says
//! what is possible, and a [`Guide`] which of those models are wanted.
//!
//! A guide gives every model a score. A [`Search`] draws a model with a chance in proportion to
//! its chance under the grammar times the exponential of that score. This crate knows no grammar:
//! `solus-rules` brings its own.
//!
//! ```
//! use solus_bricks::{Disk, Overlay};
//! use solus_guide::Guide;
//!
//! let text = r#"{"format": "solus-guide", "version": 1, "curves": [{"points": [[0, 0, 0]]}]}"#;
//! let files = Overlay::on(Disk::shared()).with("dot.json", text);
//! let problem = Guide::read(&files, "dot.json".as_ref()).unwrap_err();
//! assert_eq!(problem.message, "a curve needs two points that differ");
//! ```

mod bone;
mod curve;
mod fit;
mod guide;
mod lines;
mod plane;
mod probes;
mod promise;
mod read;
mod region;
mod score;
mod search;
mod stature;
mod target;
mod weights;

pub use fit::Fit;
pub use guide::Guide;
pub use search::{Method, Search};

/// What a grammar needs in order to be searched. It is no part of the released surface.
#[doc(hidden)]
pub mod growing {
    pub use crate::bone::{Bone, Sprout};
    pub use crate::lines::{Line, Role};
    pub use crate::search::growth::{Choice, Growth, Shoot};
    pub use crate::search::{Found, Searcher};
}
