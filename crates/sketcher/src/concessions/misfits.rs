//! Why a replacement does not fit a group: the clash that comes of insisting on it.

use crate::atoms::rows;
use crate::clash::{Clash, Demand};
use crate::error::Error;
use crate::explain::find_clash;
use crate::functions::Functions;
use crate::program::Program;
use crate::survey::rough::RoughSurvey;
use solus_bricks::Problem;
use solus_bricks::words::listed;
use solus_solver::{Control, Symbol};
use std::collections::BTreeSet;

/// The most groups to seek a clash among. More would take far longer than the solve did.
const MOST_GROUPS: usize = 60;

pub(super) struct Misfits<'a> {
    program: &'a Program,
    survey: RoughSurvey,
    /// The pairs of groups that can meet.
    near: Vec<[Symbol; 2]>,
    /// Each copy of a kit's group, with a group that it may replace.
    copies: Vec<[Symbol; 2]>,
}

impl<'a> Misfits<'a> {
    /// `control` holds the program's placement.
    pub fn new(
        program: &'a Program,
        functions: &Functions,
        control: &Control,
    ) -> Result<Misfits<'a>, Error> {
        let survey = RoughSurvey::take(program, functions)?;
        let copies = rows(control, "replaces");
        Ok(Misfits { program, survey, near: rows(control, "near"), copies })
    }

    /// The note, with why the group stays as it is.
    pub fn explain(&self, note: Problem, group: Symbol) -> Result<Problem, Error> {
        let Some(clash) = self.clash(group)? else {
            return Ok(note.hint(format!("at `{group}`, it has no room beside everything else")));
        };
        let (rules, facts): (Vec<_>, Vec<_>) =
            clash.core.iter().partition(|fact| fact.demand == Demand::Rule);
        let why = match (&clash.reason, &rules[..]) {
            (Some(reason), _) => reason.to_string(),
            (None, [_, ..]) => "a rule forbids it".to_owned(),
            (None, []) if facts.len() == 1 => {
                format!("this cannot hold at the sizes that the groups have: {}", facts[0].demand)
            }
            (None, []) => {
                format!("these clash: {}", listed(facts.iter().map(|fact| &fact.demand), "and"))
            }
        };
        let note = note.hint(format!("at `{group}`, {why}"));
        Ok(rules.iter().fold(note, |note, rule| note.related(rule.place.clone(), "the rule")))
    }

    /// Looks among the groups that are related to this one, and then further out.
    fn clash(&self, group: Symbol) -> Result<Option<Clash>, Error> {
        let itself = self.with_copies([group].into());
        let related = self.with_copies(widened(&itself, &self.survey.related));
        let meeting = self.with_copies(&widened(&itself, &self.near) | &related);
        let further = self.with_copies(widened(&meeting, &self.survey.related));
        let mut circles = vec![related, meeting, further];
        circles.dedup();
        for (number, circle) in circles.iter().enumerate() {
            if number > 0 && circle.len() > MOST_GROUPS {
                break;
            }
            let groups = circle.iter().filter_map(|&name| self.survey.groups.number(name));
            let groups = self.survey.with_size_sources(groups.collect());
            if let Some(clash) = find_clash(self.program, &self.survey, groups, Some(group))? {
                return Ok(Some(clash));
            }
        }
        Ok(None)
    }

    /// A group that is left out has no relations, so a copy that was would be a way out of any clash.
    fn with_copies(&self, groups: BTreeSet<Symbol>) -> BTreeSet<Symbol> {
        widened(&widened(&groups, &self.copies), &self.copies)
    }
}

/// The groups, and each that one of the pairs joins to them.
fn widened(groups: &BTreeSet<Symbol>, pairs: &[[Symbol; 2]]) -> BTreeSet<Symbol> {
    let touching = pairs.iter().filter(|pair| pair.iter().any(|group| groups.contains(group)));
    touching.flatten().chain(groups).copied().collect()
}
