//! Which shaped parts get their place when volumes overlap, and what becomes of the others.

use super::fittings::{self, Fitting};
use super::profile::Profile;
use super::roofs::{self, Roof};
use crate::blueprint::{Blueprint, Fill};
use solus_bricks::Point;
use std::collections::{HashMap, HashSet};

const UP: Point = Point::new(0, 1, 0);

/// A shaped part that a volume would like to place.
pub(super) struct Offer {
    pub fitting: Fitting,
    pub fill: Fill,
    /// Its cells, less those that are cut out of the volume.
    pub cells: Vec<Point>,
}

impl Offer {
    pub fn is_whole(&self) -> bool {
        self.cells.len() as u64 == self.fitting.bounds.volume()
    }
}

/// Places the shaped parts that have room. `roofs` are the volumes that are roofs, by group.
pub(super) fn settle(blueprint: &mut Blueprint, mut offers: Vec<Offer>, roofs: &[(u16, Roof)]) {
    offers.sort_by_key(|offer| offer.fitting.profile);
    let (buried, open) = bury(offers, roofs);
    let valleys = roofs::valleys(&buried, &open);
    let sockets: HashSet<Point> =
        blueprint.fixtures.iter().flat_map(|fixture| &fixture.sockets).copied().collect();

    // Inside another roof, a roof with no walls to hold up has nothing to build.
    let is_spare = |offer: &Offer, cell: Point| {
        let own = roofs.iter().find(|(group, _)| *group == offer.fill.group);
        own.is_some_and(|(_, roof)| !roof.has_walls())
            && roofs.iter().any(|(_, roof)| roof.is_under_slopes(cell))
    };
    let mut leftovers: Vec<(Point, Fill)> = Vec::new();
    for offer in &buried {
        leftovers.extend(
            offer
                .cells
                .iter()
                .filter(|&&cell| !is_spare(offer, cell))
                .map(|&cell| (cell, offer.fill)),
        );
    }

    let (mut taken, mut placed) = (HashSet::new(), Vec::new());
    for offer in valleys.into_iter().chain(open) {
        let is_free = |cell: &Point| blueprint.get(*cell).is_none() && !taken.contains(cell);
        let is_built_on =
            |cell: &Point| blueprint.get(*cell + UP).is_some() || sockets.contains(&(*cell + UP));
        let is_tile = matches!(offer.fitting.profile, Profile::WideTile | Profile::Tile);
        if offer.is_whole()
            && offer.cells.iter().all(is_free)
            && !(is_tile && offer.cells.iter().any(is_built_on))
        {
            taken.extend(offer.cells);
            placed.push((offer.fill, offer.fitting));
        } else {
            leftovers.extend(offer.cells.iter().map(|&cell| (cell, offer.fill)));
        }
    }
    leftovers.retain(|(cell, _)| !taken.contains(cell) && blueprint.get(*cell).is_none());
    blueprint.fixtures.extend(fittings::join(placed));
    fill_where_held(blueprint, &leftovers);
}

/// Splits off the offers that lie within another roof.
fn bury(offers: Vec<Offer>, roofs: &[(u16, Roof)]) -> (Vec<Offer>, Vec<Offer>) {
    let own: HashSet<(u16, Fitting)> =
        offers.iter().map(|offer| (offer.fill.group, offer.fitting)).collect();
    offers.into_iter().partition(|offer| {
        // Two roofs that run on in line share their slopes, and do not bury each other.
        let mut others = roofs.iter().filter(|(group, _)| !own.contains(&(*group, offer.fitting)));
        others.any(|(_, roof)| offer.cells.iter().any(|&cell| roof.encloses(cell)))
    })
}

/// Makes plain bricks of the cells of parts that had no room. A cell that nothing could hold, such
/// as the eaves outside a chimney, is left empty.
fn fill_where_held(blueprint: &mut Blueprint, leftovers: &[(Point, Fill)]) {
    let fixtures = blueprint.fixtures.iter();
    let gripped: HashSet<Point> = fixtures
        .flat_map(|each| {
            each.studs
                .iter()
                .map(|&stud| stud + UP)
                .chain(each.sockets.iter().map(|&socket| socket - UP))
        })
        .collect();
    let around = |cell: Point| solus_bricks::Side::ALL.map(|side| cell + side.step());
    let mut waiting: HashMap<Point, Fill> = leftovers.iter().rev().copied().collect();
    let mut to_try: Vec<Point> = leftovers.iter().map(|&(cell, _)| cell).collect();
    while let Some(cell) = to_try.pop() {
        let Some(&fill) = waiting.get(&cell) else { continue };
        let is_held = gripped.contains(&cell)
            || [cell + UP, cell - UP].into_iter().any(|near| blueprint.get(near).is_some())
            || around(cell)
                .into_iter()
                .any(|near| blueprint.get(near).is_some_and(|other| other.colour == fill.colour));
        if is_held {
            waiting.remove(&cell);
            blueprint.set(cell, Some(fill));
            to_try.extend(around(cell).into_iter().chain([cell + UP, cell - UP]));
        }
    }
}
