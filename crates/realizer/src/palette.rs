//! The colours of one build, and the sizes that can be laid in each.

use solus_bricks::{Colour, PartSet, Point};
use std::cmp::Reverse;

/// The colour that a cell must show, as an index into a [`Palette`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Paint(u8);

impl Paint {
    /// The paint of a cell that cannot be seen.
    pub const ANY: Paint = Paint(0);

    /// The paint of a piece over cells of both paints, if there can be one.
    pub fn with(self, other: Paint) -> Option<Paint> {
        (self == other || self == Paint::ANY || other == Paint::ANY).then(|| self.max(other))
    }
}

/// A part, lying one way.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Size {
    pub extent: Point,
    /// A bit for each paint that the part exists in.
    paints: [u64; 4],
}

impl Size {
    pub fn comes_in(&self, paint: Paint) -> bool {
        self.paints[usize::from(paint.0 / 64)] >> (paint.0 % 64) & 1 == 1
    }

    pub fn area(&self) -> i32 {
        self.extent.x * self.extent.z
    }
}

#[derive(Debug)]
pub(crate) struct Palette {
    pub parts: PartSet,
    /// Colours that cannot be built, each with the one that stands in for it.
    pub substitutes: Vec<(Colour, Colour)>,
    /// Each colour that was asked for, with its paint.
    wishes: Vec<(Colour, Paint)>,
    /// The colours that are built. Paints count them from 1.
    colours: Vec<Colour>,
    /// Largest first.
    bricks: Vec<Size>,
    plates: Vec<Size>,
}

impl Palette {
    /// The palette for cells of these colours, all of which `only` replaces.
    pub fn new(wished: &[Colour], only: Option<Colour>, parts: PartSet) -> Palette {
        let built = |&wish: &Colour| parts.buildable(only.unwrap_or(wish));
        let built: Vec<Colour> = wished.iter().map(built).collect();
        let asked = wished.iter().map(|&wish| only.unwrap_or(wish)).zip(built.iter().copied());
        let mut substitutes: Vec<_> = asked.filter(|(asked, built)| asked != built).collect();
        substitutes.dedup();
        let mut colours = built.clone();
        colours.sort();
        colours.dedup();
        let paint = |colour: &Colour| Paint(colours.partition_point(|c| c <= colour) as u8);
        let wishes = wished.iter().copied().zip(built.iter().map(paint)).collect();

        let mut sizes = Vec::new();
        for part in parts.parts() {
            let mut paints = [1, 0, 0, 0];
            for Paint(bit) in colours.iter().filter(|&&c| parts.offers(part, c)).map(paint) {
                paints[usize::from(bit / 64)] |= 1 << (bit % 64);
            }
            let Point { x, y, z } = part.size;
            sizes.push(Size { extent: part.size, paints });
            if x != z {
                sizes.push(Size { extent: Point::new(z, y, x), paints });
            }
        }
        sizes.sort_by_key(|size| Reverse(size.area()));
        let (plates, bricks) = sizes.into_iter().partition(|size| size.extent.y == 1);
        Palette { parts, substitutes, wishes, colours, bricks, plates }
    }

    pub fn paint(&self, wish: Colour) -> Paint {
        self.wishes.iter().find(|(known, _)| *known == wish).map_or(Paint::ANY, |found| found.1)
    }

    pub fn colour(&self, paint: Paint) -> Option<Colour> {
        Some(self.colours[usize::from(paint.0.checked_sub(1)?)])
    }

    /// Whether there is more than one colour.
    pub fn is_mixed(&self) -> bool {
        self.colours.len() > 1
    }

    /// The sizes of this height, largest first.
    pub fn sizes(&self, height: i32) -> &[Size] {
        if height == 1 { &self.plates } else { &self.bricks }
    }

    /// Whether any course of this paint can be filled with bricks.
    pub fn has_bricks(&self, paint: Paint) -> bool {
        self.bricks.last().is_some_and(|smallest| smallest.comes_in(paint))
    }
}
