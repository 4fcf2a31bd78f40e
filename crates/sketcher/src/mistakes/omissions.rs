//! Omissions that are certain without solving. The survey finds these and subtler ones, but it
//! cannot run while there are other mistakes, and one run should report them all.

use crate::atoms::atoms;
use crate::program::Program;
use solus_bricks::{Axis, Problem};
use solus_solver::{Control, Symbol};
use std::collections::HashSet;

/// The omissions, as the terms that the survey would show. None is a likely echo of the `known`
/// problems.
pub(crate) fn omissions(program: &Program, control: &Control, known: &[Problem]) -> Vec<Symbol> {
    let is_suspect = |name: &Symbol| {
        let mentions = |problem: &Problem| {
            let quoted = format!("`{name}`");
            // A fact that nothing reads may be the one that this group lacks.
            let is_unread = problem.message.starts_with("nothing reads");
            problem.hint.iter().any(|hint| hint.contains(&quoted))
                || problem.place.iter().any(|place| is_unread && place.source.contains(name.name()))
        };
        name.name() != "root" && known.iter().any(mentions)
    };
    let relations = program.stated::<3>(control, "constraint");
    let ends = |keep: fn(Symbol) -> bool| -> HashSet<Symbol> {
        relations
            .iter()
            .filter(|fact| keep(fact.arguments[0]))
            .flat_map(|fact| [fact.arguments[1], fact.arguments[2]])
            .collect()
    };
    // Only these are sure to pass no size on.
    let (related, may_be_sized) =
        (ends(|_| true), ends(|relation| !super::relations::only_places(relation)));
    let (anchors, sizes) =
        (program.stated::<1>(control, "anchor"), program.stated::<3>(control, "size"));
    let anything_goes = !program.stated::<3>(control, "styleRelate").is_empty();
    let has_space = !program.stated::<3>(control, "space").is_empty();
    let (members, roofs) = (atoms::<2>(control, "member"), atoms::<2>(control, "isRoof"));
    let stretching: HashSet<Symbol> =
        atoms::<1>(control, "stretches").iter().map(|([group], _)| *group).collect();
    let has_anchor = anchors
        .iter()
        .any(|anchor| members.iter().any(|([_, name], _)| *name == anchor.arguments[0]));

    let mut found = Vec::new();
    let of_model = atoms::<2>(control, "born")
        .into_iter()
        .filter(|([_, layer], _)| layer.as_number() == Some(-1));
    for ([group, _], _) in of_model.filter(|_| !anything_goes) {
        let names: Vec<Symbol> = members
            .iter()
            .filter(|([member, _], _)| *member == group)
            .map(|([_, name], _)| *name)
            .collect();
        if !names.contains(&Symbol::constant("root")) || names.iter().any(is_suspect) {
            continue;
        }
        let is_anchored =
            !has_anchor || anchors.iter().any(|anchor| names.contains(&anchor.arguments[0]));
        let is_tied = is_anchored || has_space || names.iter().any(|name| related.contains(name));
        let has_a_source =
            !stretching.contains(&group) || names.iter().any(|name| may_be_sized.contains(name));
        for axis in Axis::ALL {
            let covers =
                |along: Symbol| Axis::named(along.name()).is_none_or(|along| along == axis);
            let is_stated = sizes
                .iter()
                .any(|size| names.contains(&size.arguments[0]) && covers(size.arguments[1]));
            let follows = axis == Axis::Y && roofs.iter().any(|([roof, _], _)| *roof == group);
            let term = |name: &str| Symbol::function(name, &[group, Symbol::constant(axis.name())]);
            found.extend((!is_tied).then(|| term("unbounded")));
            found.extend((!has_a_source && !is_stated && !follows).then(|| term("unsettled")));
        }
    }
    let certain: HashSet<Symbol> = atoms::<1>(control, "chosen")
        .iter()
        .filter(|(_, atom)| atom.is_fact)
        .map(|([name], _)| *name)
        .collect();
    let mut sure = anchors
        .iter()
        .filter(|anchor| anchor.is_fact)
        .map(|anchor| anchor.arguments[0])
        .filter(|name| certain.contains(name));
    found.extend(sure.next().and_then(|first| {
        Some(Symbol::function("doubled", &[first, sure.find(|&other| other != first)?]))
    }));
    found
}
