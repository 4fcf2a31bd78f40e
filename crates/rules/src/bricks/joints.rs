//! Joins in bricks the solids that touch in the derivation.
//!
//! Rounding to cells can leave two such solids meeting at an edge, or only side by side in two
//! colours. The cheapest path of cells from one to the other is then given to one of them, two rows
//! thick wherever it runs level. A model that holds together is left as it is.

use super::appearance::{Appearances, GridSolid};
use super::bonds::{Bonds, UP};
use super::hulls::{CONTACT, Hull, Neighbourhoods};
use super::overlaps::AppearanceGrid;
use solus_bricks::{Bounds, Group, Point, Side};
use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap, HashMap, HashSet};

// What it costs to give a cell to a tie, by how much that shows.
const SAME_COLOUR_COST: u32 = 1;
const NEW_CELL_COST: u32 = 3;
const OTHER_COLOUR_COST: u32 = 4;
/// No tie costs more than one that crosses three studs of air.
const DEAREST_TIE: u32 = 16 * NEW_CELL_COST;
/// How far around two solids a tie may run.
const DETOUR: Point = Point::new(2, 4, 2);
/// A tie may take the cells of another bond, which the next round mends. Its own are never taken.
const MOST_ROUNDS: usize = 12;

/// The model as it is being mended.
struct Joiner<'a> {
    solids: &'a mut [GridSolid],
    appearances: &'a Appearances,
    grid: &'a mut AppearanceGrid,
    /// The cells of the ties so far.
    settled: HashSet<Point>,
}

/// Ties every solid to those that it touches.
pub(super) fn tie(
    solids: &mut [GridSolid],
    appearances: &Appearances,
    grid: &mut AppearanceGrid,
    pieces: &[Group],
) {
    let mut joiner = Joiner { solids, appearances, grid, settled: HashSet::new() };
    for _ in 0..MOST_ROUNDS {
        let mut bonds = Bonds::new(joiner.grid, appearances, pieces);
        if bonds.is_whole() || joiner.mend_solids(&mut bonds) + joiner.tie_pairs(&mut bonds) == 0 {
            break;
        }
    }
}

