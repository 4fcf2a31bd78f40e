//! The kinds of slope and tile, with the parts that they come in.

/// The cross-section of a shaped part. Where two want the same cell, the earlier one has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Profile {
    /// 45 degrees, two studs deep, with a stud at the back.
    Slope,
    /// The outer corner between the slopes to its facing and to the side before that.
    Hip,
    /// The inner corner between the same two.
    Valley,
    /// An inverted slope.
    Flare,
    /// An inverted hip.
    FlareCorner,
    /// Two slopes back to back, two studs deep.
    Ridge,
    RidgeEnd,
    /// One stud deep and two plates high, like the next two.
    SmallSlope,
    SmallRidge,
    Pyramid,
    WideTile,
    Tile,
    /// Three studs deep.
    GentleSlope,
    GentleHip,
    /// Two bricks high.
    TallSlope,
    /// Three bricks high, like the next two.
    SteepSlope,
    SteepHip,
    SteepFlare,
    /// A pyramid two studs wide and two bricks high.
    Peak,
    /// A peak with a cone on it.
    Needle,
    Cone,
}

/// Profiles of a family have their studs and sockets in the same places.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Family {
    Slope,
    Hip,
    Valley,
    Flare,
    FlareCorner,
    /// Nothing is built on it.
    Cap,
}

impl Profile {
    /// The parts, each with the number of fittings that it stands for.
    pub fn parts(self) -> &'static [(usize, &'static str)] {
        match self {
            Profile::Slope => &[(4, "3037"), (3, "3038"), (2, "3039"), (1, "3040b")],
            Profile::Hip => &[(1, "3045")],
            Profile::Valley => &[(1, "3046")],
            Profile::Flare => &[(2, "3660b"), (1, "3665a")],
            Profile::FlareCorner => &[(1, "3676")],
            Profile::Ridge => &[(4, "3041"), (3, "3042"), (2, "3043"), (1, "3044b")],
            Profile::RidgeEnd => &[(1, "3048b")],
            Profile::SmallSlope => &[(2, "85984"), (1, "54200")],
            Profile::SmallRidge => &[(1, "35464")],
            Profile::Pyramid => &[(1, "22388")],
            Profile::WideTile => &[(4, "87079"), (3, "26603"), (2, "3068b"), (1, "3069b")],
            Profile::Tile => &[(6, "6636"), (4, "2431"), (3, "63864"), (2, "3069b"), (1, "3070b")],
            Profile::GentleSlope => &[(4, "3297"), (2, "3298"), (1, "4286")],
            Profile::GentleHip => &[(1, "3675")],
            Profile::TallSlope => &[(2, "3678b"), (1, "60481")],
            Profile::SteepSlope => &[(2, "3684c"), (1, "4460b")],
            Profile::SteepHip => &[(1, "3685")],
            Profile::SteepFlare => &[(1, "2449")],
            Profile::Peak | Profile::Needle => &[(1, "3688")],
            Profile::Cone => &[(1, "4589")],
        }
    }

    /// The extent of one fitting: along its facing, upward, and across.
    pub fn size(self) -> (i32, i32, i32) {
        match self {
            Profile::Slope | Profile::Flare | Profile::Ridge => (2, 3, 1),
            Profile::Hip | Profile::Valley | Profile::FlareCorner => (2, 3, 2),
            Profile::RidgeEnd => (1, 3, 2),
            Profile::SmallSlope | Profile::SmallRidge | Profile::Pyramid => (1, 2, 1),
            Profile::WideTile => (2, 1, 1),
            Profile::Tile => (1, 1, 1),
            Profile::GentleSlope => (3, 3, 1),
            Profile::GentleHip => (3, 3, 3),
            Profile::TallSlope => (2, 6, 1),
            Profile::SteepSlope | Profile::SteepFlare => (2, 9, 1),
            Profile::SteepHip | Profile::Needle => (2, 9, 2),
            Profile::Peak => (2, 6, 2),
            Profile::Cone => (1, 3, 1),
        }
    }

    pub fn family(self) -> Family {
        use Profile::*;
        match self {
            GentleSlope | Slope | TallSlope | SteepSlope => Family::Slope,
            GentleHip | Hip | SteepHip => Family::Hip,
            Valley => Family::Valley,
            Flare | SteepFlare => Family::Flare,
            FlareCorner => Family::FlareCorner,
            _ => Family::Cap,
        }
    }
}
