//! A hull and the rail around it. The bow narrows by one stud on each side for every two of length.

use super::Form;
use super::fittings::Fitting;
use super::profile::Profile;
use super::walls::depth;
use solus_bricks::{Bounds, Point, Side};

#[derive(Clone, Copy)]
struct Outline {
    bounds: Bounds,
    bow: Side,
}

impl Outline {
    /// The depth of the middle of the boat from its sides.
    fn middle(self) -> i32 {
        (self.bounds.size()[self.bow.turned(1).axis()] - 1) / 2
    }

    /// How many cells lie between this one and the side of the deck; negative beyond it.
    fn depth(self, cell: Point) -> i32 {
        if !self.bounds.contains(Point { y: self.bounds.low.y, ..cell }) {
            return -1;
        }
        let (axis, Bounds { low, high }) = (self.bow.axis(), self.bounds);
        let from_tip = if self.bow.step()[axis] > 0 {
            high[axis] - 1 - cell[axis]
        } else {
            cell[axis] - low[axis]
        };
        depth(self.bounds, cell, self.bow.turned(1).axis()) - (self.middle() - from_tip / 2).max(0)
    }
}

pub(super) fn gunwale(bounds: Bounds, bow: Side) -> Form {
    let outline = Outline { bounds, bow };
    Form::plain(move |cell| {
        // Diagonal neighbours count too, so that the rail is unbroken where it steps in.
        let mut around = Bounds::new(cell - Point::new(1, 0, 1), Point::new(3, 1, 3)).cells();
        outline.depth(cell) >= 0 && around.any(|near| outline.depth(near) < 0)
    })
}

pub(super) fn hull(bounds: Bounds, bow: Side) -> Form {
    let outline = Outline { bounds, bow };
    // The lowest courses flare out, each by one stud, as far as leaves a keel to stand on.
    let flared = (bounds.size().y / 3).min(outline.middle() - 1).max(0);
    let inset = move |y: i32| (flared - 1 - (y - bounds.low.y) / 3).max(0);

    let mut fittings = Vec::new();
    for y in (0..flared).map(|course| bounds.low.y + 3 * course) {
        let layer =
            Bounds { low: Point { y, ..bounds.low }, high: Point { y: y + 1, ..bounds.high } };
        for cell in layer.cells().filter(|&cell| outline.depth(cell) == inset(y)) {
            let inward = |side: Side| cell - side.step();
            let flank = [bow.turned(1), bow.turned(3)]
                .into_iter()
                .find(|&side| outline.depth(inward(side)) > inset(y));
            let is_stem = outline.depth(cell + bow.step()) < inset(y);
            if let Some(side) = flank.or(is_stem.then_some(bow)) {
                fittings.push(Fitting::new(Profile::Flare, side, cell.min(inward(side))));
            }
        }
    }
    // With an odd width the two flanks can both claim a cell on the middle line; one yields.
    let shaped: std::collections::HashSet<Point> =
        fittings.iter().flat_map(|each| each.bounds.cells()).collect();
    Form {
        fittings,
        ..Form::plain(move |cell| outline.depth(cell) >= inset(cell.y) && !shaped.contains(&cell))
    }
}
