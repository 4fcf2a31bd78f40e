//! The things that a builder handles as one, and what joins and covers each.

use solus_bricks::{Bounds, Build};
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

/// A plain piece, or the parts of a piece group.
pub(super) struct Unit {
    pub pieces: Range<usize>,
    pub bounds: Bounds,
    /// The units that studs join it to.
    pub joined: Vec<usize>,
}

impl Unit {
    fn footprint(&self) -> impl Iterator<Item = (i32, i32)> {
        let Bounds { low, high } = self.bounds;
        (low.x..high.x).flat_map(move |x| (low.z..high.z).map(move |z| (x, z)))
    }
}

/// The units of a build, from the lowest up, so that their numbers sort them for building.
pub(super) fn units(build: &Build) -> Vec<Unit> {
    let mut units: Vec<Unit> = Vec::new();
    for parts in build.pieces.chunk_by(|a, b| a.bounds == b.bounds) {
        let first = units.last().map_or(0, |unit| unit.pieces.end);
        let pieces = first..first + parts.len();
        units.push(Unit { pieces, bounds: parts[0].bounds, joined: Vec::new() });
    }
    units.sort_by_key(|Unit { bounds: Bounds { low, .. }, .. }| (low.y, low.x, low.z));
    let mut unit_of = vec![0; build.pieces.len()];
    for (number, unit) in units.iter().enumerate() {
        unit_of[unit.pieces.clone()].fill(number);
    }
    for &(lower, upper) in &build.joints {
        if let (Some(&lower), Some(&upper)) = (unit_of.get(lower), unit_of.get(upper)) {
            units[upper].joined.push(lower);
            units[lower].joined.push(upper);
        }
    }
    units
}

/// These units and all that is joined to them through units that `admits` lets in, in order.
pub(super) fn flood(
    units: &[Unit],
    mut next: Vec<usize>,
    admits: impl Fn(usize) -> bool,
) -> Vec<usize> {
    let mut found = BTreeSet::from_iter(next.iter().copied());
    while let Some(unit) = next.pop() {
        next.extend(units[unit].joined.iter().filter(|&&it| admits(it) && found.insert(it)));
    }
    found.into_iter().collect()
}

/// The sets into which studs join these units, each in order.
pub(super) fn components(
    units: &[Unit],
    members: impl IntoIterator<Item = usize>,
) -> Vec<Vec<usize>> {
    let mut left = BTreeSet::from_iter(members);
    let mut found = Vec::new();
    while let Some(&first) = left.first() {
        let component = flood(units, vec![first], |unit| left.contains(&unit));
        component.iter().for_each(|unit| _ = left.remove(unit));
        found.push(component);
    }
    found
}

/// Some units, by the studs of the ground that they are over.
pub(super) struct Columns<'a> {
    units: &'a [Unit],
    /// The keys are x, z and the unit's lowest level.
    taken: BTreeMap<(i32, i32, i32), usize>,
}

impl<'a> Columns<'a> {
    pub fn of(units: &'a [Unit], members: impl IntoIterator<Item = usize>) -> Columns<'a> {
        let mut columns = Columns { units, taken: BTreeMap::new() };
        members.into_iter().for_each(|unit| columns.insert(unit));
        columns
    }

    fn keys(&self, unit: usize) -> impl Iterator<Item = (i32, i32, i32)> + use<'a> {
        let unit = &self.units[unit];
        unit.footprint().map(|(x, z)| (x, z, unit.bounds.low.y))
    }

    pub fn insert(&mut self, unit: usize) {
        self.taken.extend(self.keys(unit).map(|key| (key, unit)));
    }

    pub fn remove(&mut self, unit: usize) {
        self.keys(unit).for_each(|key| _ = self.taken.remove(&key));
    }

    /// The nearest unit over each stud of this one, however far up.
    pub fn over(&self, unit: usize) -> impl Iterator<Item = usize> {
        let nearest = |(x, z, y)| self.taken.range((x, z, y + 1)..=(x, z, i32::MAX)).next();
        self.keys(unit).filter_map(nearest).map(|(_, &unit)| unit)
    }

    /// Whether any unit but these, which are in order, lies somewhere beneath them.
    pub fn has_other_beneath(&self, members: &[usize]) -> bool {
        let nearest = |(x, z, y)| self.taken.range((x, z, i32::MIN)..(x, z, y)).next_back();
        let mut beneath = members.iter().flat_map(|&unit| self.keys(unit)).filter_map(nearest);
        beneath.any(|(_, unit)| members.binary_search(unit).is_err())
    }
}
