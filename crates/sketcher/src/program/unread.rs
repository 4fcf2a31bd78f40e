//! Facts that nothing reads and atoms that nothing derives, which clingo would silently ignore.

use super::layers::{MODEL, Written, of_users};
use super::scope::Scopes;
use crate::vocabulary::{NEW_WORDS, RESERVED_WORDS, Signature};
use solus_bricks::{Problem, nearest_name};
use solus_solver::{Role, Sources, Unpaired, near_miss};
use std::collections::BTreeSet;

/// What a first guess calls the operations of a style.
const OTHER_NAMES: &[(Signature, &str)] = &[
    (("add", 4), "styleAdd"),
    (("remove", 1), "styleRemove"),
    (("delete", 1), "styleRemove"),
    (("styleDelete", 1), "styleRemove"),
    (("replace", 2), "styleReplace"),
    (("recolor", 2), "styleColor"),
    (("recolour", 2), "styleColor"),
    (("relate", 3), "styleRelate"),
    (("styleConstraint", 3), "styleRelate"),
];

/// An error for each such atom that is nearly the language's, and a note on the rest.
pub(super) fn problems(written: &[Written], scopes: &Scopes, sources: &Sources) -> Vec<Problem> {
    let all = |of: fn(&Written) -> &[Signature]| of_users(written).flat_map(of).copied().collect();
    let read: BTreeSet<Signature> = all(|each| &each.reads);
    let derived: BTreeSet<Signature> = all(|each| &each.derives);
    let mut unpaired = Unpaired::new(sources);
    for each in of_users(written) {
        let is_unpaired = |signature: Signature, role: Role| match role {
            Role::Derived => !scopes.is_read(each.layer, signature),
            Role::Read => !derived.contains(&signature),
        };
        for atom in each.statement.mentions() {
            let signature = atom.signature();
            if scopes.purpose(each.layer, signature).is_some() {
                unpaired.check_sign(&atom);
            } else if is_unpaired(signature, atom.role()) {
                // A name that another layer reads is the user's own, though out of its reach here.
                let is_own = read.contains(&signature) && derived.contains(&signature);
                let meant = (!is_own).then(|| likely_meant(signature, atom.role(), each.layer));
                unpaired.add(atom, &meant.unwrap_or_default());
            }
        }
    }
    let words = RESERVED_WORDS.iter().chain(NEW_WORDS).map(|&(word, _)| word);
    let helpers = read.iter().copied().chain(derived.iter().copied());
    unpaired.problems(&words.chain(helpers).collect())
}

/// The words that a predicate stands for. New words are no candidates: a file that was sound before
/// them must stay so.
fn likely_meant(signature @ (name, arity): Signature, role: Role, layer: i32) -> Vec<Signature> {
    let words: Vec<Signature> = RESERVED_WORDS.iter().map(|&(word, _)| word).collect();
    let named = |name: &str| words.iter().copied().find(|&(known, _)| known == name);
    let is_style_fact = layer > MODEL && role == Role::Derived;
    let other_name = OTHER_NAMES.iter().find(|&&((other, its_arity), _)| {
        other.eq_ignore_ascii_case(name)
            && (is_style_fact || role == Role::Derived && arity == its_arity)
    });
    let same_arity = words.iter().filter(|word| word.1 == arity).map(|word| word.0);
    // Several wrong letters make another word, as `author` is to `anchor`.
    let is_slip =
        |word: &&str| word.len() != name.len() || strsim::damerau_levenshtein(word, name) < 2;
    let meant = named(name)
        .or_else(|| named(other_name?.1))
        .or_else(|| named(nearest_name(name, same_arity).filter(is_slip)?))
        .or_else(|| near_miss(signature, &words));
    match meant {
        Some(colour @ ("color", _)) if is_style_fact && name != colour.0 => {
            named("styleColor").into_iter().chain([colour]).collect()
        }
        _ => Vec::from_iter(meant),
    }
}
