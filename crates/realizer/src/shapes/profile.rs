//! The kinds of slope and tile, with the parts that the catalogue has of each.

use solus_bricks::{Point, ShapedPart};
use std::cmp::Reverse;
use std::sync::OnceLock;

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
    /// A cone of a peak's size.
    RoundPeak,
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

/// A part, as a stretch of a row of fittings.
#[derive(Clone, Copy)]
pub(super) struct RowPart {
    pub part: ShapedPart,
    /// The number of fittings that it stands for.
    pub fittings: usize,
    /// Whether it is turned by a quarter to fit, as a 1 x 2 tile is among wide ones.
    pub lies_across: bool,
}

/// What the catalogue has of a profile.
struct Listed {
    size: Point,
    parts: Vec<RowPart>,
}

impl Listed {
    fn find(name: &str) -> Listed {
        let parts: Vec<ShapedPart> = ShapedPart::with_profile(name).collect();
        let deepest = parts.iter().map(|part| part.size).max_by_key(|size| size.z);
        let deepest = deepest.expect("the catalogue has every profile");
        let lies_across = |part: &ShapedPart| part.size.z != deepest.z;
        let length = |part: &ShapedPart| if lies_across(part) { part.size.z } else { part.size.x };
        let shortest = parts.iter().map(length).fold(i32::MAX, i32::min);
        let in_row = |part: &ShapedPart| RowPart {
            part: *part,
            fittings: (length(part) / shortest) as usize,
            lies_across: lies_across(part),
        };
        let mut parts: Vec<RowPart> = parts.iter().map(in_row).collect();
        parts.sort_by_key(|part| Reverse(part.fittings));
        Listed { size: Point { x: shortest, ..deepest }, parts }
    }
}

impl Profile {
    /// Its parts, the longest first.
    pub fn parts(self) -> &'static [RowPart] {
        &self.listed().parts
    }

    /// The part that is set on top of each of its own.
    pub fn tip(self) -> Option<ShapedPart> {
        (self == Profile::Needle).then(|| Profile::Cone.parts()[0].part)
    }

    /// The extent of one fitting: x is along a row of them, and z along its facing.
    pub fn size(self) -> Point {
        self.listed().size + Point::new(0, self.tip().map_or(0, |tip| tip.size.y), 0)
    }

    fn listed(self) -> &'static Listed {
        const PROFILES: usize = Profile::Cone as usize + 1;
        static LISTED: [OnceLock<Listed>; PROFILES] = [const { OnceLock::new() }; PROFILES];
        LISTED[self as usize].get_or_init(|| Listed::find(self.name()))
    }

    /// What the catalogue calls it.
    fn name(self) -> &'static str {
        match self {
            Profile::Slope => "slope",
            Profile::Hip => "hip",
            Profile::Valley => "valley",
            Profile::Flare => "flare",
            Profile::FlareCorner => "flareCorner",
            Profile::Ridge => "ridge",
            Profile::RidgeEnd => "ridgeEnd",
            Profile::SmallSlope => "smallSlope",
            Profile::SmallRidge => "smallRidge",
            Profile::Pyramid => "pyramid",
            Profile::WideTile => "wideTile",
            Profile::Tile => "tile",
            Profile::GentleSlope => "gentleSlope",
            Profile::GentleHip => "gentleHip",
            Profile::TallSlope => "tallSlope",
            Profile::SteepSlope => "steepSlope",
            Profile::SteepHip => "steepHip",
            Profile::SteepFlare => "steepFlare",
            Profile::RoundPeak => "roundPeak",
            Profile::Cone => "cone",
            Profile::Peak | Profile::Needle => "peak",
        }
    }

    /// Whether it is inverted.
    pub fn hangs(self) -> bool {
        matches!(self.family(), Family::Flare | Family::FlareCorner)
    }

    pub fn family(self) -> Family {
        use Profile::*;
        match self {
            GentleSlope | Slope | TallSlope | SteepSlope => Family::Slope,
            GentleHip | Hip | SteepHip => Family::Hip,
            Valley => Family::Valley,
            Flare | SteepFlare => Family::Flare,
            FlareCorner => Family::FlareCorner,
            Ridge | RidgeEnd | SmallSlope | SmallRidge | Pyramid | WideTile | Tile | Peak
            | Needle | RoundPeak | Cone => Family::Cap,
        }
    }
}
