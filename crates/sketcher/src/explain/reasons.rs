//! The reason behind a core, where it is one that builders meet often.

use super::core_search::CoreSearch;
use super::switches::SwitchTable;
use crate::clash::Reason;
use crate::error::Error;
use crate::functions::shape;
use solus_bricks::{Axis, Point, Side};
use solus_solver::Symbol;
use std::collections::BTreeSet;

/// A plain relation between two groups of the core, and the switch that asks for it.
#[derive(Clone, Copy)]
struct Link {
    switch: Symbol,
    relation: Symbol,
    subject: Symbol,
    object: Symbol,
}

/// Works out how high the spans make each roof whose height is in the core.
pub(super) fn measure_roofs(search: &mut CoreSearch, core: &[Symbol]) -> Result<(), Error> {
    for (group, _) in sizes_in(core).filter(|&(_, axis)| axis == Axis::Y) {
        let Some(Ok(roof)) = search.table.pitches.get(&group).map(|&term| shape(term)) else {
            continue;
        };
        let footprint = search.groups_and_sizes(&[Axis::X, Axis::Z]);
        let lengths = search.sizes(group, Axis::X, &footprint, &[])?;
        let widths = search.sizes(group, Axis::Z, &footprint, &[])?;
        let spans = lengths.iter().flat_map(|&x| widths.iter().map(move |&z| Point::new(x, 0, z)));
        let heights: BTreeSet<i32> = spans.filter_map(|span| roof.height_for(span)).collect();
        if !heights.is_empty() {
            search.table.roof_heights.insert(group, Vec::from_iter(heights));
        }
    }
    Ok(())
}

pub(super) fn find(search: &mut CoreSearch, core: &[Symbol]) -> Result<Option<Reason>, Error> {
    let table = &search.table;
    let has_group = |group: Symbol| core.contains(&Symbol::function("group", &[group]));
    let links: Vec<Link> = (table.relations.iter())
        .map(|&[switch, relation, subject, object]| Link { switch, relation, subject, object })
        .filter(|link| core.contains(&link.switch))
        .filter(|link| has_group(link.subject) && has_group(link.object))
        .collect();
    let evident = (links.iter())
        .find_map(|&link| unjoinable(table, link).or_else(|| facing_in(link, core)))
        .or_else(|| sizes_in(core).find_map(|(group, axis)| unbuildable(table, group, axis)));
    if evident.is_some() {
        return Ok(evident);
    }
    // Sizes are the whole reason only where one fact places the groups.
    let placing: BTreeSet<Symbol> =
        links.iter().map(|link| link.switch).filter(|&switch| !table.only_sizes(switch)).collect();
    for &link in links.iter().filter(|_| placing.len() == 1) {
        if let Some(reason) = mismatch(search, link, core)? {
            return Ok(Some(reason));
        }
    }
    Ok(search.law_behind(core)?.and_then(|law| match law.parts() {
        ("studs", [upper, lower]) => {
            Some(Reason::StudsMissed { upper: upper.to_string(), lower: lower.to_string() })
        }
        ("clear", [group, other]) => {
            Some(Reason::Overlap { group: group.to_string(), other: other.to_string() })
        }
        _ => None,
    }))
}

/// The group and axis of each `size` switch.
fn sizes_in(core: &[Symbol]) -> impl Iterator<Item = (Symbol, Axis)> {
    core.iter().filter_map(|switch| match switch.parts() {
        ("size", &[group, axis]) => Some((group, Axis::named(axis.name())?)),
        _ => None,
    })
}

/// The side of an `insetIn`.
fn inset_side(relation: Symbol) -> Option<Side> {
    let ("insetIn", [side]) = relation.parts() else { return None };
    Side::named(side.name())
}

fn unjoinable(table: &SwitchTable, link: Link) -> Option<Reason> {
    let [upper, lower] = match link.relation.name() {
        "onTopOf" => [link.subject, link.object],
        "below" => [link.object, link.subject],
        _ => return None,
    };
    let kind = |group: Symbol| table.kinds.get(&group).map(Symbol::to_string);
    if !table.with_studs.contains(&lower) {
        Some(Reason::NoStuds { group: lower.to_string(), kind: kind(lower)? })
    } else if !table.with_sockets.contains(&upper) {
        Some(Reason::NoSockets { group: upper.to_string(), kind: kind(upper)? })
    } else {
        None
    }
}

