//! A rough survey that needs no solving, for a program that has no answer.

use super::Ground;
use crate::atoms::{atoms, certain_rows};
use crate::error::Error;
use crate::functions::Functions;
use crate::inequality::{Groups, Variable};
use crate::program::{Program, Stage};
use crate::ranges::{self, Range};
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
    pub has_gap: bool,
    /// The first group may get a size from the second.
    size_sources: Vec<(usize, usize)>,
}

impl RoughSurvey {
    pub fn take(program: &Program) -> Result<RoughSurvey, Error> {
        let (mut control, functions) = (Control::new(&[])?, Functions { lenient: false });
        program.ground(Stage::Survey, &mut control, &|name, arguments| {
            functions.call(name, arguments)
        })?;
        let (ground, groups) = (Ground::read(&control), super::groups(&control));
        let listed = BTreeSet::from_iter(certain_rows(&control, "listed"));
        let is_unlisted =
            |group, axis| !ground.pieces.contains(&group) && !listed.contains(&[group, axis]);
        let rules = ground.size_rules(&groups, is_unlisted);
        let sizes = ranges::sizes(&rules);

        let widest_gap = rules.copies.iter().map(|copy| copy.2).max().unwrap_or(0);
        let largest = Axis::ALL.map(|axis| {
            let own =
                (0..groups.names.len()).map(|group| sizes[Variable::size(group, axis).0].high);
            2 * own.fold(1, i64::max) + widest_gap + MARGIN
        });
        let world = ranges::world(sizes.clone(), &ground.all_ties(&groups), MARGIN);
        let exclusive = ground
            .pieces
            .iter()
            .chain(&ground.added)
            .filter_map(|&name| groups.number(name))
            .collect();
        Ok(RoughSurvey {
            ranges: ranges::positions(sizes, &[]),
            size_sources: rules
                .copies
                .iter()
                .map(|(to, from, _)| (to.group(), from.group()))
                .collect(),
            has_gap: !atoms::<0>(&control, "gap").is_empty(),
            groups,
            world,
            largest,
            exclusive,
        })
    }

    /// The groups, and all that they may get their sizes from.
    pub fn with_size_sources(&self, mut groups: BTreeSet<usize>) -> BTreeSet<usize> {
        while let Some(&(_, from)) = self
            .size_sources
            .iter()
            .find(|(to, from)| groups.contains(to) && !groups.contains(from))
        {
            groups.insert(from);
        }
        groups
    }
}
