//! A style gets as much of its way as any sketch can give it. What it cannot have is a concession,
//! and each is settled once, for the whole space.

use crate::atoms::atoms;
use crate::error::Error;
use crate::program::Program;
use solus_bricks::Problem;
use solus_solver::{Control, Flow, Literal, Symbol};

pub(crate) struct Concession {
    rank: Symbol,
    what: Symbol,
    /// The number of the statement that asked for what is given up.
    statement: Symbol,
    literal: Literal,
}

pub(crate) fn read(control: &Control) -> Vec<Concession> {
    let mut all = atoms::<3>(control, "concession");
    all.sort_by_key(|(arguments, _)| *arguments);
    let concession = |([rank, what, statement], atom): ([Symbol; 3], solus_solver::Atom)| {
        Concession { rank, what, statement, literal: atom.literal }
    };
    all.into_iter().map(concession).collect()
}

/// Limits the concessions of each rank in turn to the fewest possible. Gives the literals that
/// later searches must assume, and notes on what was given up.
pub(crate) fn settle(
    control: &mut Control,
    all: &[Concession],
    program: &Program,
) -> Result<(Vec<Literal>, Vec<Problem>), Error> {
    let none_of = |some: &[Concession]| some.iter().map(|each| -each.literal).collect::<Vec<_>>();
    let made_under =
        |control: &mut Control, assumed: &[Literal]| -> Result<Option<Vec<&Concession>>, Error> {
            let mut made = None;
            control.solve(assumed, |answer| {
                made = Some(all.iter().filter(|each| answer.holds(each.literal)).collect());
                Flow::Break(())
            })?;
            Ok(made)
        };
    if made_under(control, &none_of(all))?.is_some() {
        return Ok((none_of(all), Vec::new()));
    }
    let mut made = made_under(control, &[])?.ok_or(Error::NoSolution)?;
    let mut assumed = Vec::new();
    for rank in all.chunk_by(|a, b| a.rank == b.rank) {
        let count =
            |made: &[&Concession]| made.iter().filter(|each| each.rank == rank[0].rank).count();
        let at_most = |control: &mut Control, most: usize| -> Result<Vec<Literal>, Error> {
            if most == 0 {
                return Ok(none_of(rank));
            }
            let terms: Vec<(Literal, i32)> = rank.iter().map(|each| (each.literal, 1)).collect();
            Ok(control.with_backend(|backend| {
                let more = backend.atom(None);
                backend.weight_rule(Some(more), most as i32 + 1, &terms);
                vec![-more]
            })?)
        };
        // Coming down from what is possible needs one proof of impossibility, the costly kind.
        let mut attempt = Some(0).filter(|_| count(&made) > 0);
        while let Some(most) = attempt {
            let limit = [&assumed[..], &at_most(control, most)?].concat();
            let found = made_under(control, &limit)?;
            let go_on = found.is_some() || most == 0;
            made = found.unwrap_or(made);
            attempt = count(&made).checked_sub(1).filter(|&fewer| go_on && fewer > 0);
        }
        assumed.extend(at_most(control, count(&made))?);
    }
    Ok((assumed, notes(&made, program)))
}

fn notes(made: &[&Concession], program: &Program) -> Vec<Problem> {
    let note = |alike: &[&Concession]| {
        let (first, count) = (alike[0], alike.len());
        let (subject, groups) =
            (first.what.arguments()[0], if count == 1 { "group" } else { "groups" });
        let message = match first.what.name() {
            "skipped" => format!("the kit `{subject}` is skipped: no sketch has a place for it"),
            "unmet" => format!("no sketch gives the kit `{subject}` the place that it prefers"),
            "unreplaced" => {
                format!("the replacement does not fit {count} matching {groups}, left unchanged")
            }
            "dropped" => {
                format!("a removal leaves no place for {count} more {groups}, removed too")
            }
            _ => "after a removal, what was tied back could not keep every alignment".to_owned(),
        };
        Problem::new(message).at(program.place(first.statement))
    };
    let mut made = made.to_vec();
    // A bundled style is made for any model, and does not expect to get all that it prefers.
    made.retain(|each| {
        each.what.name() != "unmet" || !program.is_bundled_statement(each.statement)
    });
    made.sort_by_key(|each| (each.rank, each.statement));
    let alike = |a: &&Concession, b: &&Concession| {
        let is_about_a_kit = matches!(a.what.name(), "skipped" | "unmet");
        (a.rank, a.statement) == (b.rank, b.statement) && !is_about_a_kit
    };
    made.chunk_by(alike).map(note).collect()
}
