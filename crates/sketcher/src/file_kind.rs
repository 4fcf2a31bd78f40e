//! What a program is for, told from what it states.

use crate::error::Error;
use solus_solver::{Role, Source, Sources, Statement};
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
}

impl FileKind {
    /// The kind of a program, unless it cannot be parsed.
    pub fn of(source: &Source) -> Result<FileKind, Error> {
        let statements = Sources::default().load(source)?;
        let atoms = statements.iter().flat_map(Statement::mentions);
        let heads = atoms.filter(|atom| atom.role() == Role::Derived);
        let derived: BTreeSet<&str> = heads.map(|atom| atom.signature().0).collect();
        let has_style_rules = derived.iter().any(|name| name.starts_with("style"));
        Ok(if derived.contains("anchor") || derived.contains("placedAt") {
            FileKind::Model
        } else if has_style_rules || derived.contains("focusGroup") {
            FileKind::Style
        } else if derived.contains("legoGroup") {
            FileKind::Model
        } else if derived.contains("toFill") {
            FileKind::Cells
        } else {
            FileKind::Plugin
        })
    }
}
