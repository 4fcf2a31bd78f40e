//! Files in the notation of Mazeika's thesis, whose facts go through `asp/mazeika/bridge.lp`.

use super::copied;
use super::layers::{MODEL, Written};
use crate::error::Error;
use crate::vocabulary::{Signature, internal};
use solus_solver::{Mention, Role, Source, Sources, Statement, Symbol};

/// Her predicates, each with the rule of ours that it may state. They are words only in a layer
/// that is in her notation, and yield to a file that reads them.
pub(super) const HER_WORDS: &[(Signature, Option<Signature>)] = &[
    (("constraint", 4), None),
    (("remove", 2), Some(("styleRemove", 1))),
    (("colorRef", 2), Some(("styleColor", 2))),
    (("nodeRef", 1), None),
    (("groupRef", 3), None),
    (("replaceNode", 2), None),
    (("lockOrient", 2), None),
    (("isA", 2), None),
];
/// Those that were mistakes before they were words, so that no sound file has them by chance.
const TELLING: [Signature; 3] = [("constraint", 4), ("remove", 2), ("colorRef", 2)];

/// The predicates of ours that she writes with other arguments, or that the bridge must see.
const SHARED: [Signature; 8] = [
    ("pieceSize", 4),
    ("node", 2),
    ("legoGroup", 3),
    ("anchor", 1),
    ("constraint", 3),
    ("focusGroup", 2),
    ("styleAdd", 4),
    ("styleReplace", 2),
];
/// The others that the bridge states.
const ALSO_MEANT: [Signature; 7] = [
    ("size", 3),
    ("facing", 2),
    ("tag", 2),
    ("color", 2),
    ("pieceClass", 2),
    ("styleColor", 2),
    ("styleRemove", 1),
];

pub(super) fn is_hers(signature: Signature) -> bool {
    HER_WORDS.iter().any(|&(word, _)| word == signature)
}

/// Whether a statement can only be in her notation. `is_read` tells a file's own helpers.
pub(super) fn is_telling(each: &Written, is_read: impl Fn(Signature) -> bool) -> bool {
    let form = |signature: Signature| match signature {
        ("node", 2) => Some((1, &["parent"][..])),
        ("legoGroup" | "groupRef", 3) => Some((2, &["parent"][..])),
        ("styleAdd", 4) => Some((2, &["params", "null"][..])),
        _ => None,
    };
    let has_her_form = |atom: &Mention| {
        form(atom.signature())
            .filter(|_| atom.role() == Role::Derived)
            .is_some_and(|(at, hers)| atom.names_at(at).iter().any(|(name, _)| hers.contains(name)))
    };
    each.derives.iter().any(|&word| TELLING.contains(&word) && !is_read(word))
        || each.derives.iter().any(|&word| form(word).is_some())
            && each.statement.mentions().iter().any(has_her_form)
}

/// Hands a fact of the language to the bridge, and tells whether it is one that goes there.
pub(super) fn hand_over(atom: &Mention, layer: i32, statement: i32) -> bool {
    let signature @ (name, _) = atom.signature();
    let is_bridged =
        atom.role() == Role::Derived && (SHARED.contains(&signature) || is_hers(signature));
    if is_bridged {
        atom.rename(&internal(&format!("{name}Said")));
        atom.prepend(Symbol::function("from", &[layer.into(), statement.into()]));
    }
    is_bridged
}

/// The rules that make what the bridge says of a layer the facts of that layer, or of its `copy`.
pub(super) fn take_back(layer: i32, copy: Option<Symbol>) -> Result<Vec<Statement>, Error> {
    let stamped = if copy.is_some() { MODEL } else { layer };
    let rule = |&(name, arity): &Signature| {
        let arguments = ["A", "B", "C", "D"][..arity].join(",");
        format!(
            "{name}(from({stamped},N),{arguments}) :- {name}Meant(from({layer},N),{arguments})."
        )
    };
    let text: String = SHARED.iter().chain(&ALSO_MEANT).map(rule).collect();
    let rules = Sources::default().load(&Source::new("", text))?;
    for atom in rules.iter().flat_map(Statement::mentions) {
        match copy.filter(|_| atom.role() == Role::Derived) {
            Some(copy) => copied::hand_over(&atom, &[copy]),
            None => atom.rename(&internal(atom.signature().0)),
        }
    }
    Ok(rules)
}

/// The `@` functions of the bridge.
pub(crate) fn call(name: &str, arguments: &[Symbol]) -> Option<Symbol> {
    match (name, arguments) {
        ("isString", [term]) => Some(i32::from(term.as_string().is_some()).into()),
        ("word", &[term]) => Some(word(term).unwrap_or(term)),
        ("applied", &[relation, parameters]) => Some(applied(relation, parameters)),
        _ => None,
    }
}

/// `"HollowBrick"` as `hollow_brick`, and `lg_door` as `door`.
fn word(term: Symbol) -> Option<Symbol> {
    let prefixed = || term.name().strip_prefix("lg_").filter(|_| term.arguments().is_empty());
    let text = term.as_string().map(|it| it.trim_start_matches("lg_")).or_else(prefixed)?;
    let mut word = String::new();
    let mut follows_small = false;
    for letter in text.chars() {
        word.extend((follows_small && letter.is_ascii_uppercase()).then_some('_'));
        word.push(if matches!(letter, ' ' | '-') { '_' } else { letter.to_ascii_lowercase() });
        follows_small = letter.is_ascii_lowercase();
    }
    is_name(&word).then(|| Symbol::constant(&word))
}

fn is_name(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_lowercase())
        && text.chars().all(|it| it.is_ascii_alphanumeric() || it == '_')
}

fn applied(relation: Symbol, parameters: Symbol) -> Symbol {
    let name = relation.as_string().filter(|text| is_name(text)).unwrap_or(relation.name());
    if name.is_empty() || !relation.arguments().is_empty() {
        return relation;
    }
    let given = match parameters.parts() {
        ("params", all) => all,
        ("null", []) => &[],
        _ => std::slice::from_ref(&parameters),
    };
    let free = |&term: &Symbol| if term.name() == "null" { Symbol::constant("any") } else { term };
    Symbol::function(name, &Vec::from_iter(given.iter().map(free)))
}
