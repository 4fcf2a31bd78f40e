//! The last steps of a build: verifying it, judging its forces, and mending it if it would fall.

use crate::blueprint::Blueprint;
use crate::column_runs::ColumnRuns;
use crate::tiler::Tiler;
use crate::verify::{Structure, verify};
use crate::{Error, Options, assemble, statics};
use solus_bricks::{Bounds, Build, Point};
use solus_forces::{Assembly, Budget, Forces};

/// The load that mending aims for, which leaves a factor of safety of one and a half.
const SAFE_LOAD: f64 = 2.0 / 3.0;
/// A build that keeps this load with its bricks welded, or from try to try, is past mending. It is
/// over 1, since the grip of a stud depends a little on the piece that takes it.
pub(crate) const HOPELESS_LOAD: f64 = 2.0;

/// A build that the verifier has passed.
pub(crate) struct Finished {
    pub build: Build,
    pub structure: Structure,
    pub assembly: Assembly,
    pub forces: Option<Forces>,
}

/// The build of these pieces, or of others that stand better.
pub(crate) fn finish(
    tiler: &Tiler,
    blueprint: &Blueprint,
    columns: &ColumnRuns,
    options: &Options,
    pieces: &[Bounds],
) -> Result<Finished, Error> {
    let budget = Budget::quick().until(options.deadline);
    let verified = |pieces: &[Bounds]| {
        let build = assemble::build(blueprint, columns, pieces, options.inventory.as_ref());
        let structure = verify(blueprint, options, &build).map_err(Error::Rejected)?;
        let assembly = statics::assembly(&structure);
        Ok::<_, Error>(Finished { build, structure, assembly, forces: None })
    };
    let mut first = verified(pieces)?;
    if !options.forces {
        return Ok(first);
    }
    let before = first.forces.insert(first.assembly.forces(options.base, budget));
    if before.at_most <= SAFE_LOAD || before.tips_over() {
        return Ok(first);
    }
    if statics::welded(&first.structure).forces(options.base, budget).at_least > HOPELESS_LOAD {
        return Ok(first);
    }
    let overload = |pieces: &[Bounds]| {
        Ok(verified(pieces)?.assembly.overload(options.base, SAFE_LOAD, budget))
    };
    let Some(pieces) = tiler.mend(columns, pieces, &overload)? else { return Ok(first) };
    let mut mended = verified(&pieces)?;
    let after = mended.forces.insert(mended.assembly.forces(options.base, budget));
    // Pieces are not spent on a build that falls all the same.
    let is_better = match (before.stands(), after.stands()) {
        (_, Some(false)) => false,
        (Some(false), _) => true,
        (Some(true), None) => false,
        // Upper bounds may be loose, so it is enough that no collapse near the aim is known.
        _ => after.at_least < SAFE_LOAD || after.at_most < before.at_most,
    };
    Ok(if is_better { mended } else { first })
}

/// The lowest cell of the build in a column of the piece that falls fastest.
pub(crate) fn support(build: &Build, forces: &Forces) -> Option<Point> {
    let Bounds { low, high } = build.pieces.get(forces.falling?)?.bounds;
    let [x, z] = [low.x + high.x - 1, low.z + high.z - 1].map(|twice| twice.div_euclid(2));
    let mut cell = Point::new(x, low.y, z);
    let holding = |cell: Point| build.pieces.iter().find(|piece| piece.bounds.contains(cell));
    while let Some(piece) = holding(Point { y: cell.y - 1, ..cell }) {
        cell.y = piece.bounds.low.y;
    }
    Some(cell)
}
