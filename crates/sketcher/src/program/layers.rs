//! The statements of a request's files, each in its layer. `asp/structure/priorities.lp` has the
//! same numbers.

use crate::bundled::encodings;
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
}

impl Written {
    pub fn new(statement: Statement, layer: i32) -> Written {
        let mentions = statement.mentions();
        let with = |role: Role| {
            let atoms = mentions.iter().filter(|atom| atom.role() == role);
            atoms.map(|atom| atom.signature()).collect()
        };
        Written { derives: with(Role::Derived), reads: with(Role::Read), statement, layer }
    }
}

/// The statements of all the files that can be parsed, and the problems of the others.
pub(super) fn load(request: &Request, sources: &mut Sources) -> (Vec<Written>, Vec<Problem>) {
    let library = encodings("library");
    let files = (library.iter().map(|file| (LIBRARY, file)))
        .chain([(MODEL, &request.model)])
        .chain((MODEL + 1..).zip(&request.styles))
        .chain(request.plugins.iter().map(|plugin| (MODEL, plugin)));
    let mut written = Vec::new();
    let mut problems = Vec::new();
    for (layer, file) in files {
        match sources.load(file) {
            Ok(statements) => {
                written.extend(statements.into_iter().map(|each| Written::new(each, layer)))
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

/// A layer's own name for a predicate or a constant. No file can spell it.
pub(super) fn private(layer: i32, name: &str) -> String {
    format!("layer{layer}:{name}")
}
