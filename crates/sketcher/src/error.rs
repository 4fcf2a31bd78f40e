//! Why there is no sketch.

use solus_bricks::Problem;

/// Why there is no sketch.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The files have mistakes. After them come any notes that may explain them.
    #[error("{}", .0.iter().map(Problem::to_string).collect::<Vec<_>>().join("\n"))]
    Input(Vec<Problem>),
    /// The files are well formed, but nothing meets all that they ask.
    #[error("no sketch meets all the constraints")]
    NoSolution,
    /// The model is larger than Solus can solve.
    #[error("{0}")]
    Limit(Problem),
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Error {
        Error::Input(vec![problem])
    }
}

impl From<Vec<Problem>> for Error {
    fn from(problems: Vec<Problem>) -> Error {
        Error::Input(problems)
    }
}

impl From<solus_solver::Error> for Error {
    fn from(error: solus_solver::Error) -> Error {
        match error.out_of_memory {
            true => Error::Limit(Problem::new("the solver ran out of memory")),
            false => Problem::new(error.to_string()).into(),
        }
    }
}

/// Fails with the problems in the order of their files, if there are any.
pub(crate) fn refuse(mut problems: Vec<Problem>) -> Result<(), Error> {
    for problem in &mut problems {
        // One statement may make both of the facts that disagree.
        problem.related.retain(|other| problem.place.as_deref() != Some(&other.place));
    }
    // Neither where a span ends nor what else it points to tells two problems apart.
    let key = |problem: &Problem| {
        let start = problem.place.as_ref().map(|at| (at.file.clone(), [at.line, at.column]));
        (start, [Some(problem.message.clone()), problem.hint.clone()])
    };
    problems.sort_by_cached_key(key);
    problems.dedup_by_key(|problem| key(problem));
    if problems.is_empty() { Ok(()) } else { Err(problems.into()) }
}
