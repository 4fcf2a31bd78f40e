//! Which look each cell has where solids overlap.

use super::groups::Mass;
use crate::scope::Role;
use solus_bricks::{Bounds, Point};
use std::cmp::Reverse;

const NOBODY: u32 = u32::MAX;

pub(super) struct Canvas {
    bounds: Bounds,
    looks: Vec<u32>,
}

impl Canvas {
    /// The solid with the smaller box has the cell. A top face has it over a side face, since
    /// bricks of two colours hold each other only where one lies on the other.
    pub fn painted(bounds: Bounds, masses: &[Mass]) -> Canvas {
        let mut owners = vec![NOBODY; bounds.volume() as usize];
        let mut order: Vec<usize> = (0..masses.len()).collect();
        order.sort_by_cached_key(|&number| Reverse(masses[number].body.bounds().volume()));
        for number in order {
            for cell in masses[number].body.cells().filter(|&cell| bounds.contains(cell)) {
                let owner = &mut owners[bounds.index(cell)];
                let is_floor =
                    masses.get(*owner as usize).is_some_and(|mass| mass.role == Role::Top);
                if !(is_floor && masses[number].role == Role::Side) {
                    *owner = number as u32;
                }
            }
        }
        let look = |owner: u32| masses.get(owner as usize).map_or(NOBODY, |mass| mass.look as u32);
        Canvas { bounds, looks: owners.into_iter().map(look).collect() }
    }

    pub fn look(&self, cell: Point) -> Option<usize> {
        let look = self.bounds.contains(cell).then(|| self.looks[self.bounds.index(cell)]);
        look.filter(|&look| look != NOBODY).map(|look| look as usize)
    }
}
