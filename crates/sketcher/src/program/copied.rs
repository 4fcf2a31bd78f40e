//! Keeps the statements of a copy of a model to that copy. `asp/copies/facts.lp` takes their facts over.

use super::layers::private;
use crate::error::Error;
use crate::vocabulary::{Signature, internal};
use solus_solver::{Mention, Role, Source, Sources, Statement, StatementKind, Symbol};

/// Makes `p(...)` into `pIn(first..., ...)`.
pub(super) fn hand_over(atom: &Mention, first: &[Symbol]) {
    let (name, _) = atom.signature();
    atom.rename(&internal(&format!("{name}In")));
    first.iter().rev().for_each(|&argument| atom.prepend(argument));
}

/// Makes a rule without a head, or a preference, count once for each copy that a sketch has.
pub(super) fn confine(statement: &Statement, copy: Symbol) -> Result<(), Error> {
    let is_preference = statement.kind() == StatementKind::Preference;
    if is_preference {
        statement.distinguish(copy);
    }
    if is_preference || statement.is_integrity_constraint() {
        for guard in Sources::default().load(&Source::new("", ":- inUse()."))? {
            for atom in guard.mentions() {
                atom.rename(&internal("inUse"));
                atom.prepend(copy);
            }
            statement.extend_body(&guard);
        }
    }
    Ok(())
}

/// The rules that show a copy its own facts of a predicate and, if that `is_shared`, everyone's.
pub(super) fn view(
    layer: i32,
    copy: Symbol,
    (name, arity): Signature,
    is_shared: bool,
) -> Result<Vec<Statement>, Error> {
    let variables = &["_", "A", "B", "C", "D", "E", "F"][..=arity];
    let [stamped, plain] =
        [variables, &variables[1..]].map(|it| format!("{name}({})", it.join(",")));
    let shared = if is_shared { format!("{plain} :- {plain}.") } else { String::new() };
    let rules =
        Sources::default().load(&Source::new("", format!("{plain} :- {stamped}. {shared}")))?;
    for atom in rules.iter().flat_map(Statement::mentions) {
        match atom.role() {
            Role::Derived => atom.rename(&private(layer, name)),
            Role::Read if atom.signature().1 > arity => hand_over(&atom, &[copy]),
            Role::Read => atom.rename(&internal(name)),
        }
    }
    Ok(rules)
}

#[cfg(test)]
mod tests {
    use crate::bundled::encodings;
    use crate::vocabulary::{NEW_WORDS, RESERVED_WORDS};

    #[test]
    fn every_word_but_metric_is_taken_over_from_a_copy() {
        let rules: String = encodings("copies").iter().map(|file| file.text()).collect();
        let names = RESERVED_WORDS.iter().chain(NEW_WORDS).map(|&((name, _), _)| name);
        let lost = Vec::from_iter(names.filter(|name| !rules.contains(&format!("{name}In("))));
        assert_eq!(lost, ["metric"]);
    }
}
