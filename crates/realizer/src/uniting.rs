//! Makes one object that stands of a shape that is none, by changing a few of its cells.
//!
//! What the cells alone show is mended first. Whatever is still loose, or falls, once they are tiled
//! is mended in further rounds.

mod bridges;
mod parts;
mod plugs;
mod supports;
mod workpiece;

pub use workpiece::{CellChange, ChangeKind};

use crate::blueprint::Blueprint;
use crate::report::components;
use crate::shapes::smoothing;
use crate::{Error, Options, Realized, unrounding};
use parts::Parts;
use solus_bricks::{Bounds, Point, Problem};
use solus_forces::Base;
use workpiece::Workpiece;

/// Each round tiles the whole shape again.
const MOST_ROUNDS: usize = 10;
/// A bridge can have seams of its own, which the next pass closes.
const MOST_PASSES: usize = 8;
/// A loose piece of a mesh with no more cells than this is a crumb of its rounding.
const LARGEST_CRUMB: u64 = 6;
/// Crumbs are left out if they are at most this share of what shows, since that spares a round.
const MOST_CRUMBS: f64 = 0.005;

/// The build of a blueprint, joined and smoothed as the options ask.
pub(crate) fn realize(
    blueprint: &Blueprint,
    options: &Options,
    realize: impl Fn(&Blueprint) -> Result<Realized, Error>,
) -> Result<Realized, Error> {
    let is_joined = options.join.unwrap_or(blueprint.occupancy.is_some());
    if options.smooth && blueprint.occupancy.is_none() {
        return Err(Problem::new(
            "only a mesh can be smoothed, since the slopes follow its surface",
        )
        .into());
    } else if !is_joined && !options.smooth {
        return unrounding::realize(blueprint, realize);
    }
    let mut piece = Workpiece::new(blueprint, options);
    if is_joined {
        join_cells(&mut piece);
        if options.base == Base::Table {
            supports::balance(&mut piece);
        }
    }
    if options.smooth {
        smooth(&mut piece, options);
    }
    let mut best: Option<Realized> = None;
    for _ in 0..MOST_ROUNDS {
        let mut realized = realize(&piece.blueprint)?;
        realized.report.cell_changes = piece.changes();
        realized.report.visible_cells = piece.visible_cells;
        if is_joined && blueprint.occupancy.is_some() {
            realized = without_crumbs(realized);
        }
        let is_mended = !realized.report.cut_short && mend(&mut piece, &realized, is_joined);
        best =
            best.into_iter().chain([realized]).min_by_key(|it| (it.report.components, !stands(it)));
        if !is_mended {
            break;
        }
    }
    Ok(best.expect("there is at least one round"))
}

impl Blueprint {
    /// Its cells, with those changes that they need to be one object whatever the tiling.
    #[doc(hidden)]
    pub fn joined(&self) -> Blueprint {
        let mut piece = Workpiece::new(self, &Options::default());
        join_cells(&mut piece);
        piece.blueprint
    }
}

fn join_cells(piece: &mut Workpiece) {
    for _ in 0..MOST_PASSES {
        let parts = Parts::of_cells(piece);
        if parts.count <= 1 || !bridges::build(piece, &parts) {
            break;
        }
    }
}

/// A slope cannot tie its neighbours as a plate does, so those beside whatever comes loose are taken back.
fn smooth(piece: &mut Workpiece, options: &Options) {
    let whole = Parts::of_cells(piece).count;
    smoothing::finish(&mut piece.blueprint, options);
    for _ in 0..MOST_PASSES {
        let parts = Parts::of_cells(piece);
        if parts.count <= whole || !piece.take_back_parts_at(&parts.loose_cells()) {
            break;
        }
    }
}

fn stands(realized: &Realized) -> bool {
    let forces = realized.report.forces.as_ref();
    forces.is_none_or(|forces| forces.stands() != Some(false))
}

/// Whether it has changed anything.
fn mend(piece: &mut Workpiece, realized: &Realized, is_joined: bool) -> bool {
    let is_changed = match realized.report.components {
        1 if stands(realized) => false,
        1 => {
            piece.take_back_parts_at(&strained_cells(realized))
                || is_joined && supports::prop(piece, realized)
        }
        _ => {
            let parts = Parts::of_build(&piece.blueprint, realized);
            piece.take_back_parts_at(&parts.loose_cells())
                || is_joined && bridges::build(piece, &parts)
        }
    };
    if is_changed && is_joined {
        join_cells(piece);
    }
    is_changed
}

/// The cells around the joints that are overloaded.
fn strained_cells(realized: &Realized) -> Vec<Point> {
    const REACH: Point = Point::new(3, 6, 3);
    let joints = realized.report.forces.iter().flat_map(|forces| &forces.worst_joints);
    joints
        .flat_map(|joint| Bounds { low: joint.at - REACH, high: joint.at + REACH }.cells())
        .collect()
}

fn without_crumbs(realized: Realized) -> Realized {
    let bodies = &realized.structure.bodies;
    let cells = |members: &Vec<usize>| {
        Vec::from_iter(members.iter().flat_map(|&body| bodies[body].bounds.cells()))
    };
    let loose: Vec<Vec<Point>> =
        components(&realized.structure).iter().skip(1).map(cells).collect();
    let most = MOST_CRUMBS * realized.report.visible_cells as f64;
    if loose.is_empty()
        || loose.iter().any(|it| it.len() as u64 > LARGEST_CRUMB)
        || loose.concat().len() as f64 > most
    {
        return realized;
    }
    let mut whole = Realized { notes: realized.notes.clone(), ..realized.without_loose_pieces() };
    whole.report.cell_changes.extend(loose.concat().into_iter().map(|at| CellChange {
        at,
        kind: ChangeKind::Removed,
        colour: None,
    }));
    whole
}
