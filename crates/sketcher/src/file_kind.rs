//! What a program is for, told from what it states.

use crate::error::Error;
use solus_solver::{Role, Source, Sources, Statement};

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
        let mentions = Sources::default()
            .load(source)?
            .iter()
            .flat_map(Statement::mentions)
            .collect::<Vec<_>>();
        let derived = mentions
            .iter()
            .filter(|atom| atom.role() == Role::Derived)
            .map(|atom| atom.signature().0);
        let kind = |name: &str| match name {
            "anchor" | "placedAt" => Some((0, FileKind::Model)),
            _ if name == "focusGroup" || name.starts_with("style") => Some((1, FileKind::Style)),
            "legoGroup" => Some((2, FileKind::Model)),
            "toFill" => Some((3, FileKind::Cells)),
            _ => None,
        };
        Ok(derived
            .filter_map(kind)
            .min_by_key(|&(rank, _)| rank)
            .map_or(FileKind::Plugin, |(_, kind)| kind))
    }
}
