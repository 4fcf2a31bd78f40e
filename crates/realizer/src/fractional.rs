//! Covers a whole layer with fractions of pieces, in time linear in its size.
//!
//! This is the linear relaxation again, solved roughly by a first-order method (primal-dual hybrid
//! gradient) where the simplex would be too slow. Each stud has a price. A piece that costs less
//! than the prices of its studs grows, and the price of a stud that is covered too much falls. The
//! prices give a lower bound; pushing the fractions toward 0 and 1 gives a pattern.

use solus_bricks::{Bounds, Point};
use std::ops::Range;

/// Beyond this many placements, the memory is not worth it.
pub(crate) const MOST_PLACEMENTS: usize = 1_500_000;

/// The steps between two choices of the pieces that take part.
const STEPS: usize = 25;
/// An unused piece takes part only if it costs at most this much more than its prices.
const MARGIN: f64 = 0.2;
/// How fast prices move relative to fractions, for each unit of their mean, and at most.
const BALANCE: f64 = 10.0;
const MOST_BALANCE: f64 = 0.6;
/// Rounding lays a piece once it has grown to this.
const NEARLY_WHOLE: f64 = 0.9;
/// The rounds before rounding starts, and the most that it takes.
const WARM_UP: usize = 4;
const MOST_ROUNDS: usize = 120;
/// For a bound, prices move this many times slower, and so settle more exactly.
const BOUND_SLOWDOWN: f64 = 2.0;
/// The rounds from one proof of a bound to the next.
const ROUNDS_PER_PROOF: usize = 4;
/// A primal and a dual value that are this close, in pieces, have converged.
const CONVERGED: f64 = 0.02;
/// A price moves as if at least this many pieces covered its stud.
const FEWEST_COVERING: f64 = 4.0;

#[derive(Clone)]
struct Variable {
    number: u32,
    /// Its part of [`FractionalCover::strips`].
    strips: Range<u32>,
    cost: f64,
    /// 1 over its area.
    share: f64,
    amount: f64,
}

pub(crate) struct FractionalCover {
    /// The studs by rows and then again by columns, so that any strip of a piece is a range.
    lines: Vec<u32>,
    strips: Vec<[u32; 2]>,
    active: Vec<Variable>,
    idle: Vec<Variable>,
    /// By stud.
    prices: Vec<f64>,
    open: Vec<bool>,
    balance: f64,
}

impl FractionalCover {
    /// The `studs` have x running fastest. Pieces lie within them and cost about 1.
    pub fn new(studs: &[Point], pieces: impl Iterator<Item = (Bounds, f64)>) -> FractionalCover {
        let count = studs.len() as u32;
        let mut by_column: Vec<u32> = (0..count).collect();
        by_column.sort_by_key(|&stud| studs[stud as usize].x);
        let mut in_column = vec![0; studs.len()];
        by_column.iter().zip(count..).for_each(|(&stud, at)| in_column[stud as usize] = at);
        let mut cover = FractionalCover {
            lines: (0..count).chain(by_column).collect(),
            strips: Vec::new(),
            active: Vec::new(),
            idle: Vec::new(),
            prices: vec![f64::INFINITY; studs.len()],
            open: vec![true; studs.len()],
            balance: 0.0,
        };
        for ((bounds, cost), number) in pieces.zip(0..) {
            let first =
                studs.partition_point(|stud| (stud.z, stud.x) < (bounds.low.z, bounds.low.x));
            let long = bounds.size().x as u32;
            let deep = bounds.size().z as u32;
            let start = cover.strips.len() as u32;
            if long >= deep {
                let rows = &cover.lines[in_column[first] as usize..][..deep as usize];
                cover.strips.extend(rows.iter().map(|&at| [at, at + long]));
            } else {
                let columns = &in_column[first..][..long as usize];
                cover.strips.extend(columns.iter().map(|&at| [at, at + deep]));
            }
            let strips = start..cover.strips.len() as u32;
            let share = 1.0 / f64::from(long * deep);
            cover.idle.push(Variable { number, strips, cost, share, amount: 0.0 });
        }
        // At the least share of any cost that falls on each stud, no piece is underpriced.
        let mut prices = std::mem::take(&mut cover.prices);
        for piece in &cover.idle {
            for stud in cover.studs(piece) {
                prices[stud] = prices[stud].min(piece.cost * piece.share);
            }
        }
        cover.prices =
            prices.into_iter().map(|price| if price.is_finite() { price } else { 0.0 }).collect();
        let mean = cover.prices.iter().sum::<f64>() / f64::from(count);
        cover.balance = (BALANCE * mean).min(MOST_BALANCE);
        cover
    }

    /// What every exact cover costs at least.
    pub fn bound(mut self, rounds: usize) -> f64 {
        self.balance /= BOUND_SLOWDOWN;
        let mut best: f64 = self.prices.iter().sum();
        for round in 1..=rounds {
            self.step(0.0);
            if round % ROUNDS_PER_PROOF == 0 {
                best = best.max(self.dual_bound());
                let reached: f64 = self.active.iter().map(|piece| piece.cost * piece.amount).sum();
                let priced: f64 = self.prices.iter().sum();
                if (reached - priced).abs() < CONVERGED && best.ceil() >= reached - CONVERGED {
                    break;
                }
            }
        }
        best
    }

