//! Which appearance each cell has where solids overlap.

use super::appearance::GridSolid;
use super::bonds::UP;
use crate::scope::ScopeKind;
use solus_bricks::{Bounds, Point};
use std::cmp::Reverse;

const EMPTY: u32 = u32::MAX;

pub(super) struct AppearanceGrid {
    bounds: Bounds,
    appearances: Vec<u32>,
}

impl AppearanceGrid {
    /// The solid with the smaller box has the cell. A top face has it over a side face, since
    /// bricks of two colours hold each other only where one lies on the other.
    pub fn resolved(bounds: Bounds, solids: &[GridSolid]) -> AppearanceGrid {
        let mut owners = vec![EMPTY; bounds.volume() as usize];
        let mut order: Vec<usize> = (0..solids.len()).collect();
        order.sort_by_cached_key(|&number| Reverse(solids[number].body.bounds().volume()));
        for number in order {
            for cell in solids[number].body.cells().filter(|&cell| bounds.contains(cell)) {
                let owner = &mut owners[bounds.index(cell)];
                let is_floor = solids
                    .get(*owner as usize)
                    .is_some_and(|solid| solid.scope_kind == ScopeKind::Top);
                if !(is_floor && solids[number].scope_kind == ScopeKind::Side) {
                    *owner = number as u32;
                }
            }
        }
        let appearance =
            |owner: u32| solids.get(owner as usize).map_or(EMPTY, |solid| solid.appearance as u32);
        AppearanceGrid { bounds, appearances: owners.into_iter().map(appearance).collect() }
    }

    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    /// Its box without the lowest row, which is kept for an underlay.
    pub fn above_ground(&self) -> Bounds {
        Bounds { low: self.bounds.low + UP, ..self.bounds }
    }

    pub fn set(&mut self, cell: Point, appearance: usize) {
        self.appearances[self.bounds.index(cell)] = appearance as u32;
    }

    pub fn appearance(&self, cell: Point) -> Option<usize> {
        let appearance =
            self.bounds.contains(cell).then(|| self.appearances[self.bounds.index(cell)]);
        appearance.filter(|&appearance| appearance != EMPTY).map(|appearance| appearance as usize)
    }
}
