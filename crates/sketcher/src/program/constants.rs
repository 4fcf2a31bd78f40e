//! `#const` and `-c`. A constant belongs to the layer that defines it, so that a model's
//! `#const wheels = 4.` does not rename the library's wheels.

use super::layers::{Written, of_users, private};
use crate::error::Error;
use solus_bricks::{Problem, nearest_name};
use solus_solver::{Source, Sources, StatementKind, Symbol};
use std::collections::BTreeSet;

pub(super) fn apply(
    settings: &[(String, String)],
    written: &mut Vec<Written>,
    sources: &mut Sources,
) -> Result<(), Error> {
    let definition = |each: &Written| match each.statement.kind() {
        StatementKind::Constant(name) => Some((each.layer, name.to_owned())),
        _ => None,
    };
    let mut defined: BTreeSet<(i32, String)> = written.iter().filter_map(definition).collect();
    for (name, text) in settings {
        let layers = layers_of(name, &defined, written)?;
        let value = Symbol::parse(text).map_err(|_| {
            Problem::new(format!("the value of the constant `{name}` is not a ground term: {text}"))
                .hint("write a number, a name in lower case, or a term such as `size(2,4)`")
        })?;
        written.retain(|each| definition(each).is_none_or(|(_, known)| known != *name));
        for layer in layers {
            let source =
                Source::new(format!("constant {name}"), format!("#const {name} = {value}."));
            let statements = sources.load(&source)?;
            written.extend(statements.into_iter().map(|each| Written::new(each, layer)));
            defined.insert((layer, name.clone()));
        }
    }
    let layers: BTreeSet<i32> = defined.iter().map(|&(layer, _)| layer).collect();
    for each in written.iter().filter(|each| layers.contains(&each.layer)) {
        each.statement.rename_constants(&mut |name| {
            defined.contains(&(each.layer, name.to_owned())).then(|| private(each.layer, name))
        });
    }
    Ok(())
}

/// The layers that define the constant or, if none does, those that use its name.
fn layers_of(
    name: &str,
    defined: &BTreeSet<(i32, String)>,
    written: &[Written],
) -> Result<BTreeSet<i32>, Problem> {
    let mut layers: BTreeSet<i32> =
        defined.iter().filter(|(_, known)| known == name).map(|&(layer, _)| layer).collect();
    if layers.is_empty() && !name.is_empty() {
        for each in of_users(written) {
            each.statement.rename_constants(&mut |used| {
                layers.extend((used == name).then_some(each.layer));
                None
            });
        }
    }
    if layers.is_empty() {
        let known: BTreeSet<&str> = defined.iter().map(|(_, known)| known.as_str()).collect();
        let hint = match Vec::from_iter(known.iter().copied()).join(", ") {
            all if all.is_empty() => "these files define no constants".to_owned(),
            all => format!("the constants are {all}"),
        };
        let problem = Problem::new(format!("no file uses a constant `{name}`"));
        return Err(problem.hint(hint).suggest(nearest_name(name, known)));
    }
    Ok(layers)
}
