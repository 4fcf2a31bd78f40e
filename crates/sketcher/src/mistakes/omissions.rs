//! Omissions that are certain without solving. The survey finds these and subtler ones, but it
//! cannot run while there are other mistakes, and one run should report them all.

use super::relations::only_places;
use crate::atoms::{certain_rows, rows};
use crate::program::Program;
use crate::program::layers::LIBRARY;
use crate::program::stated::Stated;
use solus_bricks::{Axis, Problem};
use solus_solver::{Control, Symbol};
use std::collections::HashSet;

/// The omissions, as the terms that the survey would show. None is likely to follow from the
/// `known` problems.
pub(crate) fn omissions(program: &Program, control: &Control, known: &[Problem]) -> Vec<Symbol> {
    let anchors = program.stated::<1>(control, "anchor");
    let mut found = Vec::new();
    // `styleRelate` may tie or size any group.
    if program.stated::<3>(control, "styleRelate").is_empty() {
        let facts = ModelFacts::read(program, control, &anchors);
        for [group, age] in rows(control, "born") {
            if age.as_number() == Some(LIBRARY) {
                found.extend(facts.omissions_of(group, known));
            }
        }
    }
    found.extend(doubled_anchor(control, &anchors));
    found
}

/// What may tie or size the groups of the model.
struct ModelFacts {
    /// Each group with its own name and each name above it.
    members: Vec<[Symbol; 2]>,
    anchors: Vec<Symbol>,
    /// Whether a group needs a relation to bound it.
    needs_ties: bool,
    related: HashSet<Symbol>,
    /// The ends of the relations that may pass a size on.
    may_be_sized: HashSet<Symbol>,
    sizes: Vec<[Symbol; 3]>,
    /// The roofs, and the volumes whose shape is a slip for one.
    roofs: HashSet<Symbol>,
    stretching: HashSet<Symbol>,
}

impl ModelFacts {
    fn read(program: &Program, control: &Control, anchors: &[Stated<1>]) -> ModelFacts {
        let mut related = HashSet::new();
        let mut may_be_sized = HashSet::new();
        let loose = rows::<3>(control, "someOf");
        for fact in program.stated(control, "constraint") {
            let [relation, a, b] = fact.arguments;
            let [a, b] =
                [a, b].map(|end| loose.iter().find(|it| it[1] == end).map_or(end, |it| it[2]));
            related.extend([a, b]);
            if !only_places(relation) {
                may_be_sized.extend([a, b]);
            }
        }
        let members = rows(control, "member");
        let anchors: Vec<Symbol> = anchors.iter().map(|anchor| anchor.arguments[0]).collect();
        let has_anchor = members.iter().any(|[_, name]| anchors.contains(name));
        let has_space = !program.stated::<3>(control, "space").is_empty();
        let roofs = rows(control, "isRoof").into_iter();
        let kinds = rows(control, "kind").into_iter();
        let is_nearly_a_roof = |[_, kind]: &[Symbol; 2]| {
            kind.arguments().iter().any(|shape| shape.name().to_lowercase().contains("roof"))
        };
        // A figure has a size of its own, also when its arguments are wrong.
        let is_figure = |[_, kind]: &[Symbol; 2]| {
            kind.arguments().iter().any(|shape| program.figure_names().any(|it| it == shape.name()))
        };
        let figures: HashSet<Symbol> =
            kinds.clone().filter(is_figure).map(|[group, _]| group).collect();
        let stretching = rows(control, "stretches").into_iter().map(|[group]| group);
        ModelFacts {
            members,
            anchors,
            needs_ties: has_anchor && !has_space,
            related,
            may_be_sized,
            sizes: program.stated(control, "size").iter().map(|fact| fact.arguments).collect(),
            roofs: roofs.chain(kinds.filter(is_nearly_a_roof)).map(|[roof, _]| roof).collect(),
            stretching: stretching.filter(|group| !figures.contains(group)).collect(),
        }
    }

    fn omissions_of(&self, group: Symbol, known: &[Problem]) -> Vec<Symbol> {
        let memberships = self.members.iter().filter(|[member, _]| *member == group);
        let names: Vec<Symbol> = memberships.map(|&[_, name]| name).collect();
        let is_under_root = names.contains(&Symbol::constant("root"));
        if !is_under_root || names.iter().any(|&name| may_be_meant(name, known)) {
            return Vec::new();
        }
        let is_tied = |name: &Symbol| self.anchors.contains(name) || self.related.contains(name);
        let lacks_tie = self.needs_ties && !names.iter().any(is_tied);
        let needs_sizes = self.stretching.contains(&group)
            && !names.iter().any(|name| self.may_be_sized.contains(name));

        let mut found = Vec::new();
        for axis in Axis::ALL {
            let term = |name: &str| Symbol::function(name, &[group, Symbol::constant(axis.name())]);
            // A misspelt axis may be any.
            let covers =
                |along: &Symbol| Axis::named(along.name()).is_none_or(|along| along == axis);
            let is_stated =
                self.sizes.iter().any(|[name, along, _]| names.contains(name) && covers(along));
            let follows_span = axis == Axis::Y && self.roofs.contains(&group);
            if lacks_tie {
                found.push(term("unbounded"));
            }
            if needs_sizes && !is_stated && !follows_span {
                found.push(term("unsettled"));
            }
        }
        found
    }
}

/// Whether one of the problems may be a slip in a fact about this name.
fn may_be_meant(name: Symbol, known: &[Problem]) -> bool {
    let quoted = format!("`{name}`");
    let mentions = |problem: &Problem| {
        // A fact that nothing reads may be the one that this group lacks.
        let is_unread = problem.message.starts_with("nothing reads");
        problem.hint.iter().any(|hint| hint.contains(&quoted))
            || problem.place.iter().any(|place| is_unread && place.source.contains(name.name()))
    };
    name.name() != "root" && known.iter().any(mentions)
}

fn doubled_anchor(control: &Control, anchors: &[Stated<1>]) -> Option<Symbol> {
    let always_chosen: HashSet<[Symbol; 1]> = certain_rows(control, "chosen").into_iter().collect();
    let mut certain = anchors
        .iter()
        .filter(|anchor| anchor.is_fact && always_chosen.contains(&anchor.arguments))
        .map(|anchor| anchor.arguments[0]);
    let first = certain.next()?;
    let second = certain.find(|&other| other != first)?;
    Some(Symbol::function("doubled", &[first, second]))
}
