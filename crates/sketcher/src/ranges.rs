//! How large and how far from the anchor each group can be.
//!
//! The ranges only have to be safe: no sketch may fall outside them. The tighter they are, the
//! smaller the program that clingo solves.

use crate::inequality::{Linear, Variable};
use solus_bricks::{Axis, Point, Shape};

/// Far beyond any valid coordinate, and far below overflow.
const ENDLESS: i64 = 1 << 40;

/// The integers from `low` to `high`, both included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Range {
    pub low: i64,
    pub high: i64,
}

impl Range {
    const EMPTY: Range = Range { low: ENDLESS, high: -ENDLESS };
    const ALL: Range = Range { low: -ENDLESS, high: ENDLESS };

    /// How many values it has beyond the first.
    pub fn width(self) -> i64 {
        self.high - self.low
    }

    fn is_empty(self) -> bool {
        self.low > self.high
    }

    fn is_finite(self) -> bool {
        self.is_empty() || (-ENDLESS < self.low && self.high < ENDLESS)
    }

    fn hull(self, other: Range) -> Range {
        Range { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    fn intersect(self, low: i64, high: i64) -> Range {
        let shared = Range { low: self.low.max(low), high: self.high.min(high) };
        if shared.is_empty() { Range::EMPTY } else { shared }
    }
}

/// One size may be another plus a gap.
#[derive(Clone, Copy)]
pub(crate) struct SizeCopy {
    pub to: Variable,
    pub from: Variable,
    pub gap: i64,
}

#[derive(Default)]
pub(crate) struct SizeRules {
    pub groups: usize,
    pub options: Vec<(Variable, i64)>,
    pub copies: Vec<SizeCopy>,
    pub pitched: Vec<(usize, Shape)>,
}

/// The range of every size. Those of the positions are left unbounded.
pub(crate) fn sizes(rules: &SizeRules) -> Vec<Range> {
    let start = |index: usize| if Variable(index).is_size() { Range::EMPTY } else { Range::ALL };
    let mut ranges: Vec<Range> = (0..rules.groups * Variable::PER_GROUP).map(start).collect();
    let widen = |ranges: &mut [Range], size: Variable, low: i64, high: i64| {
        ranges[size.0] = ranges[size.0].hull(Range { low, high }.intersect(1, i32::MAX.into()));
    };
    rules.options.iter().for_each(|&(size, value)| widen(&mut ranges, size, value, value));
    // A size is copied at most once through each other size, which bounds the rounds.
    for _ in 0..=2 * rules.groups {
        let before = ranges.clone();
        for &SizeCopy { to, from, gap } in &rules.copies {
            let Range { low, high } = ranges[from.0];
            widen(&mut ranges, to, low + gap, high + gap);
        }
        for &(group, shape) in &rules.pitched {
            let [x, z] = [Axis::X, Axis::Z].map(|axis| ranges[Variable::size(group, axis).0]);
            let span = |extent: i64| extent.min(1 << 24) as i32;
            let height = |x: i64, z: i64| {
                shape.height_for(Point::new(span(x), 0, span(z))).unwrap_or(1).into()
            };
            if !x.is_empty() && !z.is_empty() {
                widen(
                    &mut ranges,
                    Variable::size(group, Axis::Y),
                    height(x.low, z.low),
                    height(x.high, z.high),
                );
            }
        }
        if ranges == before {
            break;
        }
    }
    ranges
}

/// Ways in which a group may be tied. Each tie is a list of values that it keeps from being negative.
pub(crate) struct TieSet {
    pub group: usize,
    /// Whether one of the ties binds in every sketch that has the group.
    pub is_certain: bool,
    pub ties: Vec<Vec<Linear>>,
}

/// Adds the range of every position to those of the sizes. A group that can never be placed gets
/// one arbitrary value.
pub(crate) fn positions(mut ranges: Vec<Range>, tie_sets: &[TieSet]) -> Vec<Range> {
    for axis in Axis::ALL {
        narrow(&mut ranges, tie_sets, axis);
        spread(&mut ranges, tie_sets, axis);
        narrow(&mut ranges, tie_sets, axis);
    }
    let inhabited = |(index, range): (usize, Range)| {
        let only = i64::from(Variable(index).is_size());
        if range.is_empty() { Range { low: only, high: only } } else { range }
    };
    ranges.into_iter().enumerate().map(inhabited).collect()
}

/// For each axis, the positions as far to either side of the origin as the model would be long if
/// each group had only the first tie that reaches it, and `margin` more. Contradictions cannot
/// shrink that.
pub(crate) fn world(mut ranges: Vec<Range>, ties: &[TieSet], margin: i64) -> [Range; 3] {
    Axis::ALL.map(|axis| {
        let mut all = Range { low: 0, high: 0 };
        let mut is_growing = true;
        while is_growing {
            is_growing = false;
            for TieSet { group, ties, .. } in ties {
                let position = Variable::low(*group, axis);
                if ranges[position.0].is_finite() {
                    continue;
                }
                let mut reaches = ties.iter().map(|tie| reach(&ranges, tie, position));
                if let Some(first) = reaches.find(|reach| reach.is_finite() && !reach.is_empty()) {
                    let size = ranges[Variable::size(*group, axis).0].high.max(1);
                    all = all.hull(Range { high: first.high + size, ..first });
                    ranges[position.0] = first;
                    is_growing = true;
                }
            }
        }
        let span = all.high - all.low + margin;
        Range { low: -span, high: span }
    })
}

/// Keeps each group within the reach of each of its certain sets of ties.
fn narrow(ranges: &mut [Range], tie_sets: &[TieSet], axis: Axis) {
    let mut certain: Vec<&TieSet> = tie_sets.iter().filter(|set| set.is_certain).collect();
    // Contradictory relations could shrink a range one cell a round; stopping early is safe.
    for _ in 0..=ranges.len() / Variable::PER_GROUP {
        let mut changed = false;
        for set in &certain {
            let position = Variable::low(set.group, axis);
            let reaches = set.ties.iter().map(|tie| reach(ranges, tie, position));
            let Range { low, high } = reaches.fold(Range::EMPTY, Range::hull);
            let narrowed = ranges[position.0].intersect(low, high);
            changed |= ranges[position.0] != narrowed;
            ranges[position.0] = narrowed;
        }
        if !changed {
            break;
        }
        certain.reverse();
    }
}

/// Bounds the groups that no single set could, because branches tie them in different ways.
/// In any sketch some chain of ties leads to each, and it visits no group twice.
fn spread(ranges: &mut [Range], tie_sets: &[TieSet], axis: Axis) {
    let all = (0..ranges.len() / Variable::PER_GROUP).map(|group| Variable::low(group, axis));
    let unbounded: Vec<Variable> = all.filter(|position| !ranges[position.0].is_finite()).collect();
    unbounded.iter().for_each(|position| ranges[position.0] = Range::EMPTY);
    let ties = tie_sets.iter().map(|set| (Variable::low(set.group, axis), set));
    let ties: Vec<_> =
        ties.filter(|(position, _)| unbounded.binary_search(position).is_ok()).collect();
    let longest_chain =
        unbounded.iter().filter(|&&own| ties.iter().any(|&(position, _)| position == own)).count();
    for _ in 0..longest_chain {
        let before = ranges.to_vec();
        for &(position, set) in &ties {
            let reaches = set.ties.iter().map(|tie| reach(&before, tie, position));
            ranges[position.0] =
                reaches.filter(|r| r.is_finite()).fold(ranges[position.0], Range::hull);
        }
        if ranges == before {
            break;
        }
    }
}

/// Where a tie lets `position` be, given the ranges of all the other variables.
fn reach(ranges: &[Range], tie: &[Linear], position: Variable) -> Range {
    let mut allowed = Range::ALL;
    for value in tie {
        let Some(&(_, own)) = value.terms.iter().find(|term| term.0 == position) else { continue };
        let others = || {
            value
                .terms
                .iter()
                .filter(|term| term.0 != position)
                .map(|&(other, factor)| (ranges[other.0], factor))
        };
        if others().any(|(range, _)| range.is_empty()) {
            return Range::EMPTY;
        }
        if others().all(|(range, _)| range.is_finite()) {
            let most = |(range, factor): (Range, i64)| {
                factor * if factor > 0 { range.high } else { range.low }
            };
            let slack = (value.constant + others().map(most).sum::<i64>()).div_euclid(own.abs());
            allowed = if own > 0 {
                allowed.intersect(-slack, ENDLESS)
            } else {
                allowed.intersect(-ENDLESS, slack)
            };
        }
    }
    allowed
}
