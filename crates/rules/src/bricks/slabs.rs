//! Ties lawns and floors to what stands in them and beside them.
//!
//! Rules raise a lawn and its posts from one lot, so the posts cut right through the lawn. Bricks
//! of two colours hold each other only where one lies on the other, so a slab that would come
//! apart is made to run under what cuts it. A model that can hold together is left as it is.

use super::appearance::{Appearance, Appearances, GridSolid};
use super::bonds::{Bonds, UP, neighbours};
use super::cells::Cells;
use super::corners;
use super::overlaps::AppearanceGrid;
use solus_bricks::{Bounds, Colour, Group, PLATES_PER_BRICK, PartSet, Point, Side};
use std::cmp::Reverse;
use std::collections::{BTreeSet, HashSet};

/// The fewest studs that a slab is wide.
const NARROWEST: i32 = 3;
/// Two rows of plates can cross, and so hold each other.
const CROSSING_ROWS: i32 = 2;
/// How many studs a lone row of plates is taken to reach from what stands on it. Along a curved
/// outline the plates are too small to reach beyond one.
const PLATE_REACH: usize = 12;

/// A flat solid.
struct Slab {
    /// Its number among the solids.
    solid: usize,
    colour: Colour,
    bounds: Bounds,
    /// The cells of its lowest row, whichever solid has them.
    bottom: BTreeSet<Point>,
}

/// The slabs, the widest first.
fn slabs(solids: &[GridSolid], appearances: &Appearances) -> Vec<Slab> {
    let slab = |(number, solid): (usize, &GridSolid)| {
        let Appearance { colour, is_limb, .. } = appearances.all[solid.appearance];
        let bounds = solid.body.bounds();
        let Point { x, y: rows, z } = bounds.size();
        let is_flat = x.min(z) >= NARROWEST.max(rows) && !solid.body.is_sloped && !is_limb;
        (is_flat && colour.is_opaque()).then(|| {
            let lowest = solid.body.boxes.iter().filter_map(|it| it.intersection(row(bounds, 0)));
            Slab { solid: number, colour, bounds, bottom: lowest.flat_map(Bounds::cells).collect() }
        })
    };
    let mut slabs = Vec::from_iter(solids.iter().enumerate().filter_map(slab));
    slabs.sort_by_key(|slab| Reverse(slab.bottom.len()));
    slabs
}

/// One row of a box, or beyond it, counted from its bottom.
fn row(bounds: Bounds, number: i32) -> Bounds {
    Bounds::new(above(bounds.low, number), Point { y: 1, ..bounds.size() })
}

fn above(cell: Point, rows: i32) -> Point {
    Point { y: cell.y + rows, ..cell }
}

/// Mends what would keep a slab from holding all that meets it. The grid has an empty row at its
/// bottom, and if ground of a single plate needs that row filled, this gives its appearance.
pub(super) fn tie(
    solids: &mut Vec<GridSolid>,
    appearances: &Appearances,
    grid: &mut AppearanceGrid,
    pieces: &mut [Group],
) -> Option<usize> {
    let slabs = slabs(solids, appearances);
    if slabs.is_empty() {
        return None;
    }
    lift_sunken(pieces, &slabs, grid);
    let mut bonds = Bonds::new(grid, appearances, pieces);

    let lowest = row(grid.bounds(), 1);
    let is_thin_ground = |slab: &&Slab| slab.bounds.high.y == lowest.high.y;
    let has_limb =
        |cell: &Point| grid.appearance(*cell).is_some_and(|it| appearances.all[it].is_limb);
    let is_frail = |slab: &&Slab| slab.bottom.iter().any(has_limb) || slab.is_frail(&mut bonds);
    let frail = slabs.iter().filter(is_thin_ground).find(is_frail);
    let underlaid = frail.map(|slab| {
        let appearance = solids[slab.solid].appearance;
        let mut underlay =
            GridSolid { body: Cells::default(), is_convex: false, ..solids[slab.solid] };
        for cell in lowest.cells().filter(|&cell| bonds.is_filled(cell)) {
            underlay.give(cell - UP, grid);
        }
        solids.push(underlay);
        bonds = Bonds::new(grid, appearances, pieces);
        appearance
    });

    let mut settled = HashSet::new();
    for slab in &slabs {
        let solid = &mut solids[slab.solid];
        for cell in slab.claims(&mut bonds).into_iter().filter(|&cell| settled.insert(cell)) {
            match slab.bottom.contains(&Point { y: slab.bounds.low.y, ..cell }) {
                true => grid.set(cell, solid.appearance),
                false => solid.give(cell, grid),
            }
        }
    }
    underlaid
}

fn beside(cell: Point) -> [Point; 4] {
    Side::ALL.map(|side| cell + side.step())
}

/// A piece cuts its box out of a slab. One that would stand in that hole, with nothing under it or
/// over it, stands on the slab instead.
fn lift_sunken(pieces: &mut [Group], slabs: &[Slab], grid: &AppearanceGrid) {
    let is_empty = |bounds: Bounds| bounds.cells().all(|cell| grid.appearance(cell).is_none());
    for number in 0..pieces.len() {
        let sunken = pieces[number].bounds();
        if !is_empty(row(sunken, -1)) || !is_empty(row(sunken, sunken.size().y)) {
            continue;
        }
        let holds = |slab: &&Slab| slab.bounds.intersection(sunken).is_some();
        let Some(slab) = slabs.iter().find(holds) else { continue };
        let low = Point { y: slab.bounds.high.y, ..sunken.low };
        let lifted = Bounds::new(low, sunken.size());
        let room = Bounds { low: above(sunken.low, -1), high: lifted.high + UP };
        let in_room = pieces.iter().filter(|piece| piece.bounds().intersection(room).is_some());
        if is_empty(lifted) && in_room.count() == 1 {
            pieces[number].position = low;
        }
    }
}

