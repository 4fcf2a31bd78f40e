//! The plain bricks and plates, and the colours that each is made in.

use crate::part::Part;
use solus_base::{Colour, Point};
use std::cmp::Reverse;
use std::sync::LazyLock;

const CLASSIC_WIDTHS: [i32; 2] = [1, 2];
const CLASSIC_LENGTHS: [i32; 6] = [1, 2, 3, 4, 6, 8];

/// The parts that volumes are built from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum PartSet {
    /// The common bricks and plates, long and wide ones too, each only in colours it exists in.
    #[default]
    Common,
    /// Bricks and plates 1 or 2 wide and 1, 2, 3, 4, 6 or 8 long, in any colour.
    Classic,
}

/// A rectangular brick or plate.
#[derive(Debug)]
pub struct PlainPart {
    /// Its LDraw number.
    pub number: &'static str,
    /// The cells that it fills. The long side is along x, as in LDraw.
    pub size: Point,
    colours: &'static [Colour],
}

static PLAIN_PARTS: LazyLock<Vec<PlainPart>> = LazyLock::new(|| {
    let mut parts: Vec<PlainPart> = Part::unmeasured()
        .filter(|(_, part)| !part.is_tile)
        .filter_map(|(number, part)| {
            Some(PlainPart { number, size: part.plain_size?, colours: &part.colours })
        })
        .collect();
    parts.sort_by_key(|part| (Reverse(part.size.y), part.size.z, part.size.x));
    parts
});

impl PartSet {
    /// Its bricks and then its plates, each by width and then by length.
    pub fn parts(self) -> impl Iterator<Item = &'static PlainPart> {
        let is_classic =
            |size: Point| CLASSIC_WIDTHS.contains(&size.z) && CLASSIC_LENGTHS.contains(&size.x);
        PLAIN_PARTS.iter().filter(move |part| self == PartSet::Common || is_classic(part.size))
    }

    /// The part of this size, lying along x or along z.
    pub fn sized(self, size: Point) -> Option<&'static PlainPart> {
        let along_x = Point::new(size.x.max(size.z), size.y, size.x.min(size.z));
        self.parts().find(|part| part.size == along_x)
    }

    /// Whether the set has one of its parts in this colour.
    pub fn offers(self, part: &PlainPart, colour: Colour) -> bool {
        self == PartSet::Classic || part.colours.contains(&colour)
    }

    /// The number under which the set has any LDraw part in this colour: its own, or that of a
    /// later mould. A part that the catalogue lacks is taken to come in every colour.
    pub fn mould(self, number: &str, colour: Colour) -> Option<&str> {
        match Part::find(number) {
            Some(part) if self == PartSet::Common && !part.is_made_in(colour) => {
                self.mould(part.later_mould?, colour)
            }
            _ => Some(number),
        }
    }

    /// Whether any shape can be filled in this colour, which takes a 1 x 1 plate.
    pub fn fills_with(self, colour: Colour) -> bool {
        self.sized(Point::new(1, 1, 1)).is_some_and(|plate| self.offers(plate, colour))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_classic_set_has_22_parts() {
        assert_eq!(PartSet::Classic.parts().count(), 22);
    }

    #[test]
    fn the_common_set_has_47_parts_and_no_tile() {
        let name = |part: &PlainPart| Part::find(part.number).unwrap().name.unwrap();
        assert_eq!(PartSet::Common.parts().count(), 47);
        assert!(PartSet::Common.parts().all(|part| !name(part).starts_with("Tile")));
    }

    #[test]
    fn every_part_is_made_in_a_colour_and_only_in_those_that_both_shops_know() {
        for (number, part) in Part::all() {
            let made = Vec::from_iter(Colour::all().filter(|&colour| part.is_made_in(colour)));
            assert!(!made.is_empty(), "{number}: run scripts/catalogue.py");
            assert!(made.iter().all(|it| it.bricklink().and(it.rebrickable()).is_some()));
        }
    }

    #[test]
    fn every_common_part_exists_in_the_default_colour() {
        let common = PartSet::Common;
        assert!(common.parts().all(|part| common.offers(part, Colour::default())));
    }
}
