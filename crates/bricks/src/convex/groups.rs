//! What the groups of a sketch do to each other's smooth forms.

use super::{Plane, corner};
use crate::{Group, Kind, Sketch};
use glam::DAffine3;
use std::cmp::Reverse;

/// How far a volume stands proud of a larger one, in studs.
const PROUD: f64 = 0.008;

/// The boxes that are cut out of a volume.
pub fn holes(sketch: &Sketch, volume: &Group) -> Vec<[Plane; 6]> {
    let cutters = sketch.groups.iter().filter(|other| other.cuts.contains(&volume.name));
    cutters.map(|cutter| Plane::around(cutter.bounds())).collect()
}

/// For each group, the stretch that lets it show where its faces lie in those of a larger volume of
/// another colour. In bricks too, the smaller gives the colour.
pub fn swells(sketch: &Sketch) -> Vec<DAffine3> {
    let groups = &sketch.groups;
    let is_volume = |&at: &usize| matches!(groups[at].kind, Kind::Volume(_));
    let mut volumes = Vec::from_iter((0..groups.len()).filter(is_volume));
    volumes.sort_by_key(|&at| Reverse(groups[at].bounds().volume()));
    let mut layers = vec![0; groups.len()];
    for (turn, &at) in volumes.iter().enumerate() {
        let meets =
            |&&other: &&usize| groups[other].bounds().intersection(groups[at].bounds()).is_some();
        let over =
            |&other: &usize| layers[other] + u32::from(groups[other].colour != groups[at].colour);
        layers[at] = volumes[..turn].iter().filter(meets).map(over).max().unwrap_or(0);
    }
    let swell = |(group, layer): (&Group, u32)| {
        let size = corner(group.size);
        let middle = corner(group.position) + size / 2.0;
        DAffine3::from_translation(middle)
            * DAffine3::from_scale(1.0 + 2.0 * PROUD * f64::from(layer) / size)
            * DAffine3::from_translation(-middle)
    };
    groups.iter().zip(layers).map(swell).collect()
}
