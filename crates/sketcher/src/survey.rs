//! The first grounding: what can be present and what can be tied to what, without any position.

mod boxes;
mod consequences;
mod facts;
pub(crate) mod rough;

use crate::any_model::AnyModelFiles;
use crate::error::{Error, refuse};
use crate::functions::Functions;
use crate::inequality::{Groups, Variable};
use crate::library::{self, Library};
use crate::mistakes::terms::LARGEST;
use crate::mistakes::{self, Declarations};
use crate::placement::Domains;
use crate::program::Program;
use crate::program::stages::Stage;
use crate::ranges::Range;
use consequences::BraveConsequences;
use facts::SurveyFacts;
use solus_bricks::{Problem, Severity};
use solus_solver::{Control, Symbol};
use std::collections::BTreeSet;

/// Every value in a range costs the solver an atom.
const MOST_VALUES: i64 = 5_000_000;

pub(crate) struct Survey {
    pub domains: Domains,
    pub library: Library,
    pub for_any_model: AnyModelFiles,
    pub notes: Vec<Problem>,
    /// The removed groups that some sketch needs as frames.
    pub frames: BTreeSet<Symbol>,
}

impl Survey {
    /// Checks the program for mistakes and surveys it.
    pub fn take(program: &Program, functions: &Functions, stage: Stage) -> Result<Survey, Error> {
        let mut control = Control::new(&BraveConsequences::OPTIONS)?;
        program.ground(stage, &mut control, &|name, arguments| functions.call(name, arguments))?;
        let (library, mut remarks) = library::read(program, &control);
        remarks.extend(mistakes::before_solving(program, &control));
        let (mere_notes, mut problems): (Vec<Problem>, Vec<Problem>) =
            remarks.into_iter().partition(|remark| remark.severity == Severity::Note);
        problems.extend_from_slice(program.problems());
        let declarations = Declarations::read(program, &control);
        if !problems.is_empty() {
            let omissions = mistakes::omissions(program, &control, &problems);
            problems.extend(declarations.explain(&omissions));
        }
        refuse(problems)?;

        // Solving drops atoms that turn out to be false, so everything is read before it.
        let facts = SurveyFacts::read(&control);
        let for_any_model = AnyModelFiles::read(program, &control);
        let mut notes = mistakes::unmatched(program, &control, &for_any_model);
        notes.extend(mistakes::unused_kits(program, &control));
        notes.extend(mistakes::unknown_references(program, &control, &for_any_model));
        notes.extend(program.figure_notes());
        notes.extend(mere_notes);
        let possible = BraveConsequences::find(&mut control)?;
        refuse(declarations.explain(&possible.terms))?;

        let is_unlisted = |group, axis| possible.has("unlisted", &[group, axis]);
        let presence = |group: usize| {
            let name = [facts.groups.names[group]];
            possible.has("hasBox", &name).then(|| !possible.has("missing", &name))
        };
        let ties = facts.tie_sets(&possible);
        let ranges = facts.boxes.ranges(facts.size_rules(is_unlisted), &ties, presence);
        refuse_wide(&facts.groups, &ranges, &declarations)?;
        let near = facts.near(&possible, &ranges);
        let is_frame = |name: &Symbol| possible.has("framed", &[*name]);
        let frames = facts.groups.names.iter().copied().filter(is_frame).collect();
        let domains = Domains { groups: facts.groups, ranges, near };
        Ok(Survey { domains, library, for_any_model, notes, frames })
    }
}

fn refuse_wide(
    groups: &Groups,
    ranges: &[Range],
    declarations: &Declarations,
) -> Result<(), Error> {
    let total = ranges.iter().map(|range| range.width()).fold(0, i64::saturating_add);
    let extents = ranges.iter().map(|range| range.high.max(-range.low));
    let Some((furthest, extent)) = extents.enumerate().max_by_key(|&(_, extent)| extent) else {
        return Ok(());
    };
    let group = groups.names[Variable(furthest).group()];
    let message = if extent > LARGEST.into() {
        format!("`{group}` can reach beyond the limit of {LARGEST} cells")
    } else if total > MOST_VALUES {
        format!(
            "the groups can take {total} positions and sizes in all; the limit is {MOST_VALUES}"
        )
    } else {
        return Ok(());
    };
    let problem = Problem::new(message).hint("tie the groups more tightly, or narrow `space`");
    Err(Error::Limit(problem.at(declarations.place_of(group))))
}
