//! Which rules cannot be met together, and which of them give way.

use crate::error::Error;
use crate::program::{Layer, Program};
use solus_bricks::Problem;
use std::collections::{BTreeMap, BTreeSet};

/// Leaves out rules of earlier styles until the rest can be met, with a note for each. `is_met`
/// tells whether there is a retelling without some of the demands.
pub(crate) fn negotiate(
    program: &Program,
    is_met: impl Fn(&BTreeSet<usize>) -> Result<bool, Error>,
) -> Result<(BTreeSet<usize>, Vec<Problem>), Error> {
    let demands = program.demands();
    let mut waived = BTreeSet::new();
    let mut notes = BTreeMap::new();
    loop {
        let in_force = Vec::from_iter(demands.iter().copied().filter(|it| !waived.contains(it)));
        let core = minimal_core(in_force, |kept| {
            is_met(&demands.iter().copied().filter(|it| !kept.contains(it)).collect())
        })?;
        let of_styles =
            || core.iter().copied().filter(|&it| matches!(program.layer(it), Layer::Style(_)));
        match of_styles().next().zip(of_styles().next_back()) {
            Some((weakest, strongest)) if program.layer(weakest) != program.layer(strongest) => {
                let note = Problem::note("this rule gives way to a later style")
                    .at(program.place(weakest));
                notes.insert(
                    weakest,
                    note.related(program.place(strongest), "the two cannot both be met"),
                );
                waived.insert(weakest);
            }
            _ => return Err(Error::Clash(core.iter().map(|&it| described(program, it)).collect())),
        }
        if is_met(&waived)? {
            break;
        }
    }
    // One that gave way early may be in nobody's way now.
    for rule in waived.clone().into_iter().rev().skip(1) {
        waived.remove(&rule);
        match is_met(&waived)? {
            true => _ = notes.remove(&rule),
            false => _ = waived.insert(rule),
        }
    }
    Ok((waived, notes.into_values().collect()))
}

/// Shrinks demands that cannot be met by deletion, in ever smaller runs.
fn minimal_core(
    mut core: Vec<usize>,
    is_met: impl Fn(&[usize]) -> Result<bool, Error>,
) -> Result<Vec<usize>, Error> {
    let mut run = core.len().div_ceil(2).max(1);
    loop {
        let before = core.len();
        let mut at = 0;
        while at < core.len() {
            let rest = [&core[..at], &core[(at + run).min(core.len())..]].concat();
            match is_met(&rest)? {
                true => at += run,
                false => core = rest,
            }
        }
        // A rule also makes room for additions, so one that seemed needed may no longer be.
        if run == 1 && core.len() == before {
            return Ok(core);
        }
        run = run.div_ceil(2);
    }
}

fn described(program: &Program, statement: usize) -> Problem {
    let message = match program.layer(statement) {
        Layer::Style(_) => "a style asks for this",
        Layer::Story => "the story asks for this",
        _ => "a plug-in asks for this",
    };
    Problem::new(message).at(program.place(statement))
}
