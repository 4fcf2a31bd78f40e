//! The names that rules ask the sketch about. A misspelt one makes its atom false for good.

use super::layers::{MODEL, Written};
use super::scope::Scopes;
use crate::vocabulary::Signature;
use solus_solver::{Role, Span, StatementKind, Symbol};
use std::collections::BTreeSet;

/// What a place in a predicate calls for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Sort {
    Group,
    Tag,
    Colour,
    Axis,
    Side,
}

const SORTS: &[(Signature, &[Option<Sort>])] = &[
    (("finalChosen", 2), &[Some(Sort::Group)]),
    (("finalConstraint", 3), &[None, Some(Sort::Group), Some(Sort::Group)]),
    (("groupPos", 3), &[Some(Sort::Group), Some(Sort::Axis)]),
    (("groupSize", 3), &[Some(Sort::Group), Some(Sort::Axis)]),
    (("groupFacing", 2), &[Some(Sort::Group), Some(Sort::Side)]),
    (("groupColor", 2), &[Some(Sort::Group), Some(Sort::Colour)]),
    (("groupSurface", 2), &[Some(Sort::Group)]),
    (("hasTag", 2), &[Some(Sort::Group), Some(Sort::Tag)]),
];

pub(crate) struct Reference {
    pub statement: Symbol,
    pub sort: Sort,
    /// A name, or that of a function such as `window(I)`.
    pub name: &'static str,
    pub span: Span,
}

/// Those of the files that the user gave. A copy's model is checked on its own.
pub(super) fn find(written: &[Written], scopes: &Scopes) -> Vec<Reference> {
    let constant = |each: &Written| match each.statement.kind() {
        StatementKind::Constant(name) => Some(name),
        _ => None,
    };
    let constants = BTreeSet::from_iter(written.iter().filter_map(constant));
    let sorts_of = |signature: Signature| SORTS.iter().find(|it| it.0 == signature);
    let mut references = Vec::new();
    for (number, each) in (0..).zip(written).filter(|(_, each)| each.layer >= MODEL) {
        if !each.reads.iter().any(|&signature| sorts_of(signature).is_some()) {
            continue;
        }
        for atom in each.statement.mentions().iter().filter(|atom| atom.role() == Role::Read) {
            let is_word = |it: &&(Signature, _)| scopes.purpose(each.layer, it.0).is_some();
            let Some((_, sorts)) = sorts_of(atom.signature()).filter(is_word) else { continue };
            for (index, sort) in sorts.iter().enumerate().filter_map(|(at, it)| Some((at, (*it)?)))
            {
                let names = atom.names_at(index).into_iter().filter(|it| !constants.contains(it.0));
                let statement = Symbol::from(number);
                references.extend(names.map(|(name, span)| Reference {
                    statement,
                    sort,
                    name,
                    span,
                }));
            }
        }
    }
    references
}
