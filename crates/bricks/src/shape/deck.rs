//! The outline of a boat from above.

use crate::{Bounds, Point, Side};

/// A bow narrows by one stud on each side for this many of length.
const BOW_TAPER: i32 = 2;

/// The footprint that a hull and its gunwale share.
#[derive(Clone, Copy, Debug)]
pub struct Deck {
    /// The boat's box.
    pub bounds: Bounds,
    /// Where it points.
    pub bow: Side,
}

impl Deck {
    /// The cells between the middle of the boat and either side.
    pub fn middle_depth(self) -> i32 {
        (self.bounds.size()[self.bow.turned(1).axis()] - 1) / 2
    }

    /// How many cells lie between this one and the side of the deck; negative beyond it.
    pub fn depth(self, cell: Point) -> i32 {
        let Bounds { low, high } = self.bounds;
        if !self.bounds.contains(Point { y: low.y, ..cell }) {
            return -1;
        }
        let from_side = |side: Side| match side.axis() {
            axis if side.step()[axis] > 0 => high[axis] - 1 - cell[axis],
            axis => cell[axis] - low[axis],
        };
        let narrowing = (self.middle_depth() - from_side(self.bow) / BOW_TAPER).max(0);
        from_side(self.bow.turned(1)).min(from_side(self.bow.turned(3))) - narrowing
    }

    /// Whether a cell is on the edge of the deck, where a gunwale stands.
    pub fn is_rim(self, cell: Point) -> bool {
        // Diagonal neighbours count too, so that the rim is unbroken where it steps in.
        let mut around = Bounds::new(cell - Point::new(1, 0, 1), Point::new(3, 1, 3)).cells();
        self.depth(cell) >= 0 && around.any(|near| self.depth(near) < 0)
    }

    /// The same outline as boxes, each narrower and further forward than the last.
    pub fn slices(self) -> impl Iterator<Item = Bounds> {
        let Deck { bounds, bow } = self;
        let along = bow.axis();
        let across = bow.turned(1).axis();
        (0..=self.middle_depth()).filter_map(move |narrowing| {
            // Its two ends, from the tip.
            let fore = BOW_TAPER * (self.middle_depth() - narrowing);
            let aft = if narrowing == 0 { bounds.size()[along] } else { fore + BOW_TAPER };
            let mut slice = bounds;
            if bow.step()[along] > 0 {
                slice.low[along] = bounds.high[along] - aft;
                slice.high[along] = bounds.high[along] - fore;
            } else {
                slice.low[along] = bounds.low[along] + fore;
                slice.high[along] = bounds.low[along] + aft;
            }
            slice.low[across] += narrowing;
            slice.high[across] -= narrowing;
            slice.intersection(bounds)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_slices_hold_each_cell_of_the_deck_once() {
        for corner in Bounds::new(Point::new(1, 1, 1), Point::new(9, 1, 9)).cells() {
            for bow in Side::ALL {
                let deck = Deck { bounds: Bounds::new(Point::new(-2, 5, 3), corner), bow };
                for cell in deck.bounds.cells() {
                    let holders = deck.slices().filter(|slice| slice.contains(cell)).count();
                    assert_eq!(holders, usize::from(deck.depth(cell) >= 0), "{deck:?} {cell}");
                }
            }
        }
    }
}
