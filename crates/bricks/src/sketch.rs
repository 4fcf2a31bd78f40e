//! A sketch: every group with its place, size and colour, before any brick is chosen.

mod check;
mod json;
mod places;
mod version;

use crate::{Entry, Group};
use std::collections::BTreeMap;
use std::sync::Arc;

/// One design of a model. It is complete in itself: it carries the library entries that it uses.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Sketch {
    /// The model's name.
    pub model: String,
    /// The names of its styles, in stacking order.
    pub styles: Vec<String>,
    /// The groups that are present.
    pub groups: Vec<Group>,
    /// The entries that its piece groups name.
    pub library: BTreeMap<String, Arc<Entry>>,
}

impl Sketch {
    /// A name for people: the model with its styles.
    pub fn title(&self) -> String {
        match &self.styles[..] {
            [] => self.model.clone(),
            styles => format!("{} ({})", self.model, styles.join(", ")),
        }
    }
}
