//! Which statements must wait for positions and sizes. Leaving them out of the survey only
//! relaxes the program, so the survey still sees every structure that a sketch can have.

use super::Written;
use crate::vocabulary::{Purpose, Signature, purpose};
use solus_bricks::Problem;
use solus_solver::{Sources, StatementKind};
use std::collections::BTreeSet;

/// For each statement whether it waits, and the problems of those that may not.
pub(super) fn split(written: &[Written], sources: &Sources) -> (Vec<bool>, Vec<Problem>) {
    let mut late: BTreeSet<Signature> = [("groupPos", 3), ("groupSize", 3)].into();
    let is_colour = |(name, _): Signature| matches!(name, "color" | "styleColor");
    let waits = |each: &Written, late: &BTreeSet<Signature>| {
        each.reads.iter().any(|read| late.contains(read))
    };
    loop {
        let waiting = written.iter().filter(|each| waits(each, &late));
        let mut found: BTreeSet<Signature> =
            waiting.flat_map(|each| each.derives.iter().copied()).collect();
        if found.iter().copied().any(is_colour) {
            found.insert(("groupColor", 2));
        }
        if found.is_subset(&late) {
            break;
        }
        late.extend(found);
    }

    let mut problems = Vec::new();
    for each in written {
        for &signature @ (name, _) in &each.derives {
            let problem = match purpose(signature) {
                Some(Purpose::Result) => {
                    Problem::new(format!("`{name}` is for reading: Solus derives it"))
                        .hint(format!("to demand it, write `:- not {name}(...).`"))
                }
                Some(_) if is_colour(signature) || name == "metric" => continue,
                Some(_) if waits(each, &late) => Problem::new(format!(
                    "`{name}` may not depend on `groupPos` or `groupSize`"
                ))
                .hint("state it as a choice, and forbid what you do not want with a constraint"),
                _ => continue,
            };
            problems.push(problem.at(sources.place(each.statement.position())));
        }
    }
    let is_late =
        |each: &Written| waits(each, &late) || each.statement.kind() == StatementKind::Preference;
    (written.iter().map(is_late).collect(), problems)
}
