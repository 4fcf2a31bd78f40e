//! What rules name in quotes: files, library entries and colours.

use crate::operation::OperationKind;
use crate::span::Span;
use crate::syntax::{Expression, Function, Name, Syntax, Term};
use solus_bricks::{Colour, Listing, Problem, nearest_name};
use std::collections::{BTreeMap, BTreeSet};

/// What a text is used to name.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Usage {
    Insert,
    Texture,
    Colour,
}

/// Every text that can come to name something, with the first place where it is written. An
/// expression makes no new text, so all can be loaded before any seed is drawn.
pub(crate) fn references(syntax: &Syntax) -> BTreeMap<(Usage, Name), Span> {
    let steps = syntax.rules.iter().flat_map(|rule| &rule.branches).flat_map(|it| &it.steps);
    let mut waiting: Vec<(Usage, &Expression)> = Vec::new();
    for step in steps {
        let (usage, argument) = match step.operation.kind {
            OperationKind::Insert => (Usage::Insert, step.arguments.first()),
            OperationKind::Texture => (Usage::Texture, step.arguments.get(1)),
            OperationKind::Colour => (Usage::Colour, step.arguments.first()),
            _ => continue,
        };
        waiting.extend(argument.map(|argument| (usage, &argument.value)));
    }
    let mut found = BTreeMap::new();
    let mut followed = BTreeSet::new();
    while let Some((usage, Expression { span, term })) = waiting.pop() {
        match term {
            Term::Text(text) => {
                let first = found.entry((usage, text.clone())).or_insert(*span);
                *first = (*first).min(*span);
            }
            Term::Apply(Function::Pick, options) => {
                waiting.extend(options.iter().map(|option| (usage, option)));
            }
            Term::Attribute(number) if followed.insert((usage, *number)) => {
                waiting.push((usage, &syntax.attributes[*number].value));
            }
            _ => {}
        }
    }
    found
}

/// The entry of this name, or else those of this class.
pub(crate) fn entries(library: &[Listing], name: &str) -> Result<Vec<Listing>, Problem> {
    let all = || library.iter();
    let is_entry = all().any(|known| known.name == name);
    let is_meant = |known: &&Listing| match is_entry {
        true => known.name == name,
        false => known.classes.iter().any(|class| class == name),
    };
    let found: Vec<Listing> = all().filter(is_meant).cloned().collect();
    if found.is_empty() {
        let known = all().flat_map(|known| known.classes.iter().chain([&known.name]));
        return Err(Problem::new(format!("unknown library entry or class `{name}`"))
            .hint("`solus list parts` shows them; a file's name ends in .rule, or as a mesh's does")
            .suggest(nearest_name(name, known.map(String::as_str))));
    }
    Ok(found)
}

pub(crate) fn colour(name: &str) -> Result<Colour, Problem> {
    Colour::named(name).ok_or_else(|| {
        let problem = Problem::new(format!("unknown colour `{name}`"));
        problem.hint("`solus list colors` shows them").suggest(Colour::suggest(name))
    })
}
