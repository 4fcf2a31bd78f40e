//! Clear posts under what would tip over or break off.

use super::workpiece::{ChangeKind, Workpiece};
use crate::Realized;
use crate::blueprint::Fill;
use crate::cells::{UP, footprint};
use solus_bricks::{Bounds, Colour, Point};
use std::f64::consts::{PI, TAU};

/// Seen from the centre of mass, the feet may leave a gap of this angle. At a half turn it tips.
const WIDEST_GAP: f64 = 0.97 * PI;
/// A foot nearer to the centre of mass than this, in studs, steadies nothing.
const LEAST_STANCE: f64 = 0.75;
/// Three feet surround any point, and one is there already.
const MOST_POSTS: usize = 3;
/// A longer beam would not be one clear plate.
const LONGEST_YOKE: usize = 4;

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
    if !piece.blueprint.fixtures.is_empty() || count == 0.0 {
        return false;
    }
    let floor = footprint(piece.blueprint.bounds());
    let soles = Vec::from_iter(floor.filter_map(|foot| {
        let column = piece.blueprint.column(foot.x, foot.z);
        Some(foot + Point::new(0, column.iter().position(|it| it.fill().is_some())? as i32, 0))
    }));
    let ground = soles.iter().map(|sole| sole.y).min().unwrap_or(0);
    let stance = Stance { centre, soles, ground };
    let mut held = Vec::new();
    while let Some(next) = stance.next_to_hold(&held).filter(|_| held.len() < MOST_POSTS) {
        held.push(next);
    }
    yoke(piece, &stance, &held) || held.iter().filter(|&&it| post(piece, it, ground)).count() > 0
}

/// How a shape stands on the table.
struct Stance {
    /// The centre of mass, seen from above.
    centre: [f64; 2],
    /// The lowest cell of each column.
    soles: Vec<Point>,
    ground: i32,
}

impl Stance {
    fn offset(&self, foot: Point, [x, z]: [f64; 2]) -> [f64; 2] {
        [f64::from(foot.x) + x - self.centre[0], f64::from(foot.z) + z - self.centre[1]]
    }

    /// The size and the start of a gap that it would tip into, with posts under the `held` cells.
    fn gap(&self, held: &[Point]) -> Option<(f64, f64)> {
        let corners = |&foot: &Point| {
            [[0.0, 0.0], [0.0, 1.0], [1.0, 0.0], [1.0, 1.0]].map(|it| angle(self.offset(foot, it)))
        };
        let feet = self.soles.iter().filter(|sole| sole.y == self.ground).chain(held);
        let mut angles = Vec::from_iter(feet.flat_map(corners));
        angles.sort_by(f64::total_cmp);
        let next = angles.iter().skip(1).copied().chain(angles.first().map(|first| first + TAU));
        let gaps = angles.iter().zip(next).map(|(&from, to)| (to - from, from));
        gaps.max_by(|a, b| a.0.total_cmp(&b.0)).filter(|&(gap, _)| gap > WIDEST_GAP)
    }

    /// The cell that a further post should hold, if it needs one.
    fn next_to_hold(&self, held: &[Point]) -> Option<Point> {
        let (gap, start) = self.gap(held)?;
        let rank = |&sole: &Point| {
            let own @ [x, z] = self.offset(sole, [0.5; 2]);
            let into_gap = (angle(own) - start).rem_euclid(TAU);
            let left = into_gap.max(gap - into_gap);
            let is_of_use = sole.y > self.ground && left < gap && x.hypot(z) >= LEAST_STANCE;
            // One that is not enough means another post.
            let cost = f64::from(sole.y - self.ground)
                * if left > WIDEST_GAP { 1.0 + gap / (gap - left) / 4.0 } else { 1.0 };
            is_of_use.then_some(((cost * 100.0) as u32, sole.y, -(x.hypot(z) * 100.0) as i32, sole))
        };
        self.soles.iter().filter_map(rank).min().map(|(.., sole)| sole)
    }
}

fn angle([x, z]: [f64; 2]) -> f64 {
    z.atan2(x)
}

/// Holds two cells that are level and in line by a beam on one post, if that keeps it from
/// tipping and takes fewer cells than two posts. Tells whether it has.
fn yoke(piece: &mut Workpiece, stance: &Stance, held: &[Point]) -> bool {
    let &[one, other] = held else { return false };
    let (low, high) = (one.min(other) - UP, one.max(other) - UP);
    let beam = Vec::from_iter(Bounds { low, high: high + Point::new(1, 1, 1) }.cells());
    let is_in_line = one.y == other.y && (one.x == other.x || one.z == other.z);
    if !is_in_line || beam.len() > LONGEST_YOKE {
        return false;
    }
    let middle = beam[beam.len() / 2];
    let shaft = (stance.ground..middle.y).map(|y| Point { y, ..middle });
    let cells = Vec::from_iter(beam.into_iter().chain(shaft));
    let is_better = (cells.len() as i32) < 2 * (one.y - stance.ground)
        && cells.iter().all(|&cell| piece.is_free(cell))
        && stance.gap(&[middle]).is_none();
    if is_better {
        let fill = clear(piece.blueprint.get(one));
        cells.iter().for_each(|&cell| piece.put(cell, fill, ChangeKind::Support));
    }
    is_better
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