impl Slab {
    /// The cells that it must have to hold all that meets it, which from now on counts as tied.
    fn claims(&self, bonds: &mut Bonds) -> Vec<Point> {
        [self.under_intruders(bonds), self.under_neighbours(bonds)].concat()
    }

    /// Whether a slab of one row would come apart, with no second row for its plates to cross.
    fn is_frail(&self, bonds: &mut Bonds) -> bool {
        !self.claims(bonds).is_empty() || !(self.is_one_plate(bonds) || self.is_built_over(bonds))
    }

    fn is_one_plate(&self, bonds: &Bonds) -> bool {
        let plate = PartSet::Common.sized(self.bounds.size());
        let mut around = self.bottom.iter().flat_map(|&cell| beside(cell));
        plate.is_some_and(|plate| PartSet::Common.offers(plate, self.colour))
            && self.bounds.cells().all(|cell| bonds.colour(cell) == Some(self.colour))
            && around.all(|cell| self.bounds.contains(cell) || !bonds.is_filled(cell))
    }

    /// Whether all of it is within a plate's reach of one thing on top that can span a seam.
    fn is_built_over(&self, bonds: &Bonds) -> bool {
        let load = self.widest_load(bonds);
        let is_covered = |cell: Point| load.contains(&(cell + UP));
        let is_spanned =
            |&cell: &Point| is_covered(cell) && beside(cell).into_iter().any(is_covered);
        let (mut reached, mut bare): (BTreeSet<Point>, BTreeSet<Point>) =
            self.bottom.iter().copied().partition(is_spanned);
        let is_rectangle = self.bottom.len() as u64 == self.bounds.volume();
        for _ in 0..if is_rectangle { PLATE_REACH } else { 1 } {
            reached =
                reached.into_iter().flat_map(beside).filter(|cell| bare.remove(cell)).collect();
        }
        bare.is_empty() && corners::can_be_held(&self.bottom, self.colour, bonds, is_covered)
    }

    /// Of the separate things on a slab of one row, the lowest cells of the one that has the most.
    /// Several do not add up, since the plates under one are not joined to those under another.
    fn widest_load(&self, bonds: &Bonds) -> HashSet<Point> {
        let level = self.bounds.high.y;
        let mut seen = HashSet::new();
        let mut widest = HashSet::new();
        for &cell in &self.bottom {
            let mut lowest = HashSet::new();
            let mut waiting = vec![cell + UP];
            while let Some(cell) = waiting.pop() {
                if cell.y >= level && bonds.is_filled(cell) && seen.insert(cell) {
                    lowest.extend((cell.y == level).then_some(cell));
                    waiting.extend(neighbours(cell));
                }
            }
            if lowest.len() > widest.len() {
                widest = lowest;
            }
        }
        widest
    }

    /// If its box holds several objects: the cells by which it runs under all that cuts through it.
    fn under_intruders(&self, bonds: &mut Bonds) -> Vec<Point> {
        let filled =
            Vec::from_iter(self.bottom.iter().copied().filter(|&it| bonds.colour(it).is_some()));
        if filled.windows(2).all(|pair| bonds.object(pair[0]) == bonds.object(pair[1])) {
            return Vec::new();
        }
        let own_rows = self.bounds.size().y;
        let mut claims = Vec::new();
        for &cell in &filled {
            let height = (0..=own_rows)
                .take_while(|&row| self.may_take(above(cell, row), bonds))
                .count() as i32;
            // What is flush with the slab, as a path is, keeps its top.
            let rows = match height > own_rows {
                true => own_rows.min(PLATES_PER_BRICK),
                false => (height - 1).min(CROSSING_ROWS),
            };
            claims.extend((0..rows).map(|row| above(cell, row)));
        }
        let own = filled.iter().filter(|&&cell| bonds.colour(cell) == Some(self.colour));
        let tied = Vec::from_iter(own.chain(&claims).copied());
        tied.windows(2).for_each(|pair| bonds.tie(pair[0], pair[1]));
        claims
    }

    /// The cells by which its lowest row reaches one stud in under each other object beside it.
    fn under_neighbours(&self, bonds: &mut Bonds) -> Vec<Point> {
        let mut contacts = Vec::new();
        for &cell in &self.bottom {
            for next in beside(cell) {
                if bonds.colour(cell) == Some(self.colour)
                    && self.may_take(next, bonds)
                    && bonds.colour(next + UP).is_some()
                    && bonds.object(cell) != bonds.object(next)
                {
                    contacts.push((cell, next));
                }
            }
        }
        contacts.iter().for_each(|&(cell, next)| bonds.tie(cell, next));
        contacts.into_iter().map(|(_, next)| next).collect()
    }

    fn may_take(&self, cell: Point, bonds: &Bonds) -> bool {
        bonds.colour(cell).is_some_and(|colour| colour != self.colour)
    }
}
