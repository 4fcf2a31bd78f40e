//! The plain pieces that are laid, against those that are owned.
//!
//! No piece is marked as owned. Where twelve of a lot of ten are laid, any of the twelve is one to
//! buy, so replacing any of them saves one.

use crate::column_runs::ColumnRuns;
use crate::palette::Paint;
use crate::search::{Candidate, PIECE, Puzzle, Quota};
use solus_bricks::{Bounds, Inventory, Point};
use std::collections::BTreeMap;

/// A size, with its long side along x, and the paint that it must show.
type Lot = (Point, Paint);

/// What is left to buy. Fewer pieces are better, and then smaller ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Bill {
    pub pieces: usize,
    cells: usize,
}

/// The pieces of one size.
#[derive(Clone, Default)]
struct Bin {
    /// In all colours, since a hidden piece may have any.
    total: usize,
    owned: BTreeMap<Paint, usize>,
    laid: BTreeMap<Paint, usize>,
}

impl Bin {
    fn owned(&self, paint: Paint) -> usize {
        if paint == Paint::ANY { self.total } else { self.owned.get(&paint).copied().unwrap_or(0) }
    }

    fn laid(&self, paint: Paint) -> usize {
        self.laid.get(&paint).copied().unwrap_or(0)
    }

    /// How many of those laid are owned.
    fn drawn(&self) -> usize {
        let drawn = self.laid.iter().map(|(&paint, &laid)| laid.min(self.owned(paint)));
        drawn.sum::<usize>().min(self.total)
    }

    fn to_buy(&self) -> usize {
        self.laid.values().sum::<usize>() - self.drawn()
    }

    /// How many more could be laid without buying one.
    fn spare(&self, paint: Paint) -> usize {
        self.owned(paint).saturating_sub(self.laid(paint)).min(self.total - self.drawn())
    }
}

#[derive(Clone)]
pub(crate) struct Ledger<'a> {
    columns: &'a ColumnRuns,
    bins: BTreeMap<Point, Bin>,
    /// What an owned piece costs. A high price saves them for where few of them do the most.
    pub owned_price: i32,
}

impl<'a> Ledger<'a> {
    /// A ledger with nothing laid yet.
    pub fn new(columns: &'a ColumnRuns, inventory: &Inventory) -> Ledger<'a> {
        let palette = &columns.palette;
        let mut bins: BTreeMap<Point, Bin> = BTreeMap::new();
        for (number, colour, count) in inventory.lots() {
            let part = palette.parts.parts().find(|part| part.number == number);
            let Some(part) = part.filter(|part| palette.parts.offers(part, colour)) else {
                continue;
            };
            let bin = bins.entry(part.size).or_default();
            bin.total = bin.total.saturating_add(count);
            bin.owned.extend(palette.paint_of_built(colour).map(|paint| (paint, count)));
        }
        Ledger { columns, bins, owned_price: PIECE }
    }

    fn lot(&self, piece: Bounds) -> Lot {
        let Point { x, y, z } = piece.size();
        (Point::new(x.max(z), y, x.min(z)), self.columns.shown(piece))
    }

    fn laid(&mut self, (size, paint): Lot) -> &mut usize {
        self.bins.entry(size).or_default().laid.entry(paint).or_default()
    }

    fn spare(&self, (size, paint): Lot) -> usize {
        self.bins.get(&size).map_or(0, |bin| bin.spare(paint))
    }

    pub fn lay(&mut self, piece: Bounds) {
        *self.laid(self.lot(piece)) += 1;
    }

    pub fn lift(&mut self, piece: Bounds) {
        *self.laid(self.lot(piece)) -= 1;
    }

    pub fn bill(&self) -> Bill {
        self.bins.iter().fold(Bill::default(), |Bill { pieces, cells }, (&size, bin)| Bill {
            pieces: pieces + bin.to_buy(),
            cells: cells + bin.to_buy() * volume(size),
        })
    }

    /// Whether lifting a laid piece would leave one fewer to buy, and any owned piece is left that
    /// could go in its place.
    pub fn could_save(&self, piece: Bounds) -> bool {
        let (size, paint) = self.lot(piece);
        let mut bin = self.bins[&size].clone();
        let before = bin.to_buy();
        bin.laid.insert(paint, bin.laid(paint) - 1);
        bin.to_buy() < before && self.bins.values().any(|bin| bin.spare(paint) > 0)
    }

    /// Whether the `new` pieces in place of the `old` would leave no more to buy.
    pub fn allows(&self, old: impl Iterator<Item = Bounds>, new: &[Bounds]) -> bool {
        let mut after = self.clone();
        old.for_each(|piece| after.lift(piece));
        new.iter().for_each(|&piece| after.lay(piece));
        after.bill() <= self.bill()
    }

    /// Prices each candidate as owned or as bought. Where a lot could run out within the window, it
    /// has a candidate of each kind, and a quota for the owned ones.
    pub fn price(&self, puzzle: &mut Puzzle) {
        let lots = Vec::from_iter(puzzle.candidates.iter().map(|it| self.lot(it.bounds)));
        let mut outside = self.clone();
        puzzle.laid.iter().for_each(|&index| *outside.laid(lots[index]) -= 1);
        let room: usize = puzzle.laid.iter().map(|&index| volume(lots[index].0)).sum();

        // That of a hidden lot is for the whole size, which the other lots draw on too.
        let mut quotas: BTreeMap<Lot, Vec<usize>> = BTreeMap::new();
        let mut owned_copies = vec![None; lots.len()];
        for (index, &lot @ (size, _)) in lots.iter().enumerate() {
            let candidate = &mut puzzle.candidates[index];
            let as_owned = candidate.price - PIECE + self.owned_price;
            let spare = outside.spare(lot);
            let could_run_out = |lot: &Lot| outside.spare(*lot) < room / volume(size);
            if !could_run_out(&lot) {
                candidate.price = as_owned;
                continue;
            }
            candidate.price += volume(size) as i32;
            if spare > 0 {
                let copy = Candidate { price: as_owned, ..candidate.clone() };
                let number = puzzle.candidates.len();
                puzzle.candidates.push(copy);
                owned_copies[index] = Some(number);
                let of_size = Some((size, Paint::ANY)).filter(|it| *it != lot && could_run_out(it));
                for limit in [lot].into_iter().chain(of_size) {
                    quotas.entry(limit).or_default().push(number);
                }
            }
        }
        let quota = |(lot, members)| Quota { members, most: outside.spare(lot) };
        puzzle.quotas = quotas.into_iter().map(quota).collect();

        let both = |index: usize| [index].into_iter().chain(owned_copies[index]);
        let pairs = |&(lower, upper): &(usize, usize)| {
            both(lower).flat_map(move |lower| both(upper).map(move |upper| (lower, upper)))
        };
        puzzle.twins = puzzle.twins.iter().flat_map(pairs).collect();
        for index in &mut puzzle.laid {
            let lot = lots[*index];
            *index = owned_copies[*index].filter(|_| outside.spare(lot) > 0).unwrap_or(*index);
            *outside.laid(lot) += 1;
        }
        puzzle.laid.sort_unstable();
    }
}

fn volume(size: Point) -> usize {
    (size.x * size.y * size.z) as usize
}
