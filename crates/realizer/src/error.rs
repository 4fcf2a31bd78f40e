//! Why there is no build.

use solus_bricks::{Point, Problem};

/// Why a blueprint was not realized.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The blueprint or a plug-in is at fault. Any notes follow the errors.
    #[error("{}", .0.iter().map(Problem::to_string).collect::<Vec<_>>().join("\n"))]
    Input(Vec<Problem>),
    /// No tiling was found without a placement that a plug-in forbids.
    #[error("found no way to fill the cell at {0} with pieces that the plug-ins allow")]
    Forbidden(Point),
    /// The deadline came before the build kept to the plug-ins.
    #[error("the time limit came before every forbidden piece was replaced")]
    OutOfTime,
    /// clingo failed.
    #[error("clingo failed: {0}")]
    Solver(#[from] solus_solver::Error),
    /// The verifier rejected the build, which is a bug in Solus.
    #[error("the verifier rejected the build, which is a bug in Solus: {0}")]
    Rejected(String),
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Error {
        Error::Input(vec![problem])
    }
}
