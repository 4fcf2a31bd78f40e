//! Why there is no retelling.

use solus_bricks::Problem;

/// Why there is no retelling.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The files have mistakes. After them come any notes that may explain them.
    #[error("{}", .0.iter().map(Problem::to_string).collect::<Vec<_>>().join("\n"))]
    Input(Vec<Problem>),
    /// These rules cannot all be met, though without any one of them the rest can. There are none
    /// if the cause lies in a choice rule.
    #[error("no retelling meets all the rules")]
    Clash(Vec<Problem>),
    /// The story is larger than Solus can retell.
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
