//! Round parts can leave plain cells between them that are too thin to tile into one piece. Where the tiler
//! finds that so, the parts there are taken back.

use crate::blueprint::{Blueprint, Fill};
use crate::cells::UP;
use crate::report::components;
use crate::{Error, Realized};
use rustc_hash::{FxHashMap, FxHashSet};
use solus_bricks::{Bounds, Point};

/// How far around each scrap the parts are taken back, in the first try and in those that follow.
const REACHES: [Point; 3] = [UP, Point::new(1, 1, 1), Point::new(2, 3, 2)];
/// A component of more pieces than this is no scrap, and another tiling would not join it.
const LARGEST_SCRAP: usize = 16;

/// The build of a blueprint, with as many of its round parts as leave it no more in pieces.
pub(crate) fn realize(
    blueprint: &Blueprint,
    realize: impl Fn(&Blueprint) -> Result<Realized, Error>,
) -> Result<Realized, Error> {
    let mut best = realize(blueprint)?;
    let mut plainer: Option<Blueprint> = None;
    for reach in REACHES {
        if best.report.components == 1 || best.report.cut_short {
            break;
        }
        let so_far = plainer.as_ref().unwrap_or(blueprint);
        let Some(next) = without_parts_at(so_far, &scraps(&best), reach) else { continue };
        let tried = realize(&next)?;
        if tried.report.components < best.report.components {
            (best, plainer) = (tried, Some(next));
        }
    }
    Ok(best)
}

/// The boxes of the small components that have come away from the rest of a group.
fn scraps(realized: &Realized) -> Vec<Bounds> {
    let Realized { build, structure, .. } = realized;
    let group = |&body: &usize| build.pieces[structure.bodies[body].pieces.start].group;
    let mut met = FxHashSet::default();
    let mut scraps = Vec::new();
    for bodies in components(structure) {
        if bodies.len() <= LARGEST_SCRAP && bodies.iter().any(|body| met.contains(&group(body))) {
            scraps.extend(bodies.iter().map(|&body| structure.bodies[body].bounds));
        }
        met.extend(bodies.iter().map(group));
    }
    scraps
}

/// The blueprint with plain cells for the round parts and slopes near these boxes, if there are any.
pub(crate) fn without_parts_at(
    blueprint: &Blueprint,
    boxes: &[Bounds],
    reach: Point,
) -> Option<Blueprint> {
    let cells = FxHashSet::from_iter(boxes.iter().flat_map(|it| it.cells()));
    let is_near = |part: &Bounds| {
        Bounds { low: part.low - reach, high: part.high + reach }
            .cells()
            .any(|it| cells.contains(&it))
    };
    // A pattern may have painted a part since, or worn it away.
    let colours = blueprint.fixtures.iter().map(|it| Some((it.bounds, it.pieces.first()?.colour)));
    let colours: FxHashMap<Bounds, _> = colours.flatten().collect();
    let near = blueprint.exchanges.iter().filter(|it| it.boxes.iter().any(is_near));
    let near = Vec::from_iter(near.filter(|it| it.boxes.iter().all(|it| colours.contains_key(it))));
    let mut plainer = (!near.is_empty()).then(|| blueprint.clone())?;
    let gone: FxHashSet<&Bounds> = near.iter().flat_map(|it| &it.boxes).collect();
    plainer.fixtures.retain(|fixture| !gone.contains(&fixture.bounds));
    plainer.exchanges.retain(|it| !it.boxes.iter().any(|it| gone.contains(it)));
    for exchange in near {
        let colour = colours[&exchange.boxes[0]];
        for &(cell, fill) in &exchange.replaced {
            plainer.set(cell, Some(Fill { colour, ..fill }));
        }
    }
    Some(plainer)
}
