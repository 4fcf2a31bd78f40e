//! Leaves the loose components out of a finished build.

use crate::report::{Loose, largest_component};
use crate::verify::{Body, BodyJoint, Structure};
use solus_bricks::{Build, Problem};
use std::collections::BTreeSet;

/// The largest component alone, without its joints, and its structure.
pub(crate) fn prune(build: &Build, structure: &Structure) -> (Build, Structure) {
    let mut members = largest_component(structure);
    members.sort_unstable();
    let mut pieces = Vec::new();
    let mut bodies = Vec::new();
    for body in members.iter().map(|&member| &structure.bodies[member]) {
        let first = pieces.len();
        pieces.extend_from_slice(&build.pieces[body.pieces.clone()]);
        bodies.push(Body { pieces: first..pieces.len(), ..body.clone() });
    }
    let renumbered = |joint: &BodyJoint| {
        Some(BodyJoint {
            lower: members.binary_search(&joint.lower).ok()?,
            upper: members.binary_search(&joint.upper).ok()?,
            studs: joint.studs.clone(),
        })
    };
    let joints = structure.joints.iter().filter_map(renumbered).collect();
    (Build::new(&build.title, build.groups.clone(), pieces), Structure { bodies, joints })
}

/// The pieces that [`prune`] keeps, in rising order.
pub(crate) fn kept(structure: &Structure) -> Vec<usize> {
    let bodies = largest_component(structure).into_iter().map(|body| &structure.bodies[body]);
    let mut pieces = Vec::from_iter(bodies.flat_map(|body| body.pieces.clone()));
    pieces.sort_unstable();
    pieces
}

/// That these components are left out, if there are any.
pub(crate) fn note(loose: &[Loose]) -> Option<Problem> {
    let groups: BTreeSet<&String> = loose.iter().flat_map(|it| &it.groups).collect();
    let names = Vec::from_iter(groups.iter().map(|name| format!("`{name}`"))).join(", ");
    let pieces = match loose.iter().map(|it| it.pieces).sum::<usize>() {
        0 => return None,
        1 => "1 piece".to_owned(),
        count => format!("{count} pieces"),
    };
    Some(Problem::note(format!("left out, since no stud holds them: {pieces} of {names}")))
}