fn facing_in(link: Link, core: &[Symbol]) -> Option<Reason> {
    let side = inset_side(link.relation)?;
    let is_turned = core.contains(&Symbol::function("heading", &[link.subject]));
    is_turned.then(|| Reason::FacesOut { group: link.subject.to_string(), side })
}

/// Why a group cannot have its size, wherever it is.
fn unbuildable(table: &SwitchTable, group: Symbol, axis: Axis) -> Option<Reason> {
    let switch = Symbol::function("size", &[group, Symbol::constant(axis.name())]);
    if let Some([stated, possible]) = table.wrong_size(switch) {
        return Some(Reason::WrongSize { group: group.to_string(), axis, stated, possible });
    }
    let kind = table.kinds.get(&group)?;
    let ("volume", &[term]) = kind.parts() else { return None };
    let least = shape(term).ok()?.least_size()[axis];
    let is_small = *table.size_options(switch).last()? < least;
    let (group, kind) = (group.to_string(), kind.to_string());
    is_small.then_some(Reason::TooSmall { group, kind, axis, least })
}

/// The axes along which a relation keeps its subject within its object, each with the cells that
/// must stay free at either end.
fn margins(table: &SwitchTable, link: Link) -> Vec<(Axis, i32)> {
    let wall = table.wall_thicknesses.get(&link.object).copied().unwrap_or(0);
    match (link.relation.parts(), inset_side(link.relation)) {
        (_, Some(side)) => vec![(Axis::Y, 0), (side.turned(1).axis(), wall.max(1))],
        (("inside", _), _) => vec![(Axis::X, wall), (Axis::Y, 0), (Axis::Z, wall)],
        (("within", [axis]), _) => Vec::from_iter(Axis::named(axis.name()).map(|axis| (axis, 0))),
        (("standsOn", _), _) if table.on_whole_footprint.contains(&link.subject) => {
            vec![(Axis::X, 0), (Axis::Z, 0)]
        }
        _ => Vec::new(),
    }
}

/// Why no sizes that the two groups can have will do for the relation.
fn mismatch(search: &mut CoreSearch, link: Link, core: &[Symbol]) -> Result<Option<Reason>, Error> {
    let Link { subject, object, .. } = link;
    let heading = inset_side(link.relation)
        .and_then(|side| search.table.headings.get(&[subject, Symbol::constant(side.name())]));
    let heading = Vec::from_iter(heading.copied());
    let margins = margins(&search.table, link);
    let mut sizes_along = |axis: Axis| {
        let mut switches = [core, &search.groups_and_sizes(&Axis::ALL)].concat();
        switches.retain(|&switch| switch != link.switch);
        let own = search.sizes(subject, axis, &switches, &heading)?;
        Ok::<_, Error>((own, search.sizes(object, axis, &switches, &heading)?))
    };
    let (group, other) = (subject.to_string(), object.to_string());
    if let ("centered", [axis]) = link.relation.parts()
        && let Some(axis) = Axis::named(axis.name())
    {
        let (sizes, other_sizes) = sizes_along(axis)?;
        let gaps: Vec<i32> =
            sizes.iter().flat_map(|size| other_sizes.iter().map(move |it| it - size)).collect();
        let is_odd = !gaps.is_empty() && gaps.iter().all(|gap| gap % 2 != 0);
        return Ok(is_odd.then_some(Reason::OddOnEven { group, other, axis, sizes, other_sizes }));
    }
    for (axis, margin) in margins {
        let (sizes, other_sizes) = sizes_along(axis)?;
        if let Some((&size, &largest)) = sizes.first().zip(other_sizes.last())
            && size > largest - 2 * margin
        {
            let room = (largest - 2 * margin).max(0);
            return Ok(Some(Reason::TooLarge { group, host: other, axis, size, room }));
        }
    }
    Ok(None)
}
