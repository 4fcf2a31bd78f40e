//! Misspelt predicates, which clingo would silently ignore.

use super::{LIBRARY, Written};
use crate::vocabulary::{Signature, VOCABULARY, purpose};
use solus_bricks::Problem;
use solus_solver::{Role, Sources};
use std::collections::BTreeSet;

/// The atoms that look like the language's but are not, and that no other statement pairs with:
/// a head that nothing reads, or a body atom that nothing derives.
pub(super) fn misspelt(written: &[Written], sources: &Sources) -> Vec<Problem> {
    let users = || written.iter().filter(|each| each.layer != LIBRARY);
    let read: BTreeSet<Signature> = users().flat_map(|each| each.reads.iter().copied()).collect();
    let derived: BTreeSet<Signature> =
        users().flat_map(|each| each.derives.iter().copied()).collect();
    let unpaired = |signature: &Signature| {
        purpose(*signature).is_none() && read.contains(signature) != derived.contains(signature)
    };
    let suspects = users().filter(|each| each.derives.iter().chain(&each.reads).any(unpaired));
    let atoms = suspects
        .flat_map(|each| each.statement.mentions())
        .filter(|atom| unpaired(&atom.signature()));
    let problems = atoms.filter_map(|atom| {
        let (name, arity) = atom.signature();
        let (meant, meant_arity) = likely_meant(name, arity)?;
        let verb = if atom.role() == Role::Derived { "reads" } else { "derives" };
        let problem = Problem::new(format!("nothing {verb} `{name}/{arity}`"));
        let hint = match meant == name {
            true => format!(
                "`{name}` takes {meant_arity} argument{}",
                if meant_arity == 1 { "" } else { "s" }
            ),
            false => format!("did you mean `{meant}`?"),
        };
        Some(problem.hint(hint).at(sources.place(atom.position())))
    });
    problems.collect()
}

/// The predicate of the same name, or else one of the same arity and nearly the same name.
fn likely_meant(name: &str, arity: usize) -> Option<Signature> {
    let all = || VOCABULARY.iter().map(|&(signature, _)| signature);
    let same_arity = all().filter(|known| known.1 == arity).map(|known| known.0);
    let near = solus_bricks::nearest_name(name, same_arity).map(|known| (known, arity));
    all().find(|known| known.0 == name).or(near)
}
