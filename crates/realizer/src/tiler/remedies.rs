//! The means of joining two components. docs/realizer.md records what each buys.

use super::window::{Moves, WindowLimits};
use crate::search::{AT_ANY_PRICE, PIECE};
use solus_bricks::PLATES_PER_BRICK;

/// A kind of window that is opened where two components meet.
pub(super) struct Remedy {
    pub limits: WindowLimits,
    /// The price that a join may cost.
    pub worth: i32,
    /// At how many of a component's contacts it is tried.
    pub tries: usize,
    /// Whether the window starts from all that the loose piece meets, and not from one contact.
    pub all_around: bool,
}

/// In the order in which they are tried.
pub(super) const REMEDIES: [Remedy; 6] =
    [CHEAP_LAYER, CROSSED_PLATES, WIDE_LAYER, FINE_LAYER, TWO_PIECES, LEDGE];

/// Bricks alone, as long as they come cheaper than turning two of them into plates.
const CHEAP_LAYER: Remedy = Remedy {
    limits: WindowLimits {
        moves: Moves::Layer,
        pieces: 12,
        placements: 600,
        rows: 0,
        conflicts: 20,
    },
    worth: PIECE * 5 / 2,
    tries: 3,
    all_around: false,
};

/// Crossed plates, within one course.
const CROSSED_PLATES: Remedy = Remedy {
    limits: WindowLimits { moves: Moves::Any, pieces: 6, placements: 600, rows: 0, conflicts: 20 },
    worth: AT_ANY_PRICE,
    tries: 3,
    all_around: false,
};

/// For a floor of a single plate, whose pieces must reach what stands on them.
const WIDE_LAYER: Remedy = Remedy {
    limits: WindowLimits {
        moves: Moves::Layer,
        pieces: 30,
        placements: 1500,
        rows: 0,
        conflicts: 50,
    },
    worth: AT_ANY_PRICE,
    tries: 3,
    all_around: false,
};

/// The same with no lattice, for a floor of wide plates.
const FINE_LAYER: Remedy = Remedy {
    limits: WindowLimits {
        moves: Moves::Fine,
        pieces: 30,
        placements: 50_000,
        rows: 0,
        conflicts: 100,
    },
    worth: AT_ANY_PRICE,
    tries: 1,
    all_around: false,
};

/// Just the two pieces, with no lattice, at contact after contact.
const TWO_PIECES: Remedy = Remedy {
    limits: WindowLimits {
        moves: Moves::Any,
        pieces: 2,
        placements: 20_000,
        rows: 0,
        conflicts: 100,
    },
    worth: AT_ANY_PRICE,
    tries: 24,
    all_around: false,
};

/// For a ledge that must be tied all along before any tie pays.
const LEDGE: Remedy = Remedy {
    limits: WindowLimits {
        moves: Moves::Any,
        pieces: 17,
        placements: 10_000,
        rows: PLATES_PER_BRICK,
        conflicts: 200,
    },
    worth: AT_ANY_PRICE,
    tries: 1,
    all_around: true,
};
