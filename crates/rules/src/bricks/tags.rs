//! Names and tags from handles.

use super::cells::Body;
use crate::derive::Trails;
use solus_bricks::{Bounds, Colour, Group};
use std::collections::HashMap;

/// The tags that say what a group is. Two of them would leave a style to choose, so a group gets
/// only one, and not those of the handles before its own.
const ROLES: [&str; 9] =
    ["ground", "paving", "wall", "roof", "trim", "shutter", "glass", "body", "deck"];

/// The most plates that ground is thick.
const THICKEST_GROUND: i32 = 3;

/// What a solid is, going by its looks. `whole` is the box around the model.
pub(super) fn evident_role(body: &Body, colour: Colour, whole: Bounds) -> &'static str {
    let bounds = body.bounds();
    let is_flat =
        bounds.high.y <= whole.low.y + THICKEST_GROUND && bounds.size().x.min(bounds.size().z) > 2;
    match () {
        _ if colour.rgba()[3] < 200 => "glass",
        _ if body.is_pointed => "roof",
        _ if is_flat => "ground",
        _ => "wall",
    }
}

/// The last handle of a trail, and its tags. A last handle such as `TowerRoof` gives the role.
pub(super) fn of(
    trails: &Trails,
    trail: usize,
    evident: Option<&'static str>,
) -> (String, Vec<String>) {
    let mut tags = trails.tags(trail);
    let name = tags.first().cloned().unwrap_or_else(|| "shape".into());
    let role = ROLES.into_iter().find(|&role| name.rsplit('_').next() == Some(role)).or(evident);
    tags.retain(|tag| !ROLES.contains(&tag.as_str()));
    tags.extend(role.map(String::from));
    tags.sort();
    tags.dedup();
    (name, tags)
}

/// Tells the groups of each name apart: `wall(1)`, `wall(2)`.
pub(super) fn number(groups: &mut [Group]) {
    let mut counts: HashMap<String, usize> = HashMap::new();
    for group in groups {
        let count = counts.entry(group.name.clone()).or_default();
        *count += 1;
        group.name = format!("{}({count})", group.name);
    }
}
