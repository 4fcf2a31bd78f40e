//! A slope cannot span to its neighbours as a brick can, so fitting one may cut cells off.

use super::fitter::Fitter;
use crate::cells::UP;
use crate::shapes::fittings::Fitting;
use solus_bricks::{Point, Side, UnionFind};
use std::collections::{HashMap, HashSet};

/// A component that is cut off and stands on at most this many studs is a scrap of the eaves.
const LARGEST_SCRAP: usize = 3;

impl Fitter<'_> {
    /// Takes fittings back until the sloped cells hold on as well as plain bricks would. Gives the
    /// scraps that are better left out.
    pub(super) fn keep_together(&mut self, cells: &[Point]) -> Vec<Point> {
        let numbers: HashMap<Point, usize> = cells.iter().copied().zip(0..).collect();
        loop {
            let mut scraps = Vec::new();
            let mut to_undo = Vec::new();
            for component in self.loose_components(cells, &numbers) {
                let columns: HashSet<[i32; 2]> =
                    component.iter().map(|cell| [cell.x, cell.z]).collect();
                let beside = component
                    .iter()
                    .flat_map(|&cell| Side::ALL.map(|side| [cell, cell + side.step()]));
                let own: HashSet<Point> = component.iter().copied().collect();
                let mut borders = beside
                    .filter(|[_, other]| numbers.contains_key(other) && !own.contains(other))
                    .peekable();
                if borders.peek().is_some() && columns.len() <= LARGEST_SCRAP {
                    scraps.extend(&component);
                } else {
                    let in_the_way =
                        |pair: [Point; 2]| pair.map(|cell| self.taken.get(&cell).copied());
                    to_undo.extend(borders.next().into_iter().flat_map(in_the_way).flatten());
                }
            }
            if to_undo.is_empty() {
                scraps.iter().for_each(|cell| _ = self.taken.remove(cell));
                return scraps;
            }
            for Fitting { bounds, .. } in to_undo {
                bounds.cells().for_each(|cell| _ = self.taken.remove(&cell));
            }
        }
    }

    /// The components of the sloped cells that neither meet other material nor stand on the ground.
    fn loose_components(
        &self,
        cells: &[Point],
        numbers: &HashMap<Point, usize>,
    ) -> Vec<Vec<Point>> {
        let mut sets = UnionFind::new(cells.len() + 1);
        let rest = cells.len();
        for (number, &cell) in cells.iter().enumerate() {
            let fitting = self.taken.get(&cell);
            let joins_above = fitting.is_none_or(|fitting| !fitting.has_sunk_stud(cell));
            let is_other = |near: Point| !self.is_empty(near) && !numbers.contains_key(&near);
            if is_other(cell - UP)
                || (joins_above && is_other(cell + UP))
                || cell.y == self.blueprint.bounds().low.y
            {
                sets.union(number, rest);
            }
            if let Some(&above) = numbers.get(&(cell + UP)).filter(|_| joins_above) {
                sets.union(number, above);
            }
            let colour = |cell: Point| self.blueprint.get(cell).map(|fill| fill.colour);
            for near in Side::ALL.map(|side| cell + side.step()) {
                if self.taken.get(&near) == fitting && colour(near) == colour(cell) {
                    sets.union(number, numbers.get(&near).copied().unwrap_or(rest));
                }
            }
        }
        let (component_of, count) = sets.numbered();
        let mut components = vec![Vec::new(); count];
        cells
            .iter()
            .zip(&component_of)
            .for_each(|(&cell, &component)| components[component].push(cell));
        components.swap_remove(component_of[rest]);
        components
    }
}
