//! Notes on rules that ask the sketch about a name that it can never have.

use super::terms::{axis, side, unknown_colour};
use crate::any_model::AnyModelFiles;
use crate::atoms::rows;
use crate::program::Program;
use crate::program::references::{Reference, Sort};
use solus_bricks::{Colour, Problem, nearest_name};
use solus_solver::{Control, Symbol};
use std::collections::BTreeSet;

/// What Solus calls the groups that it names itself.
const OWN_NAMES: [&str; 3] = ["copy", "style", "in"];

pub(crate) fn unknown_references(
    program: &Program,
    control: &Control,
    for_any_model: &AnyModelFiles,
) -> Vec<Problem> {
    if program.references().is_empty() {
        return Vec::new();
    }
    let declared = program.stated::<3>(control, "legoGroup").into_iter().map(|it| it.arguments[0]);
    let groups: BTreeSet<&str> = declared.map(|group| group.name()).chain(OWN_NAMES).collect();
    let nodes = program.stated::<2>(control, "node").into_iter().map(|it| it.arguments[0].name());
    let nodes = BTreeSet::from_iter(nodes);
    let tags = ["ownTag", "isA"].into_iter().flat_map(|predicate| rows(control, predicate));
    let tags: BTreeSet<&str> = tags.map(|[_, tag]| tag.name()).collect();

    let fault = |&Reference { statement, sort, name, .. }: &Reference| {
        let term = Symbol::constant(name);
        let is_general = || for_any_model.contain(program, statement);
        let nearest = |known: &BTreeSet<&'static str>| nearest_name(name, known.iter().copied());
        match sort {
            Sort::Axis => axis(term).err(),
            Sort::Side => side(term).err(),
            Sort::Colour => Colour::named(name).is_none().then(|| unknown_colour(term)),
            Sort::Group if groups.contains(name) || is_general() => None,
            Sort::Group if nodes.contains(name) => Some(
                Problem::new(format!("`{term}` is a node, and a sketch has only groups"))
                    .hint(format!("tag it, and ask for `hasTag(G, {term})`")),
            ),
            Sort::Group => {
                Some(Problem::new(format!("unknown group `{term}`")).suggest(nearest(&groups)))
            }
            Sort::Tag if tags.contains(name) || is_general() => None,
            // A rule may well ask for a tag that only other models have.
            Sort::Tag => nearest(&tags)
                .filter(|meant| name.len() > 3 && strsim::damerau_levenshtein(meant, name) == 1)
                .map(|meant| Problem::new(format!("unknown tag `{term}`")).suggest(Some(meant))),
        }
    };
    let mut seen = BTreeSet::new();
    let note = |reference: &Reference| {
        let mut problem =
            fault(reference).filter(|_| seen.insert((reference.sort, reference.name)))?;
        problem.message += ", so this is never true";
        Some(problem.as_note().at(program.place_of(reference.span)))
    };
    program.references().iter().filter_map(note).collect()
}
