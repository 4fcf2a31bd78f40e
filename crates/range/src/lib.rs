//! Expressive range: measures every sketch of a model under each of several styles, and shows how
//! the styles move the space. It follows chapter 7 of Stella Mazeika, *Hierarchical Style Modeling*.
//!
//! A [`Study`] streams its sketches into a [`Summary`] of bounded size. A summary holds only exact
//! sums and extremes, so it is the same for any number of threads, and shards merge without loss.
//!
//! ```
//! use solus_range::{Run, Setup, Study};
//! use solus_sketcher::{Request, Source, Space};
//!
//! let model = "
//!     anchor(base).
//!     legoGroup(base, volume(solid), root).  size(base, (x; y; z), 3).
//!     legoGroup(knob, volume(solid), root).  size(knob, (x; y; z), 1).
//!     constraint(onTopOf, knob, base).";
//! let request = Request::new(Source::new("knob.lp", model));
//! let space = Space::new(&request)?;
//! let mut study = Study::new(Setup::new("knob.lp"), vec![("none".into(), request, space)])?;
//! let summary = study.run(&Run::default(), None)?;
//! assert_eq!(summary.sketches(), 9);
//! # Ok::<(), solus_range::Error>(())
//! ```

mod csv;
mod error;
mod measurable;
mod meter;
mod metrics;
mod report;
mod run;
mod setup;
mod study;
mod summary;
mod tally;
mod tilings;

pub use error::Error;
pub use metrics::{hue, mean_hue, positional_variance};
pub use report::Report;
pub use run::{Progress, Run};
pub use setup::{Setup, Shard};
pub use study::Study;
pub use summary::{Coverage, Merger, Summary};
