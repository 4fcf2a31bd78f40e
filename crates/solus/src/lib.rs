//! Makes LEGO models from a model (what the thing is) and a style (how it looks).
//!
//! This crate is the front door. The `solus` command only parses arguments, calls it and prints.
//!
//! ```
//! use solus::{Export, Format, Options, Project};
//!
//! let mut designs = Project::new("tower").style("winter").open()?;
//! let built = designs.by_seed(7)?.build(&Options::default())?;
//! assert_eq!(built.report.components, 1);
//! assert!(built.export(Format::LDraw)?.bytes.starts_with(b"0 tower (winter)"));
//! # Ok::<(), solus::Error>(())
//! ```
//!
//! | To | Start from |
//! |---|---|
//! | Sketch, count, list or build a model or shape rules | [`Project`] |
//! | Build a stored sketch, a mesh, a `.vox` file or `toFill` facts | [`Blueprint`] |
//! | Build from the parts that you own | [`read_inventory`] |
//! | Design a Gothic window | [`Tracery`] |
//! | Retell a story in a style | [`Story`] |
//! | Measure a design space | [`Study`] |
//! | Look for mistakes | [`check()`] |
//! | Judge anyone's LDraw model | [`inspect()`] |
//! | Write any of these to a file | [`Export`] |
//!
//! Nothing here prints: notes and errors are [`Problem`]s. All reading goes through [`Files`].

mod blueprint;
mod built;
pub mod bundled;
mod check;
mod design;
mod designs;
mod error;
mod export;
mod guides;
mod idle_plugins;
mod inspected;
mod marks;
mod model;
pub mod output;
mod project;
mod sheet;
mod smooth;
mod smooth_sketch;
mod story;
mod study;
mod tracery;

pub use blueprint::{Blueprint, Origin};
pub use built::Built;
pub use check::{check, check_with_parts};
pub use design::Design;
pub use designs::Designs;
pub use error::{Error, ErrorKind};
pub use export::{Export, Exported, Format, Presentation};
pub use inspected::inspect;
pub use project::Project;
pub use sheet::Sheet;
pub use smooth::Smooth;
pub use story::{Story, Tale, Tales};
pub use study::{Measured, Study};
pub use tracery::Tracery;

pub use solus_bricks::{
    Build, Colour, Disk, Files, Inventory, Mesh, Overlay, Place, Problem, Related, Severity,
    Sketch, Stream,
};
pub use solus_export::{Geometry, Page, Shot, View};
pub use solus_forces::{Base, Forces};
pub use solus_guide::{Fit, Method, Search};
pub use solus_import::{Palette, Sculpting, Up, VoxelShape, read_inventory};
pub use solus_inspect::{Inspection, Inspector, Measurer, Placed};
pub use solus_realizer::{CellChange, ChangeKind, Options, PartSet, Report};
pub use solus_sketcher::{Clash, Reason, Source};
pub use solus_solver::{Breach, Limits};

/// The crate of each stage, for the types that the front door hands out and for finer control.
pub mod stages {
    pub use {
        solus_bricks as bricks, solus_export as export, solus_forces as forces,
        solus_gothic as gothic, solus_guide as guide, solus_import as import,
        solus_inspect as inspect, solus_range as range, solus_realizer as realizer,
        solus_rules as rules, solus_sketcher as sketcher, solus_solver as solver,
        solus_story as story,
    };
}
