//! What the command says if the solver crashes on a file.

use crate::{inputs, messages};
use solus::stages::solver::{Crash, on_crash};
use solus::{Error, ErrorKind, Place, Problem, output};

/// Makes any later crash an error that leaves no temporary file.
pub fn report_as_error(as_json: bool) -> Result<(), Error> {
    Ok(on_crash(messages::status(ErrorKind::BadInput).into(), move |crash| {
        output::abandon(messages::report(&problem(crash).into(), as_json).into())
    })?)
}

fn problem(crash: Crash) -> Problem {
    let hint = match crash {
        Crash::Arithmetic => "look for arithmetic that overflows or reaches -2147483648",
        Crash::Memory => {
            "look for a rule that nests a term ever deeper, as `p(f(X)) :- p(X).` does"
        }
        _ => "memory may have run out; if not, this is a bug in Solus or clingo",
    };
    let names = inputs::names();
    let files = if names.is_empty() { "its input".to_owned() } else { names.join(", ") };
    let place = names.first().filter(|_| names.len() == 1).map(Place::file);
    Problem::new(format!("the solver crashed on {files}")).hint(hint).at(place)
}
