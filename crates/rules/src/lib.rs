//! Shape rules: the CastleMaker Rule Language of Himangshu Saikia, *A Stochastic Procedural
//! Modelling Tool for Architectural Structures*, with arithmetic, guards, lengths and rotation.
//!
//! A [`Grammar`] and a seed give a [`Derivation`], which is both a smooth mesh and a sketch for the
//! realizer. The order of the rules does not matter, and every derivation ends.
//!
//! ```
//! use solus_rules::{Grammar, RuleFile, Settings};
//!
//! let hut = "
//!     Lot = rect(0, 0, 8, 6);
//!     Lot -> extrude(6) comp(4) {Roof | Wall};
//!     Wall -> fill();
//!     Roof -> insert_volume(1, 1, 0.6, 0, 1, 1);";
//! let grammar = Grammar::load(&RuleFile::new("hut.rule", hut), &Settings::default())?;
//! let derivation = grammar.derive(1)?;
//! assert_eq!(derivation.sketch()?.0.groups.len(), 5);
//! assert!(derivation.mesh()?.triangles() > 48);
//! # Ok::<(), solus_rules::Error>(())
//! ```

mod action;
mod amount;
mod bricks;
mod chance;
mod check;
mod derive;
mod error;
mod evaluate;
mod file;
mod grammar;
mod guided;
mod load;
mod mesh;
mod module;
mod number;
mod object;
mod operation;
mod polygon;
mod recursion;
mod references;
mod rule_paths;
mod scope;
mod solid;
mod span;
mod syntax;

pub use derive::Derivation;
pub use error::Error;
pub use file::RuleFile;
pub use grammar::{Grammar, Settings};