    /// Pieces that do not overlap and cover nearly everything, by their place in the input. The
    /// lower the `rounding_rate`, the better they are and the longer it takes.
    pub fn round(mut self, rounding_rate: f64) -> Vec<usize> {
        (0..WARM_UP).for_each(|_| self.step(0.0));
        let mut laid = Vec::new();
        for round in 1..=MOST_ROUNDS {
            self.step(rounding_rate * round as f64);
            let threshold = if round < MOST_ROUNDS { NEARLY_WHOLE } else { 0.0 };
            let mut nearly_whole: Vec<Variable> =
                self.active.iter().filter(|p| p.amount > threshold).cloned().collect();
            nearly_whole.sort_by(|a, b| b.amount.total_cmp(&a.amount));
            for piece in nearly_whole {
                let studs: Vec<usize> = self.studs(&piece).collect();
                if studs.iter().all(|&stud| self.open[stud]) {
                    studs.into_iter().for_each(|stud| self.open[stud] = false);
                    laid.push(piece.number as usize);
                }
            }
            let taken = self.sums(|stud| f64::from(!self.open[stud]));
            for pieces in [&mut self.active, &mut self.idle] {
                pieces.retain(|piece| piece.sum(&self.strips, &taken) == 0.0);
            }
            if self.active.is_empty() && self.idle.is_empty() {
                break;
            }
        }
        laid
    }

    fn studs(&self, piece: &Variable) -> impl Iterator<Item = usize> {
        let strips = piece.strips(&self.strips).iter();
        strips
            .flat_map(|&[from, to]| &self.lines[from as usize..to as usize])
            .map(|&stud| stud as usize)
    }

    /// Running sums of a value along the lines.
    fn sums(&self, value: impl Fn(usize) -> f64) -> Vec<f64> {
        let mut sum = 0.0;
        let mut sums = Vec::with_capacity(self.lines.len() + 1);
        sums.push(0.0);
        sums.extend(self.lines.iter().map(|&stud| {
            sum += value(stud as usize);
            sum
        }));
        sums
    }

    /// By stud, the total of what was spread along the lines, which is then cleared.
    fn gather(&self, spread: &mut [f64], totals: &mut [f64]) {
        totals.fill(0.0);
        let mut sum = 0.0;
        for (&stud, change) in self.lines.iter().zip(&*spread) {
            sum += change;
            totals[stud as usize] += sum;
        }
        spread.fill(0.0);
    }

    /// One round. `push` makes a piece cheaper the more of it there is.
    fn step(&mut self, push: f64) {
        let sums = self.sums(|stud| self.prices[stud]);
        let takes_part =
            |p: &mut Variable| p.amount > 0.0 || p.cost - p.sum(&self.strips, &sums) < MARGIN;
        let retired: Vec<Variable> =
            self.active.extract_if(.., |piece| !takes_part(piece)).collect();
        self.active.extend(self.idle.extract_if(.., takes_part));
        self.idle.extend(retired);

        let mut spread = vec![0.0; self.lines.len() + 1];
        let mut rates = vec![0.0; self.open.len()];
        let mut covered = vec![0.0; self.open.len()];
        self.active.iter().for_each(|piece| piece.spread(&self.strips, &mut spread, 1.0));
        self.gather(&mut spread, &mut rates);
        for (rate, &open) in rates.iter_mut().zip(&self.open) {
            *rate = if open { self.balance / rate.max(FEWEST_COVERING) } else { 0.0 };
        }
        // A cap would let a price overshoot, which weakens the bound; but a push needs one.
        let most = if push > 0.0 { 1.0 } else { f64::INFINITY };
        for _ in 0..STEPS {
            let sums = self.sums(|stud| self.prices[stud]);
            for piece in &mut self.active {
                let excess = piece.cost - push * piece.amount - piece.sum(&self.strips, &sums);
                let amount = (piece.amount - excess * piece.share / self.balance).clamp(0.0, most);
                let extrapolated = 2.0 * amount - piece.amount;
                piece.amount = amount;
                if extrapolated != 0.0 {
                    piece.spread(&self.strips, &mut spread, extrapolated);
                }
            }
            self.gather(&mut spread, &mut covered);
            for ((price, rate), covered) in self.prices.iter_mut().zip(&rates).zip(&covered) {
                *price += rate * (1.0 - covered);
            }
        }
    }

    /// The sum of the prices, once they are lowered until no piece costs less than its studs.
    fn dual_bound(&self) -> f64 {
        let sums = self.sums(|stud| self.prices[stud]);
        let mut cuts = vec![0.0_f64; self.prices.len()];
        for piece in self.active.iter().chain(&self.idle) {
            let cut = (piece.sum(&self.strips, &sums) - piece.cost) * piece.share;
            if cut > 0.0 {
                self.studs(piece).for_each(|stud| cuts[stud] = cuts[stud].max(cut));
            }
        }
        self.prices.iter().zip(cuts).map(|(price, cut)| price - cut).sum()
    }
}

impl Variable {
    fn strips<'a>(&self, all: &'a [[u32; 2]]) -> &'a [[u32; 2]] {
        &all[self.strips.start as usize..self.strips.end as usize]
    }

    fn sum(&self, strips: &[[u32; 2]], sums: &[f64]) -> f64 {
        self.strips(strips).iter().map(|&[from, to]| sums[to as usize] - sums[from as usize]).sum()
    }

    fn spread(&self, strips: &[[u32; 2]], changes: &mut [f64], value: f64) {
        for &[from, to] in self.strips(strips) {
            changes[from as usize] += value;
            changes[to as usize] -= value;
        }
    }
}
