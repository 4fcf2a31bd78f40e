//! The lighter and the darker neighbour of a colour.

use solus_bricks::{Colour, PLATES_PER_BRICK, PartSet, Point};
use std::collections::BTreeMap;
use std::sync::LazyLock;

/// Shades that differ by less than this, of 255, look like one colour.
const LEAST_STEP: i32 = 12;

static NEIGHBOURS: LazyLock<BTreeMap<Colour, [Colour; 2]>> = LazyLock::new(|| {
    let brick = PartSet::Common.sized(Point::new(1, PLATES_PER_BRICK, 1));
    let is_common = |&colour: &Colour| {
        let has_bricks = brick.is_some_and(|brick| PartSet::Common.offers(brick, colour));
        colour.is_current()
            && colour.is_opaque()
            && has_bricks
            && PartSet::Common.fills_with(colour)
    };
    let common = Vec::from_iter(Colour::all().filter(is_common));
    let shifted = |colour: Colour, sign: i32| {
        let [rgb @ .., _] = colour.rgba();
        let wanted =
            rgb.map(|level| if sign < 0 { level - level / 4 } else { level + (255 - level) / 5 });
        let is_beyond =
            |other: &Colour| sign * (other.lightness() - colour.lightness()) >= LEAST_STEP;
        Colour::nearest(wanted, common.iter().copied().filter(is_beyond)).unwrap_or(colour)
    };
    let opaque = Colour::all().filter(|colour| colour.is_opaque());
    opaque.map(|colour| (colour, [shifted(colour, 1), shifted(colour, -1)])).collect()
});

/// Glass has none, and neither has white.
pub(super) fn lighter(colour: Colour) -> Colour {
    NEIGHBOURS.get(&colour).map_or(colour, |[lighter, _]| *lighter)
}

/// Glass has none, and neither has black.
pub(super) fn darker(colour: Colour) -> Colour {
    NEIGHBOURS.get(&colour).map_or(colour, |[_, darker]| *darker)
}
