//! The patterns that dress a volume, spelt out in the few steps that the realizer knows.

mod area;
mod step;

pub use area::Area;
pub use step::{Action, Cap, Relief, Shade, Step};

use serde::{Deserialize, Serialize};

/// A pattern on the surface of a volume. It carries its definition, so it needs no other file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Pattern {
    /// Its name, as a term of the model language: `stripes(red,white,6)`.
    #[serde(rename = "pattern")]
    pub name: String,
    /// What it does, in order.
    #[doc(hidden)]
    pub steps: Vec<Step>,
}

impl Pattern {
    /// A pattern of these steps.
    #[doc(hidden)]
    pub fn new(name: String, steps: Vec<Step>) -> Pattern {
        Pattern { name, steps }
    }
}
