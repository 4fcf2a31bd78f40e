//! Misspelt predicates, which clingo would silently ignore.

use super::layers::{Written, of_users};
use super::scope::Scopes;
use crate::vocabulary::{RESERVED_WORDS, Signature};
use solus_bricks::{Problem, nearest_name};
use solus_solver::{Mention, Role, Sources};
use std::collections::BTreeSet;

/// The atoms that look like the language's but are not, and that no other statement pairs with:
/// a head that nothing reads, or a body atom that nothing derives.
pub(super) fn misspelt(written: &[Written], scopes: &Scopes, sources: &Sources) -> Vec<Problem> {
    let read: BTreeSet<&Signature> = of_users(written).flat_map(|each| &each.reads).collect();
    let derived: BTreeSet<&Signature> = of_users(written).flat_map(|each| &each.derives).collect();
    let mut problems = Vec::new();
    for each in of_users(written) {
        let is_unpaired = |signature: &Signature| {
            scopes.purpose(each.layer, *signature).is_none()
                && read.contains(signature) != derived.contains(signature)
        };
        if each.derives.iter().chain(&each.reads).any(is_unpaired) {
            let atoms = each.statement.mentions();
            let unpaired = atoms.iter().filter(|atom| is_unpaired(&atom.signature()));
            problems.extend(unpaired.filter_map(|atom| misspelling(atom, sources)));
        }
    }
    problems
}

fn misspelling(atom: &Mention, sources: &Sources) -> Option<Problem> {
    let (name, arity) = atom.signature();
    let hint = match likely_meant(name, arity)? {
        (meant, _) if meant != name => format!("did you mean `{meant}`?"),
        (_, 1) => format!("`{name}` takes 1 argument"),
        (_, meant_arity) => format!("`{name}` takes {meant_arity} arguments"),
    };
    let verb = if atom.role() == Role::Derived { "reads" } else { "derives" };
    let problem = Problem::new(format!("nothing {verb} `{name}/{arity}`"));
    Some(problem.hint(hint).at(sources.place_of(atom.span())))
}

/// The predicate of the same name, or else one of the same arity and nearly the same name. New
/// words are no candidates: a file that was sound before them must stay so.
fn likely_meant(name: &str, arity: usize) -> Option<Signature> {
    let all = || RESERVED_WORDS.iter().map(|&(signature, _)| signature);
    let same_arity = all().filter_map(|(known, its_arity)| (its_arity == arity).then_some(known));
    let near = nearest_name(name, same_arity).map(|known| (known, arity));
    all().find(|&(known, _)| known == name).or(near)
}
