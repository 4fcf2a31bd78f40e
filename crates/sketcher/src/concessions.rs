//! A style gets as much of its way as any sketch can give it. What it cannot have is a concession,
//! and they are minimised rank by rank, once for the whole space.

mod misfits;
pub(crate) mod notes;

use crate::atoms::{atoms, open_atoms};
use crate::budget::{Budget, Finding};
use crate::error::Error;
use solus_solver::{Answer, Atom, Control, Flow, Literal, Symbol};

/// The budgets of a search for fewer concessions, and of one that only makes a note more exact.
const CONFLICTS: u32 = 8_000;
const CONFLICTS_FOR_NOTES: u32 = 1_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Concession {
    pub rank: Symbol,
    pub what: Symbol,
    /// The number of the statement that asked for what is given up.
    pub statement: Symbol,
    literal: Literal,
}

/// The fewest concessions that any sketch was found to need.
#[derive(Default)]
pub(crate) struct Optimum {
    /// The literals that hold later searches to so few.
    pub assumed: Vec<Literal>,
    /// Those that one such sketch makes.
    pub made: Vec<Concession>,
    /// Those of the same ranks that it does not make, though another sketch might.
    pub rivals: Vec<Concession>,
    /// The ranks for which the budget ran out, so that fewer might do.
    pub unproven: Vec<Symbol>,
}

impl Optimum {
    /// Whether it gives up less than the other, at the first rank where they differ.
    pub fn is_better_than(&self, other: &Optimum) -> bool {
        let ranks = |optimum: &Optimum| {
            Vec::from_iter(optimum.made.iter().map(|each| std::cmp::Reverse(each.rank)))
        };
        ranks(self) < ranks(other)
    }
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

/// Limits the concessions of each rank in turn to the fewest that a budget of conflicts can find.
pub(crate) fn minimise(control: &mut Control, all: &[Concession]) -> Result<Optimum, Error> {
    let without_kits: Vec<Literal> =
        open_atoms::<1>(control, "used").iter().map(|(_, atom)| -atom.literal).collect();
    let mut budget = Budget::new(CONFLICTS);
    let first = match all {
        [] => unbudgeted(control, all, &[])?.ok_or(Error::NoSolution).map(Finding::Found)?,
        _ => budget.find(control, &none_of(all), made_in(all))?,
    };
    if let Finding::Found(_) = first {
        return Ok(Optimum { assumed: none_of(all), ..Optimum::default() });
    }
    let mut made = match budget.find(control, &[], made_in(all))? {
        Finding::Found(made) => made,
        Finding::Impossible => return Err(Error::NoSolution),
        // Without its kits, the request is as hard as the model itself.
        Finding::Unknown => match unbudgeted(control, all, &without_kits)? {
            Some(made) => made,
            None => unbudgeted(control, all, &[])?.ok_or(Error::NoSolution)?,
        },
    };
    let mut optimum = Optimum::default();
    for of_rank in all.chunk_by(|a, b| a.rank == b.rank) {
        let rank = of_rank[0].rank;
        let count = |made: &[Concession]| made.iter().filter(|each| each.rank == rank).count();
        // Takes any better answer, and tells whether the question was settled.
        let mut try_at_most = |most: usize, made: &mut Vec<Concession>| {
            let limit = [&optimum.assumed[..], &at_most(control, of_rank, most)?].concat();
            let finding = budget.find(control, &limit, made_in(all))?;
            let is_settled = !matches!(finding, Finding::Unknown);
            if let Finding::Found(better) = finding {
                *made = better;
            }
            Ok::<bool, Error>(is_settled)
        };
        let mut is_proven = count(&made) == 0 || try_at_most(0, &mut made)?;
        // Coming down from what is possible needs one proof of impossibility, the costly kind.
        while let before @ 2.. = count(&made) {
            let is_settled = try_at_most(before - 1, &mut made)?;
            if count(&made) == before {
                is_proven = is_settled;
                break;
            }
        }
        optimum.unproven.extend((!is_proven).then_some(rank));
        optimum.assumed.extend(at_most(control, of_rank, count(&made))?);
    }
    let is_rival = |each: &&Concession| {
        !made.contains(each) && made.iter().any(|other| other.rank == each.rank)
    };
    Ok(Optimum { rivals: all.iter().filter(is_rival).copied().collect(), made, ..optimum })
}

/// The concessions of the optimum's sketch, and of enough other sketches to show each of the
/// `rivals` that some sketch makes.
pub(crate) fn variants(
    control: &mut Control,
    optimum: &Optimum,
    mut rivals: Vec<Concession>,
) -> Result<Vec<Vec<Concession>>, Error> {
    let all = [&optimum.made[..], &rivals].concat();
    let mut variants = vec![optimum.made.clone()];
    let mut budget = Budget::new(CONFLICTS_FOR_NOTES);
    while !rivals.is_empty() {
        let literals: Vec<Literal> = rivals.iter().map(|each| each.literal).collect();
        let assumed = [&optimum.assumed[..], &[more_than(control, &literals, 0)?]].concat();
        let Finding::Found(made) = budget.find(control, &assumed, made_in(&all))? else { break };
        rivals.retain(|each| !made.contains(each));
        variants.push(made);
    }
    Ok(variants)
}

/// Reads an answer's concessions.
fn made_in(all: &[Concession]) -> impl Fn(&Answer) -> Vec<Concession> {
    |answer| all.iter().copied().filter(|each| answer.holds(each.literal)).collect()
}

/// The concessions of some answer in which the literals hold, however long that takes.
fn unbudgeted(
    control: &mut Control,
    all: &[Concession],
    assumed: &[Literal],
) -> Result<Option<Vec<Concession>>, Error> {
    let mut made = None;
    control.solve(assumed, |answer| {
        made = Some(made_in(all)(answer));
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
    let literals: Vec<Literal> = concessions.iter().map(|each| each.literal).collect();
    Ok(vec![-more_than(control, &literals, most)?])
}

/// A new literal that says that more than so many of the others hold.
pub(crate) fn more_than(
    control: &mut Control,
    literals: &[Literal],
    count: usize,
) -> Result<Literal, Error> {
    let terms: Vec<(Literal, i32)> = literals.iter().map(|&literal| (literal, 1)).collect();
    Ok(control.with_backend(|backend| {
        let more = backend.atom(None);
        backend.weight_rule(Some(more), count as i32 + 1, &terms);
        more
    })?)
}
