//! A rough survey that needs no solving, for a program that has no answer.

use super::facts::SurveyFacts;
use crate::atoms::certain_rows;
use crate::error::Error;
use crate::functions::Functions;
use crate::inequality::{Groups, Variable};
use crate::program::Program;
use crate::program::stages::Stage;
use crate::ranges::{self, Range, SizeCopy};
use solus_bricks::Axis;
use solus_solver::Control;
use std::collections::BTreeSet;

/// Cells to spare around the world and above the largest size.
const MARGIN: i64 = 6;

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
    size_copies: Vec<SizeCopy>,
}

impl RoughSurvey {
    pub fn take(program: &Program) -> Result<RoughSurvey, Error> {
        let mut control = Control::new(&[])?;
        let functions = Functions::default();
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
        Ok(RoughSurvey {
            ranges: ranges::positions(sizes, &[]),
            size_copies: rules.copies,
            groups: facts.groups,
            world,
            largest,
            exclusive,
        })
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
