//! Counts of any number of sketches in bounded space.
//!
//! Bins are a power of two wide and start at 0, and they are as narrow as the range of the values
//! allows. So two bins merge exactly into a wider one, and a tally does not depend on the order in
//! which it met its sketches, nor on how they were divided up.

use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// The most bins along a metric.
pub(crate) const MOST_BINS: i64 = 80;
/// Values and ranks stay within this many bits, which any JSON reader holds exactly.
pub(crate) const BITS: u32 = 52;

/// The least shift at which the values from `low` to `high` fit in so many bins.
pub(crate) fn shift_for(low: i64, high: i64, bins: i64) -> u32 {
    (0..63).find(|shift| (high >> shift) - (low >> shift) < bins).unwrap_or(63)
}

/// A sketch that stands for those like it. Of several, the one of lowest rank is kept; ranks look
/// random, so it is a fair pick.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Example {
    pub rank: u64,
    pub key: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Extreme {
    pub value: i64,
    pub example: Example,
}

/// A sketch's rank, and a way to its key, which costs more and is seldom needed.
#[derive(Clone, Copy)]
pub(crate) struct Candidate<'a> {
    pub rank: u64,
    pub key: &'a dyn Fn() -> String,
}

impl Candidate<'_> {
    fn example(self) -> Example {
        Example { rank: self.rank, key: (self.key)() }
    }

    fn challenge(self, holder: &mut Example) {
        if self.rank <= holder.rank {
            *holder = self.example().min(holder.clone());
        }
    }
}

/// The values of one metric.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Distribution {
    /// How many sketches have a value.
    pub count: u64,
    pub sum: i128,
    pub least: Option<Extreme>,
    pub most: Option<Extreme>,
    /// A value's bin is the value shifted right by this.
    pub shift: u32,
    pub bins: BTreeMap<i64, u64>,
}

impl Distribution {
    pub fn range(&self) -> Option<(i64, i64)> {
        Some((self.least.as_ref()?.value, self.most.as_ref()?.value))
    }

    /// The bins at a shift no less than their own.
    pub fn bins_at(&self, shift: u32) -> BTreeMap<i64, u64> {
        let mut wider = BTreeMap::new();
        self.bins.iter().for_each(|(bin, &count)| {
            grow(wider.entry(bin >> (shift - self.shift)).or_default(), count)
        });
        wider
    }

    fn add(&mut self, value: i64, sketch: Candidate) {
        if self.range().is_none_or(|(low, high)| value <= low || high <= value) {
            self.stretch(value, sketch);
        }
        self.count += 1;
        self.sum += i128::from(value);
        *self.bins.entry(value >> self.shift).or_default() += 1;
    }

    fn stretch(&mut self, value: i64, sketch: Candidate) {
        let mut has_grown = false;
        for (end, outward) in [(&mut self.least, -1), (&mut self.most, 1)] {
            match end {
                Some(end) if end.value == value => sketch.challenge(&mut end.example),
                Some(end) if outward * value < outward * end.value => {}
                _ => {
                    *end = Some(Extreme { value, example: sketch.example() });
                    has_grown = true;
                }
            }
        }
        if let Some((low, high)) = self.range().filter(|_| has_grown) {
            self.widen(shift_for(low, high, MOST_BINS));
        }
    }

    fn widen(&mut self, shift: u32) {
        if shift > self.shift {
            self.bins = self.bins_at(shift);
            self.shift = shift;
        }
    }

    fn merge(&mut self, other: &Distribution) {
        for Extreme { value, example } in other.least.iter().chain(&other.most) {
            self.stretch(*value, Candidate { rank: example.rank, key: &|| example.key.clone() });
        }
        self.widen(other.shift);
        grow(&mut self.count, other.count);
        self.sum = self.sum.saturating_add(other.sum);
        other
            .bins_at(self.shift)
            .into_iter()
            .for_each(|(bin, count)| grow(self.bins.entry(bin).or_default(), count));
    }
}

/// Counts that were read from a file may be anything.
fn grow(count: &mut u64, by: u64) {
    *count = count.saturating_add(by);
}

/// A bin along each plotted metric; none for sketches without a value.
pub(crate) type Spot = [Option<i64>; 2];

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Cell {
    pub count: u64,
    pub example: Example,
}

/// The two plotted metrics together.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Grid {
    pub shifts: [u32; 2],
    #[serde(with = "as_pairs")]
    pub cells: BTreeMap<Spot, Cell>,
}

impl Grid {
    /// The same at shifts no less than its own.
    pub fn at(&self, shifts: [u32; 2]) -> Grid {
        let mut wider = Grid { shifts, cells: BTreeMap::new() };
        wider.absorb(self);
        wider
    }

    fn absorb(&mut self, other: &Grid) {
        for (spot, Cell { count, example }) in &other.cells {
            let spot = [0, 1]
                .map(|axis| spot[axis].map(|bin| bin >> (self.shifts[axis] - other.shifts[axis])));
            self.add(spot, *count, Candidate { rank: example.rank, key: &|| example.key.clone() });
        }
    }

