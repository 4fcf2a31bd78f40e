//! Tells what each group of the model is, for the styles that ask: see `asp/roles/roles.lp`.
//!
//! That takes a grounding of its own. What a style replaces decides which groups there are, so the
//! roles must be facts by then.

use super::Program;
use super::layers::{Written, of_users};
use super::stages::Stage;
use crate::atoms::rows;
use crate::functions::{Functions, text};
use crate::vocabulary::internal;
use solus_solver::{Control, Symbol};
use std::collections::HashMap;

/// The predicates of `asp/structure/` that roles are told from.
const EVIDENCE: [(&str, u32); 13] = [
    ("inner", 3),
    ("kind", 2),
    ("ownTag", 2),
    ("named", 3),
    ("parent", 2),
    ("palette", 2),
    ("modelColour", 2),
    ("sizeOption", 3),
    ("link", 3),
    ("coordinate", 3),
    ("anchored", 1),
    ("candidate", 2),
    ("isA", 2),
];

/// Whether any file may have a target `role(...)`.
pub(super) fn are_asked_for(written: &[Written]) -> bool {
    let has_target =
        |each: &Written| each.derives.iter().any(|(name, _)| name.starts_with("style"));
    let layers = Vec::from_iter(of_users(written).filter(|it| has_target(it)).map(|it| it.layer));
    let mut candidates = of_users(written).filter(|each| layers.contains(&each.layer));
    candidates.any(|each| each.statement.to_string().contains("role("))
}

impl Program {
    /// Each `(Group, Role)`. A model with mistakes has none, and the survey reports those.
    pub(super) fn find_roles(&self) -> Option<Vec<Symbol>> {
        let functions = Functions::default();
        let mut model = Control::new(&[]).ok()?;
        self.ground(Stage::Unstyled, &mut model, &|name, arguments| {
            functions.call(name, arguments)
        })
        .ok()?;
        let tuples = |(name, arity): (&'static str, u32)| {
            let atoms = model.atoms(&internal(name), arity).into_iter();
            (name, atoms.map(|atom| Symbol::function("", atom.symbol.arguments())).collect())
        };
        let possible: HashMap<&str, Vec<Symbol>> = EVIDENCE.into_iter().map(tuples).collect();

        let mut roles = Control::new(&[]).ok()?;
        roles.add_statements(&self.encodings.roles).ok()?;
        let call = |name: &str, arguments: &[Symbol]| match (name, arguments) {
            ("possible", [predicate]) => {
                possible.get(predicate.name()).cloned().unwrap_or_default()
            }
            ("lastWord", &[name]) => last_word(name),
            _ => functions.call(name, arguments),
        };
        roles.ground_with(&call).ok()?;
        Some(rows::<2>(&roles, "role").iter().map(|pair| Symbol::function("", pair)).collect())
    }
}

/// The last word of a name, as it is written and in the singular: `side_walls2(1)` ends in `wall`.
fn last_word(name: Symbol) -> Vec<Symbol> {
    if let ("name", &[inner]) = name.parts()
        && inner.as_string().is_some()
    {
        return last_word(inner);
    }
    let spelling = if name.as_string().is_some() { text(name) } else { name.name().to_owned() };
    let letters = spelling.trim_end_matches(|it: char| !it.is_ascii_alphabetic());
    let start = letters.trim_end_matches(|it: char| it.is_ascii_lowercase());
    let start = start.strip_suffix(|it: char| it.is_ascii_uppercase()).unwrap_or(start);
    let word = letters[start.len()..].to_lowercase();
    let forms = [Some(&word[..]), word.strip_suffix('s'), word.strip_suffix("es")];
    forms.into_iter().flatten().filter(|it| !it.is_empty()).map(Symbol::constant).collect()
}
