//! What a program is for, told from what it states.

use crate::error::Error;
use crate::facts::HEADER;
use solus_solver::{Role, Source, Sources, Statement, near_miss};
use std::collections::BTreeSet;

/// What an `.lp` file is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileKind {
    /// It has an anchor, or groups and no style rule.
    Model,
    /// It has style rules or kits.
    Style,
    /// It has `toFill` facts for the realizer.
    Cells,
    /// Anything else.
    Plugin,
    /// It has the facts of a sketch.
    Sketch,
}

impl FileKind {
    /// The kind of a program, unless it cannot be parsed.
    pub fn of(source: &Source) -> Result<FileKind, Error> {
        let statements = Sources::default().load(source)?;
        let atoms: Vec<_> = statements.iter().flat_map(Statement::mentions).collect();
        let [heads, read] = [Role::Derived, Role::Read].map(|role| {
            let own = atoms.iter().filter(|atom| atom.role() == role);
            own.map(|atom| atom.signature()).collect::<BTreeSet<_>>()
        });
        let derived: BTreeSet<&str> = heads.iter().map(|&(name, _)| name).collect();
        let has_misspelt_cells =
            heads.difference(&read).any(|&unread| near_miss(unread, &[("toFill", 3)]).is_some());
        let is_unread = |word| heads.contains(&word) && !read.contains(&word);
        let has_header = source.text().starts_with(HEADER);
        let has_style_rules = derived.iter().any(|name| name.starts_with("style"));
        Ok(if derived.contains("anchor") || derived.contains("placedAt") {
            FileKind::Model
        } else if has_style_rules || derived.contains("focusGroup") {
            FileKind::Style
        } else if derived.contains("legoGroup") {
            FileKind::Model
        } else if derived.contains("toFill") || has_misspelt_cells {
            FileKind::Cells
        } else if heads.contains(&("finalChosen", 2)) && derived.contains("groupPos")
            || is_unread(("sketch", 2)) && has_header
        {
            FileKind::Sketch
        } else if is_unread(("remove", 2)) || is_unread(("colorRef", 2)) {
            FileKind::Style
        } else {
            FileKind::Plugin
        })
    }
}
