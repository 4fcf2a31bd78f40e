//! Why a study stopped.

use solus_bricks::Problem;

/// Why a study stopped.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A metric or a setting is at fault.
    #[error(transparent)]
    Input(#[from] Problem),
    /// The search for sketches failed.
    #[error(transparent)]
    Sketcher(#[from] solus_sketcher::Error),
    /// A sketch could not be built from bricks.
    #[error(transparent)]
    Realizer(#[from] solus_realizer::Error),
    /// The rows could not be written.
    #[error(transparent)]
    Output(#[from] std::io::Error),
}
