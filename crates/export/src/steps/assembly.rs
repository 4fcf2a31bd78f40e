//! What goes onto what, and from which way.
//!
//! The build rises level by level. A piece that nothing under it holds starts an assembly of its
//! own, and where a piece bridges two assemblies, the smaller is brought to the larger: from below
//! if that way is clear, or else from above together with the bridging piece. So every piece but
//! the first of its assembly is pressed onto something, and none goes between two that are in place.

use solus_bricks::{Bounds, Build};
use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Approach {
    FromAbove,
    FromBelow,
    /// Blocked both ways.
    FromTheSide,
    /// Nothing joins it.
    Beside,
}

pub(super) enum Action {
    Place(usize, Approach),
    Bring(Vec<Action>, Approach),
}

/// A plain piece, or the parts of a piece group.
pub(super) struct Unit {
    pub pieces: Range<usize>,
    pub bounds: Bounds,
    under: Vec<usize>,
    over: Vec<usize>,
}

#[derive(Default)]
pub(super) struct Assembly {
    pub actions: Vec<Action>,
    units: Vec<usize>,
    /// For each stud of the footprint, the lowest and highest level that is taken.
    columns: HashMap<(i32, i32), (i32, i32)>,
}

impl Assembly {
    fn of(unit: usize, Bounds { low, high }: Bounds) -> Assembly {
        let footprint = (low.x..high.x).flat_map(|x| (low.z..high.z).map(move |z| (x, z)));
        let columns = footprint.map(|stud| (stud, (low.y, high.y))).collect();
        Assembly {
            actions: vec![Action::Place(unit, Approach::FromAbove)],
            units: vec![unit],
            columns,
        }
    }

    /// Whether `other` can reach its place in a straight line that way.
    fn admits(&self, other: &Assembly, approach: Approach) -> bool {
        other.columns.iter().all(|(stud, &(low, high))| {
            self.columns.get(stud).is_none_or(|&(own_low, own_high)| match approach {
                Approach::FromBelow => own_low >= high,
                _ => own_high <= low,
            })
        })
    }

    fn absorb(&mut self, other: Assembly, approach: Approach) {
        for (stud, (low, high)) in other.columns {
            let (own_low, own_high) = self.columns.entry(stud).or_insert((low, high));
            *own_low = low.min(*own_low);
            *own_high = high.max(*own_high);
        }
        self.actions.push(match other.units[..] {
            [unit] => Action::Place(unit, approach),
            _ => Action::Bring(other.actions, approach),
        });
        self.units.extend(other.units);
    }

    /// Takes on an assembly that hangs from this one.
    fn take_on(&mut self, mut other: Assembly) {
        if self.units.len() == 1 && other.units.len() > 1 {
            // One piece is more easily pressed onto the assembly than the assembly up into it.
            std::mem::swap(self, &mut other);
            return self.absorb(other, Approach::FromAbove);
        }
        let approach = if self.admits(&other, Approach::FromBelow) {
            Approach::FromBelow
        } else {
            Approach::FromTheSide
        };
        self.absorb(other, approach);
    }
}

pub(super) fn units(build: &Build) -> Vec<Unit> {
    let mut units = Vec::new();
    let mut unit_of = Vec::new();
    for parts in build.pieces.chunk_by(|a, b| a.bounds == b.bounds) {
        let pieces = unit_of.len()..unit_of.len() + parts.len();
        unit_of.resize(pieces.end, units.len());
        units.push(Unit { pieces, bounds: parts[0].bounds, under: Vec::new(), over: Vec::new() });
    }
    for &(lower, upper) in &build.joints {
        if let (Some(&lower), Some(&upper)) = (unit_of.get(lower), unit_of.get(upper)) {
            units[upper].under.push(lower);
            units[lower].over.push(upper);
        }
    }
    units
}

pub(super) fn assemble(units: &[Unit]) -> Assembly {
    let mut rising: Vec<usize> = (0..units.len()).collect();
    rising.sort_by_key(|&unit| {
        (units[unit].bounds.low.y, units[unit].bounds.low.x, units[unit].bounds.low.z)
    });
    let mut assembler =
        Assembler { units, assemblies: Vec::new(), assembly_of: vec![None; units.len()] };
    for level in rising.chunk_by(|&a, &b| units[a].bounds.low.y == units[b].bounds.low.y) {
        // A level is laid outward from the largest assemblies, so that they grow and no new ones form.
        let place_in_level: HashMap<usize, usize> = level.iter().copied().zip(0..).collect();
        let support = |at: usize| {
            assembler.supports(level[at]).first().map_or(0, |&each| assembler.size(each))
        };
        let mut seeds: Vec<usize> = (0..level.len()).collect();
        seeds.sort_by_cached_key(|&at| std::cmp::Reverse(support(at)));
        for seed in seeds {
            let mut next = BTreeSet::from([seed]);
            while let Some(unit) = next.pop_first().map(|at| level[at]) {
                if assembler.assembly_of[unit].is_none() {
                    let newly_held = assembler.add(unit);
                    let above = newly_held.iter().flat_map(|&each| &units[each].over);
                    next.extend(above.filter_map(|unit| place_in_level.get(unit)));
                }
            }
        }
    }
    let mut separate: Vec<Assembly> =
        assembler.assemblies.into_iter().filter(|each| !each.units.is_empty()).collect();
    separate.sort_by_key(|each| std::cmp::Reverse(each.units.len()));
    let join = |mut whole: Assembly, loose: Assembly| {
        whole.absorb(loose, Approach::Beside);
        whole
    };
    separate.into_iter().reduce(join).unwrap_or_default()
}

struct Assembler<'a> {
    units: &'a [Unit],
    assemblies: Vec<Assembly>,
    /// The assembly of each unit that is placed.
    assembly_of: Vec<Option<usize>>,
}

impl Assembler<'_> {
    fn size(&self, assembly: usize) -> usize {
        self.assemblies[assembly].units.len()
    }

    /// The assemblies under a unit, the largest first.
    fn supports(&self, unit: usize) -> Vec<usize> {
        let mut found: Vec<usize> =
            self.units[unit].under.iter().filter_map(|&below| self.assembly_of[below]).collect();
        found.sort_by_key(|&each| (std::cmp::Reverse(self.size(each)), each));
        found.dedup();
        found
    }

    /// Places a unit. Gives the units under it, and those that it joined to a larger assembly.
    fn add(&mut self, unit: usize) -> Vec<usize> {
        let supports = self.supports(unit);
        let mut bridge = Assembly::of(unit, self.units[unit].bounds);
        let Some((&main, others)) = supports.split_first() else {
            self.assembly_of[unit] = Some(self.assemblies.len());
            self.assemblies.push(bridge);
            return Vec::new();
        };
        let others: Vec<Assembly> =
            others.iter().map(|&other| std::mem::take(&mut self.assemblies[other])).collect();
        let whole = &mut self.assemblies[main];
        let (from_below, with_the_bridge): (Vec<_>, Vec<_>) =
            others.into_iter().partition(|other| whole.admits(other, Approach::FromBelow));
        let first_new = whole.units.len();
        for other in with_the_bridge {
            bridge.take_on(other);
        }
        let approach = if whole.admits(&bridge, Approach::FromAbove) {
            Approach::FromAbove
        } else {
            Approach::FromTheSide
        };
        whole.absorb(bridge, approach);
        from_below.into_iter().for_each(|other| whole.take_on(other));
        whole.units[first_new..].iter().for_each(|&each| self.assembly_of[each] = Some(main));
        [&whole.units[first_new..], &self.units[unit].under].concat()
    }
}
