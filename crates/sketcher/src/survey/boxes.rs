//! How large the box of each copy of a model can be (`asp/copies/box.lp`).

use crate::atoms::rows;
use crate::inequality::{Groups, Variable};
use crate::ranges::{self, Range, SizeRules, TieSet};
use solus_bricks::{Axis, Side};
use solus_solver::{Control, Symbol};
use std::collections::{BTreeMap, BTreeSet};

/// The groups are known by their numbers.
#[derive(Clone)]
pub(crate) struct CopyBox {
    pub copy: usize,
    /// The box on the copy's own site.
    pub root: usize,
    members: Vec<usize>,
    headings: Vec<Side>,
}

#[derive(Clone)]
pub(crate) struct CopyBoxes {
    pub all: Vec<CopyBox>,
    /// For each group, the copy that it belongs to.
    pub homes: Vec<Option<usize>>,
    /// The groups of added kits, which may be on any site.
    added: BTreeSet<usize>,
}

impl CopyBoxes {
    pub fn read(control: &Control, groups: &Groups) -> CopyBoxes {
        let numbers = |pair: [Symbol; 2]| groups.number(pair[0]).zip(groups.number(pair[1]));
        let mut boxes = BTreeMap::new();
        for (copy, root) in rows(control, "interior").into_iter().filter_map(numbers) {
            boxes.insert(copy, CopyBox { copy, root, members: Vec::new(), headings: Vec::new() });
        }
        let mut homes = vec![None; groups.names.len()];
        for (group, copy) in rows(control, "home").into_iter().filter_map(numbers) {
            homes[group] = Some(copy);
            boxes.entry(copy).and_modify(|own| own.members.push(group));
        }
        for [group, side] in rows(control, "faces") {
            if let Some(own) = groups.number(group).and_then(|copy| boxes.get_mut(&copy)) {
                own.headings.extend(Side::named(side.name()));
            }
        }
        let added = rows(control, "addedIn").into_iter().filter_map(|[it, _]| groups.number(it));
        CopyBoxes { all: boxes.into_values().collect(), homes, added: added.collect() }
    }

    pub fn may_share_a_site(&self, a: usize, b: usize) -> bool {
        self.homes[a] == self.homes[b] || self.added.contains(&a) || self.added.contains(&b)
    }

    /// The range of every variable. A box is measured once those in it are, and then gives its size
    /// to the groups around it. `presence` tells whether a group is always in its copy, unless it never is.
    pub fn ranges(
        &self,
        mut rules: SizeRules,
        ties: &[TieSet],
        presence: impl Fn(usize) -> Option<bool>,
    ) -> Vec<Range> {
        let mut waiting: Vec<&CopyBox> = self.all.iter().collect();
        let mut measured = Vec::new();
        loop {
            let mut ranges = ranges::positions(ranges::sizes(&rules), ties);
            if waiting.is_empty() {
                measured.into_iter().for_each(|(Variable(at), range)| ranges[at] = range);
                return ranges;
            }
            let outer = Vec::from_iter(waiting.iter().filter_map(|it| self.homes[it.copy]));
            for own in waiting.extract_if(.., |it| !outer.contains(&it.copy)) {
                for axis in Axis::ALL {
                    let Some([low, size]) = own.measure(&ranges, axis, &presence) else { continue };
                    measured.push((Variable::low(own.root, axis), low));
                    measured.push((Variable::size(own.root, axis), size));
                    for &side in &own.headings {
                        let outside = Variable::size(own.copy, axis.facing(side));
                        rules.options.extend([(outside, size.low), (outside, size.high)]);
                    }
                }
            }
        }
    }
}

impl CopyBox {
    /// The ranges of the root's position and size.
    fn measure(
        &self,
        ranges: &[Range],
        axis: Axis,
        presence: impl Fn(usize) -> Option<bool>,
    ) -> Option<[Range; 2]> {
        let edges = |&group: &usize| {
            let [start, size] = [Variable::low, Variable::size].map(|of| ranges[of(group, axis).0]);
            let end = Range { low: start.low + size.low, high: start.high + size.high };
            Some((presence(group)?, start, end))
        };
        let all: Vec<(bool, Range, Range)> = self.members.iter().filter_map(edges).collect();
        let certain = || all.iter().filter(|(is_certain, ..)| *is_certain);
        let earliest_start = all.iter().map(|(_, start, _)| start.low).min()?;
        let latest_end = all.iter().map(|(.., end)| end.high).max()?;
        let latest_start = certain().map(|(_, start, _)| start.high).min().unwrap_or(latest_end);
        let earliest_end = certain().map(|(.., end)| end.low).max().unwrap_or(earliest_start);
        Some([
            Range { low: earliest_start, high: latest_start },
            Range { low: (earliest_end - latest_start).max(1), high: latest_end - earliest_start },
        ])
    }
}
