//! The statements of a request's files, each in its layer. `asp/structure/priorities.lp` has the
//! same numbers.

use crate::bundled::encodings;
use crate::copies::Copies;
use crate::request::Request;
use crate::vocabulary::Signature;
use solus_bricks::Problem;
use solus_solver::{Role, Sources, Statement, StatementKind};

/// The layer of the bundled piece library.
pub(crate) const LIBRARY: i32 = -1;
/// The layer of the model and the plug-ins. The styles follow, in the order that they are stacked.
pub(crate) const MODEL: i32 = 0;

/// A statement of a user's file or of the library.
pub(super) struct Written {
    pub statement: Statement,
    pub layer: i32,
    pub derives: Vec<Signature>,
    pub reads: Vec<Signature>,
    /// Whether it is in a plug-in, which shares the model's layer.
    pub is_plugin: bool,
}

impl Written {
    pub fn new(statement: Statement, layer: i32) -> Written {
        let mentions = statement.mentions();
        let with = |role: Role| {
            let atoms = mentions.iter().filter(|atom| atom.role() == role);
            atoms.map(|atom| atom.signature()).collect()
        };
        Written {
            derives: with(Role::Derived),
            reads: with(Role::Read),
            statement,
            layer,
            is_plugin: false,
        }
    }

    /// Whether it is in a copy of a model. Each copy has a layer of its own, below the library's.
    pub fn is_copied(&self) -> bool {
        self.layer < LIBRARY
    }

    /// The facts of a copy count as the model's.
    pub fn stamped_layer(&self) -> i32 {
        if self.is_copied() { MODEL } else { self.layer }
    }

    /// Whether it is part of what the model is, and so reads the model's own view of a sketch
    /// (`asp/structure/own_view.lp`). A metric measures the sketch itself.
    pub fn describes_model(&self) -> bool {
        self.layer == MODEL && !self.is_plugin && !self.derives.contains(&("metric", 2))
    }
}

/// The statements of all the files that can be parsed, and the problems of the others.
pub(super) fn load(
    request: &Request,
    copies: &Copies,
    sources: &mut Sources,
) -> (Vec<Written>, Vec<Problem>) {
    let library = encodings("library");
    let files = (library.iter().map(|file| (LIBRARY, file)))
        // Later statements win the cascade, so a model follows those that it holds.
        .chain(copies.layers().rev().map(|(layer, copy)| (layer, &copy.model.source)))
        .chain([(MODEL, &request.model)])
        .chain((MODEL + 1..).zip(&request.styles))
        .chain(request.plugins.iter().map(|plugin| (MODEL, plugin)));
    let mut written = Vec::new();
    let mut problems = Vec::new();
    let first_plugin = library.len() + copies.all().len() + 1 + request.styles.len();
    for (number, (layer, file)) in files.enumerate() {
        match sources.load(file) {
            Ok(statements) => {
                let is_plugin = number >= first_plugin;
                let read = |each: Statement| Written { is_plugin, ..Written::new(each, layer) };
                written.extend(statements.into_iter().map(read));
            }
            Err(found) => problems.extend(found),
        }
    }
    written.retain(|each| each.statement.kind() != StatementKind::Output);
    (written, problems)
}

/// The statements that are not the library's.
pub(super) fn of_users(written: &[Written]) -> impl Iterator<Item = &Written> {
    written.iter().filter(|each| each.layer != LIBRARY)
}

/// Whether any file removes or replaces groups.
pub(super) fn changes_groups(written: &[Written]) -> bool {
    let changes =
        |signature: &Signature| matches!(signature, ("styleRemove", 1) | ("styleReplace", 2));
    written.iter().any(|each| each.derives.iter().any(changes))
}

/// A layer's own name for a predicate or a constant. No file can spell it.
pub(super) fn private(layer: i32, name: &str) -> String {
    format!("layer{layer}:{name}")
}
