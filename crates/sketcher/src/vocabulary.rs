//! The predicates of the language. All others are private to the file that defines them.

pub(crate) use solus_solver::Signature;

/// What a predicate of the language is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// Describes a model or a kit. A style reads its own and the model's, and no other style's.
    Tree,
    /// Describes an entry of the piece library.
    Library,
    /// Any other input.
    Rule,
    /// Describes the sketch, for plug-ins to read.
    Result,
}

pub(crate) type Word = (Signature, Purpose);

/// The words that are the language's in every file. This list is closed: a word added here would
/// capture the helper of that name in files that are already written.
pub(crate) const RESERVED_WORDS: &[Word] = &[
    (("node", 2), Purpose::Tree),
    (("legoGroup", 3), Purpose::Tree),
    (("size", 3), Purpose::Tree),
    (("facing", 2), Purpose::Tree),
    (("tag", 2), Purpose::Tree),
    (("color", 2), Purpose::Tree),
    (("constraint", 3), Purpose::Tree),
    (("focusGroup", 2), Purpose::Tree),
    (("anchor", 1), Purpose::Rule),
    (("placedAt", 4), Purpose::Rule),
    (("space", 3), Purpose::Rule),
    (("relation", 1), Purpose::Rule),
    (("metric", 2), Purpose::Rule),
    (("styleAdd", 4), Purpose::Rule),
    (("styleRemove", 1), Purpose::Rule),
    (("styleReplace", 2), Purpose::Rule),
    (("styleColor", 2), Purpose::Rule),
    (("styleRelate", 3), Purpose::Rule),
    (("pieceSize", 4), Purpose::Library),
    (("pieceClass", 2), Purpose::Library),
    (("pieceColor", 2), Purpose::Library),
    (("pieceSymmetry", 2), Purpose::Library),
    (("pieceStuds", 2), Purpose::Library),
    (("pieceSockets", 2), Purpose::Library),
    (("piecePart", 5), Purpose::Library),
    (("partOutline", 2), Purpose::Library),
    (("finalChosen", 2), Purpose::Result),
    (("finalConstraint", 3), Purpose::Result),
    (("groupPos", 3), Purpose::Result),
    (("groupSize", 3), Purpose::Result),
    (("groupFacing", 2), Purpose::Result),
    (("groupColor", 2), Purpose::Result),
    (("hasTag", 2), Purpose::Result),
];

/// The words that came later. Each yields to a file that uses it as a helper of its own; see
/// `Scopes::purpose`. Files therefore cannot read back a new word that they state.
pub(crate) const NEW_WORDS: &[Word] = &[
    (("forAnyModel", 0), Purpose::Rule),
    (("styleLeaveOpen", 1), Purpose::Rule),
    (("surface", 2), Purpose::Rule),
    (("styleSurface", 2), Purpose::Rule),
    (("patternStep", 2), Purpose::Rule),
    (("usesPattern", 1), Purpose::Result),
    (("groupSurface", 2), Purpose::Result),
    (("stylePalette", 2), Purpose::Rule),
    (("pinColor", 1), Purpose::Rule),
    (("styleMakeRoom", 1), Purpose::Rule),
];

pub(crate) fn purpose_in(words: &[Word], signature: Signature) -> Option<Purpose> {
    words.iter().find(|(known, _)| *known == signature).map(|&(_, purpose)| purpose)
}

/// The encodings' own name for a predicate. No file can spell it, so none can clash with it.
pub(crate) fn internal(name: &str) -> String {
    format!("solus:{name}")
}