    fn add(&mut self, spot: Spot, count: u64, sketch: Candidate) {
        let cell = self.cells.entry(spot).and_modify(|cell| sketch.challenge(&mut cell.example));
        grow(
            &mut cell.or_insert_with(|| Cell { count: 0, example: sketch.example() }).count,
            count,
        );
    }
}

/// JSON has no keys but strings.
mod as_pairs {
    use super::{BTreeMap, Cell, Spot};
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<S: Serializer>(
        cells: &BTreeMap<Spot, Cell>,
        to: S,
    ) -> Result<S::Ok, S::Error> {
        to.collect_seq(cells)
    }

    pub fn deserialize<'a, D: Deserializer<'a>>(from: D) -> Result<BTreeMap<Spot, Cell>, D::Error> {
        Vec::<(Spot, Cell)>::deserialize(from).map(BTreeMap::from_iter)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Tally {
    pub sketches: u64,
    /// One for each metric.
    pub distributions: Vec<Distribution>,
    pub grid: Grid,
}

impl Tally {
    pub fn new(metrics: usize) -> Tally {
        Tally {
            sketches: 0,
            distributions: vec![Distribution::default(); metrics],
            grid: Grid::default(),
        }
    }

    /// `axes` are the numbers of the plotted metrics.
    pub fn add(&mut self, values: &[Option<i64>], axes: [usize; 2], sketch: Candidate) {
        self.sketches += 1;
        for (distribution, value) in self.distributions.iter_mut().zip(values) {
            value.iter().for_each(|&value| distribution.add(value, sketch));
        }
        self.fit_grid(axes);
        let spot =
            [0, 1].map(|axis| values[axes[axis]].map(|value| value >> self.grid.shifts[axis]));
        self.grid.add(spot, 1, sketch);
    }

    pub fn merge(&mut self, other: &Tally, axes: [usize; 2]) {
        grow(&mut self.sketches, other.sketches);
        self.distributions
            .iter_mut()
            .zip(&other.distributions)
            .for_each(|(own, other)| own.merge(other));
        self.fit_grid(axes);
        self.grid.absorb(&other.grid);
    }

    /// Whether the arithmetic here is safe on a tally that was read from a file.
    pub fn is_sound(&self, metrics: usize, axes: [usize; 2]) -> bool {
        let is_sound = |each: &Distribution| {
            let (low, high) = each.range().unwrap_or_default();
            let in_bins = |bin: &i64| (low >> each.shift..=high >> each.shift).contains(bin);
            each.least.is_some() == each.most.is_some()
                && -(1 << BITS) < low
                && low <= high
                && high < 1 << BITS
                && each.shift == shift_for(low, high, MOST_BINS)
                && each.bins.keys().all(in_bins)
        };
        let is_in_bins = |spot: &Spot| {
            (0..2).all(|axis| {
                spot[axis].is_none_or(|bin| self.distributions[axes[axis]].bins.contains_key(&bin))
            })
        };
        self.distributions.len() == metrics
            && self.distributions.iter().all(is_sound)
            && self.grid.shifts == self.shifts(axes)
            && self.grid.cells.keys().all(is_in_bins)
    }

    fn shifts(&self, axes: [usize; 2]) -> [u32; 2] {
        axes.map(|metric| self.distributions[metric].shift)
    }

    fn fit_grid(&mut self, axes: [usize; 2]) {
        if self.grid.shifts != self.shifts(axes) {
            self.grid = self.grid.at(self.shifts(axes));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    type Row = (u64, [Option<i64>; 2]);

    fn tally(rows: &[Row]) -> Tally {
        let mut tally = Tally::new(2);
        for (number, values) in rows {
            // Few ranks, so that they often tie.
            tally.add(values, [0, 1], Candidate { rank: number % 5, key: &|| number.to_string() });
        }
        tally
    }

    #[test]
    fn any_order_and_any_division_give_the_bins_of_the_plain_definition() {
        for seed in 0..200 {
            let mut random = fastrand::Rng::with_seed(seed);
            let reach = 1 << random.u32(..20);
            let mut value = || (random.u8(..8) > 0).then(|| random.i64(-reach..3 * reach));
            let mut rows: Vec<Row> = (0..100).map(|number| (number, [value(), value()])).collect();
            let whole = tally(&rows);
            assert!(whole.is_sound(2, [0, 1]));

            let first = &whole.distributions[0];
            let values = || rows.iter().filter_map(|row| row.1[0]);
            assert_eq!(first.range(), values().min().zip(values().max()));
            assert_eq!(first.bins.values().sum::<u64>(), values().count() as u64);
            for (&bin, &count) in &first.bins {
                assert_eq!(
                    values().filter(|v| v.div_euclid(1 << first.shift) == bin).count() as u64,
                    count
                );
            }

            random.shuffle(&mut rows);
            let mut merged = Tally::new(2);
            rows.chunks(random.usize(1..60)).for_each(|some| merged.merge(&tally(some), [0, 1]));
            assert_eq!(merged, whole, "seed {seed}");
        }
    }
}
