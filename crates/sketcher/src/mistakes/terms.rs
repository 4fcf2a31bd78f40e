//! Whether a single term is what its place in a fact calls for.

use solus_bricks::{Axis, Colour, Problem, Side, nearest_name};
use solus_solver::Symbol;

/// The largest size, distance or coordinate.
pub(crate) const LARGEST: i32 = 100_000;

pub(crate) type Checked = Result<(), Problem>;

/// A problem with a term that is none of the `known` ones.
pub(crate) fn unknown(
    what: &str,
    term: Symbol,
    known: impl IntoIterator<Item = impl ToString>,
) -> Problem {
    let known: Vec<String> = known.into_iter().map(|name| name.to_string()).collect();
    let nearest = |text: &str| nearest_name(text, known.iter().map(String::as_str));
    let problem = Problem::new(format!("unknown {what} `{term}`"));
    let problem = match known.len() {
        2..=4 => problem.hint(format!("expected one of {}", known.join(", "))),
        _ => problem,
    };
    let text = term.to_string();
    // Nearly everything is close to a name of one or two letters.
    if text.len() < 3 {
        return problem;
    }
    problem.suggest(nearest(&text).or_else(|| nearest(term.name())))
}

pub(super) fn one_of(what: &str, term: Symbol, known: &[&str]) -> Checked {
    let is_known = term.arguments().is_empty() && known.contains(&term.name());
    if is_known { Ok(()) } else { Err(unknown(what, term, known)) }
}

pub(super) fn axis(term: Symbol) -> Checked {
    one_of("axis", term, &Axis::ALL.map(Axis::name))
}

pub(super) fn side(term: Symbol) -> Checked {
    one_of("side", term, &Side::ALL.map(Side::name))
}

pub(crate) fn number(what: &str, term: Symbol, least: i32) -> Checked {
    match term.as_number() {
        Some(value) if (least..=LARGEST).contains(&value) => Ok(()),
        _ => Err(Problem::new(format!(
            "{what} must be a whole number from {least} to {LARGEST}, not `{term}`"
        ))),
    }
}

pub(crate) fn unknown_colour(term: Symbol) -> Problem {
    Problem::new(format!("unknown colour `{term}`"))
        .hint("`solus list colors` shows them all")
        .suggest(Colour::suggest(&term.to_string()).filter(|_| term.as_number().is_none()))
}
