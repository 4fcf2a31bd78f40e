//! A pattern never costs a build its wholeness or its standing. Where it would, it is left off.

use crate::blueprint::Blueprint;
use crate::report::components;
use crate::{Error, Loose, Options, Realized, Report};
use rustc_hash::{FxHashMap, FxHashSet};
use solus_bricks::pattern::Action;
use solus_bricks::{Bounds, PLATES_PER_BRICK, Point, Problem, Sketch};

/// How many studs around each fault are left bare, in the first try and in those that follow.
const MARGINS: [i32; 4] = [1, 2, 4, 8];
/// In pieces.
const LARGEST_CRUMB: usize = 4;

/// The build of a blueprint, with as much of its patterns as leaves it no worse than it is bare.
pub(crate) fn realize(
    blueprint: &Blueprint,
    options: &Options,
    realize: impl Fn(&Blueprint) -> Result<Realized, Error>,
) -> Result<Realized, Error> {
    let mut dressed = realize(&*blueprint.for_parts(options.parts)?)?;
    let Some(sketch) = blueprint.dressed_sketch() else { return Ok(dressed) };
    dressed = without_crumbs(dressed, sketch, blueprint.bounds().low.y);
    if dressed.report.components == 1 && !falls(&dressed) || dressed.report.cut_short {
        return Ok(dressed);
    }
    let mut bare = realize(&Blueprint::bare(sketch, options.parts)?)?;
    let is_as_good = |dressed: &Realized| {
        dressed.report.components <= bare.report.components && (!falls(dressed) || falls(&bare))
    };
    let mut spared = FxHashSet::default();
    for margin in MARGINS {
        if is_as_good(&dressed) || dressed.report.cut_short {
            break;
        }
        let reach = Point::new(margin, margin * PLATES_PER_BRICK, margin);
        for Bounds { low, high } in faults(&dressed, &bare) {
            spared.extend(Bounds { low: low - reach, high: high + reach }.cells());
        }
        dressed = realize(&Blueprint::dressed(sketch, options.parts, &spared)?)?;
    }
    if is_as_good(&dressed) {
        return Ok(dressed);
    }
    bare.report.cut_short |= dressed.report.cut_short;
    bare.notes
        .push(Problem::note("the surfaces are left off, since the build would not hold in them"));
    Ok(bare)
}

/// If all that is loose is a few crumbs of worn volumes, in the air, they have worn away too.
fn without_crumbs(realized: Realized, sketch: &Sketch, table: i32) -> Realized {
    let is_worn = |name: &String| {
        let patterns =
            sketch.groups.iter().filter(|it| it.name == *name).flat_map(|it| &it.surface);
        let mut steps = patterns.flat_map(|pattern| &pattern.steps);
        steps.any(|step| matches!(step.action, Action::Wear { most: 1.., .. }))
    };
    let is_crumb = |loose: &Loose| {
        loose.pieces <= LARGEST_CRUMB && loose.at.y > table && loose.groups.iter().all(is_worn)
    };
    let Report { loose, cut_short, .. } = &realized.report;
    if loose.is_empty() || *cut_short || !loose.iter().all(is_crumb) {
        return realized;
    }
    Realized { notes: realized.notes.clone(), ..realized.without_loose_pieces() }
}

fn falls(realized: &Realized) -> bool {
    let Realized { report, .. } = realized;
    report.tips_over || report.forces.as_ref().is_some_and(|forces| forces.stands() == Some(false))
}

/// The boxes of the pieces that are loose, or at an overloaded joint, only when they are dressed.
fn faults(dressed: &Realized, bare: &Realized) -> Vec<Bounds> {
    let mut object_at: FxHashMap<Point, usize> = FxHashMap::default();
    for (object, bodies) in components(&bare.structure).into_iter().enumerate() {
        let cells = bodies.into_iter().flat_map(|body| bare.structure.bodies[body].bounds.cells());
        object_at.extend(cells.map(|cell| (cell, object)));
    }
    let mut faults = Vec::new();
    // The largest component of each bare object comes first, and is the one that is not loose.
    let mut met = FxHashSet::default();
    for bodies in components(&dressed.structure) {
        let boxes = bodies.iter().map(|&body| dressed.structure.bodies[body].bounds);
        if !met.insert(boxes.clone().find_map(|bounds| object_at.get(&bounds.low))) {
            faults.extend(boxes);
        }
    }
    if let Some(forces) = dressed.report.forces.as_ref().filter(|_| falls(dressed) && !falls(bare))
    {
        let pieces = forces.worst_joints.iter().map(|joint| joint.upper).chain(forces.falling);
        faults.extend(pieces.filter_map(|piece| Some(dressed.build.pieces.get(piece)?.bounds)));
    }
    faults
}
