//! A rough survey that needs no solving, for a program that has no answer.

use super::Survey;
use super::boxes::CopyBoxes;
use super::facts::SurveyFacts;
use crate::atoms::{certain_rows, rows};
use crate::error::Error;
use crate::functions::{Functions, shape};
use crate::inequality::{Groups, Variable};
use crate::placement::Domains;
use crate::program::Program;
use crate::program::stages::Stage;
use crate::ranges::{self, Range, SizeCopy};
use solus_bricks::{Axis, Side};
use solus_solver::{Control, Symbol};
use std::collections::BTreeSet;

/// Cells to spare around the world and above the largest size.
const MARGIN: i64 = 6;
/// The most values in generous domains, which keeps their search from taking far longer than a solve.
const MOST_VALUES: i64 = 1_500_000;
/// The sizes that a copy of a model is taken to have, where no survey can tell.
const ANY_BOX: Range = Range { low: 1, high: 64 };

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
    pub boxes: CopyBoxes,
    size_copies: Vec<SizeCopy>,
    /// The groups whose outline is worked out anew for each size, which is too dear for every size.
    contoured: BTreeSet<usize>,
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
        let mut rules = facts.size_rules(is_unlisted);
        rules.options.extend(box_sizes(program, functions, &facts));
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
        let has_contour = |[_, kind]: &[Symbol; 2]| matches!(kind.parts(), ("volume", &[term]) if shape(term).is_ok_and(|it| it.contour().is_some()));
        let contoured = rows(&control, "kind").into_iter().filter(has_contour);
        let contoured = contoured.filter_map(|[group, _]| groups.number(group)).collect();
        let styled = rows::<5>(&control, "styled");
        let links = rows(&control, "link").into_iter().map(|[_, a, b]| [a, b]);
        Ok(RoughSurvey {
            ranges: ranges::positions(sizes, &[]),
            riding: rows(&control, "rides").iter().filter_map(|&[it]| groups.number(it)).collect(),
            styled: styled.iter().map(|[relation, ..]| *relation).collect(),
            related: links.chain(styled.iter().map(|&[_, a, b, ..]| [a, b])).collect(),
            functions: functions.clone(),
            size_copies: rules.copies,
            contoured,
            boxes: facts.boxes,
            groups: facts.groups,
            world,
            largest,
            exclusive,
        })
    }

    /// Domains in which the involved groups can be anywhere and the others have one value, unless
    /// those are too wide.
    pub fn generous_domains(&self, involved: &BTreeSet<usize>, sizes: Sizes) -> Option<Domains> {
        let boxes = self.boxes.all.iter().filter(|it| involved.contains(&it.copy));
        let roots: BTreeSet<usize> = boxes.map(|it| it.root).collect();
        let range = |(variable, &own): (Variable, &Range)| {
            let axis = variable.axis() as usize;
            if roots.contains(&variable.group()) {
                if variable.is_size() { own } else { self.world[axis] }
            } else if !involved.contains(&variable.group()) {
                Range { high: own.low, ..own }
            } else if !variable.is_size() {
                self.world[axis]
            } else if sizes == Sizes::Free && !self.contoured.contains(&variable.group()) {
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
            let may_meet =
                |&&other: &&usize| other != group && self.boxes.may_share_a_site(group, other);
            let others = involved.iter().filter(may_meet);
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

/// The least and the largest size of each copy of a model and of its root, in any heading.
fn box_sizes(
    program: &Program,
    functions: &Functions,
    facts: &SurveyFacts,
) -> Vec<(Variable, i64)> {
    if facts.boxes.all.is_empty() {
        return Vec::new();
    }
    let leeway = vec![Symbol::constant("unrelated")];
    let survey = Survey::take(program, &Functions { leeway, ..functions.clone() }, Stage::Survey);
    let mut options = Vec::new();
    for own in &facts.boxes.all {
        for axis in Axis::ALL {
            let size = Variable::size(own.root, axis);
            let Range { low, high } =
                survey.as_ref().map_or(ANY_BOX, |it| it.domains.ranges[size.0]);
            let outside = [axis, axis.facing(Side::Right)].map(|it| Variable::size(own.copy, it));
            options.extend([size].iter().chain(&outside).flat_map(|&it| [(it, low), (it, high)]));
        }
    }
    options
}
