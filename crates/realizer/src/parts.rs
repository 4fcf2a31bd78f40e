//! The plain bricks and plates, and the colours that each is made in.

use solus_bricks::{Colour, Point};
use std::sync::LazyLock;

/// The height of a brick, in plates.
pub(crate) const BRICK: i32 = 3;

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
pub(crate) struct Part {
    pub number: &'static str,
    /// The long side is along x, as in LDraw.
    pub size: Point,
    colours: Vec<Colour>,
}

static PARTS: LazyLock<Vec<Part>> = LazyLock::new(|| {
    let parse = |line: &'static str| -> Option<Part> {
        let [number, kind, width, length, colours] = line.split(',').collect::<Vec<_>>()[..] else {
            return None;
        };
        let height = if kind == "brick" { BRICK } else { 1 };
        let size = Point::new(length.parse().ok()?, height, width.parse().ok()?);
        let colours = colours.split(' ').map(Colour::named).collect::<Option<_>>()?;
        Some(Part { number, size, colours })
    };
    let lines = include_str!("../data/parts.csv").lines().skip(1);
    lines.map(|line| parse(line).expect("the part table is well formed")).collect()
});

impl PartSet {
    pub(crate) fn parts(self) -> impl Iterator<Item = &'static Part> {
        let classic = |size: Point| size.z <= 2 && [1, 2, 3, 4, 6, 8].contains(&size.x);
        PARTS.iter().filter(move |part| self == PartSet::Common || classic(part.size))
    }

    /// The part of this size, lying along x or along z.
    pub(crate) fn sized(self, size: Point) -> Option<&'static Part> {
        let along_x = Point::new(size.x.max(size.z), size.y, size.x.min(size.z));
        self.parts().find(|part| part.size == along_x)
    }

    pub(crate) fn offers(self, part: &Part, colour: Colour) -> bool {
        self == PartSet::Classic || part.colours.contains(&colour)
    }

    /// Whether any shape can be filled in this colour, which takes a 1 x 1 plate.
    pub(crate) fn fills_with(self, colour: Colour) -> bool {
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
    fn every_common_part_exists_in_the_default_colour() {
        let common = PartSet::Common;
        assert!(common.parts().all(|part| common.offers(part, Colour::default())));
    }
}
