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

/// A set of paints, with a bit for each.
#[derive(Clone, Copy, Debug, Default)]
struct PaintSet([u64; PaintSet::WORDS]);

impl PaintSet {
    const WORD_BITS: u8 = u64::BITS as u8;
    const WORDS: usize = (u8::MAX / Self::WORD_BITS) as usize + 1;

    fn insert(&mut self, Paint(bit): Paint) {
        self.0[usize::from(bit / Self::WORD_BITS)] |= 1 << (bit % Self::WORD_BITS);
    }

    fn contains(&self, Paint(bit): Paint) -> bool {
        self.0[usize::from(bit / Self::WORD_BITS)] >> (bit % Self::WORD_BITS) & 1 == 1
    }
}

/// A part, lying one way.
#[derive(Clone, Copy, Debug)]
pub(crate) struct OrientedPart {
    pub extent: Point,
    /// The paints that the part exists in.
    paints: PaintSet,
}

impl OrientedPart {
    pub fn comes_in(&self, paint: Paint) -> bool {
        self.paints.contains(paint)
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
    requests: Vec<(Colour, Paint)>,
    /// The colours that are built. Paints count them from 1.
    colours: Vec<Colour>,
    /// Largest first.
    bricks: Vec<OrientedPart>,
    plates: Vec<OrientedPart>,
}

impl Palette {
    /// The palette for cells of these colours, all of which `only` replaces.
    pub fn new(requested: &[Colour], only: Option<Colour>, parts: PartSet) -> Palette {
        let asked = requested.iter().map(|&request| only.unwrap_or(request));
        let built: Vec<Colour> = asked.clone().map(|colour| parts.buildable(colour)).collect();
        let mut substitutes: Vec<_> = asked.zip(built.iter().copied()).collect();
        substitutes.retain(|(asked, built)| asked != built);
        substitutes.dedup();
        let mut colours = built.clone();
        colours.sort();
        colours.dedup();
        let paint = |colour: &Colour| Paint(colours.partition_point(|c| c <= colour) as u8);
        let requests = requested.iter().copied().zip(built.iter().map(paint)).collect();

        let mut sizes = Vec::new();
        for part in parts.parts() {
            let mut paints = PaintSet::default();
            paints.insert(Paint::ANY);
            for colour in colours.iter().filter(|&&colour| parts.offers(part, colour)) {
                paints.insert(paint(colour));
            }
            let Point { x, y, z } = part.size;
            sizes.push(OrientedPart { extent: part.size, paints });
            if x != z {
                sizes.push(OrientedPart { extent: Point::new(z, y, x), paints });
            }
        }
        sizes.sort_by_key(|size| Reverse(size.area()));
        let (plates, bricks) = sizes.into_iter().partition(|size| size.extent.y == 1);
        Palette { parts, substitutes, requests, colours, bricks, plates }
    }

    pub fn paint(&self, request: Colour) -> Paint {
        let found = self.requests.iter().find(|(known, _)| *known == request);
        found.map_or(Paint::ANY, |&(_, paint)| paint)
    }

    /// The paint of a colour that is built, which need not be one that was asked for.
    pub fn paint_of_built(&self, colour: Colour) -> Option<Paint> {
        self.colours.binary_search(&colour).ok().map(|index| Paint(index as u8 + 1))
    }

    pub fn colour(&self, paint: Paint) -> Option<Colour> {
        Some(self.colours[usize::from(paint.0.checked_sub(1)?)])
    }

    /// Whether there is more than one colour.
    pub fn is_mixed(&self) -> bool {
        self.colours.len() > 1
    }

    /// The sizes of this height, largest first.
    pub fn sizes(&self, height: i32) -> &[OrientedPart] {
        if height == 1 { &self.plates } else { &self.bricks }
    }

    /// Whether any course of this paint can be filled with bricks.
    pub fn has_bricks(&self, paint: Paint) -> bool {
        self.bricks.last().is_some_and(|smallest| smallest.comes_in(paint))
    }
}
