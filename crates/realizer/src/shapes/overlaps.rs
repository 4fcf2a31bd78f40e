//! Which shaped parts get their place when volumes overlap, and what becomes of the others.

use super::fittings::Fitting;
use super::profile::Profile;
use super::roofs::Roof;
use super::rows;
use crate::blueprint::{Blueprint, Fill};
use crate::cells::UP;
use solus_bricks::{PartSet, Point, Side};
use std::collections::{HashMap, HashSet};

/// A shaped part that a volume would like to place.
pub(super) struct Proposal {
    pub fitting: Fitting,
    pub fill: Fill,
    /// Its cells, less those that are cut out of the volume.
    pub cells: Vec<Point>,
}

impl Proposal {
    pub fn is_whole(&self) -> bool {
        self.cells.len() as u64 == self.fitting.bounds.volume()
    }
}

/// Places the shaped parts that have room, whatever colours they are made in, and gives their
/// fittings. `roofs` are the volumes that are roofs, by group.
pub(super) fn resolve(
    blueprint: &mut Blueprint,
    mut proposals: Vec<Proposal>,
    roofs: &[(u16, Roof)],
) -> Vec<(Fill, Fitting)> {
    proposals.sort_by_key(|proposal| proposal.fitting.profile);
    let (enclosed, open) = split_enclosed(proposals, roofs);
    let valleys = valleys(&enclosed, &open);
    let sockets: HashSet<Point> =
        blueprint.fixtures.iter().flat_map(|fixture| &fixture.sockets).copied().collect();

    // Inside another roof, a roof with no walls to hold up has nothing to build.
    let is_spare = |proposal: &Proposal, cell: Point| {
        let own = roofs.iter().find(|(group, _)| *group == proposal.fill.group);
        own.is_some_and(|(_, roof)| !roof.has_walls())
            && roofs.iter().any(|(_, roof)| roof.is_under_slopes(cell))
    };
    let mut leftovers: Vec<(Point, Fill)> = Vec::new();
    for proposal in &enclosed {
        let needed = proposal.cells.iter().filter(|&&cell| !is_spare(proposal, cell));
        leftovers.extend(needed.map(|&cell| (cell, proposal.fill)));
    }

    let mut taken = HashSet::new();
    let mut placed = Vec::new();
    for proposal in valleys.into_iter().chain(open) {
        let is_free = |cell: &Point| blueprint.get(*cell).is_none() && !taken.contains(cell);
        let is_built_on =
            |cell: &Point| blueprint.get(*cell + UP).is_some() || sockets.contains(&(*cell + UP));
        let is_tile = matches!(proposal.fitting.profile, Profile::WideTile | Profile::Tile);
        if proposal.is_whole()
            && proposal.cells.iter().all(is_free)
            && !(is_tile && proposal.cells.iter().any(is_built_on))
        {
            taken.extend(proposal.cells);
            placed.push((proposal.fill, proposal.fitting));
        } else {
            leftovers.extend(proposal.cells.iter().map(|&cell| (cell, proposal.fill)));
        }
    }
    leftovers.retain(|(cell, _)| !taken.contains(cell) && blueprint.get(*cell).is_none());
    blueprint.fixtures.extend(rows::join(placed.clone(), PartSet::Classic).fixtures);
    fill_where_held(blueprint, &leftovers);
    placed
}

/// Splits off the proposals that lie within another roof.
fn split_enclosed(
    proposals: Vec<Proposal>,
    roofs: &[(u16, Roof)],
) -> (Vec<Proposal>, Vec<Proposal>) {
    let own: HashSet<(u16, Fitting)> =
        proposals.iter().map(|proposal| (proposal.fill.group, proposal.fitting)).collect();
    proposals.into_iter().partition(|proposal| {
        // Two roofs that run on in line share their slopes, and do not enclose each other.
        let mut others =
            roofs.iter().filter(|(group, _)| !own.contains(&(*group, proposal.fitting)));
        others.any(|(_, roof)| proposal.cells.iter().any(|&cell| roof.encloses(cell)))
    })
}

/// Makes plain bricks of the cells of parts that had no room. A cell that nothing could hold, such
/// as the eaves outside a chimney, is left empty.
fn fill_where_held(blueprint: &mut Blueprint, leftovers: &[(Point, Fill)]) {
    let mut gripped: HashSet<Point> = HashSet::new();
    for fixture in &blueprint.fixtures {
        gripped.extend(fixture.studs.iter().map(|&stud| stud + UP));
        gripped.extend(fixture.sockets.iter().map(|&socket| socket - UP));
    }
    let around = |cell: Point| Side::ALL.map(|side| cell + side.step());
    let mut waiting: HashMap<Point, Fill> = leftovers.iter().rev().copied().collect();
    let mut to_try: Vec<Point> = leftovers.iter().map(|&(cell, _)| cell).collect();
    while let Some(cell) = to_try.pop() {
        let Some(&fill) = waiting.get(&cell) else { continue };
        let is_filled = |near: Point| blueprint.get(near).is_some();
        let is_alike = |near: Point| blueprint.get(near).is_some_and(|it| it.colour == fill.colour);
        let is_held = gripped.contains(&cell)
            || is_filled(cell + UP)
            || is_filled(cell - UP)
            || around(cell).into_iter().any(is_alike);
        if is_held {
            waiting.remove(&cell);
            blueprint.set(cell, Some(fill));
            to_try.extend(around(cell).into_iter().chain([cell + UP, cell - UP]));
        }
    }
}

/// The inner corners where two roofs cross: two enclosed slopes of each cover the same square, and
/// both rows leave the other roof there, at least one to run on in the open.
pub(super) fn valleys(enclosed: &[Proposal], open: &[Proposal]) -> Vec<Proposal> {
    let open: HashSet<Fitting> = open.iter().map(|proposal| proposal.fitting).collect();
    let whole = enclosed.iter().filter(|proposal| proposal.is_whole());
    let enclosed_fill: HashMap<Fitting, _> =
        whole.map(|proposal| (proposal.fitting, proposal.fill)).collect();
    let valley = |proposal: &Proposal| {
        let Fitting { profile, facing, bounds } = proposal.fitting;
        let square = Fitting::new(Profile::Valley, facing, bounds.low);
        let runs_out = |facing: Side, toward: Side| {
            let last = Fitting::against(square.bounds, Profile::Slope, facing, &[toward]);
            let is_enclosed = |steps: i32| enclosed_fill.contains_key(&last.moved(toward, steps));
            (is_enclosed(0) && is_enclosed(-1) && !is_enclosed(1))
                .then(|| open.contains(&last.moved(toward, 1)))
        };
        let sideways = facing.turned(3);
        let both = runs_out(facing, sideways).zip(runs_out(sideways, facing));
        (profile == Profile::Slope && both.is_some_and(|(one, other)| one || other)).then(|| {
            Proposal {
                fitting: square,
                fill: proposal.fill,
                cells: square.bounds.cells().collect(),
            }
        })
    };
    enclosed.iter().filter_map(valley).collect()
}
