//! What goes onto what, and from which way.
//!
//! The lowest level is laid on the table, and each later one is pressed onto it. A unit that
//! nothing under it holds waits for the level that it hangs from. It then goes on from below if that
//! way is clear, and else from above together with what it hangs from. Whatever goes on as several
//! units is a sub-assembly, and is built from the table up in the same way.

use super::units::{Columns, Unit, components, flood};
use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};

/// The most units that hang together and are still pressed on one by one.
const SHORT_CHAIN: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Approach {
    OnTheTable,
    FromAbove,
    FromBelow,
    /// Blocked both ways.
    FromTheSide,
    /// Nothing joins it.
    Beside,
}

/// One unit, or a sub-assembly of several, going into its place.
pub(super) struct Move {
    pub units: Vec<usize>,
    pub approach: Approach,
}

/// The moves that put these units together. They are in order.
pub(super) fn assemble(units: &[Unit], members: &[usize]) -> Vec<Move> {
    let mut site = Site {
        units,
        moves: Vec::new(),
        move_of: HashMap::new(),
        columns: Columns::of(units, []),
        waiting: BTreeSet::new(),
    };
    let separate = components(units, members.iter().copied());
    let last_units: BTreeSet<usize> = separate.iter().filter_map(|it| it.last().copied()).collect();
    let mut levels = members.chunk_by(|&a, &b| units[a].bounds.low.y == units[b].bounds.low.y);
    for &unit in levels.next().unwrap_or_default() {
        site.put(vec![unit], Approach::OnTheTable);
    }
    for level in levels {
        site.waiting.extend(level);
        site.lay(level);
        // What nothing joins is set down once it is whole, before the rest closes over it.
        for &last in level.iter().filter(|unit| last_units.contains(unit)) {
            if site.waiting.contains(&last) {
                site.put(site.waiting_with(vec![last]), Approach::Beside);
            }
        }
    }
    site.moves.into_iter().filter(|it| !it.units.is_empty()).collect()
}

/// An assembly as far as it has come.
struct Site<'a> {
    units: &'a [Unit],
    /// One that was put off has no units.
    moves: Vec<Move>,
    /// The move of each unit that is in place.
    move_of: HashMap<usize, usize>,
    columns: Columns<'a>,
    /// The units of the levels so far that are not in place.
    waiting: BTreeSet<usize>,
}

impl Site<'_> {
    fn put(&mut self, units: Vec<usize>, approach: Approach) {
        for &unit in &units {
            self.waiting.remove(&unit);
            self.move_of.insert(unit, self.moves.len());
            self.columns.insert(unit);
        }
        self.moves.push(Move { units, approach });
    }

    fn holds(&self, unit: usize) -> bool {
        self.units[unit].joined.iter().any(|other| self.move_of.contains_key(other))
    }

    fn holds_any(&self, units: &[usize]) -> bool {
        units.iter().any(|&unit| self.holds(unit))
    }

    fn waiting_with(&self, units: Vec<usize>) -> Vec<usize> {
        flood(self.units, units, |unit| self.waiting.contains(&unit))
    }

    /// Adds what the assembly holds of a level, and all that hangs from that. It goes outward in
    /// waves, from above and from below by turns, so that the model is seldom turned over.
    fn lay(&mut self, level: &[usize]) {
        let held = level.iter().copied().filter(|&unit| self.holds(unit));
        let (mut upper, lower): (Vec<usize>, Vec<usize>) =
            self.waiting_with(held.collect()).into_iter().partition(|&unit| unit >= level[0]);
        let all_lower = Columns::of(self.units, lower.iter().copied());
        let (blocked, mut hanging): (Vec<_>, Vec<_>) = components(self.units, lower)
            .into_iter()
            .partition(|it| self.columns.has_other_beneath(it) || all_lower.has_other_beneath(it));
        upper.extend(blocked.into_iter().flatten());
        let mut standing = components(self.units, upper);
        while !standing.is_empty() {
            let mut wave;
            (wave, standing) = standing.into_iter().partition::<Vec<_>, _>(|it| self.holds_any(it));
            wave.sort_by_key(|units| units.len() > 1);
            wave.into_iter().for_each(|units| self.lower(units));
            (wave, hanging) = hanging.into_iter().partition(|it| self.holds_any(it));
            self.raise(wave);
        }
    }

    /// Presses these on from below. None of them lies under another.
    fn raise(&mut self, hanging: Vec<Vec<usize>>) {
        let is_chain = |members: &Vec<usize>| {
            let hangs = |&unit: &usize| {
                let is_over = |other: &usize| *other > unit && members.contains(other);
                self.holds(unit) || self.units[unit].joined.iter().any(is_over)
            };
            members.len() <= SHORT_CHAIN && members.iter().all(hangs)
        };
        let (chains, others): (Vec<_>, Vec<_>) = hanging.into_iter().partition(is_chain);
        let mut falling = chains.concat();
        falling.sort_by_key(|&unit| (Reverse(self.units[unit].bounds.high.y), unit));
        let singles = falling.into_iter().map(|unit| vec![unit]);
        singles.chain(others).for_each(|units| self.put(units, Approach::FromBelow));
    }

    /// Presses these on from above. Whatever is in the way is put off, and goes on with or after them.
    fn lower(&mut self, units: Vec<usize>) {
        let mut left = components(self.units, self.clear_the_way(units));
        let mut columns = Columns::of(self.units, left.iter().flatten().copied());
        while !left.is_empty() {
            let lowest = left.iter().position(|it| !columns.has_other_beneath(it));
            let units = left.remove(lowest.unwrap_or(0));
            units.iter().for_each(|&unit| columns.remove(unit));
            let is_covered = units.iter().any(|&unit| self.columns.over(unit).next().is_some());
            let approach = match (self.holds_any(&units), is_covered) {
                (false, _) => Approach::Beside,
                (true, true) => Approach::FromTheSide,
                (true, false) => Approach::FromAbove,
            };
            self.put(units, approach);
        }
    }

    /// Takes back each move that lies over these units, or over or from another such move. Gives
    /// the units of them all.
    fn clear_the_way(&mut self, mut units: Vec<usize>) -> Vec<usize> {
        let mut next = Vec::from_iter(units.iter().flat_map(|&unit| self.columns.over(unit)));
        while let Some(unit) = next.pop() {
            let Some(&number) = self.move_of.get(&unit) else { continue };
            for unit in std::mem::take(&mut self.moves[number].units) {
                self.move_of.remove(&unit);
                self.columns.remove(unit);
                next.extend(self.columns.over(unit));
                let came_later = |other: &&usize| self.move_of.get(other) > Some(&number);
                next.extend(self.units[unit].joined.iter().filter(came_later));
                units.push(unit);
            }
        }
        units
    }
}
