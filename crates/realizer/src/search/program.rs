//! A puzzle as the facts that the encodings read.

use super::puzzle::{Puzzle, TWIN};
use solus_solver::{Backend, Control, Error, Literal, Symbol};

fn encoding(path: &str) -> &'static str {
    solus_bundled::file(path).expect("the realizer's encodings are built in").text
}

/// Grounds tile.lp over the `kept` candidates, with grounded.lp if no propagator will stand in
/// for it. Returns the literal of each variable of the relaxation.
pub(super) fn ground(
    control: &mut Control,
    puzzle: &Puzzle,
    kept: &[usize],
    propagated: bool,
) -> Result<Vec<Option<Literal>>, Error> {
    control.with_backend(|backend| {
        tile_facts(backend, puzzle, kept);
        if !propagated {
            grounded_facts(backend, puzzle, kept);
        }
    })?;
    control.add(encoding("asp/realize/tile.lp"))?;
    if !propagated {
        control.add(encoding("asp/realize/grounded.lp"))?;
    }
    control.ground()?;

    let pieces = puzzle.candidates.len();
    let mut literals = vec![None; pieces + puzzle.joins.sections.saturating_sub(1)];
    for (name, offset) in [("place", 0), ("loose", pieces - 1)] {
        for atom in control.atoms(name, 1) {
            if let Some(number) = atom.symbol.arguments()[0].as_number() {
                literals[offset + number as usize] = Some(atom.literal);
            }
        }
    }
    Ok(literals)
}

fn fact<const N: usize>(backend: &mut Backend, name: &str, arguments: [usize; N]) {
    let atom = Symbol::function(name, &arguments.map(|number| Symbol::from(number as i32)));
    let literal = backend.atom(Some(atom));
    backend.rule(Some(literal), &[]);
}

fn tile_facts(backend: &mut Backend, puzzle: &Puzzle, kept: &[usize]) {
    for &index in kept {
        let candidate = &puzzle.candidates[index];
        fact(backend, "candidate", [index, candidate.price as usize, candidate.flaws as usize]);
        if puzzle.is_alone(candidate) {
            fact(backend, "alone", [index]);
        }
        if candidate.forbidden {
            fact(backend, "forbidden", [index]);
        }
    }
    let is_kept = |index: &usize| kept.binary_search(index).is_ok();
    for &(lower, upper) in puzzle.twins.iter().filter(|(a, b)| is_kept(a) && is_kept(b)) {
        fact(backend, "twins", [lower, upper]);
    }
    for (lot, quota) in puzzle.quotas.iter().enumerate() {
        fact(backend, "spare", [lot, quota.most]);
        let members = quota.members.iter().filter(|index| is_kept(index));
        members.for_each(|&index| fact(backend, "drawsOn", [index, lot]));
    }
    fact(backend, "twinFlaws", [TWIN as usize]);
    (1..puzzle.joins.sections).for_each(|section| fact(backend, "section", [section]));
}

fn grounded_facts(backend: &mut Backend, puzzle: &Puzzle, kept: &[usize]) {
    (0..puzzle.blocks).for_each(|block| fact(backend, "block", [block]));
    for &index in kept {
        let candidate = &puzzle.candidates[index];
        candidate.blocks.iter().for_each(|&b| fact(backend, "covers", [index, b as usize]));
        candidate.nodes.iter().for_each(|&n| fact(backend, "touches", [index, n as usize]));
    }
    for (node, &section) in puzzle.joins.section_of.iter().enumerate() {
        fact(backend, "within", [node, section]);
    }
    puzzle.joins.ties.iter().for_each(|&(a, b)| fact(backend, "tie", [a, b]));
}
