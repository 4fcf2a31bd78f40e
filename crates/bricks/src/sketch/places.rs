//! Where the groups and entries of a stored sketch are written. Only a faulty one is read for this.

use super::check::Item;
use crate::{Place, json};
use serde::Deserialize;
use serde_json::value::RawValue;
use std::collections::BTreeMap;

#[derive(Deserialize)]
struct RawSketch<'a> {
    #[serde(borrow)]
    groups: Vec<BTreeMap<String, &'a RawValue>>,
    #[serde(borrow, default)]
    library: BTreeMap<String, &'a RawValue>,
}

/// The span of a group's name or of an entry, or failing that the whole file.
pub(super) fn place_of(file: &str, text: &str, item: Item) -> Place {
    let written = serde_json::from_str(text).ok().and_then(|sketch: RawSketch| match item {
        Item::Group(number) => sketch.groups.get(number)?.get("name").copied(),
        Item::Entry(name) => sketch.library.get(name).copied(),
    });
    written.map_or_else(|| Place::file(file), |value| json::place_of(file, text, value))
}
