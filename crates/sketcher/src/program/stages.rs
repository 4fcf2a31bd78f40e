//! Which statements must wait for positions and sizes. Leaving them out of the survey only
//! relaxes the program, so the survey still sees every structure that a sketch can have.

use super::layers::Written;
use super::scope::Scopes;
use crate::vocabulary::{Purpose, Signature};
use solus_bricks::Problem;
use solus_solver::{Mention, Role, Sources, StatementKind};
use std::collections::BTreeSet;

/// The groundings of a program.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stage {
    /// The model alone and without positions, to learn what its groups are.
    Unstyled,
    /// Without positions or sizes, to learn how far each group can go.
    Survey,
    /// The whole program.
    Placement,
    /// Those two without what the plug-ins forbid, to learn what removals will do.
    RehearsalSurvey,
    Rehearsal,
    /// The whole program, with a choice of what gives way to the styles' relations.
    Negotiation,
    /// The whole program, with a switch on each fact that can clash.
    Explanation,
}

/// The predicates that depend on positions or sizes.
pub(super) struct LatePredicates(BTreeSet<Signature>);

impl LatePredicates {
    pub fn find(written: &[Written]) -> LatePredicates {
        let mut late = LatePredicates([("groupPos", 3), ("groupSize", 3)].into());
        loop {
            let waiting = written.iter().filter(|each| late.are_read_by(each));
            let mut found: BTreeSet<Signature> =
                waiting.flat_map(|each| each.derives.iter().copied()).collect();
            if found.iter().any(|&(name, _)| is_colour(name)) {
                found.insert(("groupColor", 2));
            }
            if found.is_subset(&late.0) {
                return late;
            }
            late.0.extend(found);
        }
    }

    /// Whether a statement is left out of the survey.
    pub fn delays(&self, each: &Written) -> bool {
        self.are_read_by(each) || each.statement.kind() == StatementKind::Preference
    }

    /// The problems of statements that derive a result, or wait though they may not.
    pub fn misplaced(
        &self,
        written: &[Written],
        scopes: &Scopes,
        sources: &Sources,
    ) -> Vec<Problem> {
        let mut problems = Vec::new();
        for each in written {
            for &signature @ (name, _) in &each.derives {
                let problem = match scopes.purpose(each.layer, signature) {
                    Some(Purpose::Result) => {
                        Problem::new(format!("`{name}` is for reading: Solus derives it"))
                            .hint(format!("to demand it, write `:- not {name}(...).`"))
                    }
                    Some(_) if is_colour(name) || name == "metric" => continue,
                    Some(_) if self.are_read_by(each) => self.too_late(name, each, sources),
                    _ => continue,
                };
                problems.push(problem.at(sources.place_of(each.statement.span())));
            }
        }
        problems
    }

    fn too_late(&self, name: &str, each: &Written, sources: &Sources) -> Problem {
        let is_late =
            |atom: &Mention| atom.role() == Role::Read && self.0.contains(&atom.signature());
        let cause = each.statement.mentions().into_iter().find(is_late);
        Problem::new(format!("`{name}` may not depend on `groupPos` or `groupSize`"))
            .hint("state it as a choice, and forbid what you do not want with a constraint")
            .related(
                cause.and_then(|atom| sources.place_of(atom.span())),
                "this is known only after placement",
            )
    }

    fn are_read_by(&self, each: &Written) -> bool {
        each.reads.iter().any(|read| self.0.contains(read))
    }
}

fn is_colour(predicate: &str) -> bool {
    matches!(predicate, "color" | "styleColor")
}
