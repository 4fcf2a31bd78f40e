//! The ground atoms of the survey that the ranges are worked out from.

use super::boxes::CopyBoxes;
use super::consequences::BraveConsequences;
use crate::atoms::rows;
use crate::functions;
use crate::inequality::{Groups, Inequality, Linear, Variable};
use crate::ranges::{Range, SizeCopy, SizeRules, TieSet};
use solus_bricks::Axis;
use solus_solver::{Control, Symbol};
use std::collections::{HashMap, HashSet};

pub(super) struct SurveyFacts {
    pub groups: Groups,
    /// The groups of added kits.
    pub added: HashSet<Symbol>,
    /// The pieces, and the openings that cut whatever they meet.
    pub exclusive: HashSet<Symbol>,
    pub boxes: CopyBoxes,
    size_options: Vec<[Symbol; 3]>,
    size_gaps: Vec<[Symbol; 4]>,
    pitched: Vec<[Symbol; 2]>,
    demands: Vec<[Symbol; 4]>,
    ties: Vec<[Symbol; 3]>,
}

impl SurveyFacts {
    pub fn read(control: &Control) -> SurveyFacts {
        let groups = rows(control, "kind").into_iter().map(|[group, _]| group);
        let roots = rows(control, "interior").into_iter().map(|[_, root]| root);
        let groups = Groups::new(groups.chain(roots).collect());
        SurveyFacts {
            boxes: CopyBoxes::read(control, &groups),
            groups,
            added: rows(control, "addedIn").into_iter().map(|[group, _]| group).collect(),
            exclusive: rows(control, "exclusive").into_iter().map(|[group]| group).collect(),
            size_options: rows(control, "sizeOption"),
            size_gaps: rows(control, "sizeGap"),
            pitched: rows(control, "pitched"),
            demands: rows(control, "demands"),
            ties: rows(control, "tie"),
        }
    }

    /// Where sizes come from. One is copied only to a group and axis that `is_unlisted`.
    pub fn size_rules(&self, is_unlisted: impl Fn(Symbol, Symbol) -> bool) -> SizeRules {
        let size = |group: Symbol, axis: Symbol| {
            Some(Variable::size(self.groups.number(group)?, Axis::named(axis.name())?))
        };
        let mut rules = SizeRules { groups: self.groups.names.len(), ..SizeRules::default() };
        for &[group, axis, value] in &self.size_options {
            rules.options.extend(size(group, axis).zip(value.as_number().map(i64::from)));
        }
        for &[a, b, axis, gap] in &self.size_gaps {
            let Some(gap) = gap.as_number().map(i64::from) else { continue };
            let Some((of_a, of_b)) = size(a, axis).zip(size(b, axis)) else { continue };
            if is_unlisted(a, axis) {
                rules.copies.push(SizeCopy { to: of_a, from: of_b, gap });
            }
            if is_unlisted(b, axis) {
                rules.copies.push(SizeCopy { to: of_b, from: of_a, gap: -gap });
            }
        }
        for &[group, shape] in &self.pitched {
            rules.pitched.extend(self.groups.number(group).zip(functions::shape(shape).ok()));
        }
        rules
    }

    /// Every tie that might exist, each as a set of its own.
    pub fn all_ties(&self) -> Vec<TieSet> {
        let linear = self.linear_demands();
        let alone = |&[name, _, tie]: &[Symbol; 3]| {
            let group = self.groups.number(name)?;
            Some(TieSet { group, is_certain: false, ties: vec![linear(tie.arguments())] })
        };
        self.ties.iter().filter(|[_, key, _]| key.name() == "pair").filter_map(alone).collect()
    }

    /// The ties that can bind, in the sets that the survey gathers them in.
    pub fn tie_sets(&self, possible: &BraveConsequences) -> Vec<TieSet> {
        let linear = self.linear_demands();
        let may_bind = |tie: &[Symbol]| {
            tie[1..].iter().any(|end| self.added.contains(end)) || possible.has("binds", tie)
        };
        let mut sets: Vec<TieSet> = Vec::new();
        let mut numbers = HashMap::new();
        for &[name, key, tie] in self.ties.iter().filter(|[_, _, tie]| may_bind(tie.arguments())) {
            let Some(group) = self.groups.number(name) else { continue };
            let is_certain = !possible.has("lacking", &[name, key]);
            if !is_certain && key.name() != "pair" {
                continue;
            }
            let number = *numbers.entry((name, key)).or_insert_with(|| {
                // The origin lacks no set, so being the origin is one of every set's ties.
                let origin = [Symbol::constant("origin"), name, name];
                let as_origin = possible.has("binds", &origin).then(|| linear(&origin));
                sets.push(TieSet { group, is_certain, ties: Vec::from_iter(as_origin) });
                sets.len() - 1
            });
            sets[number].ties.push(linear(tie.arguments()));
        }
        sets
    }

    /// Whether a group may overlap no other.
    pub fn keeps_clear(&self, name: Symbol) -> bool {
        self.exclusive.contains(&name) || self.added.contains(&name)
    }

    /// The pairs of groups that can meet, and of which the first must keep clear.
    pub fn near(&self, possible: &BraveConsequences, ranges: &[Range]) -> Vec<(usize, usize)> {
        let start = |group: usize, axis: Axis| ranges[Variable::low(group, axis).0].low;
        let end = |group: usize, axis: Axis| {
            ranges[Variable::low(group, axis).0].high + ranges[Variable::size(group, axis).0].high
        };
        let can_meet = |a: usize, b: usize| {
            Axis::ALL
                .iter()
                .all(|&axis| start(a, axis) < end(b, axis) && start(b, axis) < end(a, axis))
        };
        let names = &self.groups.names;
        let present: Vec<usize> =
            (0..names.len()).filter(|&group| possible.has("hasBox", &[names[group]])).collect();
        let mut pairs = Vec::new();
        for &a in present.iter().filter(|&&group| self.keeps_clear(names[group])) {
            let is_near =
                |&&b: &&usize| a != b && self.boxes.may_share_a_site(a, b) && can_meet(a, b);
            pairs.extend(present.iter().filter(is_near).map(|&b| (a, b)));
        }
        pairs
    }

    /// For a tie, the values that it keeps from being negative.
    fn linear_demands(&self) -> impl Fn(&[Symbol]) -> Vec<Linear> + use<> {
        let mut demands: HashMap<[Symbol; 3], Vec<Linear>> = HashMap::new();
        for &[relation, a, b, term] in &self.demands {
            let all = self.groups.inequalities(term);
            let linear = all.iter().filter_map(Inequality::as_linear).cloned();
            demands.entry([relation, a, b]).or_default().extend(linear);
        }
        move |tie| demands.get(tie).cloned().unwrap_or_default()
    }
}
