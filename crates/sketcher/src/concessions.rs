//! A style gets as much of its way as any sketch can give it. What it cannot have is a concession,
//! and they are minimised rank by rank, once for the whole space.

use crate::any_model::AnyModelFiles;
use crate::atoms::atoms;
use crate::error::Error;
use crate::program::Program;
use solus_bricks::Problem;
use solus_solver::{Atom, Control, Flow, Literal, Symbol};

#[derive(Clone, Copy)]
pub(crate) struct Concession {
    rank: Symbol,
    what: Symbol,
    /// The number of the statement that asked for what is given up.
    statement: Symbol,
    literal: Literal,
}

/// The fewest concessions that any sketch needs.
pub(crate) struct Optimum {
    /// The literals that hold later searches to so few.
    pub assumed: Vec<Literal>,
    /// Those that one such sketch makes.
    pub made: Vec<Concession>,
}

/// Every concession that might be made, by rank.
pub(crate) fn read(control: &Control) -> Vec<Concession> {
    let mut all = atoms::<3>(control, "concession");
    all.sort_by_key(|(arguments, _)| *arguments);
    let concession = |([rank, what, statement], atom): ([Symbol; 3], Atom)| Concession {
        rank,
        what,
        statement,
        literal: atom.literal,
    };
    all.into_iter().map(concession).collect()
}

/// Limits the concessions of each rank in turn to the fewest possible.
pub(crate) fn minimise(control: &mut Control, all: &[Concession]) -> Result<Optimum, Error> {
    if made_under(control, all, &none_of(all))?.is_some() {
        return Ok(Optimum { assumed: none_of(all), made: Vec::new() });
    }
    let mut made = made_under(control, all, &[])?.ok_or(Error::NoSolution)?;
    let mut assumed = Vec::new();
    for of_rank in all.chunk_by(|a, b| a.rank == b.rank) {
        let count =
            |made: &[Concession]| made.iter().filter(|each| each.rank == of_rank[0].rank).count();
        let mut try_at_most = |most: usize| {
            let limit = [&assumed[..], &at_most(control, of_rank, most)?].concat();
            made_under(control, all, &limit)
        };
        if count(&made) > 0
            && let Some(better) = try_at_most(0)?
        {
            made = better;
        }
        // Coming down from what is possible needs one proof of impossibility, the costly kind.
        while count(&made) > 1
            && let Some(better) = try_at_most(count(&made) - 1)?
        {
            made = better;
        }
        assumed.extend(at_most(control, of_rank, count(&made))?);
    }
    Ok(Optimum { assumed, made })
}

/// The concessions of some answer in which the literals hold.
fn made_under(
    control: &mut Control,
    all: &[Concession],
    assumed: &[Literal],
) -> Result<Option<Vec<Concession>>, Error> {
    let mut made = None;
    control.solve(assumed, |answer| {
        made = Some(all.iter().copied().filter(|each| answer.holds(each.literal)).collect());
        Flow::Break(())
    })?;
    Ok(made)
}

fn none_of(concessions: &[Concession]) -> Vec<Literal> {
    concessions.iter().map(|each| -each.literal).collect()
}

/// Literals under which at most so many of the concessions are made.
fn at_most(
    control: &mut Control,
    concessions: &[Concession],
    most: usize,
) -> Result<Vec<Literal>, Error> {
    if most == 0 {
        return Ok(none_of(concessions));
    }
    let terms: Vec<(Literal, i32)> = concessions.iter().map(|each| (each.literal, 1)).collect();
    Ok(control.with_backend(|backend| {
        let more = backend.atom(None);
        backend.weight_rule(Some(more), most as i32 + 1, &terms);
        vec![-more]
    })?)
}

/// Notes on what was given up.
pub(crate) fn notes(
    mut made: Vec<Concession>,
    program: &Program,
    for_any_model: &AnyModelFiles,
) -> Vec<Problem> {
    made.retain(|each| {
        each.what.name() != "unmet" || !for_any_model.contain(program, each.statement)
    });
    made.sort_by_key(|each| (each.rank, each.statement));
    let are_alike = |a: &Concession, b: &Concession| {
        let is_about_a_kit = matches!(a.what.name(), "skipped" | "unmet");
        a.rank == b.rank && a.statement == b.statement && !is_about_a_kit
    };
    let note = |alike: &[Concession]| {
        Problem::note(describe(alike[0].what, alike.len())).at(program.place(alike[0].statement))
    };
    made.chunk_by(are_alike).map(note).collect()
}

fn describe(what: Symbol, count: usize) -> String {
    let groups = if count == 1 { "group" } else { "groups" };
    match what.parts() {
        ("skipped", [kit]) => format!("the kit `{kit}` is skipped: no sketch has a place for it"),
        ("unmet", [kit]) => format!("no sketch gives the kit `{kit}` the place that it prefers"),
        _ => {
            format!("the replacement does not fit {count} matching {groups}, left unchanged")
        }
    }
}
