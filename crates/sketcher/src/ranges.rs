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

    fn meet(self, low: i64, high: i64) -> Range {
        let shared = Range { low: self.low.max(low), high: self.high.min(high) };
        if shared.is_empty() { Range::EMPTY } else { shared }
    }
}

pub(crate) struct SizeRules {
    pub groups: usize,
    pub options: Vec<(Variable, i64)>,
    /// The first size may be the second plus the gap.
    pub copies: Vec<(Variable, Variable, i64)>,
    pub pitched: Vec<(usize, Shape)>,
}

/// The range of every size. Those of the positions are left unbounded.
pub(crate) fn sizes(rules: &SizeRules) -> Vec<Range> {
    let start = |index: usize| if Variable(index).is_size() { Range::EMPTY } else { Range::ALL };
    let mut ranges: Vec<Range> = (0..rules.groups * Variable::PER_GROUP).map(start).collect();
    let widen = |ranges: &mut [Range], size: Variable, low: i64, high: i64| {
        ranges[size.0] = ranges[size.0].hull(Range { low, high }.meet(1, i32::MAX.into()));
    };
    rules.options.iter().for_each(|&(size, value)| widen(&mut ranges, size, value, value));
    // A size is copied at most once through each other size, which bounds the rounds.
    for _ in 0..=2 * rules.groups {
        let before = ranges.clone();
        for &(to, from, gap) in &rules.copies {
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
pub(crate) struct Bundle {
    pub group: usize,
    /// Whether one of the ties binds in every sketch that has the group.
    pub is_certain: bool,
    pub ties: Vec<Vec<Linear>>,
}

/// Adds the range of every position to those of the sizes. A group that can never be placed gets
/// one arbitrary value.
pub(crate) fn positions(mut ranges: Vec<Range>, bundles: &[Bundle]) -> Vec<Range> {
    for axis in Axis::ALL {
        narrow(&mut ranges, bundles, axis);
        spread(&mut ranges, bundles, axis);
        narrow(&mut ranges, bundles, axis);
    }
    let settle = |(index, range): (usize, Range)| {
        let only = i64::from(Variable(index).is_size());
        if range.is_empty() { Range { low: only, high: only } } else { range }
    };
    ranges.into_iter().enumerate().map(settle).collect()
}

/// For each axis, the positions as far to either side of the origin as the model would be long if
/// each group had only the first tie that reaches it, and `margin` more. Contradictions cannot
/// shrink that.
pub(crate) fn world(mut ranges: Vec<Range>, ties: &[Bundle], margin: i64) -> [Range; 3] {
    Axis::ALL.map(|axis| {
        let (mut all, mut is_growing) = (Range { low: 0, high: 0 }, true);
        while std::mem::take(&mut is_growing) {
            for Bundle { group, ties, .. } in ties {
                let position = Variable::low(*group, axis);
                let mut reaches = ties.iter().map(|tie| reach(&ranges, tie, position));
                if !ranges[position.0].is_finite()
                    && let Some(first) =
                        reaches.find(|reach| reach.is_finite() && !reach.is_empty())
                {
                    let size = ranges[Variable::size(*group, axis).0].high.max(1);
                    all = all.hull(Range { high: first.high + size, ..first });
                    (ranges[position.0], is_growing) = (first, true);
                }
            }
        }
        let span = all.high - all.low + margin;
        Range { low: -span, high: span }
    })
}

/// Keeps each group within the reach of each of its certain bundles.
fn narrow(ranges: &mut [Range], bundles: &[Bundle], axis: Axis) {
    let mut certain: Vec<&Bundle> = bundles.iter().filter(|bundle| bundle.is_certain).collect();
    // Contradictory relations could shrink a range one cell a round; stopping early is safe.
    for _ in 0..=ranges.len() / Variable::PER_GROUP {
        let mut changed = false;
        for bundle in &certain {
            let position = Variable::low(bundle.group, axis);
            let reaches = bundle.ties.iter().map(|tie| reach(ranges, tie, position));
            let Range { low, high } = reaches.fold(Range::EMPTY, Range::hull);
            let narrowed = ranges[position.0].meet(low, high);
            changed |= std::mem::replace(&mut ranges[position.0], narrowed) != narrowed;
        }
        if !changed {
            break;
        }
        certain.reverse();
    }
}

/// Bounds the groups that no single bundle could, because branches tie them in different ways.
/// In any sketch some chain of ties leads to each, and it visits no group twice.
fn spread(ranges: &mut [Range], bundles: &[Bundle], axis: Axis) {
    let all = (0..ranges.len() / Variable::PER_GROUP).map(|group| Variable::low(group, axis));
    let unbounded: Vec<Variable> = all.filter(|position| !ranges[position.0].is_finite()).collect();
    unbounded.iter().for_each(|position| ranges[position.0] = Range::EMPTY);
    let ties = bundles.iter().map(|bundle| (Variable::low(bundle.group, axis), bundle));
    let ties: Vec<_> =
        ties.filter(|(position, _)| unbounded.binary_search(position).is_ok()).collect();
    let longest_chain =
        unbounded.iter().filter(|&&own| ties.iter().any(|tie| tie.0 == own)).count();
    for _ in 0..longest_chain {
        let before = ranges.to_vec();
        for &(position, bundle) in &ties {
            let reaches = bundle.ties.iter().map(|tie| reach(&before, tie, position));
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
        let others =
            || value.terms.iter().filter(|term| term.0 != position).map(|&(v, f)| (ranges[v.0], f));
        if others().any(|(range, _)| range.is_empty()) {
            return Range::EMPTY;
        }
        if others().all(|(range, _)| range.is_finite()) {
            let most = |(range, factor): (Range, i64)| {
                factor * if factor > 0 { range.high } else { range.low }
            };
            let room = (value.constant + others().map(most).sum::<i64>()).div_euclid(own.abs());
            allowed =
                if own > 0 { allowed.meet(-room, ENDLESS) } else { allowed.meet(-ENDLESS, room) };
        }
    }
    allowed
}
