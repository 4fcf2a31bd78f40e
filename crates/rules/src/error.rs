//! Why rules gave no model.

use solus_bricks::Problem;

/// Why rules gave no model.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The files have mistakes.
    #[error("{}", .0.iter().map(Problem::to_string).collect::<Vec<_>>().join("\n"))]
    Input(Vec<Problem>),
    /// The derivation is deeper or larger than a limit allows.
    #[error("{0}")]
    Limit(Problem),
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Error {
        Error::Input(vec![problem])
    }
}
