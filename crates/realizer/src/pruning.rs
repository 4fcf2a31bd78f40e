//! Leaves the loose components out of a finished build.

use crate::report::largest_component;
use crate::verify::{Body, BodyJoint, Structure};
use solus_bricks::Build;

/// The largest component alone, without its joints, and its structure.
pub(crate) fn prune(build: &Build, structure: &Structure) -> (Build, Structure) {
    let mut members = largest_component(structure);
    members.sort_unstable();
    let mut pieces = Vec::new();
    let mut bodies = Vec::new();
    for body in members.iter().map(|&member| &structure.bodies[member]) {
        let first = pieces.len();
        pieces.extend_from_slice(&build.pieces[body.pieces.clone()]);
        bodies.push(Body { pieces: first..pieces.len(), ..*body });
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
