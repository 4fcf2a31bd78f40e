//! A slope cannot span to its neighbours as a brick can, so fitting one may cut cells off.

use super::Fitter;
use crate::sets::Sets;
use crate::shapes::fittings::Fitting;
use crate::site::UP;
use solus_bricks::{Point, Side};
use std::collections::{HashMap, HashSet};

/// A part that is cut off and stands on at most this many studs is a scrap of the eaves.
const LARGEST_SCRAP: usize = 3;

impl Fitter<'_> {
    /// Takes fittings back until the sloped cells hold on as well as plain bricks would. Gives the
    /// scraps that are better left out.
    pub(super) fn keep_together(&mut self, cells: &[Point]) -> Vec<Point> {
        let numbers: HashMap<Point, usize> = cells.iter().copied().zip(0..).collect();
        loop {
            let (mut scraps, mut to_undo) = (Vec::new(), Vec::new());
            for part in self.loose_parts(cells, &numbers) {
                let columns: HashSet<[i32; 2]> = part.iter().map(|cell| [cell.x, cell.z]).collect();
                let beside =
                    part.iter().flat_map(|&cell| Side::ALL.map(|side| [cell, cell + side.step()]));
                let own: HashSet<Point> = part.iter().copied().collect();
                let mut borders = beside
                    .filter(|[_, other]| numbers.contains_key(other) && !own.contains(other))
                    .peekable();
                if borders.peek().is_some() && columns.len() <= LARGEST_SCRAP {
                    scraps.extend(&part);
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

    /// The parts of the sloped cells that neither meet other material nor stand on the ground.
    fn loose_parts(&self, cells: &[Point], numbers: &HashMap<Point, usize>) -> Vec<Vec<Point>> {
        let (mut sets, rest) = (Sets::new(cells.len() + 1), cells.len());
        for (number, &cell) in cells.iter().enumerate() {
            let fitting = self.taken.get(&cell);
            let joins_above = fitting.is_none_or(|fitting| !fitting.has_sunk_stud(cell));
            let is_other = |near: Point| !self.is_empty(near) && !numbers.contains_key(&near);
            if is_other(cell - UP)
                || (joins_above && is_other(cell + UP))
                || cell.y == self.blueprint.bounds().low.y
            {
                sets.unite(number, rest);
            }
            if let Some(&above) = numbers.get(&(cell + UP)).filter(|_| joins_above) {
                sets.unite(number, above);
            }
            let colour = |cell: Point| self.blueprint.get(cell).map(|fill| fill.colour);
            for near in Side::ALL.map(|side| cell + side.step()) {
                if self.taken.get(&near) == fitting && colour(near) == colour(cell) {
                    sets.unite(number, numbers.get(&near).copied().unwrap_or(rest));
                }
            }
        }
        let (part_of, count) = sets.numbered();
        let mut parts = vec![Vec::new(); count];
        cells.iter().zip(&part_of).for_each(|(&cell, &part)| parts[part].push(cell));
        parts.swap_remove(part_of[rest]);
        parts
    }
}
