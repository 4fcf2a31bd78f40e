//! Clear posts under what would tip over or break off.

use super::workpiece::{ChangeKind, Workpiece};
use crate::Realized;
use crate::blueprint::Fill;
use crate::cells::{UP, footprint};
use solus_bricks::{Colour, Point};
use std::f64::consts::{PI, TAU};

/// Seen from the centre of mass, the feet may leave a gap of this angle. At a half turn it tips.
const WIDEST_GAP: f64 = 0.97 * PI;
/// A foot nearer to the centre of mass than this, in studs, steadies nothing.
const LEAST_STANCE: f64 = 0.75;
/// Three feet surround any point, and one is there already.
const MOST_POSTS: usize = 3;

/// The fill of a support, in the group of what it holds.
pub(super) fn clear(held: Option<Fill>) -> Fill {
    Fill {
        colour: Colour::named("trans_clear").unwrap_or_default(),
        group: held.map_or(0, |fill| fill.group),
    }
}

/// Adds the shortest posts that put feet all around the centre of mass.
pub(super) fn balance(piece: &mut Workpiece) -> bool {
    let (mut total, mut count) = ([0.0; 2], 0.0);
    for (cell, _) in piece.blueprint.fills() {
        (total, count) =
            ([total[0] + f64::from(cell.x), total[1] + f64::from(cell.z)], count + 1.0);
    }
    // The weight of fixed parts is not known here. A build that tips all the same gets a post later.
    let centre = total.map(|sum| sum / count + 0.5);
    piece.blueprint.fixtures.is_empty()
        && count > 0.0
        && (0..MOST_POSTS).take_while(|_| add_foot(piece, centre)).count() > 0
}

fn add_foot(piece: &mut Workpiece, centre: [f64; 2]) -> bool {
    let floor = Vec::from_iter(footprint(piece.blueprint.bounds()));
    let lowest = |foot: &Point| {
        piece.blueprint.column(foot.x, foot.z).iter().position(|cell| cell.fill().is_some())
    };
    let ground = floor.iter().filter_map(lowest).min().unwrap_or(0);
    let offset = |foot: &Point, [x, z]: [f64; 2]| {
        [f64::from(foot.x) + x - centre[0], f64::from(foot.z) + z - centre[1]]
    };
    let angle = |[x, z]: [f64; 2]| z.atan2(x);
    let corners = |foot| {
        [[0.0, 0.0], [0.0, 1.0], [1.0, 0.0], [1.0, 1.0]].map(|corner| angle(offset(foot, corner)))
    };
    let mut angles =
        Vec::from_iter(floor.iter().filter(|foot| lowest(foot) == Some(ground)).flat_map(corners));
    angles.sort_by(f64::total_cmp);
    let next = angles.iter().skip(1).copied().chain(angles.first().map(|first| first + TAU));
    let widest = angles
        .iter()
        .zip(next)
        .map(|(&from, to)| (to - from, from))
        .max_by(|a, b| a.0.total_cmp(&b.0));
    let Some((gap, start)) = widest.filter(|&(gap, _)| gap > WIDEST_GAP) else { return false };

    let rank = |foot: &Point| {
        let height = lowest(foot).filter(|&height| height > ground)?;
        let own @ [x, z] = offset(foot, [0.5; 2]);
        let into_gap = (angle(own) - start).rem_euclid(TAU);
        let left = into_gap.max(gap - into_gap);
        let is_of_use = left < gap && x.hypot(z) >= LEAST_STANCE;
        // One that is not enough means another post.
        let cost = (height - ground) as f64
            * if left > WIDEST_GAP { 1.0 + gap / (gap - left) / 4.0 } else { 1.0 };
        is_of_use.then_some(((cost * 100.0) as u32, height, -(x.hypot(z) * 100.0) as i32, *foot))
    };
    let Some((_, height, _, foot)) = floor.iter().filter_map(rank).min() else { return false };
    post(piece, foot + Point::new(0, height as i32, 0), foot.y + ground as i32)
}

/// Puts a post where the analysis of a build that falls asks for one, or else under its most strained joint.
pub(super) fn prop(piece: &mut Workpiece, realized: &Realized) -> bool {
    let Some(forces) = &realized.report.forces else { return false };
    if forces.tips_over() && balance(piece) {
        return true;
    }
    let ground = realized.build.pieces.iter().map(|it| it.bounds.low.y).min().unwrap_or(0);
    let strained =
        forces.worst_joints.iter().flat_map(|joint| [Some(joint.upper), joint.lower]).flatten();
    let pieces =
        forces.falling.into_iter().chain(strained).filter_map(|it| realized.build.pieces.get(it));
    let mut cells =
        realized.report.support.into_iter().chain(pieces.flat_map(|it| footprint(it.bounds)));
    cells.any(|mut cell| {
        while piece.blueprint.get(cell - UP).is_some() {
            cell.y -= 1;
        }
        post(piece, cell, ground)
    })
}

/// Fills the air under a cell, down to the model or the ground. Tells whether there was any.
fn post(piece: &mut Workpiece, held: Point, ground: i32) -> bool {
    let cells = (ground..held.y).rev().map(|y| Point { y, ..held });
    let cells = Vec::from_iter(cells.take_while(|&cell| piece.is_free(cell)));
    let (fill, kind) = match piece.blueprint.get(held) {
        // One plate passes for a part of the model's foot.
        Some(own) if cells.len() == 1 => (own, ChangeKind::Added),
        own => (clear(own), ChangeKind::Support),
    };
    cells.iter().for_each(|&cell| piece.put(cell, fill, kind));
    !cells.is_empty()
}
