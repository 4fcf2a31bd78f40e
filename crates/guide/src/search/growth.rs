//! A grammar as a search sees it: buds, each of which grows into bones and further buds.

use crate::bone::{Bone, Sprout};
use solus_bricks::Problem;

/// What decides how a bud grows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice {
    /// The source of its random numbers.
    pub seed: u64,
    /// Whether it must come to an end soon, with all that grows from it.
    pub wraps_up: bool,
}

/// What has grown from a bud.
#[derive(Debug)]
pub struct Shoot<Bud> {
    /// The choices that are still open in it.
    pub buds: Vec<Bud>,
    /// Its solids.
    pub bones: Vec<Bone>,
}

/// A grammar that can be derived one choice at a time, in any order.
pub trait Growth {
    /// A choice that has not been made. Buds grow independently of each other.
    type Bud: Clone;
    /// Why a bud could not grow.
    type Error: From<Problem>;

    /// The bud that every model grows from.
    fn root(&self) -> Self::Bud;

    /// What tells a bud from the others of its model.
    fn key(bud: &Self::Bud) -> u64;

    /// Where a bud is. The root is nowhere.
    fn sprout(bud: &Self::Bud) -> Option<Sprout>;

    /// Adds what a bud grows into, and gives the work that this took. The same choice always gives
    /// the same, and an even draw of the seed gives each outcome its chance under the grammar.
    fn grow(
        &mut self,
        bud: &Self::Bud,
        choice: Choice,
        shoot: &mut Shoot<Self::Bud>,
    ) -> Result<u64, Self::Error>;
}
