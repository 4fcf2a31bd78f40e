//! The order in which a build is put together.

use solus_bricks::{Build, Piece};

/// The most separate things that one step adds.
const STEP_SIZE: usize = 12;

/// The pieces in steps, from the ground up. A step keeps to one level, and never splits the
/// parts of a piece group.
pub(crate) fn steps(build: &Build) -> Vec<Vec<&Piece>> {
    let mut units: Vec<&[Piece]> = build.pieces.chunk_by(|a, b| a.bounds == b.bounds).collect();
    units.sort_by_key(|unit| {
        let low = unit[0].bounds.low;
        (low.y, low.x, low.z)
    });
    let levels = units.chunk_by(|a, b| a[0].bounds.low.y == b[0].bounds.low.y);
    let even = |len: usize| len.div_ceil(len.div_ceil(STEP_SIZE));
    let steps = levels.flat_map(|level| level.chunks(even(level.len())));
    steps.map(|units| units.iter().copied().flatten().collect()).collect()
}
