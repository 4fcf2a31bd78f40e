//! Mirror symmetry of a set of boxes.

use solus_bricks::{Axis, Bounds, Point};

/// A set of boxes that keeps its memory from one sketch to the next.
#[derive(Default)]
pub(crate) struct Mirror {
    /// Open addressing: 0 is a free slot, and any other number a box's place plus 1.
    slots: Vec<u32>,
}

impl Mirror {
    /// The share of the boxes whose mirror image is one of the boxes too. The mirror is an upright
    /// plane through the middle of `whole`, whichever of the two gives more.
    pub fn symmetry(&mut self, boxes: &[Bounds], whole: Bounds) -> f64 {
        self.slots.clear();
        self.slots.resize((8 * boxes.len()).next_power_of_two(), 0);
        for (number, &each) in (1..).zip(boxes) {
            let slot = self.slot(each, boxes);
            self.slots[slot] = number;
        }
        let matched = |axis: Axis| {
            let twice_middle = whole.low[axis] + whole.high[axis];
            let has_image = |&&each: &&Bounds| {
                let mut image = each;
                image.low[axis] = twice_middle - each.high[axis];
                image.high[axis] = twice_middle - each.low[axis];
                image == each || self.slots[self.slot(image, boxes)] != 0
            };
            boxes.iter().filter(has_image).count()
        };
        matched(Axis::X).max(matched(Axis::Z)) as f64 / boxes.len().max(1) as f64
    }

    /// The slot that holds the box, or else the free one where it belongs.
    #[inline]
    fn slot(&self, wanted: Bounds, boxes: &[Bounds]) -> usize {
        let pack = |Point { x, y, z }: Point| {
            (i64::from(x) + (i64::from(y) << 10) + (i64::from(z) << 20)) as u64
        };
        let hash = pack(wanted.low)
            .wrapping_add(pack(wanted.high) << 30)
            .wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let mask = self.slots.len() - 1;
        let mut slot = (hash >> 44) as usize;
        while self.slots[slot & mask].checked_sub(1).is_some_and(|at| boxes[at as usize] != wanted)
        {
            slot += 1;
        }
        slot & mask
    }
}