impl Joiner<'_> {
    /// Ties together the parts of each solid that has come apart, and counts the ties.
    fn mend_solids(&mut self, bonds: &mut Bonds) -> usize {
        let mut ties = 0;
        for number in (0..self.solids.len()).rev() {
            if !self.solids[number].is_convex {
                continue;
            }
            let mut parts = BTreeMap::<usize, Vec<Point>>::new();
            for cell in self.bricks(number, bonds) {
                parts.entry(bonds.object(cell)).or_default().push(cell);
            }
            let mut parts = Vec::from_iter(parts.into_values());
            parts.sort_by_key(Vec::len);
            let Some(largest) = parts.pop() else { continue };
            let room = self.surroundings(number);
            for part in parts {
                ties += usize::from(self.join(&[number], &part, largest[0], room, bonds));
            }
        }
        ties
    }

    /// Ties the solids that touch and are not yet in one object, and counts the ties.
    fn tie_pairs(&mut self, bonds: &mut Bonds) -> usize {
        let known =
            |number: usize| Some((self.solids[number].hull, self.bricks(number, bonds).next()?));
        let known: Vec<Option<(Hull, Point)>> = (0..self.solids.len()).map(known).collect();
        let hulls =
            known.iter().enumerate().filter_map(|(number, it)| Some((number, &it.as_ref()?.0)));
        let mut ties = 0;
        for near in Neighbourhoods::new(hulls, CONTACT).all() {
            let mut near = Vec::from_iter(near.iter().filter_map(|&it| Some((it, known[it]?))));
            near.sort_by_key(|&(_, (_, cell))| bonds.object(cell));
            let objects = Vec::from_iter(near.iter().map(|&(_, (_, cell))| bonds.object(cell)));
            for (&(one, (hull, cell)), object) in near.iter().zip(&objects) {
                for &(other, (other_hull, goal)) in
                    &near[objects.partition_point(|it| it <= object)..]
                {
                    if bonds.object(cell) != bonds.object(goal)
                        && hull.is_within(&other_hull, CONTACT)
                    {
                        ties += usize::from(self.join_pair([one, other], goal, bonds));
                    }
                }
            }
        }
        ties
    }

    fn join_pair(&mut self, mut pair: [usize; 2], goal: Point, bonds: &mut Bonds) -> bool {
        let is_limb =
            |&number: &usize| self.appearances.all[self.solids[number].appearance].is_limb;
        if !pair.iter().all(|&number| self.solids[number].is_convex) && !pair.iter().any(is_limb) {
            return false;
        }
        let [one, other] = pair.map(|number| self.surroundings(number));
        let Some(room) = one.intersection(other) else { return false };
        let starts = Vec::from_iter(self.bricks(pair[0], bonds).filter(|&it| room.contains(it)));
        // The smaller solid reaches into the larger, where that costs no more.
        pair.sort_by_key(|&number| self.solids[number].body.bounds().volume());
        self.join(&pair, &starts, goal, room, bonds)
    }

    /// Gives one of the solids the cheapest tie from the starts to the object of the goal.
    fn join(
        &mut self,
        solids: &[usize],
        starts: &[Point],
        goal: Point,
        room: Bounds,
        bonds: &mut Bonds,
    ) -> bool {
        let goal_object = bonds.object(goal);
        let starts = Vec::from_iter(starts.iter().filter(|&&it| bonds.object(it) != goal_object));
        let ties = solids.iter().filter_map(|&number| {
            let solid = &self.solids[number];
            let (cost, tie) =
                self.cheapest_tie(solid.appearance, &starts, goal_object, room, bonds)?;
            // A slope in its place would span nothing.
            Some(((solid.body.is_sloped, cost), number, tie))
        });
        let Some((_, number, tie)) = ties.min_by_key(|&(price, ..)| price) else { return false };
        for (cell, is_given) in tie {
            if bonds.colour(cell).is_some() {
                bonds.tie(cell, goal);
            }
            if is_given {
                self.settled.insert(cell);
                self.solids[number].give(cell, self.grid);
            }
        }
        true
    }

    /// Its cost and its cells, each with whether it must have the appearance.
    fn cheapest_tie(
        &self,
        appearance: usize,
        starts: &[&Point],
        goal_object: usize,
        room: Bounds,
        bonds: &Bonds,
    ) -> Option<(u32, Vec<(Point, bool)>)> {
        let colour = self.appearances.all[appearance].colour;
        let price = |cell: Point| match self.grid.appearance(cell) {
            _ if !room.contains(cell) || bonds.is_filled(cell) && bonds.colour(cell).is_none() => {
                None
            }
            None => Some(NEW_CELL_COST),
            Some(own) if own == appearance => Some(0),
            Some(_) if self.settled.contains(&cell) => None,
            Some(own) if self.appearances.all[own].colour == colour => Some(SAME_COLOUR_COST),
            Some(_) => Some(OTHER_COLOUR_COST),
        };
        // The cells that a step needs in the appearance: a stack holds in any colours.
        let needs = |from: Point, to: Point, row: Point| match from.y == to.y {
            true => vec![from, to, from + row, to + row],
            false => Vec::from_iter(self.grid.appearance(to).is_none().then_some(to)),
        };
        let mut waiting = BinaryHeap::from_iter(starts.iter().map(|&&it| Reverse((0, it, it, UP))));
        let mut came_from = HashMap::new();
        while let Some(Reverse((cost, cell, from, row))) = waiting.pop() {
            if came_from.contains_key(&cell) {
                continue;
            }
            came_from.insert(cell, (from, row));
            if bonds.colour(cell).is_some() && bonds.object(cell) == goal_object {
                let mut tie = vec![(cell, false)];
                let mut to = cell;
                while let Some(&(from, row)) = came_from.get(&to).filter(|(from, _)| *from != to) {
                    tie.extend(needs(from, to, row).into_iter().map(|cell| (cell, true)));
                    tie.push((from, false));
                    to = from;
                }
                return Some((cost, tie));
            }
            let rows = [UP, Point::default() - UP];
            let level = Side::ALL.into_iter().flat_map(|side| rows.map(|row| (side.step(), row)));
            for (step, row) in level.chain(rows.map(|row| (row, row))) {
                let next = cell + step;
                let is_open =
                    room.contains(next) && bonds.is_filled(next) == bonds.colour(next).is_some();
                if is_open && !came_from.contains_key(&next) {
                    let more: Option<u32> = needs(cell, next, row).into_iter().map(price).sum();
                    let total = more.map(|more| cost + more).filter(|&it| it <= DEAREST_TIE);
                    waiting.extend(total.map(|total| Reverse((total, next, cell, row))));
                }
            }
        }
        None
    }

    /// The cells of a solid that no piece cuts out, whichever solid has them.
    fn bricks(&self, number: usize, bonds: &Bonds) -> impl Iterator<Item = Point> {
        self.solids[number].body.cells().filter(|&cell| bonds.colour(cell).is_some())
    }

    fn surroundings(&self, number: usize) -> Bounds {
        let Bounds { low, high } = self.solids[number].body.bounds();
        let around = Bounds { low: low - DETOUR, high: high + DETOUR };
        around.intersection(self.grid.above_ground()).unwrap_or_default()
    }
}
