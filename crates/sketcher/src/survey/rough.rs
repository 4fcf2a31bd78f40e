//! A rough survey that needs no solving, for a program that has no answer.

use super::facts::SurveyFacts;
use crate::atoms::{certain_rows, rows};
use crate::error::Error;
use crate::functions::Functions;
use crate::inequality::{Groups, Variable};
use crate::placement::Domains;
use crate::program::Program;
use crate::program::stages::Stage;
use crate::ranges::{self, Range, SizeCopy};
use solus_bricks::Axis;
use solus_solver::{Control, Symbol};
use std::collections::BTreeSet;

/// Cells to spare around the world and above the largest size.
const MARGIN: i64 = 6;
/// The most values in generous domains, which keeps their search from taking far longer than a solve.
const MOST_VALUES: i64 = 1_500_000;

/// Whether groups keep to the sizes that they can have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sizes {
    AsStated,
    Free,
}

pub(crate) struct RoughSurvey {
    pub groups: Groups,
    /// The range of each size. A position's is one arbitrary value.
    pub ranges: Vec<Range>,
    /// For each axis, positions that leave any few groups room to meet or to avoid each other.
    pub world: [Range; 3],
    /// For each axis, a size that leaves room for any two groups.
    pub largest: [i64; 3],
    /// The groups that may not overlap others.
    pub exclusive: BTreeSet<usize>,
    /// The groups of the added kits that may be skipped.
    pub riding: BTreeSet<usize>,
    /// The relations that the styles may ask of some pair of groups.
    pub styled: BTreeSet<Symbol>,
    /// The pairs of groups that the model or a style may relate.
    pub related: Vec<[Symbol; 2]>,
    pub functions: Functions,
    size_copies: Vec<SizeCopy>,
}

impl RoughSurvey {
    pub fn take(program: &Program, functions: &Functions) -> Result<RoughSurvey, Error> {
        let mut control = Control::new(&[])?;
        program.ground(Stage::Survey, &mut control, &|name, arguments| {
            functions.call(name, arguments)
        })?;
        let facts = SurveyFacts::read(&control);
        let groups = &facts.groups;
        let listed = BTreeSet::from_iter(certain_rows(&control, "listed"));
        let is_unlisted =
            |group, axis| !facts.exclusive.contains(&group) && !listed.contains(&[group, axis]);
        let rules = facts.size_rules(is_unlisted);
        let sizes = ranges::sizes(&rules);

        let widest_gap = rules.copies.iter().map(|copy| copy.gap).max().unwrap_or(0);
        let largest = Axis::ALL.map(|axis| {
            let own =
                (0..groups.names.len()).map(|group| sizes[Variable::size(group, axis).0].high);
            2 * own.fold(1, i64::max) + widest_gap + MARGIN
        });
        let world = ranges::world(sizes.clone(), &facts.all_ties(), MARGIN);
        let exclusive = (0..groups.names.len())
            .filter(|&group| facts.keeps_clear(groups.names[group]))
            .collect();
        let styled = rows::<5>(&control, "styled");
        let links = rows(&control, "link").into_iter().map(|[_, a, b]| [a, b]);
        Ok(RoughSurvey {
            ranges: ranges::positions(sizes, &[]),
            riding: rows(&control, "rides").iter().filter_map(|&[it]| groups.number(it)).collect(),
            styled: styled.iter().map(|[relation, ..]| *relation).collect(),
            related: links.chain(styled.iter().map(|&[_, a, b, ..]| [a, b])).collect(),
            functions: functions.clone(),
            size_copies: rules.copies,
            groups: facts.groups,
            world,
            largest,
            exclusive,
        })
    }

    /// Domains in which the involved groups can be anywhere and the others have one value, unless
    /// those are too wide.
    pub fn generous_domains(&self, involved: &BTreeSet<usize>, sizes: Sizes) -> Option<Domains> {
        let range = |(variable, &own): (Variable, &Range)| {
            let axis = variable.axis() as usize;
            if !involved.contains(&variable.group()) {
                Range { high: own.low, ..own }
            } else if !variable.is_size() {
                self.world[axis]
            } else if sizes == Sizes::Free {
                Range { low: 1, high: self.largest[axis] }
            } else {
                own
            }
        };
        let ranges: Vec<Range> = (0..).map(Variable).zip(&self.ranges).map(range).collect();
        if ranges.iter().map(|range| range.width()).sum::<i64>() > MOST_VALUES {
            return None;
        }
        let mut near = Vec::new();
        for &group in involved.intersection(&self.exclusive) {
            let others = involved.iter().filter(|&&other| other != group);
            near.extend(others.map(|&other| (group, other)));
        }
        Some(Domains { groups: self.groups.clone(), ranges, near })
    }

    /// The groups, and all that they may get their sizes from.
    pub fn with_size_sources(&self, mut groups: BTreeSet<usize>) -> BTreeSet<usize> {
        loop {
            let count = groups.len();
            for copy in &self.size_copies {
                if groups.contains(&copy.to.group()) {
                    groups.insert(copy.from.group());
                }
            }
            if groups.len() == count {
                return groups;
            }
        }
    }
}
